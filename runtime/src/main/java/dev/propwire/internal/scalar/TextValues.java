package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.codec.Codec;
import dev.propwire.variant.Variant;

/** Prepares text for a codec, in the formats where every scalar is text. */
public final class TextValues {
  private TextValues() {}

  /**
   * Returns the value that {@code text} means: trimmed unless it is a string, and with 1 and 0 as
   * booleans.
   */
  public static Object read(Codec<?> declared, String text, Limits limits) {
    Codec<?> codec = StreamAsCodec.plain(declared);
    if (codec.accepts(true) && text.strip().matches("[01]")) {
      return text.strip().equals("1");
    }
    return codec.fromText(trims(codec) ? text.strip() : text, limits);
  }

  /**
   * Returns a variant from which the codec gives what {@link #read} does. A variant knows no
   * limits, so numbers are read here.
   */
  public static Variant toVariant(Codec<?> declared, String text, Limits limits) {
    Codec<?> codec = StreamAsCodec.plain(declared);
    if (isNumber(codec) || codec.accepts(true)) {
      return Variant.of(read(codec, text, limits));
    }
    return Variant.of(trims(codec) ? text.strip() : text);
  }

  private static boolean trims(Codec<?> codec) {
    return isNumber(codec)
        || codec.accepts(true)
        || codec instanceof TimeCodec
        || codec instanceof BytesCodec;
  }

  private static boolean isNumber(Codec<?> codec) {
    return codec instanceof BigNumberCodec
        || (codec instanceof PrimitiveCodec && !codec.accepts('c') && !codec.accepts(true));
  }

  /**
   * Returns whether empty text is a value of a type; if not, it can only mean that there is none.
   */
  public static boolean takesEmptyText(Codec<?> codec) {
    try {
      return codec.fromVariant(Variant.of(""), 0) != null;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
