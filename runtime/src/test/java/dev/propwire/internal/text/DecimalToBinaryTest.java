package dev.propwire.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalToBinaryTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void everyPowerOfTenMatchesTheJdk() {
    for (int exponent = -370; exponent <= 330; exponent++) {
      for (long significand : new long[] {0, 1, 9, 1 << 24, 1L << 53, Long.MIN_VALUE, -1}) {
        check(significand, exponent);
      }
    }
  }

  @Test
  void extremeExponentsGiveZeroOrInfinity() {
    assertThat(DecimalToBinary.toDouble(1, Integer.MAX_VALUE)).isPositiveInfinity();
    assertThat(DecimalToBinary.toFloat(1, Integer.MAX_VALUE)).isPositiveInfinity();
    assertThat(DecimalToBinary.toDouble(-1, Integer.MIN_VALUE)).isEqualTo(0.0);
    assertThat(DecimalToBinary.toFloat(1, Integer.MIN_VALUE)).isEqualTo(0f);
    assertThat(DecimalToBinary.toDouble(0, Integer.MAX_VALUE)).isEqualTo(0.0);
  }

  @Test
  void randomDecimalsMatchTheJdk() {
    for (int i = 0; i < 20_000; i++) {
      long significand = random.nextLong() >>> random.nextInt(64);
      check(significand, random.nextInt(-345, 310));
      check(significand, random.nextInt(-65, 40));
    }
  }

  @Test
  void exactTiesGoToTheEvenNeighbour() {
    assertThat(DecimalToBinary.toDouble(9007199254740993L, 0)).isEqualTo(0x1p53);
    assertThat(DecimalToBinary.toDouble(90071992547409950L, -1)).isEqualTo(0x1p53 + 4);
    check(1, 23);
    for (int i = 0; i < 3000; i++) {
      checkAroundTie(Math.scalb(random.nextDouble(1, 2), random.nextInt(48, 64)));
      checkAroundTie((float) Math.scalb(random.nextDouble(1, 2), random.nextInt(5, 64)));
    }
  }

  @Test
  void decimalsNextToATieRoundAwayFromIt() {
    for (int i = 0; i < 3000; i++) {
      checkAroundTie(Double.longBitsToDouble(random.nextLong(0x7FF0000000000000L)));
      checkAroundTie(Float.intBitsToFloat(random.nextInt(0x7F800000)));
    }
  }

  @Test
  void roundsCorrectlyAtEveryPowerOfTwoAndAtBothEndsOfTheRange() {
    for (int n = -1074; n <= 1024; n++) {
      checkAroundTie(Math.nextDown(Math.scalb(1.0, n)));
    }
    for (int n = -149; n <= 128; n++) {
      checkAroundTie(Math.nextDown(Math.scalb(1f, n)));
    }
  }

  @Test
  void floatsAreRoundedOnce() {
    // The nearest double is the tie between 1 and the next float, which would round down.
    assertThat(DecimalToBinary.toFloat(1000000059604644776L, -18)).isEqualTo(Math.nextUp(1f));
  }

  private static void checkAroundTie(double below) {
    checkAroundTie(new BigDecimal(below), new BigDecimal(Math.ulp(below)));
  }

  private static void checkAroundTie(float below) {
    checkAroundTie(new BigDecimal(below), new BigDecimal(Math.ulp(below)));
  }

  private static void checkAroundTie(BigDecimal below, BigDecimal ulp) {
    BigDecimal tie = below.add(ulp.multiply(new BigDecimal("0.5"))).round(new MathContext(19));
    for (int step = -1; step <= 1; step++) {
      check(tie.unscaledValue().longValue() + step, -tie.scale());
    }
  }

  private static void check(long significand, int exponent) {
    String text = Long.toUnsignedString(significand) + "e" + exponent;
    assertWithMessage(text)
        .that(DecimalToBinary.toDouble(significand, exponent))
        .isEqualTo(Double.parseDouble(text));
    assertWithMessage(text)
        .that(DecimalToBinary.toFloat(significand, exponent))
        .isEqualTo(Float.parseFloat(text));
  }
}
