package dev.propwire.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code @StreamAs} says.
 *
 * @param value the name of a constant of {@code StreamType}, as {@code count} is
 * @param length null unless it is given
 */
public record StreamLayout(String value, String count, @Nullable Integer length) {
  public static final String NATURAL = "NATURAL";

  /** Returns whether a constant of {@code StreamType} is an integer type. */
  public static boolean isInteger(String type) {
    return type.matches("U?INT\\d+");
  }

  /** Returns whether an integer type holds a number. */
  public static boolean holds(String type, long number) {
    int unused = Long.SIZE - Integer.parseInt(type.replaceAll("\\D", ""));
    return type.startsWith("U")
        ? number >= 0 && number << unused >>> unused == number
        : number << unused >> unused == number;
  }

  /** Returns whether it sets a count or a length. */
  public boolean isSized() {
    return !count.equals(NATURAL) || length != null;
  }

  /** Returns the options as text. Released class files hold a hash of that for a lone value. */
  public String text() {
    return isSized() ? value + "," + count + "," + length : value;
  }
}
