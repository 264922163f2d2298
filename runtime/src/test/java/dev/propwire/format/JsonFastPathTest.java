package dev.propwire.format;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.propwire.SerializationException;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares random tokens with the JDK and Jackson. The fast paths look ahead by whole words, so
 * each token is tried at every distance from the end of the input.
 */
class JsonFastPathTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private final Random random = new Random(20);

  private static <T> void assertReads(Serializer<T> serializer, String token, T expected) {
    for (int distance = 0; distance <= 40; distance++) {
      byte[] bytes = (token + " ".repeat(distance)).getBytes(UTF_8);
      // Digits beyond the limit would change a number that is read too far.
      byte[] padded = (token + " ".repeat(distance) + "7".repeat(40)).getBytes(UTF_8);
      assertArrayEquals(
          new Object[] {expected, expected},
          new Object[] {
            Json.COMPACT.read(serializer, bytes),
            Json.COMPACT.read(serializer, ByteBuffer.wrap(padded, 0, bytes.length))
          },
          token);
    }
    assertArrayEquals(
        new Object[] {expected},
        new Object[] {readByteByByte(serializer, token.getBytes(UTF_8))},
        token);
  }

  /** Reads from a stream that yields one byte for each call, so that the token crosses refills. */
  private static <T> T readByteByByte(Serializer<T> serializer, byte[] bytes) {
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int from, int length) {
            return super.read(into, from, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try {
      return Json.COMPACT.read(serializer, trickle);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String digits(int count) {
    return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private String integer(int maxDigits) {
    return (random.nextBoolean() ? "-" : "")
        + (random.nextInt(8) == 0
            ? "0"
            : (1 + random.nextInt(9)) + digits(random.nextInt(maxDigits)));
  }

  private static void assertRefused(Serializer<?> serializer, String token) {
    for (int distance : new int[] {0, 1, 7, 8, 16, 64}) {
      assertThrows(
          SerializationException.class,
          () -> Json.COMPACT.read(serializer, token + " ".repeat(distance)),
          token);
    }
  }

  @Test
  void integersAreExactOrRefused() {
    List<String> tokens =
        new ArrayList<>(
            List.of(
                "2147483647",
                "2147483648",
                "-2147483648",
                "-2147483649",
                "9223372036854775807",
                "9223372036854775808",
                "-9223372036854775808",
                "-9223372036854775809",
                "18446744073709551617"));
    for (int i = 0; i < 1_500; i++) {
      tokens.add(integer(21));
    }
    for (String token : tokens) {
      BigInteger value = new BigInteger(token);
      assertReads(Serializers.VARIANT, token, Variant.of(value));
      if (value.bitLength() < 64) {
        assertReads(Serializers.LONG, token, value.longValue());
        assertThat(Json.COMPACT.writeText(Serializers.LONG, value.longValue()))
            .isEqualTo(value.toString());
      } else {
        assertRefused(Serializers.LONG, token);
      }
      if (value.bitLength() < 32) {
        assertReads(Serializers.INT, token, value.intValue());
      } else {
        assertRefused(Serializers.INT, token);
      }
    }
  }

  @Test
  void fractionsAreRoundedAsTheJdkDoes() {
    Serializer<double[]> array = Serializers.of(double[].class);
    for (int i = 0; i < 4_000; i++) {
      String token =
          integer(i % 2 == 0 ? 3 : 20)
              + (i % 7 == 0
                  ? ""
                  : "."
                      + "0".repeat(i % 5 == 0 ? random.nextInt(9) : 0)
                      + digits(1 + random.nextInt(22)))
              + (i % 3 == 0
                  ? List.of("e", "E+", "e-").get(random.nextInt(3)) + random.nextInt(12)
                  : "");
      double value = Double.parseDouble(token);
      assertReads(Serializers.DOUBLE, token, value);
      assertReads(Serializers.FLOAT, token, Float.parseFloat(token));
      assertReads(array, "[" + token + "," + token + "]", new double[] {value, value});
    }
  }

  @Test
  void anyDoubleIsWrittenSoThatItReadsBack() {
    for (double value :
        random
            .longs(3_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray()) {
      String token = Json.COMPACT.writeText(Serializers.DOUBLE, value);
      assertThat(Double.parseDouble(token)).isEqualTo(value);
      assertReads(Serializers.DOUBLE, token, value);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-", "01", "-01", "00.5", "1.", "1.e2", ".5", "-.5", "1e", "1e+", "+1", "1.2.3", "1x",
        "0x1", "1:", "1/", "--1"
      })
  void malformedNumbersAreRefusedByEveryReader(String token) {
    for (Class<?> type :
        List.of(
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            String.class,
            Variant.class)) {
      assertRefused(Serializers.of(type), token);
    }
    for (Class<?> type : List.of(int[].class, long[].class, double[].class)) {
      assertRefused(Serializers.of(type), "[" + token + ",1]");
    }
  }

  @Test
  void stringsAndKeysAgreeWithJackson() throws IOException {
    int[] odd = {
      '"', '\\', '/', '\n', 0, 0x1F, 0x7F, 0x80, 0xFF, 0x100, 0x7FF, 0x800, 0xFFFF, 0x10000,
      0x10FFFF
    };
    for (int i = 0; i < 2_000; i++) {
      StringBuilder built = new StringBuilder();
      for (int left = random.nextInt(70); left > 0; left--) {
        built.appendCodePoint(
            random.nextInt(1 + i % 40) == 0
                ? odd[random.nextInt(odd.length)]
                : random.nextInt(' ', 0x7F));
      }
      String text = built.toString();
      assertReads(Serializers.STRING, JACKSON.writeValueAsString(text), text);
      assertReads(
          Serializers.OBJECT, JACKSON.writeValueAsString(Map.of(text, text)), Map.of(text, text));
      assertThat(JACKSON.readValue(Json.COMPACT.write(Serializers.STRING, text), String.class))
          .isEqualTo(text);
    }
  }
}
