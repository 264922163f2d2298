package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The parsing cases of JSONTestSuite. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
record JsonConformanceTest(boolean trickles) {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  private static List<Path> cases(String prefix, int count) throws IOException {
    try (Stream<Path> files = Files.list(Shared.path("conformance/json"))) {
      List<Path> cases =
          files.filter(file -> file.getFileName().toString().startsWith(prefix)).sorted().toList();
      assertThat(cases).hasSize(count);
      return cases;
    }
  }

  private <T> T read(Serializer<T> serializer, byte[] bytes) {
    return trickles
        ? Trickle.read(Json.COMPACT, serializer, bytes)
        : Json.COMPACT.read(serializer, bytes);
  }

  /** Makes the document the value of an unknown key, which is skipped rather than read. */
  private static byte[] skipped(byte[] document) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes("{\"unknown\":".getBytes(UTF_8));
    out.writeBytes(document);
    out.writeBytes(",\"legs\":2}".getBytes(UTF_8));
    return out.toByteArray();
  }

  @Test
  void validDocumentsGiveJacksonsValues() throws IOException {
    for (Path file : cases("y_", 95)) {
      byte[] bytes = Files.readAllBytes(file);
      Variant value = read(Serializers.VARIANT, bytes);
      assertWithMessage("%s", file)
          .that(value)
          .isEqualTo(Variant.of(JACKSON.readValue(bytes, Object.class)));
      assertWithMessage("%s", file)
          .that(JACKSON.readTree(Json.COMPACT.write(Serializers.VARIANT, value)))
          .isEqualTo(JACKSON.readTree(bytes));
      assertThat(read(PetSerializer.INSTANCE, skipped(bytes))).isEqualTo(new Pet(null, 2));
    }
  }

  @Test
  void invalidDocumentsAreRefusedWhetherReadOrSkipped() throws IOException {
    for (Path file : cases("n_", 186)) {
      byte[] bytes = Files.readAllBytes(file);
      SerializationException e =
          assertThrows(
              SerializationException.class,
              () -> read(Serializers.VARIANT, bytes),
              file.toString());
      assertWithMessage("%s", file).that(e.getCause()).isNull();
      assertWithMessage("%s", file).that(e.line()).isAtLeast(1);
      assertThrows(
          SerializationException.class,
          () -> read(PetSerializer.INSTANCE, skipped(bytes)),
          file.toString());
    }
  }

  @Test
  void doubtfulDocumentsAreRefusedOrReadFaithfully() throws IOException {
    for (Path file : cases("i_", 35)) {
      byte[] bytes = Files.readAllBytes(file);
      Variant value;
      try {
        value = read(Serializers.VARIANT, bytes);
      } catch (SerializationException e) {
        assertWithMessage("%s", file).that(e.getCause()).isNull();
        continue;
      }
      String written = Json.COMPACT.writeText(Serializers.VARIANT, value);
      assertWithMessage("%s", file).that(written).doesNotContain("\uFFFD");
      assertWithMessage("%s", file)
          .that(Json.COMPACT.read(Serializers.VARIANT, written))
          .isEqualTo(value);
      if (file.getFileName().toString().startsWith("i_number")) {
        String literal = new String(bytes, UTF_8).strip();
        assertThat(new BigDecimal(String.valueOf(value.at(0).toJava())))
            .isEquivalentAccordingToCompareTo(
                new BigDecimal(literal.substring(1, literal.length() - 1)));
      } else if (file.getFileName().toString().startsWith("i_string")) {
        assertWithMessage("%s", file)
            .that(value)
            .isEqualTo(Variant.of(JACKSON.readValue(bytes, Object.class)));
      }
    }
  }
}
