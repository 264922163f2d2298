package dev.propwire.internal.text;

import java.nio.charset.StandardCharsets;

/**
 * Prints numbers as ASCII.
 *
 * <p>Each {@code write} method needs {@link #MAX_BYTES} of room from {@code at}, returns the end of
 * its text, and may overwrite the rest of that room.
 */
public final class NumberText {
  /** The room that any number needs. */
  public static final int MAX_BYTES = 40;

  private NumberText() {}

  public static int writeInt(byte[] out, int at, int value) {
    if (value < 0) {
      return writeNegative(out, at, value);
    }
    if (value < Digits.BLOCK) {
      return Digits.writeUpToEight(out, at, value);
    }
    int upper = value / Digits.BLOCK;
    int end = Digits.writeUpToThree(out, at, upper);
    return Digits.writeEight(out, end, value - upper * Digits.BLOCK);
  }

  public static int writeLong(byte[] out, int at, long value) {
    return value < 0 ? writeNegative(out, at, value) : writeMagnitude(out, at, value);
  }

  /**
   * Writes the fewest digits that read back as the value, and of those the closest, in the layout
   * of {@link Double#toString(double)}: {@code 3.0}, {@code 0.001}, {@code 1.0E-4}, {@code -0.0}.
   * The text is that of JDK 19 and later; JDK 17 sometimes prints a digit too many.
   */
  public static int writeDouble(byte[] out, int at, double finite) {
    return FloatingText.write(out, at, finite);
  }

  /** Like {@link #writeDouble}, with the fewest digits that read back as a float. */
  public static int writeFloat(byte[] out, int at, float finite) {
    return FloatingText.write(out, at, finite);
  }

  /** Returns the text of {@link #writeDouble}, or NaN, Infinity or -Infinity. */
  public static String toString(double any) {
    if (!Double.isFinite(any)) {
      return nonFinite(any);
    }
    byte[] text = new byte[MAX_BYTES];
    return new String(text, 0, writeDouble(text, 0, any), StandardCharsets.ISO_8859_1);
  }

  /** Returns the text of {@link #writeFloat}, or NaN, Infinity or -Infinity. */
  public static String toString(float any) {
    if (!Float.isFinite(any)) {
      return nonFinite(any);
    }
    byte[] text = new byte[MAX_BYTES];
    return new String(text, 0, writeFloat(text, 0, any), StandardCharsets.ISO_8859_1);
  }

  private static String nonFinite(double value) {
    return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
  }

  private static int writeNegative(byte[] out, int at, long value) {
    out[at] = '-';
    if (value != Long.MIN_VALUE) {
      return writeMagnitude(out, at + 1, -value);
    }
    // This magnitude is no long, but differs from the largest only in its last digit.
    int end = writeMagnitude(out, at + 1, Long.MAX_VALUE);
    out[end - 1]++;
    return end;
  }

  private static int writeMagnitude(byte[] out, int at, long value) {
    if (value < Digits.BLOCK) {
      return Digits.writeUpToEight(out, at, (int) value);
    }
    long upper = Digits.dropBlock(value);
    int end;
    if (upper < Digits.BLOCK) {
      end = Digits.writeUpToEight(out, at, (int) upper);
    } else {
      long top = Digits.dropBlock(upper);
      end = Digits.writeUpToThree(out, at, (int) top);
      end = Digits.writeEight(out, end, upper - top * Digits.BLOCK);
    }
    return Digits.writeEight(out, end, value - upper * Digits.BLOCK);
  }
}
