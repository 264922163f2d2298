package dev.propwire.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PowersOfTenTest {
  @Test
  void everyEntryIsTheLeading128BitsOfItsPower() {
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      BigInteger power = BigInteger.TEN.pow(Math.abs(n));
      BigInteger scale = BigInteger.ONE.shiftLeft(Math.max(0, 127 - PowersOfTen.floorLog2(n)));
      BigInteger bits =
          n < 0 ? scale.divide(power) : power.shiftLeft(127 - PowersOfTen.floorLog2(n));
      assertWithMessage("width of 1e%s", n).that(bits.bitLength()).isEqualTo(128);
      assertWithMessage("1e%s", n)
          .that(new long[] {PowersOfTen.high(n), PowersOfTen.low(n)})
          .isEqualTo(new long[] {bits.shiftRight(64).longValue(), bits.longValue()});
    }
  }

  @Test
  void roundingAnEntryUpNeverCarries() {
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      assertThat(PowersOfTen.low(n)).isNotEqualTo(-1);
    }
  }

  @Test
  void scalesAreExactForEveryBinaryExponent() {
    for (int q = -1074; q <= 971; q++) {
      BigDecimal width = new BigDecimal(Math.scalb(1.0, q));
      assertThat(ShortestDecimal.scale(q)).isEqualTo(floorLog10(width));
      assertThat(ShortestDecimal.lopsidedScale(q))
          .isEqualTo(floorLog10(width.multiply(new BigDecimal("0.75"))));
    }
  }

  private static int floorLog10(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
