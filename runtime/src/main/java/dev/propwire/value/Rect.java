package dev.propwire.value;

/** A rectangle, by its top left corner and its size, in integers: Qt's QRect. */
public record Rect(int x, int y, int width, int height) {
  /**
   * Reads the form {@code "50,50,100x100"}. Spaces may surround each number.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static Rect parse(String text) {
    GeometryText parts = new GeometryText(text, ",,x", "50,50,100x100");
    return new Rect(parts.intAt(0), parts.intAt(1), parts.intAt(2), parts.intAt(3));
  }

  /** Returns the form {@code "50,50,100x100"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return x + "," + y + "," + width + "x" + height;
  }
}
