package dev.propwire.internal.text;

/**
 * Rounds a decimal to the nearest double or float, ties to even.
 *
 * <p>Where significand and power of ten are both exact in the target type, one multiplication or
 * division does it (Clinger). Otherwise the significand is multiplied by the leading bits of the
 * power, and by more of them only if the product is next to a tie (Eisel and Lemire).
 */
public final class DecimalToBinary {
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** The highest power of five that fits 63 bits. No tie has an exponent beyond it, either way. */
  private static final int MAX_TIE_EXPONENT = 27;

  /** All bits set, which is a NaN at either width. */
  private static final long UNDECIDED = -1;

  private DecimalToBinary() {}

  /**
   * Returns the double nearest to {@code significand} × 10<sup>{@code exponent10}</sup>, which may
   * be subnormal, zero or infinite.
   *
   * @param significand unsigned, and exact: not the first digits of a longer number
   * @return NaN if 128 bits of the power cannot decide; the caller must then ask the JDK
   */
  public static double toDouble(long significand, int exponent10) {
    if (significand >>> 53 == 0 && exponent10 >= -22 && exponent10 <= 22) {
      double exact = (double) significand;
      return exponent10 < 0 ? exact / EXACT_POWERS[-exponent10] : exact * EXACT_POWERS[exponent10];
    }
    return Double.longBitsToDouble(toBits(significand, exponent10, 52, Double.MAX_EXPONENT));
  }

  /** Like {@link #toDouble}, rounding once, straight to a float. */
  public static float toFloat(long significand, int exponent10) {
    if (significand >>> 24 == 0 && exponent10 >= -10 && exponent10 <= 10) {
      float exact = (float) significand;
      float power = (float) EXACT_POWERS[Math.abs(exponent10)];
      return exponent10 < 0 ? exact / power : exact * power;
    }
    return Float.intBitsToFloat((int) toBits(significand, exponent10, 23, Float.MAX_EXPONENT));
  }

  private static long toBits(long significand, int exponent10, int fractionBits, int bias) {
    if (significand == 0 || exponent10 < PowersOfTen.MIN) {
      return 0;
    }
    long infinity = (2L * bias + 1) << fractionBits;
    if (exponent10 > PowersOfTen.MAX) {
      return infinity;
    }
    int zeros = Long.numberOfLeadingZeros(significand);
    long aligned = significand << zeros;
    long power = PowersOfTen.high(exponent10);
    // Both factors have their top bit set. The true product is less than 2 above this.
    long product = Math.multiplyHigh(aligned, power) + aligned + power;

    int top = (int) (product >>> 63);
    int biased = PowersOfTen.floorLog2(exponent10) + 63 + top - zeros + bias;
    int halfBit = 61 + top - fractionBits;
    if (biased > 2 * bias) {
      return infinity;
    }
    if (biased <= 0) {
      halfBit += 1 - biased;
      biased = 1;
      if (halfBit > 63) {
        // Below half of the least subnormal, unless the missing bits carry the product up to it.
        return halfBit == 64 && product == -1 ? UNDECIDED : 0;
      }
    }

    // The hidden bit adds the missing one to the exponent, and rounding up carries into it.
    long exponent = (long) (biased - 1) << fractionBits;
    long halves = product >>> halfBit;
    long half = 1L << halfBit;
    if (((product + 1 - half) & (2 * half - 2)) == 0) {
      return roundNearTie(exponent + (halves >>> 1), aligned, exponent10, halves & 1);
    }
    return exponent + ((halves + 1) >>> 1);
  }

  /**
   * Chooses between {@code below} and the next number, by the next 64 bits of the product.
   *
   * @param atTie 1 if the product's first 64 bits are those of the tie, 0 if they are one less
   */
  private static long roundNearTie(long below, long aligned, int exponent10, long atTie) {
    long fromHigh = aligned * PowersOfTen.high(exponent10);
    long fromLow = PowersOfTen.multiplyHighUnsigned(aligned, PowersOfTen.low(exponent10));
    long next = fromHigh + fromLow;
    long reached = atTie + PowersOfTen.carry(fromHigh, fromLow, next);
    long even = below + (below & 1);
    if (reached > 0) {
      boolean isExact = exponent10 >= 0 && exponent10 <= MAX_TIE_EXPONENT;
      return isExact && reached == 1 && next == 0 ? even : below + 1;
    }
    if (next != -1) {
      return below;
    }
    // A negative power is rounded down, so a true tie falls just short. With a divisor of under 64
    // bits, nothing else comes this close.
    return exponent10 < 0 && exponent10 >= -MAX_TIE_EXPONENT ? even : UNDECIDED;
  }
}
