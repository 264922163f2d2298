package dev.propwire.internal.text;

/**
 * Finds the shortest decimal that reads back as the binary number c × 2<sup>q</sup>, and of those
 * the closest.
 *
 * <p>Both methods rest on Giulietti's Schubfach. Counted in units of 10<sup>k</sup>, where k is the
 * {@link #scale}, the interval that rounds to the number is at least 1 and less than 10 wide. If it
 * holds a multiple of ten, that is the only one and the answer; otherwise the nearest integer is.
 */
final class ShortestDecimal {
  /** What {@link #estimate} returns when only {@link #exact} can tell. */
  static final long UNDECIDED = -1;

  /** The fraction bits of a fixed-point number: as many as leave room to multiply by ten. */
  private static final int POINT = 59;

  private static final long ONE = 1L << POINT;

  /** More than truncation can add up to in any fixed-point number compared here. */
  private static final long SLACK = 64;

  private ShortestDecimal() {}

  /** Returns floor(log10(2<sup>q</sup>)). */
  static int scale(int q) {
    return (q * 315_653) >> 20;
  }

  /** Returns floor(log10(3/4 × 2<sup>q</sup>)), the scale of a lopsided interval. */
  static int lopsidedScale(int q) {
    return (q * 315_653 - 131_008) >> 20;
  }

  /**
   * Decides nearly every normal number that is not a power of two, with one scaling and no branch
   * that depends on its digits.
   *
   * @return the last digit of the decimal in the low four bits and the number before it above them,
   *     or {@link #UNDECIDED}
   */
  static long estimate(long c, int q, int k) {
    // Scaling by a further tenth leaves the multiples of ten as the integers.
    int n = -k - 1;
    long power = PowersOfTen.high(n);
    int shift = q + PowersOfTen.floorLog2(n) + 4;
    long aligned = c << shift;
    long upper = Math.multiplyHigh(aligned, power) + aligned;
    // The sum may pass ONE by a little. It then rounds up, which stands in for the carry.
    long fraction =
        ((upper & 7) << 56)
            + ((aligned * power) >>> 8)
            + Math.multiplyHigh(aligned, PowersOfTen.low(n) >>> 8);
    long reach = power >>> (9 - shift);

    long gapBelow = fraction - reach;
    long gapAbove = ONE - fraction - reach;
    long tenths = fraction * 10 + ONE / 2;
    if (isNearZero(gapBelow) || isNearZero(gapAbove) || isNearZero(tenths << 5 >> 5)) {
      return UNDECIDED;
    }
    long tens = (upper >>> 3) + (gapAbove >>> 63);
    long last = tenths >>> POINT & ~((gapBelow | gapAbove) >> 63);
    return tens << 4 | last;
  }

  private static boolean isNearZero(long fixed) {
    return ((fixed + SLACK) & -2 * SLACK) == 0;
  }

  /**
   * Decides any number, keeping at least two digits as {@link Double#toString(double)} does.
   *
   * @param lopsided whether the next number below is half as far away as the next above
   * @return the decimal in units of 10<sup>k</sup>
   */
  static long exact(long c, int q, int k, boolean lopsided) {
    long high = PowersOfTen.high(-k);
    long low = PowersOfTen.low(-k) + 1;
    int shift = q + PowersOfTen.floorLog2(-k) + 1;
    // All three are in quarters. Ties read back as the even neighbour, so an odd c loses its ends.
    long value = scaleToOdd(high, low, (4 * c) << shift);
    long from = scaleToOdd(high, low, (4 * c - (lopsided ? 1 : 2)) << shift) + (c & 1);
    long to = scaleToOdd(high, low, (4 * c + 2) << shift) - (c & 1);

    long below = value >> 2;
    if (below >= 100) {
      long tenBelow = below / 10 * 10;
      if (from <= 4 * tenBelow) {
        return tenBelow;
      }
      if (4 * (tenBelow + 10) <= to) {
        return tenBelow + 10;
      }
    }
    if (4 * below < from) {
      return below + 1;
    }
    if (to < 4 * (below + 1)) {
      return below;
    }
    return (value & 3) + (below & 1) > 2 ? below + 1 : below;
  }

  /** Returns the top 64 bits of a 192-bit product, made odd if a fraction was cut off. */
  private static long scaleToOdd(long high, long low, long factor) {
    long fromHigh = high * factor;
    long fromLow = PowersOfTen.multiplyHighUnsigned(low, factor);
    long fraction = fromHigh + fromLow;
    long whole =
        PowersOfTen.multiplyHighUnsigned(high, factor)
            + PowersOfTen.carry(fromHigh, fromLow, fraction);
    return fraction >>> 1 == 0 ? whole : whole | 1;
  }
}
