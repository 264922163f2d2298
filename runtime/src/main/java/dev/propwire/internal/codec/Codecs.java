package dev.propwire.internal.codec;

import dev.propwire.internal.scalar.BuiltInTypes;
import dev.propwire.internal.scalar.EnumOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the codecs of the types that are not property classes, for generated code and for the
 * look-up by type.
 */
public final class Codecs {
  private Codecs() {}

  /** Returns the codec of a built-in type without type arguments. */
  public static Codec<?> of(Class<?> type) {
    return Objects.requireNonNull(find(type), type.getName());
  }

  /** Returns the codec of a built-in type without type arguments, or null for any other type. */
  public static @Nullable Codec<?> find(Class<?> type) {
    Codec<?> scalar = BuiltInTypes.find(type);
    return scalar != null ? scalar : dev.propwire.internal.variant.VariantCodec.find(type);
  }

  /** Returns the codec of a collection or an array. */
  public static Codec<?> sequence(Class<?> type, Codec<?> element) {
    return new dev.propwire.internal.container.SequenceCodec(type, element);
  }

  public static Codec<?> map(Class<?> type, Codec<?> key, Codec<?> value) {
    return new dev.propwire.internal.container.MapCodec(type, key, value);
  }

  public static Codec<?> optional(Class<?> type, Codec<?> content) {
    return new dev.propwire.internal.container.OptionalCodec(type, content);
  }

  /** Returns the codec of an enum that has no annotations. */
  public static <E extends Enum<E>> Codec<E> plainEnum(Class<E> type) {
    return new dev.propwire.internal.scalar.EnumCodec<>(
        type, type.getSimpleName(), new EnumOptions());
  }

  /** Returns the key of a map's entry, which a document cannot hold if it is null. */
  public static <K> K requireKey(@Nullable K key) {
    return dev.propwire.internal.container.MapCodec.requireKey(key);
  }
}
