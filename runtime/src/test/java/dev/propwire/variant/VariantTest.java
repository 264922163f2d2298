package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.testing.EqualsTester;
import dev.propwire.internal.QtTypes;
import dev.propwire.value.Point;
import dev.propwire.variant.Variant.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VariantTest {
  private static final BigInteger TWO_TO_64 = BigInteger.ONE.shiftLeft(64);

  @Test
  void lookUpsChainThroughWhatIsMissing() {
    Variant root = Variant.of(Map.of("pets", List.of(Map.of("legs", 4))));
    assertThat(root.at("pets").at(0).at("legs").toInt(-1)).isEqualTo(4);
    assertThat(root.at("pets").at(1).at("legs").isUndefined()).isTrue();
    assertThat(root.at("pets").at(-1).isUndefined()).isTrue();
    assertThat(root.at("pets").at("legs").isUndefined()).isTrue();
    assertThat(root.at(0).isUndefined()).isTrue();
    assertThat(root.at("cars").isNull()).isFalse();
  }

  @Test
  void anotherKindGivesTheFallback() {
    assertThat(Variant.of("1").toInt(7)).isEqualTo(7);
    assertThat(Variant.of(true).toLong(7)).isEqualTo(7);
    assertThat(Variant.NULL.toDouble(7)).isEqualTo(7.0);
    assertThat(Variant.of(1).toBoolean(false)).isFalse();
    assertThat(Variant.of(1).toText("none")).isEqualTo("none");
    assertThat(Variant.of(new Point(1, 2)).toText("none")).isEqualTo("none");
    assertThat(Variant.of(true).toBoolean(false)).isTrue();
    assertThat(Variant.of('c').toText("none")).isEqualTo("c");
  }

  @Test
  void numbersConvertWhereNothingIsLost() {
    assertThat(Variant.of(3.0).toInt(7)).isEqualTo(3);
    assertThat(Variant.of(-0x1p63).toLong(7)).isEqualTo(Long.MIN_VALUE);
    assertThat(Variant.of(new BigDecimal("3.00")).toInt(7)).isEqualTo(3);
    assertThat(Variant.of(1L << 53).toDouble(7)).isEqualTo(0x1p53);
    assertThat(Variant.of(TWO_TO_64).toDouble(7)).isEqualTo(0x1p64);
    assertThat(Variant.of(new BigDecimal("0.10")).toDouble(7)).isEqualTo(0.1);
  }

  @Test
  void lossyFitsGiveTheFallback() {
    assertThat(Variant.of(1L << 31).toInt(7)).isEqualTo(7);
    for (Object number :
        List.of(3.5, 0x1p63, Double.NaN, TWO_TO_64, new BigDecimal("1e999999999"))) {
      assertThat(Variant.of(number).toLong(7)).isEqualTo(7);
    }
    for (Object number :
        List.of(
            (1L << 53) + 1,
            Long.MAX_VALUE,
            TWO_TO_64.add(BigInteger.ONE),
            new BigDecimal("0.1000000000000000000001"),
            new BigDecimal("1e999999999"),
            new BigDecimal("1e-999999999"))) {
      assertThat(Variant.of(number).toDouble(7)).isEqualTo(7.0);
    }
  }

  @Test
  void containersAreLiveAndOtherKindsGiveFreshOnes() {
    Variant root = Variant.of(Map.of("list", List.of()));
    root.at("list").toList().add(Variant.of(1));
    root.toMap().set("b", 2);
    root.toList().add(Variant.NULL);
    Variant.NULL.toMap().set("c", 3);
    assertThat(root.toString()).isEqualTo("{\"list\": [1], \"b\": 2}");
    assertThat(root.toList()).isEmpty();
    assertThat(Variant.NULL.toMap()).isEmpty();
  }

  @Test
  void equalityGoesByKindAndContent() {
    new EqualsTester()
        .addEqualityGroup(Variant.UNDEFINED)
        .addEqualityGroup(Variant.NULL, VariantInternals.withQtType(Variant.NULL, QtTypes.STRING))
        .addEqualityGroup(Variant.of(true), Variant.of(Optional.of(true)))
        .addEqualityGroup(Variant.of(false))
        .addEqualityGroup(Variant.of(3), Variant.of(3L), Variant.of(BigInteger.valueOf(3)))
        .addEqualityGroup(Variant.of(3.0), Variant.of(3f))
        .addEqualityGroup(Variant.of(new BigDecimal("3")))
        .addEqualityGroup(Variant.of("3"), Variant.of('3'), Variant.of(CharBuffer.wrap("3")))
        .addEqualityGroup(Variant.of(""))
        .addEqualityGroup(Variant.of(Double.NaN), Variant.of(Float.NaN))
        .addEqualityGroup(Variant.of(0.0))
        .addEqualityGroup(Variant.of(-0.0))
        .addEqualityGroup(Variant.of(TWO_TO_64), Variant.of(BigInteger.TWO.pow(64)))
        .addEqualityGroup(Variant.of(new byte[] {3}), Variant.of(new byte[] {3}))
        .addEqualityGroup(
            Variant.of(new Point(1, 2)), VariantInternals.userValue(new Point(1, 2), "P", "codec"))
        .addEqualityGroup(
            VariantList.of("a", "b"),
            Variant.of(new String[] {"a", "b"}),
            List.of(Variant.of("a"), Variant.of("b")))
        .addEqualityGroup(VariantList.of("b", "a"))
        .addEqualityGroup(
            new VariantMap().set("a", 1).set("b", List.of()),
            new VariantMap().set("b", List.of()).set("a", 1L),
            Map.of("a", Variant.of(1), "b", List.of()))
        .addEqualityGroup(new VariantMap().set("a", 1).set("c", List.of()))
        .testEquals();
  }

  @Test
  void printsLikeJson() {
    Variant variant =
        new VariantMap()
            .set(
                "a\"",
                VariantList.of(1, 2.0, 0.1f, Double.valueOf("2e23"), true, null, Variant.UNDEFINED))
            .set("text", "\\\n\u0001é")
            .set("bytes", new byte[] {1, 2, 3})
            .set("day", LocalDate.of(2026, 6, 1))
            .set("empty", Map.of());
    assertThat(variant.toString())
        .isEqualTo(
            "{\"a\\\"\": [1, 2.0, 0.1, 2.0E23, true, null, undefined], \"text\": \"\\\\\\n\\u0001é\","
                + " \"bytes\": \"AQID\", \"day\": \"2026-06-01\", \"empty\": {}}");
  }

  @Test
  void eachValueHasItsKind() {
    VariantList values =
        VariantList.of(
            Variant.UNDEFINED,
            null,
            true,
            TWO_TO_64,
            1f,
            BigDecimal.ONE,
            'c',
            new byte[0],
            Set.of(),
            Map.of(),
            Duration.ZERO);
    assertThat(values.stream().map(Variant::kind).toList())
        .containsExactlyElementsIn(Kind.values())
        .inOrder();
  }
}
