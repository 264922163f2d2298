package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three real documents, as typed records and as variants. */
class DocumentsTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  /** Returns the typed value, having checked that it holds all of the document and survives. */
  private static <T> T bind(String name, Serializer<T> serializer) throws IOException {
    byte[] document = Shared.bytes("data/" + name);
    T value = Json.COMPACT.read(serializer, document);
    byte[] written = Json.COMPACT.write(serializer, value);
    assertArrayEquals(
        written, Json.COMPACT.write(serializer, Json.COMPACT.strict().read(serializer, document)));
    for (Channel channel : Channel.all()) {
      assertArrayEquals(
          sorted(serializer, value),
          sorted(serializer, channel.copy(serializer, value)),
          channel.toString());
    }
    assertSameValues(JACKSON.readTree(document), JACKSON.readTree(written));
    return value;
  }

  private static <T> byte[] sorted(Serializer<T> serializer, T value) {
    return Json.COMPACT.sortKeys().write(serializer, value);
  }

  /** A record writes null for an absent key, and a double writes 47 as 47.0. */
  private static void assertSameValues(JsonNode expected, JsonNode actual) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(entry -> assertSameValues(entry.getValue(), actual.required(entry.getKey())));
      actual
          .properties()
          .forEach(
              entry ->
                  assertThat(expected.has(entry.getKey()) || entry.getValue().isNull()).isTrue());
    } else if (expected.isArray()) {
      assertThat(actual.size()).isEqualTo(expected.size());
      for (int i = 0; i < expected.size(); i++) {
        assertSameValues(expected.get(i), actual.get(i));
      }
    } else if (actual.isDouble()) {
      assertThat(actual.doubleValue()).isEqualTo(expected.doubleValue());
    } else {
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void twitterBindsToRecords() throws IOException {
    assertThat(bind("twitter.json", TwitterSerializer.INSTANCE).statuses()).hasSize(100);
  }

  @Test
  void citmBindsToRecords() throws IOException {
    assertThat(bind("citm_catalog.json", CitmSerializer.INSTANCE).performances()).hasSize(243);
  }

  @Test
  void canadaBindsToRecordsWithEveryDoubleExact() throws IOException {
    double[] read =
        bind("canada.json", CanadaSerializer.INSTANCE)
            .features()
            .get(0)
            .geometry()
            .coordinates()
            .stream()
            .flatMap(List::stream)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] expected =
        Pattern.compile("-?[0-9][0-9.]*")
            .matcher(Files.readString(Shared.path("data/canada.json")))
            .results()
            .mapToDouble(literal -> Double.parseDouble(literal.group()))
            .toArray();
    assertThat(read).hasLength(111_126);
    assertArrayEquals(expected, read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"twitter.json", "citm_catalog.json", "canada.json"})
  void aDocumentSurvivesAsAVariant(String name) throws IOException {
    byte[] document = Shared.bytes("data/" + name);
    Variant value = Json.COMPACT.read(Serializers.VARIANT, document);
    // Booleans keep megabytes of text out of a failure's message.
    assertThat(value.equals(Variant.of(JACKSON.readValue(document, Object.class)))).isTrue();
    assertThat(
            JACKSON
                .readTree(Json.INDENTED.write(Serializers.VARIANT, value))
                .equals(JACKSON.readTree(document)))
        .isTrue();
    // In INI, a map at the top stands for settings, whose numbers read back as text.
    Variant listed = VariantList.of(value);
    for (Channel channel : Channel.all()) {
      assertWithMessage("%s", channel)
          .that(channel.copy(Serializers.VARIANT, listed).equals(listed))
          .isTrue();
    }
  }
}
