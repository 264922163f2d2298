package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.text.Utf8;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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

  /**
   * Works as {@link #toVariant} for a value in a settings file, with the conversions of QVariant
   * that Qt programs rely on.
   */
  public static Variant fromSetting(Codec<?> declared, Variant value, Limits limits) {
    Codec<?> codec = StreamAsCodec.plain(declared);
    Variant.Kind kind = value.kind();
    String text;
    if (kind == Variant.Kind.TEXT) {
      text = value.toText("");
    } else if (kind == Variant.Kind.BYTES && isPlain(codec)) {
      byte[] bytes = VariantInternals.bytesOf(value);
      text = new String(bytes, StandardCharsets.UTF_8);
      if (!Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
        throw Conversions.mismatch("text", value, "not UTF-8");
      }
    } else if (kind == Variant.Kind.INTEGER
        && (codec instanceof EnumCodec || codec.accepts(true))) {
      text = Conversions.toText(value, false);
    } else {
      return value;
    }
    if (codec instanceof BytesCodec) {
      return VariantInternals.bytes(Utf8.encode(text));
    } else if (codec.accepts(true) && text.strip().matches("(-?\\d{1,18})?")) {
      return Variant.of(!text.strip().matches("-?0*"));
    } else if (codec instanceof EnumCodec<?> constants
        && text.matches("-?\\d{1,18}")
        && !constants.isStoredName(text)) {
      return codec.typed().toVariant(constants.fromNumber(Variant.of(Long.parseLong(text))), 0);
    }
    return toVariant(codec, text, limits);
  }

  /** Returns whether a type is a string, a number, a boolean or an enum, and so has no parts. */
  public static boolean isPlain(Codec<?> declared) {
    Codec<?> codec = StreamAsCodec.plain(declared);
    return codec instanceof StringCodec
        || codec instanceof PrimitiveCodec
        || codec instanceof BigNumberCodec
        || codec instanceof EnumCodec;
  }

  /** Returns the number of an enum's constant, unless it is another's name; or else null. */
  @SuppressWarnings("unchecked") // The value is of the codec's type.
  public static @Nullable String numberOf(Codec<?> declared, Object value) {
    if (!(StreamAsCodec.plain(declared) instanceof EnumCodec<?> constants)) {
      return null;
    }
    String number =
        Conversions.toText(((ScalarCodec<Object>) constants.typed()).toNumber(value), false);
    return constants.isStoredName(number) ? null : number;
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
