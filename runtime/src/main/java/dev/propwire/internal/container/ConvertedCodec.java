package dev.propwire.internal.container;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import org.jspecify.annotations.Nullable;

/** A type that is stored as another. Null stays null, and never reaches the conversion. */
public abstract class ConvertedCodec<T, R> extends Codec<T> {
  private final Class<?> type;
  private final Codec<R> stored;

  protected ConvertedCodec(Class<?> type, Codec<R> stored) {
    this.type = type;
    this.stored = stored;
  }

  protected abstract @Nullable R encodeValue(T value);

  protected abstract @Nullable T decodeValue(R stored);

  @SuppressWarnings("unchecked")
  public final ConvertedCodec<Object, Object> untyped() {
    return (ConvertedCodec<Object, Object>) this;
  }

  /** Returns the codec of the stored type. */
  public final Codec<R> stored() {
    return stored;
  }

  public final @Nullable R encode(@Nullable T value) {
    return value == null ? null : encodeValue(value);
  }

  public final @Nullable T decode(@Nullable R value) {
    T decoded = value == null ? null : decodeValue(value);
    if (decoded == null && type.isPrimitive()) {
      throw Failure.mismatch("a value for the " + type, "null");
    }
    return decoded;
  }

  @Override
  public String name() {
    return type.getSimpleName();
  }

  @Override
  public final void write(KeyedWriter out, @Nullable T value) {
    stored.write(out, encode(value));
  }

  @Override
  public final @Nullable T read(KeyedReader in) {
    return in.takeNull() ? decode(null) : decode(stored.read(in));
  }

  @Override
  public final void write(StreamWriter out, @Nullable T value) {
    stored.write(out, encode(value));
  }

  @Override
  public final @Nullable T read(StreamReader in) {
    return decode(stored.read(in));
  }

  @Override
  public final Variant toVariant(@Nullable T value, int depth) {
    return stored.toVariant(encode(value), depth);
  }

  @Override
  public final @Nullable T fromVariant(Variant variant, int depth) {
    Object held =
        variant.kind() == Variant.Kind.VALUE && VariantInternals.userCodec(variant) != null
            ? variant.toJava()
            : null;
    if (type.isInstance(held)) {
      return cast(held);
    }
    return decode(Conversions.isAbsent(variant) ? null : stored.fromVariant(variant, depth));
  }

  @SuppressWarnings("unchecked") // The callers have checked the class.
  private @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }

  @Override
  public final boolean hasText() {
    return stored.hasText();
  }

  @Override
  public final String toText(T value) {
    return stored.toText(notNull(encodeValue(value)));
  }

  @Override
  public final T fromText(String text, Limits limits) {
    return notNull(decodeValue(stored.fromText(text, limits)));
  }

  private static <V> V notNull(@Nullable V converted) {
    if (converted == null) {
      throw new Failure("has a converter that gave null where text is needed");
    }
    return converted;
  }

  @Override
  public final @Nullable T zero() {
    if (type.isPrimitive()) {
      return cast(java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0));
    }
    return cast(OptionalCodec.emptyOf(type));
  }

  @Override
  public final @Nullable T parseDefault(String text) {
    return decode(stored.parseDefault(text));
  }

  @Override
  public final void describe(Shape shape) {
    stored.describe(shape);
  }

  @Override
  public Codec<T> streamedAs(String streamType, String count, int length) {
    return new ConvertedCodec<T, R>(type, stored.streamedAs(streamType, count, length)) {
      @Override
      protected @Nullable R encodeValue(T value) {
        return ConvertedCodec.this.encodeValue(value);
      }

      @Override
      protected @Nullable T decodeValue(R value) {
        return ConvertedCodec.this.decodeValue(value);
      }
    };
  }

  @Override
  public boolean accepts(Object value) {
    return type.isPrimitive() ? value.getClass().isInstance(zero()) : type.isInstance(value);
  }
}
