package dev.propwire.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class NumberTextTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void integersOfEveryLengthMatchTheJdk() {
    for (int i = -11_000; i <= 11_000; i++) {
      checkInteger(i);
    }
    for (long step = -1; step <= 1; step++) {
      for (int n = 0; n <= 18; n++) {
        checkInteger(BigInteger.TEN.pow(n).longValueExact() + step);
        checkInteger(-BigInteger.TEN.pow(n).longValueExact() + step);
      }
      for (int n = 0; n < 64; n++) {
        checkInteger((1L << n) + step);
        checkInteger((-1L << n) + step);
      }
    }
    for (int i = 0; i < 50_000; i++) {
      checkInteger(random.nextLong() >> random.nextInt(64));
    }
  }

  @Test
  void layoutIsPlainFromAThousandthToTenMillion() {
    for (String text :
        List.of(
            "0.0",
            "-0.0",
            "3.0",
            "-12.5",
            "0.087",
            "100.0",
            "0.001",
            "0.00123",
            "0.0625",
            "9.99E-4",
            "1.0E-4",
            "-1.25E-10",
            "9999999.0",
            "1.0E7",
            "1.234567E7",
            "1234.5677")) {
      assertThat(NumberText.toString(Double.parseDouble(text))).isEqualTo(text);
      assertThat(NumberText.toString(Float.parseFloat(text))).isEqualTo(text);
    }
  }

  @Test
  void doublesThatJdk17PrintsTooLongAreShort() {
    for (String text : List.of("2.0E23", "1.0E23", "2.82879384806159E17")) {
      assertThat(NumberText.toString(Double.parseDouble(text))).isEqualTo(text);
    }
  }

  @Test
  void extremesPrintAsTheirConstantsAreDocumented() {
    assertThat(NumberText.toString(Double.MAX_VALUE)).isEqualTo("1.7976931348623157E308");
    assertThat(NumberText.toString(-Double.MIN_NORMAL)).isEqualTo("-2.2250738585072014E-308");
    assertThat(NumberText.toString(Double.MIN_VALUE)).isEqualTo("4.9E-324");
    assertThat(NumberText.toString(Float.MAX_VALUE)).isEqualTo("3.4028235E38");
    assertThat(NumberText.toString(Float.MIN_VALUE)).isEqualTo("1.4E-45");
  }

  @Test
  void valuesThatAreNotFiniteHaveNames() {
    for (String text : List.of("NaN", "Infinity", "-Infinity")) {
      assertThat(NumberText.toString(Double.parseDouble(text))).isEqualTo(text);
      assertThat(NumberText.toString(Float.parseFloat(text))).isEqualTo(text);
    }
  }

  @Test
  void powersOfTwoAndTenAndTheirNeighboursAreShortestAndClosest() {
    for (int n = -1074; n <= 1023; n++) {
      checkAround(Math.scalb(1.0, n));
    }
    for (int n = -323; n <= 308; n++) {
      checkAround(Double.parseDouble("1e" + n));
    }
  }

  @Test
  void smallestSubnormalsAreShortestAndClosest() {
    for (int bits = 1; bits < 300; bits++) {
      check(Double.longBitsToDouble(bits));
      check(Float.intBitsToFloat(bits));
    }
  }

  @Test
  void randomValuesAreShortestAndClosest() {
    for (int i = 0; i < 4000; i++) {
      check(Double.longBitsToDouble(random.nextLong()));
      check(Float.intBitsToFloat(random.nextInt()));
      check(random.nextDouble(-180, 180));
      check((float) random.nextDouble(20_000));
    }
  }

  @Test
  void valuesWithFewDecimalOrBinaryDigitsAreShortestAndClosest() {
    for (int i = 0; i < 4000; i++) {
      long digits = random.nextLong() >> random.nextInt(8, 64);
      checkAround(Double.parseDouble(digits + "e" + random.nextInt(-8, 8)));
      // These fall on ties and on the ends of their intervals.
      check(Math.scalb((double) digits, random.nextInt(-30, 12)));
      check(Math.scalb((float) digits, random.nextInt(-30, 12)));
    }
  }

  private static void checkInteger(long value) {
    assertThat(written(out -> NumberText.writeLong(out, 1, value))).isEqualTo(Long.toString(value));
    assertThat(written(out -> NumberText.writeInt(out, 1, (int) value)))
        .isEqualTo(Integer.toString((int) value));
  }

  private static void checkAround(double value) {
    check(Math.nextDown(value));
    check(value);
    check(Math.nextUp(value));
    check(Math.nextDown((float) value));
    check((float) value);
    check(Math.nextUp((float) value));
  }

  private static void check(double value) {
    if (Double.isFinite(value) && value != 0) {
      String text = written(out -> NumberText.writeDouble(out, 1, value));
      checkText(text, new BigDecimal(value), s -> Double.parseDouble(s) == value);
    }
  }

  private static void check(float value) {
    if (Float.isFinite(value) && value != 0) {
      String text = written(out -> NumberText.writeFloat(out, 1, value));
      checkText(text, new BigDecimal(value), s -> Float.parseFloat(s) == value);
    }
  }

  /** Looks for the best decimal from one digit fewer than the text has, but at least two. */
  private static void checkText(String text, BigDecimal exact, Predicate<String> readsBack) {
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    for (int length = Math.max(2, digits - 1); ; length++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(length, mode));
        if (readsBack.test(candidate.toString())) {
          assertThat(text).isEqualTo(layOut(candidate.stripTrailingZeros()));
          return;
        }
      }
    }
  }

  private static String layOut(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent < -3 || exponent >= 7) {
      return layOut(decimal.scaleByPowerOfTen(-exponent)) + "E" + exponent;
    }
    return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
  }

  /** Runs a writer at index 1, with no more room than it is promised. */
  private static String written(ToIntFunction<byte[]> writer) {
    byte[] out = new byte[1 + NumberText.MAX_BYTES];
    Arrays.fill(out, (byte) '#');
    String text = new String(out, 0, writer.applyAsInt(out), US_ASCII);
    assertThat(text).startsWith("#");
    return text.substring(1);
  }
}
