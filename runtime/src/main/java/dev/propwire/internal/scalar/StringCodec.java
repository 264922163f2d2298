package dev.propwire.internal.scalar;

import dev.propwire.Limits;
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
  String convert(Variant variant, boolean strict, Limits limits) {
    return ValueTypes.textOf(variant, "a string", strict);
  }

  @Override
  public @Nullable String read(KeyedReader in) {
    return in.readString();
  }

  @Override
  public boolean accepts(Object value) {
    return value instanceof String;
  }
}
