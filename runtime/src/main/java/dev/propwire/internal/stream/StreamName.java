package dev.propwire.internal.stream;

/**
 * The name of an enum constant or a subtype. A message spells it out once, and then refers to it by
 * number.
 */
public final class StreamName {
  /** The {@link #shape} of an enum constant, which has none. */
  public static final long NO_SHAPE = -1;

  final String text;
  public final long shape;

  public StreamName(String text, long shape) {
    this.text = text;
    this.shape = shape;
  }
}
