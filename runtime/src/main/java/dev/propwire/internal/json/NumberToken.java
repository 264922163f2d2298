package dev.propwire.internal.json;

import dev.propwire.internal.Failure;
import dev.propwire.internal.text.DecimalToBinary;
import dev.propwire.internal.text.Utf8;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Any JSON number, checked and measured where it stands. The reader moves only when it is taken.
 */
final class NumberToken {
  /** This many digits always fit an unsigned long. */
  private static final int MAX_EXACT_DIGITS = 19;

  /** Far beyond any double, and far from overflow. */
  private static final int MAX_EXPONENT = 1 << 26;

  private final JsonReader in;
  private final boolean negative;
  private final boolean integer;
  private int length;
  private int next;
  private long significand;
  private int significantDigits;
  private int exponent;

  static boolean startsWith(int c) {
    return c == '-' || isDigit(c);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  NumberToken(JsonReader in) {
    this.in = in;
    next = in.byteAt(0);
    negative = next == '-';
    if (negative) {
      advance();
    }
    boolean leadingZero = next == '0';
    if (scanDigits() > 1 && leadingZero) {
      throw in.fail("has a number with a leading zero, which JSON does not allow");
    }
    int wholeLength = length;
    if (next == '.') {
      advance();
      exponent = -scanDigits();
    }
    if (next == 'e' || next == 'E') {
      scanExponent();
    }
    integer = length == wholeLength;
  }

  private void advance() {
    if (++length > in.limits.maxNumberLength()) {
      throw in.locate(Failure.numberTooLong(in.limits.maxNumberLength()), in.offset());
    }
    next = in.byteAt(length);
  }

  private int scanDigits() {
    requireDigit();
    int start = length;
    for (; isDigit(next); advance()) {
      if (significantDigits > 0 || next != '0') {
        significand = significand * 10 + (next - '0');
        significantDigits++;
      }
    }
    return length - start;
  }

  private void scanExponent() {
    advance();
    boolean down = next == '-';
    if (down || next == '+') {
      advance();
    }
    requireDigit();
    int value = 0;
    for (; isDigit(next); advance()) {
      value = Math.min(value * 10 + (next - '0'), MAX_EXPONENT);
    }
    exponent += down ? -value : value;
  }

  private void requireDigit() {
    if (!isDigit(next)) {
      throw in.locate(
          Failure.mismatch("a digit", JsonScanner.describeByte(next)), in.offset() + length);
    }
  }

  void take() {
    in.pos += length;
  }

  /** Returns whether this is written as an integer, and fits a signed one of {@code bits}. */
  boolean fits(int bits) {
    long value = longValue();
    return integer
        && significantDigits <= MAX_EXACT_DIGITS
        && (negative ? value <= 0 : value >= 0)
        && value << -bits >> -bits == value;
  }

  long longValue() {
    return negative ? -significand : significand;
  }

  /** Returns the nearest double or float, or NaN if the number is out of its range. */
  double floatingValue(boolean single) {
    double value = Double.NaN;
    if (significantDigits <= MAX_EXACT_DIGITS) {
      value =
          single
              ? DecimalToBinary.toFloat(significand, exponent)
              : DecimalToBinary.toDouble(significand, exponent);
    }
    if (Double.isNaN(value)) {
      value = Math.abs(single ? Float.parseFloat(text()) : Double.parseDouble(text()));
    }
    if (Double.isInfinite(value) || (value == 0 && significantDigits > 0)) {
      return Double.NaN;
    }
    return negative ? -value : value;
  }

  private String text() {
    return Utf8.ascii(in.buf, in.pos, length);
  }

  String takeText() {
    String text = text();
    take();
    return text;
  }

  /**
   * Takes the number as an integer, or as a double unless that is out of range or not {@code exact}
   * enough.
   */
  Variant takeVariant(boolean exact) {
    Variant value;
    if (integer) {
      value =
          fits(Long.SIZE)
              ? VariantInternals.integer(longValue())
              : VariantInternals.integer(new BigInteger(text()));
    } else {
      double nearest = exact ? Double.NaN : floatingValue(false);
      value = Double.isNaN(nearest) ? Variant.of(decimalValue()) : Variant.of(nearest);
    }
    take();
    return value;
  }

  private BigDecimal decimalValue() {
    try {
      return new BigDecimal(text());
    } catch (NumberFormatException e) {
      throw in.fail("has a number whose exponent is out of range");
    }
  }
}
