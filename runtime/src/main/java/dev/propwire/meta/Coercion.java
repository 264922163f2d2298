package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.variant.VariantCodec;
import org.jspecify.annotations.Nullable;

/** Makes a value of a codec's type from whatever a caller has at hand. */
final class Coercion {
  private Coercion() {}

  /** Returns {@code value} itself if it is of the type, and else what its variant converts to. */
  static @Nullable Object to(Codec<?> codec, @Nullable Object value) {
    return value != null && codec.accepts(value)
        ? value
        : codec.fromVariant(VariantCodec.wrap(value), 0);
  }
}
