package dev.propwire.value;

/** A vector in three dimensions, in single precision: Qt's QVector3D. */
public record Vector3D(float x, float y, float z) {
  /**
   * Reads the form {@code "0,1,0"}. Spaces may surround each number. Each number is decimal, with
   * an optional exponent, or is {@code NaN}, {@code Infinity} or {@code -Infinity}.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static Vector3D parse(String text) {
    GeometryText parts = new GeometryText(text, ",,", "0,1,0");
    return new Vector3D(parts.floatAt(0), parts.floatAt(1), parts.floatAt(2));
  }

  /** Returns the form {@code "0,1,0"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return GeometryText.text(x) + "," + GeometryText.text(y) + "," + GeometryText.text(z);
  }
}
