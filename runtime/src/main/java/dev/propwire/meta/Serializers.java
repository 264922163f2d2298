package dev.propwire.meta;

import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.scalar.BigNumberCodec;
import dev.propwire.internal.scalar.BytesCodec;
import dev.propwire.internal.scalar.IdentifierCodec;
import dev.propwire.internal.scalar.PrimitiveCodec;
import dev.propwire.internal.scalar.StringCodec;
import dev.propwire.internal.scalar.TimeCodec;
import dev.propwire.internal.scalar.ValueRecordCodec;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Serializers for the built-in types and for containers, and the look-up by class. All of them take
 * null.
 */
public final class Serializers {
  /** The serializer of {@code Boolean}. */
  public static final Serializer<Boolean> BOOLEAN = wrap(PrimitiveCodec.BOXED_BOOLEAN);

  /** The serializer of {@code Byte}. */
  public static final Serializer<Byte> BYTE = wrap(PrimitiveCodec.BOXED_BYTE);

  /** The serializer of {@code Short}. */
  public static final Serializer<Short> SHORT = wrap(PrimitiveCodec.BOXED_SHORT);

  /** The serializer of {@code Character}. */
  public static final Serializer<Character> CHAR = wrap(PrimitiveCodec.BOXED_CHAR);

  /** The serializer of {@code Integer}. */
  public static final Serializer<Integer> INT = wrap(PrimitiveCodec.BOXED_INT);

  /** The serializer of {@code Long}. */
  public static final Serializer<Long> LONG = wrap(PrimitiveCodec.BOXED_LONG);

  /** The serializer of {@code Float}. */
  public static final Serializer<Float> FLOAT = wrap(PrimitiveCodec.BOXED_FLOAT);

  /** The serializer of {@code Double}. */
  public static final Serializer<Double> DOUBLE = wrap(PrimitiveCodec.BOXED_DOUBLE);

  /** The serializer of {@code String}. */
  public static final Serializer<String> STRING = wrap(StringCodec.INSTANCE);

  /** The serializer of {@code byte[]}. */
  public static final Serializer<byte[]> BYTES = wrap(BytesCodec.INSTANCE);

  /** The serializer of {@code BigInteger}. */
  public static final Serializer<BigInteger> BIG_INTEGER = wrap(BigNumberCodec.BIG_INTEGER);

  /** The serializer of {@code BigDecimal}. */
  public static final Serializer<BigDecimal> BIG_DECIMAL = wrap(BigNumberCodec.BIG_DECIMAL);

  /** The serializer of {@code Variant}. */
  public static final Serializer<Variant> VARIANT = wrap(VariantCodec.VARIANT);

  /** The serializer of {@code VariantList}. */
  public static final Serializer<VariantList> VARIANT_LIST = wrap(VariantCodec.VARIANT_LIST);

  /** The serializer of {@code VariantMap}. */
  public static final Serializer<VariantMap> VARIANT_MAP = wrap(VariantCodec.VARIANT_MAP);

  /**
   * Any plain value that {@link Variant#of(Object)} takes; it reads plain maps, lists and scalars.
   */
  public static final Serializer<Object> OBJECT = wrap(VariantCodec.OBJECT);

  /** The serializer of {@code Instant}. */
  public static final Serializer<Instant> INSTANT = wrap(TimeCodec.INSTANT);

  /** The serializer of {@code LocalDate}. */
  public static final Serializer<LocalDate> LOCAL_DATE = wrap(TimeCodec.LOCAL_DATE);

  /** The serializer of {@code LocalTime}. */
  public static final Serializer<LocalTime> LOCAL_TIME = wrap(TimeCodec.LOCAL_TIME);

  /** The serializer of {@code LocalDateTime}. */
  public static final Serializer<LocalDateTime> LOCAL_DATE_TIME = wrap(TimeCodec.LOCAL_DATE_TIME);

  /** The serializer of {@code OffsetDateTime}. */
  public static final Serializer<OffsetDateTime> OFFSET_DATE_TIME =
      wrap(TimeCodec.OFFSET_DATE_TIME);

