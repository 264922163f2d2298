package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.blackbox.Models.Link;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.VariantList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every format promises about buffers, streams, files, limits and damaged input. */
@ParameterizedClass
@MethodSource("dev.propwire.blackbox.Channel#formats")
record FormatContractTest(Channel.Bytes channel) {
  private static final Serializer<List<Pet>> PETS = Serializers.listOf(PetSerializer.INSTANCE);
  private static final List<Pet> FEW = List.of(new Pet("Réx", 3), new Pet("Tom", 4));
  private static final List<Pet> MANY =
      IntStream.range(0, 9_000).mapToObj(i -> new Pet("日本" + i, i)).toList();

  private Format format() {
    return channel.format();
  }

  @Test
  void aBufferIsReadFromItsPositionToItsLimit() {
    byte[] bytes = format().write(PETS, FEW);
    for (ByteBuffer whole : List.of(ByteBuffer.allocate(900), ByteBuffer.allocateDirect(900))) {
      ByteBuffer buffer =
          whole
              .slice(3, 800)
              .position(5)
              .put(bytes)
              .put((byte) 'x')
              .limit(5 + bytes.length)
              .position(5);
      assertThat(format().read(PETS, buffer.asReadOnlyBuffer())).isEqualTo(FEW);
      assertThat(format().read(PETS, buffer)).isEqualTo(FEW);
      assertThat(buffer.hasRemaining()).isFalse();
    }
  }

  @Test
  void streamsAndFilesGetTheSameBytesAsArrays(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format().write(PETS, MANY, out);
    assertThat(out.toByteArray()).isEqualTo(format().write(PETS, MANY));
    Path file = folder.resolve("pets");
    format().write(PETS, MANY, file);
    assertThat(Files.readAllBytes(file)).isEqualTo(out.toByteArray());
    assertThat(format().read(PETS, file)).isEqualTo(MANY);
  }

  @Test
  void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("link"), "old");
    Link link = new Link();
    link.next = link;
    assertThrows(
        SerializationException.class,
        () -> format().write(Models_LinkSerializer.INSTANCE, link, file));
    assertThat(Files.readString(file)).isEqualTo("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).containsExactly(file);
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
  void aGoodWriteKeepsPermissionsAndFollowsALink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("secret"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());

    format().write(PETS, FEW, link);

    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(format().read(PETS, file)).isEqualTo(FEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aRequiredNullIsNotWrittenAsItCouldNotBeRead() {
    Models.Account nameless = new Models.Account(null, "", Optional.empty(), 0);

    assertThat(
            assertThrows(
                SerializationException.class,
                () -> format().write(Models_AccountSerializer.INSTANCE, nameless)))
        .hasMessageThat()
        .isEqualTo("$.userName is required, but is null");
  }

  @Test
  void aStreamsOwnExceptionReachesTheCaller() throws IOException {
    OutputStream out = OutputStream.nullOutputStream();
    out.close();
    assertThrows(IOException.class, () -> format().write(PETS, MANY, out));
    InputStream in = InputStream.nullInputStream();
    in.close();
    assertThrows(IOException.class, () -> format().read(PETS, in));
  }

  @Test
  void trailingAndMissingBytesAreErrors() {
    byte[] bytes = format().write(PETS, FEW);
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () -> channel.read(PETS, Arrays.copyOf(bytes, bytes.length + 1)))
                .offset())
        .isIn(
            Range.closed(
                bytes.length - (format() instanceof Xml || format() instanceof Ini ? 1L : 0L),
                (long) bytes.length));
    if (format() instanceof Ini) {
      return; // It has no end mark, so a shorter file can be a valid one.
    }
    int needed = bytes.length - (bytes[bytes.length - 1] == '\n' ? 1 : 0);
    for (int length = 0; length < needed; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThat(assertThrows(SerializationException.class, () -> channel.read(PETS, cut)))
          .hasCauseThat()
          .isNull();
    }
  }

  @Test
  void damagedInputNeverTripsTheReaderItself() throws IllegalAccessException {
    Everything full = new Everything();
    EdgeValues edges = new EdgeValues();
    for (Field field : TypeContractTest.fields().toList()) {
      List<Object> values = edges.of(field.getName());
      field.set(full, values.get(Math.min(1, values.size() - 1)));
    }
    byte[] good = format().write(EverythingSerializer.INSTANCE, full);
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 1_500; i++) {
      byte[] bytes = good.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        channel.read(EverythingSerializer.INSTANCE, bytes);
      } catch (SerializationException e) {
        refused++;
        assertThat(e)
            .hasMessageThat()
            .doesNotContainMatch("IndexOutOfBounds|NegativeArraySize|ClassCast|NullPointer");
        assertWithMessage(e.getMessage()).that(e.offset()).isAtLeast(0);
      }
    }
    assertThat(refused).isGreaterThan(300);
  }

  private <T> void assertLimit(
      Limits limits, Serializer<T> serializer, T within, T beyond, String message) {
    Channel.Bytes limited = channel.limits(limits);
    byte[] good = format().write(serializer, within);
    assertThat(format().write(serializer, limited.read(serializer, good))).isEqualTo(good);
    byte[] bad = format().write(serializer, beyond);
    assertThat(assertThrows(SerializationException.class, () -> limited.read(serializer, bad)))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void depthIsLimited() {
    Limits limits = Limits.DEFAULT.withMaxDepth(2);
    assertLimit(
        limits, Models_LinkSerializer.INSTANCE, Link.chain(2), Link.chain(3), "limit of 2 levels");
    assertLimit(
        limits,
        Serializers.VARIANT,
        VariantList.of(List.of()),
        VariantList.of(List.of(List.of())),
        "limit of 2 levels");
  }

  @Test
  void stringsAndBytesAreLimited() {
    Limits limits = Limits.DEFAULT.withMaxStringBytes(8);
    assertLimit(limits, Serializers.STRING, "12345678", "123456789", "limit of 8");
    assertLimit(limits, Serializers.STRING, "éééé", "日本語日本", "limit of 8");
    assertLimit(limits, Serializers.BYTES, new byte[6], new byte[9], "limit of 8");
  }

  @Test
  void numbersAreLimited() {
    assertLimit(
        Limits.DEFAULT.withMaxNumberLength(30),
        Serializers.BIG_INTEGER,
        BigInteger.TEN.pow(29),
        BigInteger.TEN.pow(90),
        "limit of 30");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 21, 31, 42, 63, 126, 5_460, 8_191, 16_382})
  void stringsSurviveAroundEachLengthBoundary(int boundary) {
    Serializer<List<String>> strings = Serializers.listOf(Serializers.STRING);
    for (int length = Math.max(0, boundary - 2); length <= boundary + 2; length++) {
      for (String unit : List.of("a", "é", "日", "😀", "\n", String.valueOf((char) 0xD800))) {
        List<String> value =
            List.of(unit.repeat(length), "a".repeat(length) + unit, unit + "a".repeat(length));
        if (channel.holdsOrRefuses(strings, value)) {
          assertWithMessage("length %s", length)
              .that(channel.copy(strings, value))
              .isEqualTo(value);
        }
      }
    }
  }
}
