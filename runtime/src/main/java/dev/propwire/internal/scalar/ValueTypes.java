package dev.propwire.internal.scalar;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types that a variant of the kind {@code VALUE} can hold without a registry. */
public final class ValueTypes {
  /**
   * A type's position here is its number in stored streams, so this list only ever grows at the
   * end.
   */
  public static final List<ValueCodec> ALL =
      List.of(
          TimeCodec.INSTANT,
          TimeCodec.LOCAL_DATE,
          TimeCodec.LOCAL_TIME,
          TimeCodec.LOCAL_DATE_TIME,
          TimeCodec.OFFSET_DATE_TIME,
          TimeCodec.ZONED_DATE_TIME,
          TimeCodec.DATE,
          TimeCodec.OFFSET_TIME,
          TimeCodec.DURATION,
          TimeCodec.PERIOD,
          TimeCodec.YEAR,
          TimeCodec.YEAR_MONTH,
          TimeCodec.MONTH_DAY,
          TimeCodec.ZONE_OFFSET,
          TimeCodec.ZONE_ID,
          IdentifierCodec.UUID,
          IdentifierCodec.URI,
          IdentifierCodec.LOCALE,
          IdentifierCodec.PATH,
          ValueRecordCodec.POINT,
          ValueRecordCodec.POINT_F,
          ValueRecordCodec.SIZE,
          ValueRecordCodec.SIZE_F,
          ValueRecordCodec.RECT,
          ValueRecordCodec.RECT_F,
          ValueRecordCodec.COLOR,
          ValueRecordCodec.VECTOR_3D);

  private ValueTypes() {}

  /**
   * Returns the codec of {@code type}, or null. A class that the JDK keeps to itself, such as that
   * of its paths, counts as the type that it implements. Any other subclass may have state that we
   * would lose.
   */
  public static @Nullable ValueCodec find(Class<?> type) {
    boolean hidden =
        type.getClassLoader() == null && !java.lang.reflect.Modifier.isPublic(type.getModifiers());
    ValueCodec codec = nearest(type);
    return codec != null && (hidden || codec.type == type) ? codec : null;
  }

  private static @Nullable ValueCodec nearest(Class<?> type) {
    for (ValueCodec codec : ALL) {
      if (codec.type.isAssignableFrom(type)) {
        return codec;
      }
    }
    return null;
  }

  /** Returns a codec whose type the Qt type {@code id} stands for, or null. */
  public static @Nullable ValueCodec ofQtType(int id) {
    for (ValueCodec codec : ALL) {
      if (codec.qtType == id) {
        return codec;
      }
    }
    return null;
  }

  /** Returns the codec of the type with this simple name, or null. */
  public static @Nullable ValueCodec named(String name) {
    for (ValueCodec codec : ALL) {
      if (codec.name().equals(name)) {
        return codec;
      }
    }
    return null;
  }

  /** Returns the id of the Qt type for what a variant of the kind {@code VALUE} holds, or 0. */
  public static int qtTypeOf(Variant value) {
    return codecOf(value) instanceof ValueCodec codec ? codec.qtType : 0;
  }

  /** Returns the codec for what a variant of the kind {@code VALUE} holds. */
  public static Codec<Object> codecOf(Variant value) {
    if (VariantInternals.userCodec(value) instanceof Codec<?> codec) {
      return codec.typed();
    }
    return Objects.requireNonNull(nearest(Objects.requireNonNull(value.toJava()).getClass()));
  }

  /** Returns the text of a scalar variant of any kind. */
  static String textOf(Variant variant, String wanted, boolean strict) {
    if (variant.kind() != Variant.Kind.VALUE) {
      return Conversions.toText(variant, strict);
    }
    Codec<Object> codec = codecOf(variant);
    if (!codec.hasText()) {
      throw Conversions.mismatch(wanted, variant);
    }
    return codec.toText(Objects.requireNonNull(variant.toJava()));
  }
}
