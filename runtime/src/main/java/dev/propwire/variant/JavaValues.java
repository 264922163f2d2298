package dev.propwire.variant;

import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.QtTypes;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant.Kind;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns plain Java values into variants. {@code depth} counts the containers around a value. */
final class JavaValues {
  private JavaValues() {}

  static Variant wrap(@Nullable Object value) {
    return value instanceof Variant variant ? variant : copy(value);
  }

  /** As {@link #wrap}, but a list or map at the top is new even if it was a variant. */
  static Variant copy(@Nullable Object value) {
    try {
      return convert(value, 0);
    } catch (StackOverflowError e) {
      throw Trees.outOfStack(e);
    }
  }

  private static Variant nested(@Nullable Object value, int depth) {
    return value instanceof Variant variant ? variant : convert(value, depth);
  }

  private static Variant convert(@Nullable Object wrapped, int depth) {
    Object value = wrapped;
    while (value instanceof Optional<?> optional) {
      value = optional.orElse(null);
      if (value instanceof Variant variant) {
        return variant;
      }
    }
    if (value == null) {
      return Variant.NULL;
    }
    Variant scalar = scalar(value);
    if (scalar != null) {
      return scalar;
    }
    if (value instanceof Map<?, ?> map) {
      return fromMap(map, Trees.enter(depth));
    }
    if (value instanceof Collection<?> collection) {
      return fromArray(collection.toArray(), Trees.enter(depth));
    }
    if (value.getClass().isArray()) {
      VariantList list = fromArray(value, Trees.enter(depth));
      list.qtType = value instanceof String[] ? QtTypes.STRING_LIST : 0;
      return list;
    }
    Variant typed = typed(value);
    if (typed == null) {
      throw new IllegalArgumentException(
          "A variant cannot hold an instance of " + value.getClass().getName());
    }
    return typed;
  }

  private static VariantList fromArray(Object array, int depth) {
    if (array instanceof Object[] objects) {
      VariantList list = new VariantList(objects.length);
      for (Object element : objects) {
        list.add(nested(element, depth));
      }
      return list;
    }
    int length = Array.getLength(array);
    VariantList list = new VariantList(length);
    for (int i = 0; i < length; i++) {
      list.add(convert(Array.get(array, i), depth));
    }
    return list;
  }

  private static VariantMap fromMap(Map<?, ?> source, int depth) {
    VariantMap map = new VariantMap(source.size());
    for (Map.Entry<?, ?> entry : source.entrySet()) {
      String key = key(entry.getKey());
      if (map.put(key, nested(entry.getValue(), depth)) != null) {
        throw new IllegalArgumentException(
            "Two keys of a map have the text form " + Failure.quote(key));
      }
    }
    return map;
  }

  private static String key(@Nullable Object key) {
    if (key instanceof String text) {
      return text;
    }
    if (key == null) {
      throw new IllegalArgumentException("A key of a variant map cannot be null");
    }
    Variant variant = key instanceof Variant given ? given : scalar(key);
    if (variant == null) {
      variant = typed(key);
    }
    String text = variant == null ? null : VariantText.keyForm(variant);
    if (text == null) {
      String found =
          key instanceof Variant given
              ? VariantText.describe(given)
              : "an instance of " + key.getClass().getTypeName();
      throw new IllegalArgumentException(
          "A key of a variant map needs a text form, found " + found);
    }
    return text;
  }

  private static @Nullable Variant scalar(Object value) {
    if (value instanceof String text) {
      return new TextVariant(text);
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof Boolean flag) {
      return Variant.of(flag.booleanValue());
    } else if (value instanceof Character character) {
      return Variant.of(character.charValue());
    } else if (value instanceof Enum<?> constant) {
      return new TextVariant(
          GeneratedTypes.codecOf(constant.getDeclaringClass())
                  instanceof GeneratedTypes.EnumNames names
              ? names.storedName(constant)
              : constant.name());
    } else if (value instanceof byte[] bytes) {
      return VariantInternals.bytes(bytes.clone());
    } else if (value instanceof CharSequence text) {
      return new TextVariant(text.toString());
    }
    return null;
  }

  private static @Nullable Variant number(Number value) {
    if (value instanceof Integer) {
      return Variant.of(value.intValue());
    } else if (value instanceof Long) {
      return Variant.of(value.longValue());
    } else if (value instanceof Double) {
      return Variant.of(value.doubleValue());
    } else if (value instanceof Float) {
      return Variant.of(value.floatValue());
    } else if (value instanceof Short) {
      return new LongVariant(value.longValue(), QtTypes.SHORT);
    } else if (value instanceof Byte) {
      return new LongVariant(value.longValue(), QtTypes.SIGNED_CHAR);
    } else if (value instanceof BigInteger integer) {
      return VariantInternals.integer(integer);
    } else if (value instanceof BigDecimal) {
      return new ObjectVariant(Kind.DECIMAL, value, 0);
    }
    return null;
  }

  /** Takes the rarer types. They come last because each test may load a class. */
  @SuppressWarnings("JavaUtilDate") // Users' classes hold dates.
  private static @Nullable Variant typed(Object value) {
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? Variant.of(optional.getAsInt()) : Variant.NULL;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? Variant.of(optional.getAsLong()) : Variant.NULL;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? Variant.of(optional.getAsDouble()) : Variant.NULL;
    } else if (value instanceof Date date) {
      return new ObjectVariant(Kind.VALUE, new Date(date.getTime()), 0);
    }
    return isImmutableValue(value) ? new ObjectVariant(Kind.VALUE, value, 0) : null;
  }

  private static boolean isImmutableValue(Object value) {
    if (value instanceof Record) {
      return value instanceof Point
          || value instanceof PointF
          || value instanceof Size
          || value instanceof SizeF
          || value instanceof Rect
          || value instanceof RectF
          || value instanceof Color
          || value instanceof Vector3D;
    }
    return value instanceof UUID
        || value instanceof URI
        || value instanceof Locale
        || value instanceof Path
        || value instanceof Instant
        || value instanceof LocalDate
        || value instanceof LocalTime
        || value instanceof LocalDateTime
        || value instanceof OffsetDateTime
        || value instanceof OffsetTime
        || value instanceof ZonedDateTime
        || value instanceof ZoneId
        || value instanceof Duration
        || value instanceof Period
        || value instanceof Year
        || value instanceof YearMonth
        || value instanceof MonthDay;
  }
}
