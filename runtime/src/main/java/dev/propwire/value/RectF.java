package dev.propwire.value;

/** A rectangle, by its top left corner and its size, in floating values: Qt's QRectF. */
public record RectF(double x, double y, double width, double height) {
  /**
   * Reads the form {@code "50.5,50,100x100"}. Spaces may surround each number. Each number is
   * decimal, with an optional exponent, or is {@code NaN}, {@code Infinity} or {@code -Infinity}.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static RectF parse(String text) {
    GeometryText parts = new GeometryText(text, ",,x", "50.5,50,100x100");
    return new RectF(parts.doubleAt(0), parts.doubleAt(1), parts.doubleAt(2), parts.doubleAt(3));
  }

  /** Returns the form {@code "50.5,50,100x100"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return GeometryText.text(x)
        + ","
        + GeometryText.text(y)
        + ","
        + GeometryText.text(width)
        + "x"
        + GeometryText.text(height);
  }
}
