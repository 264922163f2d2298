package dev.propwire.value;

/** An integer width and height, which may be negative: Qt's QSize. */
public record Size(int width, int height) {
  /**
   * Reads the form {@code "100x200"}. Spaces may surround each number.
   *
   * @throws IllegalArgumentException if the text has another form or a number is out of range
   */
  public static Size parse(String text) {
    GeometryText parts = new GeometryText(text, "x", "100x200");
    return new Size(parts.intAt(0), parts.intAt(1));
  }

  /** Returns the form {@code "100x200"}, which {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return width + "x" + height;
  }
}
