package dev.propwire.internal.text;

/** Lays out finite doubles and floats as {@link Double#toString(double)} does from JDK 19 on. */
final class FloatingText {
  private static final long DOUBLE_HIDDEN_BIT = 1L << 52;
  private static final int DOUBLE_MIN_EXPONENT = -1074;
  private static final int FLOAT_HIDDEN_BIT = 1 << 23;
  private static final int FLOAT_MIN_EXPONENT = -149;

  /** Added to a smaller number, this rounds it to an integer held in the sum's low bits. */
  private static final double ROUNDER = 0x1p52;

  private static final long MIN_16_DIGITS = 1_000_000_000_000_000L;

  /** The text {@code 0.000000}. */
  private static final long ZERO_POINT_ZEROS = 0x3030303030302E30L;

  private FloatingText() {}

  static int write(byte[] out, int at, double finite) {
    long bits = Double.doubleToRawLongBits(finite);
    out[at] = '-';
    int start = at + (int) (bits >>> 63);

    double magnitude = Math.abs(finite);
    double thousandths = magnitude * 1000 + ROUNDER;
    if ((thousandths - ROUNDER) / 1000 == magnitude && magnitude < 1e7) {
      return writeThousandths(out, start, thousandths);
    }

    int biased = (int) (bits >>> 52) & 0x7FF;
    long fraction = bits & (DOUBLE_HIDDEN_BIT - 1);
    if (biased == 0) {
      return writeSubnormal(out, start, fraction, DOUBLE_MIN_EXPONENT);
    }
    long c = DOUBLE_HIDDEN_BIT | fraction;
    int q = biased - 1 + DOUBLE_MIN_EXPONENT;
    int k = ShortestDecimal.scale(q);
    long decimal = ShortestDecimal.estimate(c, q, k);
    if (decimal == ShortestDecimal.UNDECIDED || fraction == 0) {
      return writeExactly(out, start, c, q, fraction == 0 && biased > 1);
    }

    // There are 15 or 16 digits before the last. If 15, the last moves up to join them.
    long leading = decimal >>> 4;
    long last = decimal & 15;
    long isShort = (leading - MIN_16_DIGITS) >> 63;
    leading += (leading * 9 + last) & isShort;
    return writeSeventeen(out, start, leading, (int) (last & ~isShort), k + 17 + (int) isShort);
  }

  static int write(byte[] out, int at, float finite) {
    int bits = Float.floatToRawIntBits(finite);
    out[at] = '-';
    int start = at + (bits >>> 31);

    // From 8192 on, floats are too far apart to be sure that only one thousandth reads back.
    float magnitude = Math.abs(finite);
    double thousandths = magnitude * 1000.0 + ROUNDER;
    if ((float) (thousandths - ROUNDER) / 1000 == magnitude && magnitude < 8192) {
      return writeThousandths(out, start, thousandths);
    }

    int biased = bits >>> 23 & 0xFF;
    int fraction = bits & (FLOAT_HIDDEN_BIT - 1);
    if (biased == 0) {
      return writeSubnormal(out, start, fraction, FLOAT_MIN_EXPONENT);
    }
    int c = FLOAT_HIDDEN_BIT | fraction;
    int q = biased - 1 + FLOAT_MIN_EXPONENT;
    int k = ShortestDecimal.scale(q);
    long decimal = ShortestDecimal.estimate(c, q, k);
    if (decimal == ShortestDecimal.UNDECIDED || fraction == 0) {
      return writeExactly(out, start, c, q, fraction == 0 && biased > 1);
    }

    // There are 6 to 8 digits before the last, which moves up as the leading zeros are shifted out.
    long leading = Digits.eight(decimal >>> 4);
    long last = decimal & 15;
    int padding = Long.numberOfTrailingZeros(leading) & 56;
    long first = leading >>> padding | last << 8 << (56 - padding);
    return layOut(out, start, first, last >>> padding, 0, k + 9 - (padding >>> 3));
  }

