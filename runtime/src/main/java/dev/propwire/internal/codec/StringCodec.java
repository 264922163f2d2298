package dev.propwire.internal.codec;

import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** Strings. */
public final class StringCodec extends ScalarCodec<String> {
  public static final StringCodec INSTANCE = new StringCodec();

  private StringCodec() {
    super("String");
  }

  @Override
  public String toText(String value) {
    return value;
  }

  @Override
  String convert(Variant variant, boolean strict) {
    return ValueTypes.textOf(variant, "a string", strict);
  }

  @Override
  public @Nullable String read(KeyedReader in) {
    return in.readString();
  }

  @Override
  boolean accepts(Object value) {
    return value instanceof String;
  }
}
