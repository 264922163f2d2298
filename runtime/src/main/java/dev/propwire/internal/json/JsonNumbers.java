package dev.propwire.internal.json;

import dev.propwire.internal.text.DecimalToBinary;
import dev.propwire.internal.text.Words;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;

/**
 * Reads plainly written numbers eight digits at a step, and leaves the others to {@link
 * NumberToken}.
 */
final class JsonNumbers {
  private static final long ZEROS = 0x3030303030303030L;
  private static final long[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  /** A sign, three words of digits and a byte after them. */
  private static final int INTEGER_ROOM = 26;

  /** A sign, a word of digits, a point, three words of digits and a byte after them. */
  private static final int FLOATING_ROOM = 35;

  private JsonNumbers() {}

  /** Returns how many of the low bytes of a word, less {@link #ZEROS}, are digits. */
  private static int countDigits(long digits) {
    return Long.numberOfTrailingZeros(((digits + 0x7676767676767676L) | digits) & Words.HIGH_BITS)
        >>> 3;
  }

  /** Returns the value of eight digits, the first in the lowest byte. */
  private static long valueOf(long digits) {
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long quads = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
    return (quads * (1 + (10_000L << 32))) >>> 32;
  }

  /** Returns the value of the first {@code count} digits, from 0 to 7. */
  private static long valueOf(long digits, int count) {
    return valueOf(digits << (56 - 8 * count) << 8);
  }

  /** Reads an integer of 32 or 64 bits. */
  static long readInteger(JsonReader in, int bits) {
    byte[] b = in.buf;
    int p = in.pos;
    if (in.limit - p >= INTEGER_ROOM) {
      boolean negative = b[p] == '-';
      int start = negative ? p + 1 : p;
      p = start;
      long digits = Words.getLong(b, p) ^ ZEROS;
      boolean leadingZero = (digits & 0xFF) == 0;
      long value = 0;
      int count = countDigits(digits);
      while (count == 8 && p - start < 16) {
        value = value * 100_000_000 + valueOf(digits);
        p += 8;
        digits = Words.getLong(b, p) ^ ZEROS;
        count = countDigits(digits);
      }
      p += count;
      int length = p - start;
      if (length > 0
          && length <= 18
          && (!leadingZero || length == 1)
          && endsNumber(b[p])
          && in.allowsNumberUpTo(p)) {
        value = value * POWERS[count] + valueOf(digits, count);
        value = negative ? -value : value;
        if (bits == Long.SIZE || (int) value == value) {
          in.pos = p;
          return value;
        }
      }
    }
    return readAnyInteger(in, bits);
  }

  /**
   * Reads any number. A fraction is a double, unless it is out of range or must be {@code exact}.
   */
  static Variant readVariant(JsonReader in, boolean exact) {
    byte[] b = in.buf;
    int p = in.pos + 1;
    if (in.limit - p >= FLOATING_ROOM) {
      int digits = countDigits(Words.getLong(b, p) ^ ZEROS);
      int end = p + (digits < 8 ? digits : 8 + countDigits(Words.getLong(b, p + 8) ^ ZEROS));
      if (b[end] == '.' && !exact) {
        double value = readPlainFloating(in, false);
        if (!Double.isNaN(value)) {
          return Variant.of(value);
        }
      } else if (end - p < 16 && endsNumber(b[end])) {
        return VariantInternals.integer(readInteger(in, Long.SIZE));
      }
    }
    return new NumberToken(in).takeVariant(exact);
  }

  private static boolean endsNumber(byte c) {
    return c != '.' && (c | 0x20) != 'e';
  }

  private static long readAnyInteger(JsonReader in, int bits) {
    if (NumberToken.startsWith(in.peek())) {
      NumberToken token = new NumberToken(in);
      if (token.fits(bits)) {
        token.take();
        return token.longValue();
      }
    }
    return in.readOddInteger(bits);
  }

  /** Reads a double, or a float if {@code single}. */
  static double readFloating(JsonReader in, boolean single) {
    double value = readPlainFloating(in, single);
    return Double.isNaN(value) ? readAnyFloating(in, single) : value;
  }

  /** Takes a number without an exponent and of up to 19 digits, or else returns NaN. */
  private static double readPlainFloating(JsonReader in, boolean single) {
    byte[] b = in.buf;
    int p = in.pos;
    if (in.limit - p >= FLOATING_ROOM) {
      boolean negative = b[p] == '-';
      p += negative ? 1 : 0;
      long digits = Words.getLong(b, p) ^ ZEROS;
      int whole = countDigits(digits);
      if (whole > 0 && whole < 8 && ((digits & 0xFF) != 0 || whole == 1)) {
        long value = valueOf(digits, whole);
        p += whole;
        int fraction = 0;
        boolean valid = true;
        if (b[p] == '.') {
          int start = ++p;
          digits = Words.getLong(b, p) ^ ZEROS;
          int count = countDigits(digits);
          while (count == 8 && p - start < 16) {
            value = value * 100_000_000 + valueOf(digits);
            p += 8;
            digits = Words.getLong(b, p) ^ ZEROS;
            count = countDigits(digits);
          }
          value = value * POWERS[count] + valueOf(digits, count);
          p += count;
          fraction = p - start;
          valid = fraction > 0 && whole + fraction <= 19;
        }
        if (valid && endsNumber(b[p]) && in.allowsNumberUpTo(p)) {
          double result =
              single
                  ? DecimalToBinary.toFloat(value, -fraction)
                  : DecimalToBinary.toDouble(value, -fraction);
          if (!Double.isNaN(result)) {
            in.pos = p;
            return negative ? -result : result;
          }
        }
      }
    }
    return Double.NaN;
  }

  private static double readAnyFloating(JsonReader in, boolean single) {
    if (NumberToken.startsWith(in.peek())) {
      NumberToken token = new NumberToken(in);
      double result = token.floatingValue(single);
      if (!Double.isNaN(result)) {
        token.take();
        return result;
      }
    }
    return in.readOddFloating(single);
  }
}
