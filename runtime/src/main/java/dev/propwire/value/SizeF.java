package dev.propwire.value;

/** A floating width and height, which may be negative: Qt's QSizeF. */
public record SizeF(double width, double height) {
  /**
   * Reads the form {@code "100.5x200"}. Spaces may surround each number. Each number is decimal,
   * with an optional exponent, or is {@code NaN}, {@code Infinity} or {@code -Infinity}.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static SizeF parse(String text) {
    GeometryText parts = new GeometryText(text, "x", "100.5x200");
    return new SizeF(parts.doubleAt(0), parts.doubleAt(1));
  }

  /** Returns the form {@code "100.5x200"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return GeometryText.text(width) + "x" + GeometryText.text(height);
  }
}