  /** The serializer of {@code ZonedDateTime}. */
  public static final Serializer<ZonedDateTime> ZONED_DATE_TIME = wrap(TimeCodec.ZONED_DATE_TIME);

  /** The serializer of {@code Duration}. */
  public static final Serializer<Duration> DURATION = wrap(TimeCodec.DURATION);

  /** The serializer of {@code UUID}. */
  public static final Serializer<UUID> UUID = wrap(IdentifierCodec.UUID);

  /** The serializer of {@code URI}. */
  public static final Serializer<URI> URI = wrap(IdentifierCodec.URI);

  /** The serializer of {@code Point}. */
  public static final Serializer<Point> POINT = wrap(ValueRecordCodec.POINT);

  /** The serializer of {@code PointF}. */
  public static final Serializer<PointF> POINT_F = wrap(ValueRecordCodec.POINT_F);

  /** The serializer of {@code Size}. */
  public static final Serializer<Size> SIZE = wrap(ValueRecordCodec.SIZE);

  /** The serializer of {@code SizeF}. */
  public static final Serializer<SizeF> SIZE_F = wrap(ValueRecordCodec.SIZE_F);

  /** The serializer of {@code Rect}. */
  public static final Serializer<Rect> RECT = wrap(ValueRecordCodec.RECT);

  /** The serializer of {@code RectF}. */
  public static final Serializer<RectF> RECT_F = wrap(ValueRecordCodec.RECT_F);

  /** The serializer of {@code Color}. */
  public static final Serializer<Color> COLOR = wrap(ValueRecordCodec.COLOR);

  /** The serializer of {@code Vector3D}. */
  public static final Serializer<Vector3D> VECTOR_3D = wrap(ValueRecordCodec.VECTOR_3D);

  private Serializers() {}

  private static <T> Serializer<T> wrap(Codec<?> codec) {
    return MetaInternals.serializerOf(codec);
  }

  /** Returns a serializer of lists. It reads modifiable ones. */
  public static <E> Serializer<List<E>> listOf(Serializer<E> element) {
    return wrap(new SequenceCodec(List.class, element.codec));
  }

  /** Returns a serializer of sets. It reads modifiable ones, in the order of the input. */
  public static <E> Serializer<Set<E>> setOf(Serializer<E> element) {
    return wrap(new SequenceCodec(Set.class, element.codec));
  }

  /**
   * Returns a serializer of maps. It reads modifiable ones, in the order of the input.
   *
   * @throws IllegalArgumentException if the type of the keys has no text form
   */
  public static <K, V> Serializer<Map<K, V>> mapOf(Serializer<K> key, Serializer<V> value) {
    return wrap(TypeLookup.map(Map.class, key.codec, value.codec));
  }

  /** Returns a serializer of optionals. Keyed formats hold an empty one as null. */
  public static <E> Serializer<Optional<E>> optionalOf(Serializer<E> content) {
    return wrap(new OptionalCodec(Optional.class, content.codec));
  }

  /**
   * Returns the serializer of a property class, an enum, an array or a built-in type.
   *
   * @throws IllegalArgumentException if there is none; the message names the likely causes
   */
  @SuppressWarnings("unchecked") // The look-up is by this very class.
  public static <T> Serializer<T> of(Class<T> type) {
    return (Serializer<T>) of((Type) type);
  }

  /**
   * Returns the serializer of any supported type, such as the {@code List<Person>} of a method's
   * parameter. A wildcard stands for its bound. Keep the result rather than asking for each value.
   *
   * @throws IllegalArgumentException if there is none; the message names the likely causes
   */
  public static Serializer<?> of(Type type) {
    if (type instanceof Class<?> plain
        && plain.getTypeParameters().length == 0
        && GeneratedTypes.serializerOf(plain) instanceof Serializer<?> generated) {
      return generated;
    }
    return wrap(TypeLookup.codecOf(type));
  }
}
