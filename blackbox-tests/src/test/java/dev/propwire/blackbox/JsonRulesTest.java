package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.blackbox.Models.Account;
import dev.propwire.blackbox.Models.Link;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.value.Point;
import dev.propwire.value.Rect;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonRulesTest {
  private static final Serializer<Account> ACCOUNT = Models_AccountSerializer.INSTANCE;

  @Test
  void aVariantMapComesBackLetterForLetter() {
    String json = "{\"pi\":3.14,\"almost_pi\":3.0,\"n\":3}";
    assertThat(
            Json.COMPACT.writeText(
                Serializers.VARIANT_MAP, Json.COMPACT.read(Serializers.VARIANT_MAP, json)))
        .isEqualTo(json);
  }

  @Test
  void indentationIsFourSpacesWithAFinalNewline() {
    Variant value =
        new VariantMap().set("a", List.of(1, "\"{,:\\")).set("b", Map.of()).set("c", List.of());
    assertThat(Json.INDENTED.writeText(Serializers.VARIANT, value))
        .isEqualTo(
            """
        {
            "a": [
                1,
                "\\"{,:\\\\"
            ],
            "b": {},
            "c": []
        }
        """);
  }

  @Test
  void whatJsonLacksIsAString() {
    Variant value =
        VariantList.of(
            new byte[] {-5, -1},
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            LocalDate.of(2026, 6, 1),
            Instant.EPOCH,
            new Point(10, 20),
            new Rect(50, 50, 100, 100));
    assertThat(Json.COMPACT.writeText(Serializers.VARIANT, value))
        .isEqualTo(
            "[\"+/8=\",\"NaN\",\"-Infinity\",\"2026-06-01\",\"1970-01-01T00:00:00Z\",\"10,20\",\"50,50,100x100\"]");
  }

  @Test
  void omitNullsKeepsANullThatWouldReadBackAsSomethingElse() {
    Link link = new Link();
    link.label = null;
    assertThat(Json.COMPACT.omitNulls().writeText(Models_LinkSerializer.INSTANCE, link))
        .isEqualTo("{\"label\":null}");
    assertThat(
            Json.COMPACT
                .omitNulls()
                .writeText(ACCOUNT, new Account("a", null, Optional.empty(), 0)))
        .isEqualTo("{\"userName\":\"a\",\"role\":null,\"visits\":0}");
  }

  @Test
  void omitDefaultsLeavesOutOnlyMarkedPropertiesAtTheirDefault() {
    Person person = new Person(1);
    person.addChild(new Pet("a", 4));
    person.addChild(new Pet("b", 0));
    assertThat(Json.COMPACT.omitDefaults().writeText(PersonSerializer.INSTANCE, person))
        .isEqualTo(
            "{\"id\":1,\"name\":\"\",\"born\":null,\"pets\":[{\"name\":\"a\"},{\"name\":\"b\",\"legs\":0}]}");
  }

  @Test
  void sortKeysSortsObjectsAndMapsButKeepsTheTagFirst() {
    Json sorted = Json.COMPACT.sortKeys();
    assertThat(sorted.writeText(PersonSerializer.INSTANCE, new Person(1)))
        .isEqualTo("{\"born\":null,\"id\":1,\"name\":\"\",\"pets\":[],\"shoeSize\":38}");
    assertThat(
            sorted.writeText(
                Serializers.mapOf(Serializers.INT, Serializers.VARIANT),
                Map.of(9, Variant.NULL, 10, new VariantMap().set("b", 1).set("a", 2))))
        .isEqualTo("{\"10\":{\"a\":2,\"b\":1},\"9\":null}");
    assertThat(sorted.writeText(Models_FigureSerializer.INSTANCE, new Models.Circle(1)))
        .isEqualTo("{\"type\":\"Circle\",\"radius\":1.0}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"name\":12345,\"legs\":42}",
        "{\"name\":\"12345\",\"legs\":\"42\"}",
        "{\"name\":\"12345\",\"legs\":42.0}",
        "{\"name\":\"12345\",\"legs\":1,\"legs\":42}",
        "{\"x\":[{}],\"legs\":42,\"name\":\"12345\"}",
        "{\"Legs\":1,\"legs\":42,\"name\":\"12345\"}"
      })
  void conversionsRepeatsAndUnknownKeysPassUnlessStrict(String json) {
    assertThat(PetSerializer.fromJson(json)).isEqualTo(new Pet("12345", 42));
    assertThrows(
        SerializationException.class,
        () -> Json.COMPACT.strict().read(PetSerializer.INSTANCE, json));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "42.5",
        "\"\"",
        "true",
        "null",
        "2147483648",
        "1e10",
        "1e999999999",
        "42.00000000000000000001",
        "[42]"
      })
  void lossyConversionsNeverPass(String legs) {
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () ->
                        Json.COMPACT
                            .lenient()
                            .read(PetSerializer.INSTANCE, "{\"legs\":" + legs + "}"))
                .path())
        .isEqualTo("$.legs");
  }

  @Test
  void anEnumTakesAnotherCaseAndFallsBack() {
    assertThat(
            Json.COMPACT.read(
                Serializers.listOf(Serializers.of(Suit.class)), "[\"clubs\",\"♥\",\"stars\"]"))
        .containsExactly(Suit.CLUBS, Suit.HEARTS, Suit.OTHER)
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ShoeSize", "shoe_size", "shoe-size", " shoeSize "})
  void aNearMissOfAnAbsentKeyIsAnError(String key) {
    String json = "{\"" + key + "\":40}";
    assertThat(assertThrows(SerializationException.class, () -> PersonSerializer.fromJson(json)))
        .hasMessageThat()
        .containsMatch("\"" + key + "\".*\"shoeSize\"");
    assertThat(Json.COMPACT.ignoreUnknownKeys().read(PersonSerializer.INSTANCE, json).getShoeSize())
        .isEqualTo(38);
    assertThat(Json.COMPACT.lenient().read(PersonSerializer.INSTANCE, json).getShoeSize())
        .isEqualTo(40);
  }

  @Test
  void lenientTakesCommentsAndTrailingCommas() {
    assertThat(
            Json.COMPACT
                .lenient()
                .read(PersonSerializer.INSTANCE, "// a\n{\"pets\": [/* b */ {\"legs\": 2,},],}")
                .getPets())
        .containsExactly(new Pet(null, 2));
  }

  @Test
  void aRepeatedListKeepsOnlyItsLastValue() {
    assertThat(
            PersonSerializer.fromJson("{\"pets\":[{\"legs\":1}],\"pets\":[{\"legs\":2}]}")
                .getPets())
        .containsExactly(new Pet(null, 2));
  }

  @Test
  void missingKeysLeaveDefaultsAndAliasesAndEscapesNameKeys() {
    assertThat(Json.COMPACT.read(ACCOUNT, "{\"l\\u006fgin\":\"a\"}"))
        .isEqualTo(new Account("a", "guest", Optional.empty(), 0));
  }

  @Test
  void aConstantIsWrittenAndSkipped() {
    assertThat(
            Models_RefilledSerializer.toJson(Models_RefilledSerializer.fromJson("{\"version\":9}")))
        .isEqualTo(
            "{\"version\":3,\"tags\":[\"initial\"],\"counts\":{},\"group\":{\"label\":\"initial\",\"next\":null}}");
  }

  @Test
  void aBareArrayGoesIntoTheDefaultProperty() {
    assertThat(PersonSerializer.fromJson("[{\"name\":\"Rex\"}]").getPets())
        .containsExactly(new Pet("Rex", 4));
    assertThat(
            PersonSerializer.INSTANCE.fromVariant(VariantList.of(Map.of("name", "Rex"))).getPets())
        .containsExactly(new Pet("Rex", 4));
  }

  @Test
  void exactDecimalsKeepsEveryDigit() {
    assertThat(Json.COMPACT.read(Serializers.OBJECT, "0.10")).isEqualTo(0.1);
    assertThat(Json.COMPACT.exactDecimals().read(Serializers.OBJECT, "0.10"))
        .isEqualTo(new BigDecimal("0.10"));
  }

  @Test
  void aMapThatCannotHoldNullSaysSo() {
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> EverythingSerializer.fromJson("{\"concurrentHashMap\":{\"true\":null}}")))
        .hasMessageThat()
        .startsWith("$.concurrentHashMap.true is null, which this ConcurrentHashMap cannot hold");
  }
}
