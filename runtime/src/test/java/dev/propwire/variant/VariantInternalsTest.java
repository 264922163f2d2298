package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.variant.VariantInternals.describe;
import static dev.propwire.variant.VariantInternals.integer;
import static dev.propwire.variant.VariantInternals.qtType;
import static dev.propwire.variant.VariantInternals.withQtType;

import dev.propwire.internal.QtTypes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class VariantInternalsTest {
  @Test
  void ofRemembersTheQtTypeOfSomeJavaTypes() {
    VariantList typed = VariantList.of(1, 1L, (short) 1, (byte) 1, 1f, 'c', new String[0]);
    assertThat(typed.stream().map(VariantInternals::qtType).toList())
        .containsExactly(2, 4, 33, 40, 38, 7, 11)
        .inOrder();
    for (Variant untyped : VariantList.of(null, true, 1.0, "s", BigInteger.ONE, List.of("s"))) {
      assertThat(qtType(untyped)).isEqualTo(0);
    }
  }

  @Test
  void scalarsTakeATypeInACopy() {
    for (Variant scalar :
        VariantList.of(null, Variant.UNDEFINED, true, 1, 1.5, "s", new byte[1], Duration.ZERO)) {
      int before = qtType(scalar);
      Variant typed = withQtType(scalar, QtTypes.JSON_VALUE);
      assertThat(qtType(typed)).isEqualTo(QtTypes.JSON_VALUE);
      assertThat(typed).isEqualTo(scalar);
      assertThat(typed.toString()).isEqualTo(scalar.toString());
      assertThat(qtType(scalar)).isEqualTo(before);
    }
  }

  @Test
  void containersTakeATypeInPlace() {
    for (Variant container : VariantList.of(List.of(), Map.of())) {
      assertThat(withQtType(container, QtTypes.JSON_DOCUMENT)).isSameInstanceAs(container);
      assertThat(qtType(container)).isEqualTo(QtTypes.JSON_DOCUMENT);
    }
  }

  @Test
  void aRememberedTypeNeverCutsAValue() {
    assertThat(withQtType(integer(70_000), QtTypes.SHORT).toJava()).isEqualTo(70_000);
    assertThat(withQtType(integer(200), QtTypes.SIGNED_CHAR).toJava()).isEqualTo(200);
    assertThat(withQtType(Variant.of(0.1), QtTypes.FLOAT).toJava()).isEqualTo(0.1);
  }

  @Test
  void integersAreLongsWhenTheyFit() {
    BigInteger min = BigInteger.valueOf(Long.MIN_VALUE);
    assertThat(VariantInternals.isLong(integer(min))).isTrue();
    assertThat(VariantInternals.isLong(integer(min.subtract(BigInteger.ONE)))).isFalse();
    assertThat(VariantInternals.isLong(Variant.of(1.0))).isFalse();
  }

  @Test
  void smallIntegersAreShared() {
    for (int i = -200; i < 1_100; i++) {
      assertThat(integer(i).toLong(0)).isEqualTo(i);
      assertThat(Variant.of(i).toLong(0)).isEqualTo(i);
    }
    assertThat(integer(1_000)).isSameInstanceAs(integer(BigInteger.valueOf(1_000)));
  }

  @Test
  void bytesAreNotCopied() {
    byte[] owned = {1};
    assertThat(VariantInternals.bytesOf(VariantInternals.bytes(owned))).isSameInstanceAs(owned);
  }

  @Test
  void userValuesKeepTheirNameAndCodec() {
    Variant user = withQtType(VariantInternals.userValue(7, "Age", "codec"), QtTypes.USER);
    assertThat(user.kind()).isEqualTo(Variant.Kind.VALUE);
    assertThat(user.toJava()).isEqualTo(7);
    assertThat(user).isNotEqualTo(Variant.of(7));
    assertThat(VariantInternals.userTypeName(user)).isEqualTo("Age");
    assertThat(VariantInternals.userCodec(user)).isEqualTo("codec");
    assertThat(describe(user)).isEqualTo("an Age");
    assertThat(VariantInternals.userTypeName(Variant.of(Duration.ZERO))).isNull();
    assertThat(VariantInternals.userCodec(Variant.NULL)).isNull();
  }

  @Test
  void describesEachKind() {
    VariantList values =
        VariantList.of(
            null,
            Variant.UNDEFINED,
            true,
            3.5,
            "two",
            new byte[0],
            List.of(),
            Map.of(),
            LocalDate.EPOCH,
            Instant.EPOCH,
            new UUID(0, 0),
            Path.of("a"),
            ZoneId.of("Europe/Berlin"));
    assertThat(values.stream().map(VariantInternals::describe).collect(Collectors.joining(", ")))
        .isEqualTo(
            "null, nothing, true, the number 3.5, the string \"two\", bytes, an array, an object,"
                + " a LocalDate, an Instant, a UUID, a Path, a ZoneId");
  }

  @Test
  void descriptionsStayShort() {
    assertThat(describe(Variant.of("x".repeat(1_000))))
        .isEqualTo("the string \"" + "x".repeat(40) + "...\"");
    assertThat(describe(integer(BigInteger.TEN.pow(5_000))))
        .isEqualTo("a number of about 5000 digits");
    assertThat(describe(Variant.of(new BigDecimal("1e999999999"))))
        .isEqualTo("the number 1E+999999999");
  }
}
