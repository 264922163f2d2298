package dev.propwire.value;

/** A point with floating coordinates: Qt's QPointF. */
public record PointF(double x, double y) {
  /**
   * Reads the form {@code "10.5,20"}. Spaces may surround each number. Each number is decimal, with
   * an optional exponent, or is {@code NaN}, {@code Infinity} or {@code -Infinity}.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static PointF parse(String text) {
    GeometryText parts = new GeometryText(text, ",", "10.5,20");
    return new PointF(parts.doubleAt(0), parts.doubleAt(1));
  }

  /** Returns the form {@code "10.5,20"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return GeometryText.text(x) + "," + GeometryText.text(y);
  }
}
