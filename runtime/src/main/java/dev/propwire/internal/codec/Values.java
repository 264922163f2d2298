package dev.propwire.internal.codec;

import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.Wiring;
import dev.propwire.variant.Variant;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds objects from property values by index. Every table-driven reader first collects such an
 * array, as the creator may need the last key of the input.
 */
public final class Values {
  /** Stands for a property that the input did not have. */
  public static final Object ABSENT = new Object();

  private Values() {}

  /** Returns an array in which every property is {@link #ABSENT}. */
  public static @Nullable Object[] none(ObjectCodec<?> codec) {
    @Nullable Object[] values = new Object[codec.keys().propertyCount()];
    Arrays.fill(values, ABSENT);
    return values;
  }

  /** Returns whether formats hold {@code value} as a null. */
  static boolean isNull(@Nullable Object value) {
    return OptionalCodec.unwrap(value) == null
        || (value instanceof Variant variant && Conversions.isAbsent(variant));
  }

  private static <V> V required(@Nullable V value) {
    if (value == null || isNull(value)) {
      throw new Failure("is required, but is null");
    }
    return value;
  }

  /** Returns the value that was read for a property, if the property may have it. */
  public static <V> @Nullable V checked(PropertyInfo property, @Nullable V value) {
    if (value == null && property.is(PropertyInfo.REFILLED)) {
      throw nullForFinal();
    }
    return property.is(PropertyInfo.REQUIRED) ? required(value) : value;
  }

  private static Failure nullForFinal() {
    return new Failure("is a final field that is refilled in place, so it cannot be null");
  }

  /** Fails if a required property is absent. */
  public static void checkRequired(Keys keys, @Nullable Object[] values) {
    for (int i = 0; i < keys.size(); i++) {
      if (values[i] == ABSENT && keys.property(i).is(PropertyInfo.REQUIRED)) {
        throw keys.missing(i);
      }
    }
  }

  /**
   * Returns the codec of a property whose object is refilled in place, else null. Such a property
   * is read as an array of values, so that a missing key leaves what its owner gave the object.
   */
  public static @Nullable ObjectCodec<?> inPlace(ObjectCodec<?> codec, int index) {
    return codec.keys().property(index).is(PropertyInfo.REFILLED)
            && codec.part(index) instanceof ObjectCodec<?> object
        ? object
        : null;
  }

  /** Creates an object, and assigns the values that the creator does not take. */
  public static <T> T build(ObjectCodec<T> codec, @Nullable Object[] values) {
    Keys keys = codec.keys();
    for (int i = 0; i < values.length; i++) {
      if (values[i] == ABSENT && keys.property(i).is(PropertyInfo.CREATOR)) {
        values[i] = Defaults.missing(codec, i);
      }
    }
    T object = create(codec, values);
    fill(codec, object, values, PropertyInfo.CREATOR | PropertyInfo.FIXED);
    return object;
  }

  static <T> T create(ObjectCodec<T> codec, @Nullable Object[] values) {
    try {
      return ObjectCodec.created(codec.create(values));
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }

  /** Returns a property's value; what a getter throws becomes a failure in that property. */
  public static <T> @Nullable Object get(ObjectCodec<T> codec, T object, int index) {
    try {
      return codec.get(object, index);
    } catch (Exception e) {
      throw codec.keys().failure(e, index);
    }
  }

  /** Assigns the values that are present to an object that exists, and is not in use yet. */
  public static <T> void fill(ObjectCodec<T> codec, T object, @Nullable Object[] values) {
    fill(codec, object, values, PropertyInfo.FIXED);
  }

  private static <T> void fill(
      ObjectCodec<T> codec, T object, @Nullable Object[] values, int skipped) {
    Keys keys = codec.keys();
    for (int i = 0; i < keys.size(); i++) {
      if (values[i] == ABSENT || keys.property(i).is(skipped)) {
        continue;
      }
      try {
        if (keys.property(i).is(PropertyInfo.FINAL)) {
          refill(codec, object, i, values[i]);
        } else {
          codec.store(object, i, values[i]);
        }
      } catch (Exception e) {
        throw keys.failure(e, i);
      }
    }
    if (object instanceof Notifying notifying) {
      Wiring.restored(notifying);
    }
  }

  /** Gives a property of an object in use a value, in place if it is final, so that it signals. */
  static void assignLive(
      ObjectCodec<Object> codec, Object object, int index, @Nullable Object value)
      throws Exception {
    PropertyInfo property = codec.keys().property(index);
    if (!property.is(PropertyInfo.FINAL | PropertyInfo.READ_ONLY)) {
      codec.assign(object, index, value);
    } else if (!property.is(PropertyInfo.FINAL)) {
      boolean same = Objects.deepEquals(codec.get(object, index), value);
      codec.store(object, index, value);
      if (!same) {
        codec.signal(object, index).emit();
      }
    } else if (value != null && codec.part(index) instanceof ObjectCodec<?> inner) {
      Object target = Objects.requireNonNull(codec.field(object, index));
      for (int i = 0; i < inner.keys().size(); i++) {
        if (!inner.keys().property(i).is(PropertyInfo.FIXED)) {
          assignLive(inner.untyped(), target, i, inner.untyped().get(value, i));
        }
      }
    } else {
      refill(codec, object, index, value);
      if (property.is(PropertyInfo.NOTIFY)) {
        Wiring.changedInPlace(codec.signal(object, index), codec.field(object, index));
      }
    }
  }

  static <T> void refill(ObjectCodec<T> codec, T object, int index, @Nullable Object content) {
    Object target = codec.field(object, index);
    if (content == null) {
      throw nullForFinal();
    } else if (target == null) {
      throw new Failure("is a final field that holds null, so there is nothing to refill");
    }
    if (codec.part(index) instanceof ObjectCodec<?> inner) {
      fill(
          inner.untyped(),
          target,
          content instanceof Object[] values ? values : of(inner.untyped(), content),
          PropertyInfo.FIXED);
    } else if (target != content) {
      Containers.refill(target, content);
    }
  }

  private static <T> @Nullable Object[] of(ObjectCodec<T> codec, T object) {
    @Nullable Object[] values = none(codec);
    for (int i = 0; i < codec.keys().size(); i++) {
      values[i] = get(codec, object, i);
    }
    return values;
  }
}
