package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.propwire.SerializationException;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Cbor;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CBOR against the RFC's examples, Qt's bytes and Jackson. */
final class CborTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final ObjectMapper JSON = new ObjectMapper();

  @PropertyClass
  record Before(String name, int legs, Map<Long, String> tags, UUID removed) {}

  @PropertyClass
  record After(Map<Long, String> tags, @Default("true") boolean added, String name, long legs) {}

  private static Variant read(String hex) {
    Variant value = Cbor.DEFAULT.read(Serializers.VARIANT, HEX.parseHex(hex));
    assertThat(Trickle.read(Cbor.DEFAULT, Serializers.VARIANT, HEX.parseHex(hex))).isEqualTo(value);
    return value;
  }

  private static String write(Object value) {
    return HEX.formatHex(Cbor.DEFAULT.write(Serializers.VARIANT, Variant.of(value)));
  }

  private static String errorOf(String hex) {
    return assertThrows(SerializationException.class, () -> read(hex), hex).getMessage();
  }

  @Test
  void theExamplesOfTheRfcReadToTheirValuesOrAreRefusedByName() throws IOException {
    Map<String, Object> diagnostics =
        Map.ofEntries(
            Map.entry("Infinity", Double.POSITIVE_INFINITY),
            Map.entry("-Infinity", Double.NEGATIVE_INFINITY),
            Map.entry("NaN", Double.NaN),
            Map.entry("undefined", Variant.UNDEFINED),
            Map.entry("0(\"2013-03-21T20:04:00Z\")", Instant.parse("2013-03-21T20:04:00Z")),
            Map.entry("1(1363896240)", Instant.ofEpochSecond(1363896240)),
            Map.entry("1(1363896240.5)", Instant.ofEpochMilli(1363896240500L)),
            Map.entry("23(h'01020304')", HEX.parseHex("01020304")),
            Map.entry("24(h'6449455446')", HEX.parseHex("6449455446")),
            Map.entry("32(\"http://www.example.com\")", URI.create("http://www.example.com")),
            Map.entry("h''", new byte[0]),
            Map.entry("h'01020304'", HEX.parseHex("01020304")),
            Map.entry("(_ h'0102', h'030405')", HEX.parseHex("0102030405")));
    Map<String, String> refused =
        Map.of(
            "f0",
            "simple value 16",
            "f8ff",
            "simple value 255",
            "f818",
            "not well-formed",
            "a201020304",
            "integer key");
    JsonNode examples = JSON.readTree(Shared.bytes("conformance/cbor/appendix_a.json"));
    for (JsonNode example : examples) {
      String hex = example.get("hex").asText();
      if (refused.containsKey(hex)) {
        assertThat(errorOf(hex)).contains(refused.get(hex));
      } else {
        Object expected =
            example.has("decoded")
                ? JSON.treeToValue(example.get("decoded"), Object.class)
                : diagnostics.get(example.get("diagnostic").asText());
        assertWithMessage(hex).that(read(hex)).isEqualTo(Variant.of(expected));
      }
    }
    assertThat(examples.size()).isEqualTo(82);
    assertThat(
            Cbor.DEFAULT.read(
                Serializers.mapOf(Serializers.INT, Serializers.INT), HEX.parseHex("a201020304")))
        .containsExactly(1, 2, 3, 4);
  }

  /**
   * Returns what a row of Qt's tables holds, from its description or, where Qt changes the value,
   * its name.
   */
  private static Object valueOfQtRow(String name, String type, String value, boolean qt5)
      throws IOException {
    URI url = URI.create("https://xn--bcher-kva.example/a%20b/é?q=ü");
    UUID uuid = UUID.fromString("67c8770b-44f1-410a-ab9a-f9b5446f13ee");
    LocalDateTime wall = LocalDateTime.parse("2024-02-29T13:45:30.123");
    return switch (name.replace("from-variant.", "")) {
      case "null", "nullptr", "datetime.null" -> Variant.NULL;
      case "undefined", "invalid", "point", "rectf" -> Variant.UNDEFINED;
      case "date.null", "time.null" -> qt5 ? Variant.NULL : Variant.UNDEFINED;
      case "string.null" -> "";
      case "bytes.null" -> new byte[0];
      case "uint64.max" -> qt5 ? Variant.of(-1) : Variant.of(0x1p64);
      case "datetime.local" -> wall;
      case "datetime.utc" -> wall.toInstant(ZoneOffset.UTC);
      case "datetime.offset" -> wall.atOffset(ZoneOffset.of("+05:30"));
      case "datetime.zone" -> wall.atOffset(ZoneOffset.ofHours(-5));
      case "datetime.whole" -> Instant.parse("2024-02-29T08:05:00Z");
      case "datetime.from-tag-1" -> Instant.ofEpochSecond(1_700_000_000);
      case "url" -> URI.create(JSON.readValue(value, String.class));
      case "url.escaped" -> url;
      case "uuid" -> uuid;
      case "date", "time", "time.whole" -> value;
      case "color.rgb" -> "#ff8000";
      case "color.alpha" -> "#40010203";
      case "from-json" -> List.of(3, 1.5, 3);
      case "UseIntegers.double.3" -> 3;
      case "variantmap" -> Map.of("a", List.of(true, Variant.UNDEFINED), "b", 1);
      case "variantlist" ->
          List.of(HEX.parseHex("616263"), uuid, url, wall.toInstant(ZoneOffset.UTC), Double.NaN);
      default ->
          value.startsWith("bytes(")
              ? HEX.parseHex(value, 6, value.length() - 1)
              : type.matches(".*(double|float).*")
                  ? Double.valueOf(value.replace("inf", "Infinity").replace("nan", "NaN"))
                  : JSON.readValue(value, Object.class);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbor.tsv", "cbor-qt5.tsv"})
  void rowsFromQtReadToTheirValuesAndWriteBack(String table) throws IOException {
    List<String> rows = Files.readAllLines(Shared.path("qt/vectors/" + table));
    List<String> otherBytes = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      if (cells[0].equals("map")) {
        assertThat(errorOf(cells[4])).contains("integer key");
        continue;
      }
      assertWithMessage(cells[0])
          .that(read(cells[4]))
          .isEqualTo(Variant.of(valueOfQtRow(cells[0], cells[1], cells[2], table.contains("qt5"))));
      if (!write(read(cells[4])).equals(cells[4])) {
        otherBytes.add(cells[0]);
      }
    }
    assertThat(rows).hasSize(94);
    assertThat(otherBytes)
        .containsExactly(
            "url.escaped",
            "regexp",
            "from-variant.url.escaped",
            "from-variant.datetime.null",
            "from-variant.variantlist",
            "UseFloat16.double.3",
            "UseFloat16.double.1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"twitter.json", "citm_catalog.json", "canada.json"})
  void jacksonAndWeReadEachOther(String name) throws IOException {
    byte[] json = Shared.bytes("data/" + name);
    Variant document = Json.COMPACT.read(Serializers.VARIANT, json);
    CBORMapper jackson = new CBORMapper();

    assertThat(
            jackson
                .readTree(Cbor.DEFAULT.write(Serializers.VARIANT, document))
                .equals(JSON.readTree(json)))
        .isTrue();
    assertThat(
            Cbor.DEFAULT
                .read(Serializers.VARIANT, jackson.writeValueAsBytes(JSON.readTree(json)))
                .equals(document))
        .isTrue();
  }

  @Test
  void jacksonAndWeReadEachOthersClassesAndBigNumbers() throws IOException {
    CBORMapper jackson =
        CBORMapper.builder().enable(CBORGenerator.Feature.WRITE_MINIMAL_DOUBLES).build();
    Before value = new Before("Zoë", -4, Map.of(7L, "seven"), null);
    List<Object> numbers =
        List.of(BigInteger.TWO.pow(71), new BigDecimal("-273.15"), new BigDecimal("1E+400"));

    assertThat(
            jackson.readValue(
                Cbor.DEFAULT.write(CborTest_BeforeSerializer.INSTANCE, value), Before.class))
        .isEqualTo(value);
    assertThat(
            Cbor.DEFAULT.read(CborTest_BeforeSerializer.INSTANCE, jackson.writeValueAsBytes(value)))
        .isEqualTo(value);
    assertThat(jackson.readValue(Cbor.DEFAULT.write(Serializers.OBJECT, numbers), Object.class))
        .isEqualTo(numbers);
    assertThat(Cbor.DEFAULT.read(Serializers.OBJECT, jackson.writeValueAsBytes(numbers)))
        .isEqualTo(numbers);
  }

  @Test
  void numbersAreWrittenAsTheRfcShows() {
    assertThat(write(3.0)).isEqualTo("fb4008000000000000");
    assertThat(write(new BigDecimal("273.15"))).isEqualTo("c48221196ab3");
    assertThat(write(new BigInteger("18446744073709551616"))).isEqualTo("c249010000000000000000");
    assertThat(write(new BigInteger("-18446744073709551616"))).isEqualTo("3bffffffffffffffff");
    assertThat(write(new BigInteger("-18446744073709551617"))).isEqualTo("c349010000000000000000");
  }

  @Test
  void oldDataOpensAfterPropertiesAreAddedRemovedAndReordered() {
    byte[] old =
        Cbor.DEFAULT.write(
            CborTest_BeforeSerializer.INSTANCE, new Before("Rex", 4, Map.of(), new UUID(1, 2)));

    assertThat(Cbor.DEFAULT.read(CborTest_AfterSerializer.INSTANCE, old))
        .isEqualTo(new After(Map.of(), true, "Rex", 4));
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Cbor.DEFAULT.strict().read(CborTest_AfterSerializer.INSTANCE, old)))
        .hasMessageThat()
        .contains("unknown key \"removed\"");
  }

  @Test
  void keyAfterTheEndOfAnInnerObjectBelongsToTheOuter() {
    byte[] bytes =
        Cbor.DEFAULT.write(Serializers.OBJECT, List.of(Map.of("name", "Rex"), "legs", 9));

    assertThat(
            assertThrows(
                    SerializationException.class,
                    () -> Cbor.DEFAULT.read(Serializers.listOf(PetSerializer.INSTANCE), bytes))
                .path())
        .isEqualTo("$[1]");
  }

  @Test
  void lateTagIsFoundInBothFormsOfMap() throws IOException {
    Variant group =
        Json.COMPACT.read(
            Serializers.VARIANT,
            "[{\"inner\":{\"radius\":2,\"type\":\"circle\"},\"type\":\"Group\",\"label\":\"g\"},{\"type\":\"Dot\"}]");
    List<SubtypesTest.Shape> expected =
        List.of(
            new SubtypesTest.Group("g", new SubtypesTest.Circle(BigDecimal.valueOf(2))),
            new SubtypesTest.Dot());
    Serializer<List<SubtypesTest.Shape>> shapes =
        Serializers.listOf(SubtypesTest_ShapeSerializer.INSTANCE);

    assertThat(Cbor.DEFAULT.read(shapes, Cbor.DEFAULT.write(Serializers.VARIANT, group)))
        .isEqualTo(expected);
    assertThat(
            Trickle.read(Cbor.DEFAULT, shapes, new CBORMapper().writeValueAsBytes(group.toJava())))
        .isEqualTo(expected);
  }

  @Test
  void stringsSurviveAroundEachSizeOfHead() throws IOException {
    for (int length :
        new int[] {7, 8, 11, 12, 23, 24, 85, 86, 127, 128, 255, 256, 8192, 8193, 70_000}) {
      for (String text :
          List.of(
              "a".repeat(length),
              "é".repeat(length),
              "€".repeat(length),
              "a".repeat(length - 1) + "é")) {
        assertThat(new CBORMapper().readValue(HEX.parseHex(write(text)), String.class))
            .isEqualTo(text);
      }
    }
  }

  @Test
  void loneSurrogateIsAnErrorNotAQuestionMark() {
    assertThat(assertThrows(SerializationException.class, () -> write(List.of("a\ud800"))))
        .hasMessageThat()
        .startsWith("$[0] holds half of a surrogate pair");
  }

  @ParameterizedTest
  @CsvSource({
    "1c, not well-formed",
    "ff, not well-formed",
    "5f6161ff, chunk of another type",
    "62c328, not UTF-8",
    "63eda080, not UTF-8",
    "7f61c361a9ff, not UTF-8",
    "c5822003, tag 5",
    "c001, wrong type under the CBOR tag 0",
    "c48101, wrong type under the CBOR tag 4",
    "d8254101, UUID of 16 bytes",
    "5a7fffffff010203, limit",
    "9a7fffffff01, cut short",
    "0101, followed by more data"
  })
  void badInputIsNamed(String hex, String cause) {
    assertThat(errorOf(hex)).contains(cause);
  }
}
