package dev.propwire.internal.codec;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.variant.Variant;

/** Prepares text for a codec, in the formats where every scalar is text. */
public final class TextValues {
  private TextValues() {}

  /**
   * Returns the variant that {@code text} means for a type: trimmed unless it is a string, and with
   * 1 and 0 as booleans.
   */
  public static Variant toVariant(Codec<?> declared, String text, Limits limits) {
    Codec<?> codec = declared instanceof StreamAsCodec<?> typed ? typed.plain() : declared;
    if (codec.accepts(true) && codec.hasText() && text.strip().matches("[01]")) {
      return Variant.of(text.strip().equals("1"));
    } else if (codec instanceof BigNumberCodec
        || (codec instanceof PrimitiveCodec && !codec.accepts('c'))) {
      if (text.length() > limits.maxNumberLength()) {
        throw new Failure(
            "has a number longer than the limit of " + limits.maxNumberLength() + " characters");
      }
      return Variant.of(text.strip());
    }
    return Variant.of(
        codec instanceof TimeCodec || codec instanceof BytesCodec ? text.strip() : text);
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
