package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the getter of a lazy proxy or a mock gives, whose declared type may be wider than the
 * field's.
 */
public final class SubclassGetters {
  private SubclassGetters() {}

  /**
   * Returns {@code given} as a value of the codec's type, and fails if that would lose something.
   */
  public static @Nullable Object narrow(Codec<Object> codec, @Nullable Object given) {
    Object value = codec instanceof OptionalCodec ? given : OptionalCodec.unwrap(given);
    if (value == null) {
      return codec.fromVariant(Variant.NULL, 0);
    }
    if (value instanceof Number code
        && codec.accepts(Character.MIN_VALUE)
        && !codec.accepts(code)
        && code.doubleValue() == (char) code.intValue()) {
      return (char) code.intValue(); // Java widens a char to a number, which variants do not undo.
    }
    Object container = Containers.asDeclared(codec, value);
    return codec.accepts(container) ? container : codec.fromVariant(Variant.of(value), 0);
  }
}
