package dev.propwire.meta;

import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.variant.Variant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Knows how to store one type. Pass it to a format, such as {@code Json.COMPACT}. Immutable and
 * thread-safe.
 *
 * <p>Get one from a generated class ({@code PersonSerializer.INSTANCE}) or from {@link
 * Serializers}. Only the library and generated code extend this class; for a type of your own,
 * write a {@link Converter}.
 *
 * @param <T> the type that it stores
 */
public abstract class Serializer<T> {
  final Codec<T> codec;

  /**
   * Only for generated code.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does honour the tag on a constructor.
  protected Serializer(Codec<?> codec) {
    this.codec = codec.typed();
  }

  /**
   * Only for generated code: also makes this the serializer that the look-up finds for {@code
   * type}.
   *
   * @hidden
   */
  @SuppressWarnings({
    "InvalidBlockTag",
    "this-escape"
  }) // A generated subclass has no state of its own.
  protected Serializer(Class<?> type, Codec<?> codec) {
    this(codec);
    GeneratedTypes.register(type, this, this.codec);
  }

  /**
   * Returns the type's name: for a property class its {@code @PropertyClass} name, else for example
   * {@code List<Pet>}.
   */
  public final String name() {
    return codec.name();
  }

  /**
   * Returns a variant of {@code value} that shares nothing mutable with it. An object becomes a
   * map.
   *
   * @throws SerializationException if the value cannot be stored, as when it contains itself
   */
  public final Variant toVariant(@Nullable T value) {
    try {
      return codec.toVariant(value, 0);
    } catch (RuntimeException | StackOverflowError e) {
      throw Failure.of(e).toException();
    }
  }

  /**
   * Returns the value that {@code variant} stands for, which is null for a null variant. It
   * converts what loses nothing, such as {@code "42"} to an int or {@code "10,20"} to a point.
   *
   * @throws SerializationException if the variant does not fit the type
   */
  public final @Nullable T fromVariant(Variant variant) {
    Objects.requireNonNull(variant, "variant");
    try {
      return codec.fromVariant(variant, 0);
    } catch (RuntimeException | StackOverflowError e) {
      throw Failure.of(e).toException();
    }
  }

  @Override
  public final String toString() {
    return "Serializer<" + name() + ">";
  }
}
