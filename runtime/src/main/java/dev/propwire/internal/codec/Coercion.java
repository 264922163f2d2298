package dev.propwire.internal.codec;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Makes a value of a codec's type from whatever a caller has at hand. */
public final class Coercion {
  private Coercion() {}

  /** Returns {@code value} itself if it is of the type, and else what its variant converts to. */
  public static @Nullable Object to(Codec<?> codec, @Nullable Object value) {
    return value != null && codec.accepts(value)
        ? value
        : codec.fromVariant(VariantCodec.wrap(value), 0);
  }

  static boolean acceptsAll(Codec<?> codec, Collection<?> values) {
    for (Object value : values) {
      if (value != null && !codec.accepts(value)) {
        return false;
      }
    }
    return true;
  }
}
