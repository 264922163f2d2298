package dev.propwire.internal.keyed;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.text.NumberText;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The one set of rules for reading a value of one kind as another: what loses nothing passes,
 * unless {@code strict}. Every format falls back on these when a value is not of the plainest kind.
 */
public final class Conversions {
  private Conversions() {}

  public static boolean isAbsent(Variant value) {
    return value.isNull() || value.isUndefined();
  }

  public static Failure mismatch(String wanted, Variant found) {
    return Failure.mismatch(wanted, VariantInternals.describe(found));
  }

  /** Returns a mismatch that also says why the value does not do. */
  public static Failure mismatch(String wanted, Variant found, @Nullable String why) {
    return why == null
        ? mismatch(wanted, found)
        : Failure.mismatch(wanted, VariantInternals.describe(found) + ": " + why);
  }

  public static boolean toBoolean(Variant value, boolean strict) {
    if (value.kind() == Variant.Kind.BOOLEAN) {
      return value.toBoolean(false);
    }
    String text = strict ? "" : value.toText("");
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return text.length() == 4;
    }
    throw mismatch("true or false", value);
  }

  /** Returns the value as a signed integer of 8, 16, 32 or 64 bits. */
  public static long toInteger(Variant value, int bits, boolean strict, Limits limits) {
    if (VariantInternals.isLong(value)) {
      long number = value.toLong(0);
      if (number << -bits >> -bits == number) {
        return number;
      }
    }
    String wanted =
        bits == 8 ? "a byte" : bits == 16 ? "a short" : bits == 32 ? "an int" : "a long";
    BigInteger number = toWhole(value, wanted, 20, strict, limits);
    if (number.bitLength() >= bits) {
      throw mismatch(wanted, value, "out of range");
    }
    return number.longValue();
  }

  /**
   * Returns the value as an integer; an exponent may not blow it up beyond the limit on numbers.
   */
  public static BigInteger toBigInteger(Variant value, boolean strict, Limits limits) {
    return toWhole(value, "an integer", limits.maxNumberLength(), strict, limits);
  }

  private static BigInteger toWhole(
      Variant value, String wanted, int maxDigits, boolean strict, Limits limits) {
    if (value.kind() == Variant.Kind.INTEGER) {
      return integerOf(value);
    }
    if (strict) {
      throw mismatch(wanted, value);
    }
    BigDecimal number =
        value.kind() == Variant.Kind.DOUBLE && Double.isFinite(value.toDouble(0))
            ? new BigDecimal(value.toDouble(0))
            : toDecimal(value, wanted, false, limits);
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    }
    long digits = (long) number.precision() - number.scale();
    if (digits > maxDigits) {
      throw mismatch(wanted, value, "out of range");
    }
    if (digits <= 0 || number.compareTo(new BigDecimal(number.toBigInteger())) != 0) {
      throw mismatch(wanted, value);
    }
    return number.toBigInteger();
  }

  /** Returns the number in a variant of the kind {@code INTEGER}. */
  public static BigInteger integerOf(Variant integer) {
    return integer.toJava() instanceof BigInteger big ? big : BigInteger.valueOf(integer.toLong(0));
  }

  /** Returns the number in a variant of a numeric kind. */
  public static BigDecimal decimalOf(Variant number) {
    return toBigDecimal(number, true, Limits.DEFAULT);
  }

  public static BigDecimal toBigDecimal(Variant value, boolean strict, Limits limits) {
    return toDecimal(value, "a number", strict, limits);
  }

  private static BigDecimal toDecimal(Variant value, String wanted, boolean strict, Limits limits) {
    Variant.Kind kind = value.kind();
    if (kind == Variant.Kind.INTEGER) {
      return new BigDecimal(integerOf(value));
    } else if (kind == Variant.Kind.DECIMAL) {
      return (BigDecimal) Objects.requireNonNull(value.toJava());
    } else if (kind == Variant.Kind.DOUBLE && Double.isFinite(value.toDouble(0))) {
      return new BigDecimal(floatingText(value));
    } else if (kind == Variant.Kind.TEXT && !strict) {
      return parseDecimal(value, wanted, limits);
    }
    throw mismatch(wanted, value);
  }

  private static BigDecimal parseDecimal(Variant value, String wanted, Limits limits) {
    String text = value.toText("").strip();
    if (text.length() > limits.maxNumberLength()) {
      throw Failure.numberTooLong(limits.maxNumberLength());
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      boolean comma = text.matches("[-+]?[0-9.]*[0-9],[0-9][0-9,.]*");
      throw mismatch(wanted, value, comma ? "a number has a decimal point and no comma" : null);
    }
  }

  /**
   * Returns the nearest double, or the nearest float if {@code single}. Overflow and underflow are
   * errors.
   */
  public static double toFloating(Variant value, boolean single, boolean strict, Limits limits) {
    String wanted = single ? "a float" : "a double";
    double result;
    boolean zero;
    if (value.kind() == Variant.Kind.DOUBLE) {
      double exact = value.toDouble(0);
      if (!single || !Double.isFinite(exact)) {
        return exact;
      }
      result = (float) exact;
      zero = exact == 0;
    } else {
      String text = value.toText("");
      switch (text) {
        case "NaN", "nan" -> {
          return Double.NaN;
        }
        case "Infinity", "inf", "INF" -> {
          return Double.POSITIVE_INFINITY;
        }
        case "-Infinity", "-inf", "-INF" -> {
          return Double.NEGATIVE_INFINITY;
        }
        default -> {}
      }
      BigDecimal exact = toDecimal(value, wanted, strict, limits);
      result = single ? Float.parseFloat(exact.toString()) : Double.parseDouble(exact.toString());
      zero = exact.signum() == 0;
      if (zero && text.strip().startsWith("-")) {
        return -0.0;
      }
    }
    if (Double.isInfinite(result) || (result == 0 && !zero)) {
      throw mismatch(wanted, value, "out of range");
    }
    return result;
  }

  public static String toText(Variant value, boolean strict) {
    Variant.Kind kind = value.kind();
    if (kind == Variant.Kind.TEXT) {
      return value.toText("");
    } else if (!strict && kind == Variant.Kind.DOUBLE) {
      return floatingText(value);
    } else if (!strict
        && (kind == Variant.Kind.INTEGER
            || kind == Variant.Kind.DECIMAL
            || kind == Variant.Kind.BOOLEAN)) {
      return String.valueOf(value.toJava());
    }
    throw mismatch("a string", value);
  }

  private static String floatingText(Variant value) {
    double number = value.toDouble(0);
    return VariantInternals.isFloat(value)
        ? NumberText.toString((float) number)
        : NumberText.toString(number);
  }

  /** Returns the UUID with these bytes, in the order of its text. */
  public static UUID uuidOf(byte[] bytes) {
    if (bytes.length != 16) {
      throw Failure.mismatch("a UUID of 16 bytes", bytes.length + " bytes");
    }
    ByteBuffer halves = ByteBuffer.wrap(bytes);
    return new UUID(halves.getLong(), halves.getLong());
  }
}
