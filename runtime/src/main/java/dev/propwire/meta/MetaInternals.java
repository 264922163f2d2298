package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ConvertedCodec;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Not API: the way between this package and the codecs, for generated code and the formats.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does honour the tag on a class.
public final class MetaInternals {
  private MetaInternals() {}

  public static <T> Codec<T> codecOf(Serializer<T> serializer) {
    return serializer.codec;
  }

  public static Map<String, Codec<?>> codecsOf(TypeRegistry registry) {
    Map<String, Codec<?>> codecs = new LinkedHashMap<>();
    registry.byName.forEach((name, serializer) -> codecs.put(name, serializer.codec));
    return codecs;
  }

  /** Returns a serializer for a codec that the caller knows to be of {@code T}. */
  public static <T> Serializer<T> serializerOf(Codec<?> codec) {
    return new Serializer<T>(codec) {};
  }

  /** Returns a codec for {@code type} that stores what {@code converter} makes of it. */
  public static <T, R> Codec<T> converted(
      Class<?> type, Converter<T, R> converter, Codec<?> stored) {
    return new ConvertedCodec<T, R>(type, stored.typed()) {
      @Override
      protected R encodeValue(T value) {
        return converter.encode(value);
      }

      @Override
      protected T decodeValue(R value) {
        return converter.decode(value);
      }
    };
  }

  public static <T> MetaClass<T> metaClass(Serializer<T> serializer) {
    return new MetaClass<>(serializer);
  }

  @SuppressWarnings("unchecked") // Generated code knows the property's type.
  public static <T, V> MetaProperty<T, V> property(MetaClass<T> owner, String name) {
    return (MetaProperty<T, V>) owner.property(name);
  }
}
