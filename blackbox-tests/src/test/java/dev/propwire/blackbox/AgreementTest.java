package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule gives the same answer on every path. */
class AgreementTest {
  @PropertyClass
  enum Stage {
    @EnumValue(name = "wip")
    STARTED,
    @EnumValue(name = "RIGHT")
    LEFT,
    @EnumValue(name = "LEFT")
    RIGHT,
    @EnumValue(fallback = true)
    OTHER;

    static final Serializer<Stage> SERIALIZER = AgreementTest_StageSerializer.INSTANCE;
  }

  static class Login {
    @Property(required = true)
    String user;
  }

  @PropertyClass
  record Amounts(BigDecimal decimal, BigInteger integer, Map<BigInteger, String> names) {}

  private static final Serializer<Amounts> AMOUNTS = AgreementTest_AmountsSerializer.INSTANCE;

  @Test
  void aVariantOfAnEnumHasItsStoredName() {
    Serializer<Stage> serializer = AgreementTest_StageSerializer.INSTANCE;
    assertThat(Stage.SERIALIZER).isSameInstanceAs(serializer);
    for (Stage stage : Stage.values()) {
      assertThat(Variant.of(stage)).isEqualTo(serializer.toVariant(stage));
      assertThat(serializer.fromVariant(Variant.of(stage))).isEqualTo(stage);
    }
    assertThat(serializer.fromVariant(Variant.of("STARTED"))).isEqualTo(Stage.STARTED);
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void aRequiredNullIsRefused(Channel channel) {
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> channel.copy(AgreementTest_LoginSerializer.INSTANCE, new Login())))
        .hasMessageThat()
        .isEqualTo("$.user is required, but is null");
  }

  static List<Format> formats() {
    return List.of(
        Json.COMPACT, Cbor.DEFAULT, Xml.DEFAULT, Ini.DEFAULT, DataStream.DEFAULT, DataStream.QT_6);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theLimitOnNumbersCanBeRaisedAndLowered(Format format) {
    BigInteger big = new BigInteger("7".repeat(3_000));
    for (Amounts amounts :
        List.of(
            new Amounts(new BigDecimal(big, 2), BigInteger.ONE, Map.of()),
            new Amounts(BigDecimal.ONE, big, Map.of()),
            new Amounts(BigDecimal.ONE, BigInteger.ONE, Map.of(big, "x")))) {
      byte[] bytes = format.write(AMOUNTS, amounts);
      assertThat(format.limits(Limits.DEFAULT.withMaxNumberLength(4_000)).read(AMOUNTS, bytes))
          .isEqualTo(amounts);
      assertThat(
              assertThrows(
                  SerializationException.class,
                  () ->
                      format.limits(Limits.DEFAULT.withMaxNumberLength(100)).read(AMOUNTS, bytes)))
          .hasMessageThat()
          .contains("limit of 100");
    }
  }

  @Test
  void aLookUpNeverGivesTheSerializerOfASuperclass() {
    assertThrows(IllegalArgumentException.class, () -> Serializers.of(java.sql.Timestamp.class));
    assertThat(Serializers.of(Path.of("a").getClass()).name()).isEqualTo("Path");
  }

  @Test
  void nestedSetsShareTheLimitOnCollidingHashes() {
    Serializer<Set<Set<List<Integer>>>> nested =
        Serializers.setOf(Serializers.setOf(Serializers.listOf(Serializers.INT)));
    assertThat(Json.COMPACT.read(nested, collidingSets(10, 40))).hasSize(10);
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Json.COMPACT.read(nested, collidingSets(40, 40))))
        .hasMessageThat()
        .contains("same hash code");
  }

  /** The lists {@code [n, -31 * n]} all have one hash code, and so have sets of equally many. */
  private static String collidingSets(int sets, int items) {
    return IntStream.range(0, sets)
        .mapToObj(
            set -> IntStream.range(set, set + items).mapToObj(n -> List.of(n, -31 * n)).toList())
        .toList()
        .toString();
  }
}
