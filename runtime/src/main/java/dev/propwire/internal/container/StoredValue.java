package dev.propwire.internal.container;

import dev.propwire.internal.codec.Codec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value with its optionals and converters taken off, for the formats that walk the codecs. */
public record StoredValue(Codec<Object> codec, @Nullable Object value) {
  public static StoredValue of(Codec<?> codec, @Nullable Object value) {
    if (codec instanceof OptionalCodec optional) {
      return of(optional.content(), OptionalCodec.unwrap(value));
    }
    return codec instanceof ConvertedCodec<?, ?> converted
        ? of(converted.stored(), converted.untyped().encode(value))
        : new StoredValue(codec.typed(), value);
  }

  public boolean isText() {
    return value != null && codec.hasText();
  }

  public String text() {
    return codec.toText(Objects.requireNonNull(value));
  }
}
