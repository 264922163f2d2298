package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Byte arrays, whose text form is Base64. Reading also takes the URL-safe alphabet, and missing
 * padding.
 */
public final class BytesCodec extends ScalarCodec<byte[]> {
  public static final BytesCodec INSTANCE = new BytesCodec();

  private BytesCodec() {
    super("byte[]");
  }

  @Override
  public String toText(byte[] value) {
    return Base64.getEncoder().encodeToString(value);
  }

  @Override
  byte[] convert(Variant variant, boolean strict, Limits limits) {
    if (variant.kind() == Variant.Kind.BYTES) {
      return VariantInternals.bytesOf(variant).clone();
    } else if (variant.kind() != Variant.Kind.TEXT) {
      throw Conversions.mismatch("bytes in Base64", variant);
    }
    String text = variant.toText("");
    try {
      return (text.indexOf('-') < 0 && text.indexOf('_') < 0
              ? Base64.getDecoder()
              : Base64.getUrlDecoder())
          .decode(text);
    } catch (IllegalArgumentException e) {
      throw Conversions.mismatch("bytes in Base64", variant);
    }
  }

  @Override
  void writeValue(KeyedWriter out, byte[] value) {
    out.writeBytes(value);
  }

  @Override
  public void write(StreamWriter out, byte @Nullable [] value) {
    out.writeBytes(value);
  }

  @Override
  public byte @Nullable [] read(StreamReader in) {
    return in.readBytes();
  }

  @Override
  public boolean accepts(Object value) {
    return value instanceof byte[];
  }
}
