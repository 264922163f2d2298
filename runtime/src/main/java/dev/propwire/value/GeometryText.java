package dev.propwire.value;

import dev.propwire.internal.Failure;
import dev.propwire.internal.text.NumberText;

/**
 * The numbers in a string form. Their syntax is checked here, because the JDK's parsers also take
 * type suffixes, hexadecimal and the digits of other scripts.
 */
final class GeometryText {
  private final String text;
  private final String example;
  private final String[] parts;

  /** Cuts {@code text} at each of the {@code separators} in turn. */
  GeometryText(String text, String separators, String example) {
    this.text = text;
    this.example = example;
    parts = new String[separators.length() + 1];
    int start = 0;
    for (int i = 0; i < separators.length(); i++) {
      int end = text.indexOf(separators.charAt(i), start);
      if (end < 0) {
        throw malformed();
      }
      parts[i] = text.substring(start, end).strip();
      start = end + 1;
    }
    parts[separators.length()] = text.substring(start).strip();
  }

  static String text(double value) {
    return withoutZeroFraction(NumberText.toString(value));
  }

  static String text(float value) {
    return withoutZeroFraction(NumberText.toString(value));
  }

  int intAt(int index) {
    String part = parts[index];
    if (!isInteger(part, 0)) {
      throw malformed();
    }
    try {
      return Integer.parseInt(part);
    } catch (NumberFormatException e) {
      throw outOfRange(part, "an int");
    }
  }

  double doubleAt(int index) {
    String part = floatingAt(index);
    double value = Double.parseDouble(part);
    checkRange(part, value, "a double");
    return value;
  }

  float floatAt(int index) {
    // Not by way of a double, which would round twice.
    String part = floatingAt(index);
    float value = Float.parseFloat(part);
    checkRange(part, value, "a float");
    return value;
  }

  private String floatingAt(int index) {
    String part = parts[index];
    if (part.equals("NaN") || part.equals("Infinity") || part.equals("-Infinity")) {
      return part;
    }
    int start = skipSign(part, 0);
    int end = skipDigits(part, start);
    int digits = end - start;
    if (part.startsWith(".", end)) {
      end = skipDigits(part, end + 1);
      digits = end - start - 1;
    }
    if (digits == 0 || (end < part.length() && !isExponent(part, end))) {
      throw malformed();
    }
    return part;
  }

  /** Refuses digits other than 0 that were rounded to zero or to an infinity. */
  private static void checkRange(String part, double value, String type) {
    if (value == 0 || Double.isInfinite(value)) {
      for (int i = 0; i < part.length() && !isExponent(part, i); i++) {
        if (part.charAt(i) >= '1' && part.charAt(i) <= '9') {
          throw outOfRange(part, type);
        }
      }
    }
  }

  private static boolean isExponent(String part, int from) {
    return (part.charAt(from) == 'e' || part.charAt(from) == 'E') && isInteger(part, from + 1);
  }

  private static boolean isInteger(String part, int from) {
    int start = skipSign(part, from);
    return start < part.length() && skipDigits(part, start) == part.length();
  }

  private static int skipSign(String part, int from) {
    return part.startsWith("-", from) || part.startsWith("+", from) ? from + 1 : from;
  }

  private static int skipDigits(String part, int from) {
    int i = from;
    while (i < part.length() && part.charAt(i) >= '0' && part.charAt(i) <= '9') {
      i++;
    }
    return i;
  }

  private static String withoutZeroFraction(String number) {
    return number.endsWith(".0")
        ? number.substring(0, number.length() - 2)
        : number.replace(".0E", "E");
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException(
        Failure.quote(text) + " is not of the form \"" + example + "\"");
  }

  private static IllegalArgumentException outOfRange(String part, String type) {
    return new IllegalArgumentException(Failure.quote(part) + " is out of range for " + type);
  }
}
