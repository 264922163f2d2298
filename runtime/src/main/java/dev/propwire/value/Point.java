package dev.propwire.value;

/** A point with integer coordinates: Qt's QPoint. */
public record Point(int x, int y) {
  /**
   * Reads the form {@code "10,20"}. Spaces may surround each number.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static Point parse(String text) {
    GeometryText parts = new GeometryText(text, ",", "10,20");
    return new Point(parts.intAt(0), parts.intAt(1));
  }

  /** Returns the form {@code "10,20"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return x + "," + y;
  }
}