  /** Writes a number of at most three decimals, given as its thousandths plus the rounder. */
  private static int writeThousandths(byte[] out, int at, double rounded) {
    long thousandths = Double.doubleToRawLongBits(rounded) & (DOUBLE_HIDDEN_BIT - 1);
    long whole = thousandths / 1000;
    int decimals = Digits.three((int) (thousandths - whole * 1000));
    int point = Digits.writeUpToEight(out, at, (int) whole);
    Words.putInt(out, point, decimals << 8 | '.');
    // The first decimal stays even if it is zero.
    return point + 5 - (Integer.numberOfLeadingZeros((decimals & 0x0F0F00) | 1) >>> 3);
  }

  private static int writeSubnormal(byte[] out, int at, long c, int q) {
    int k = ShortestDecimal.scale(q);
    long decimal = ShortestDecimal.exact(c, q, k, /* lopsided= */ false);
    if (decimal <= 10) {
      // The layout has room for two digits, and the second may bring the text closer.
      return writeDecimal(out, at, ShortestDecimal.exact(10 * c, q, k, false), k - 1);
    }
    return writeDecimal(out, at, decimal, k);
  }

  private static int writeExactly(byte[] out, int at, long c, int q, boolean lopsided) {
    int k = lopsided ? ShortestDecimal.lopsidedScale(q) : ShortestDecimal.scale(q);
    return writeDecimal(out, at, ShortestDecimal.exact(c, q, k, lopsided), k);
  }

  /** Writes {@code decimal} × 10<sup>k</sup>, where the decimal has 1 to 17 digits. */
  private static int writeDecimal(byte[] out, int at, long decimal, int k) {
    long padded = decimal;
    int point = k + 17;
    while (padded < 10 * MIN_16_DIGITS) {
      padded *= 10;
      point--;
    }
    return writeSeventeen(out, at, padded / 10, (int) (padded % 10), point);
  }

  private static int writeSeventeen(byte[] out, int at, long sixteen, int last, int point) {
    long upper = Digits.dropBlock(sixteen);
    long lower = sixteen - upper * Digits.BLOCK;
    return layOut(out, at, Digits.eight(upper), Digits.eight(lower), last, point);
  }

  /**
   * Writes 17 digits less their trailing zeros.
   *
   * @param first eight digits as from {@link Digits#eight}, not starting with zero
   * @param second the next eight
   * @param point how many digits the decimal point follows, which may be none or fewer
   */
  private static int layOut(byte[] out, int at, long first, long second, int last, int point) {
    int zeros = Long.numberOfLeadingZeros(second) >>> 3;
    zeros += Long.numberOfLeadingZeros(first) >>> 3 & -(zeros >>> 3);
    int length = Math.max(16 - zeros, -last >> 31 & 17);
    long firstText = first | Digits.ZEROS;

    int start;
    int end;
    if (point > 0 && point <= 7) {
      writeWithPoint(out, at, firstText, point);
      start = at + 1;
      end = start + Math.max(length, point + 1);
    } else if (point > -3 && point <= 0) {
      start = at + 2 - point;
      Words.putLong(out, at, ZERO_POINT_ZEROS);
      Words.putLong(out, start, firstText);
      end = start + length;
    } else {
      writeWithPoint(out, at, firstText, 1);
      writeRest(out, at + 9, second, last);
      return writeExponent(out, at + 1 + Math.max(length, 2), point - 1);
    }
    writeRest(out, start + 8, second, last);
    return end;
  }

  /** Writes eight characters as nine, with a point after the first 1 to 7. */
  private static void writeWithPoint(byte[] out, int at, long text, int point) {
    Words.putLong(out, at, text);
    Words.putLong(out, at + point, text >>> (8 * point) << 8 | '.');
  }

  private static void writeRest(byte[] out, int at, long second, int last) {
    Words.putLong(out, at, second | Digits.ZEROS);
    out[at + 8] = (byte) ('0' + last);
  }

  private static int writeExponent(byte[] out, int at, int exponent) {
    Words.putInt(out, at, '-' << 8 | 'E');
    return Digits.writeUpToThree(out, at + 1 + (exponent >>> 31), Math.abs(exponent));
  }
}
