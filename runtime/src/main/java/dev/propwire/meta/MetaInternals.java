package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.ConvertedCodec;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Connection;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

  /**
   * Does the same, and makes the converter on first use, as its class may need the serializer of
   * {@code type}.
   */
  public static <T, R> Codec<T> convertedLazily(
      Class<?> type, Supplier<Converter<T, R>> factory, Codec<?> stored) {
    Converter<T, R> lazy =
        new Converter<>() {
          private volatile @Nullable Converter<T, R> made;

          private Converter<T, R> converter() {
            Converter<T, R> known = made;
            if (known == null) {
              made = known = factory.get();
            }
            return known;
          }

          @Override
          public R encode(T value) {
            return converter().encode(value);
          }

          @Override
          public T decode(R value) {
            return converter().decode(value);
          }
        };
    return converted(type, lazy, stored);
  }

  /** Does what {@link MetaClass#update} does, and throws a failure. */
  public static void update(ClassCodec<Object> codec, Object object, Variant changes) {
    Patch.update(codec, object, changes);
  }

  public static <T> VariantMap toVariantMap(Serializer<T> serializer, T value) {
    return serializer.toVariant(Objects.requireNonNull(value, "value")).toMap();
  }

  public static <T> VariantList toVariantList(Serializer<T> serializer, List<? extends T> values) {
    return Serializers.listOf(serializer).toVariant(Collections.unmodifiableList(values)).toList();
  }

  public static <T> @Nullable List<T> fromVariantList(Serializer<T> serializer, VariantList list) {
    return Serializers.listOf(serializer).fromVariant(list);
  }

  public static <T> MetaClass<T> metaClass(Serializer<T> serializer) {
    return new MetaClass<>(serializer);
  }

  @SuppressWarnings("unchecked") // Generated code knows the property's type.
  public static <T, V> MetaProperty<T, V> property(MetaClass<T> owner, String name) {
    return (MetaProperty<T, V>) owner.property(name);
  }

  /** Works as {@link MetaClass#watch}, but reports only the first path of each change or batch. */
  public static Connection watchBatches(Object object, Consumer<String> report) {
    return new PathWatcher(report, true).start(object, null);
  }
}
