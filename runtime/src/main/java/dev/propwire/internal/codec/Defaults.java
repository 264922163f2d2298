package dev.propwire.internal.codec;

import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.keyed.PropertyInfo;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out what a property is when its key is missing, and so what may be left out. */
final class Defaults {
  private Defaults() {}

  /** Returns what the creator gets for a missing key. */
  static @Nullable Object missing(ObjectCodec<?> codec, int index) {
    String text = codec.keys().property(index).defaultText();
    try {
      return text == null ? codec.part(index).zero() : codec.part(index).parseDefault(text);
    } catch (RuntimeException e) {
      throw codec.keys().failure(e, index);
    }
  }

  /** Returns the value that {@code resetX()} restores. */
  static <T> @Nullable Object of(ObjectCodec<T> codec, T object, int index) {
    try {
      boolean stated = codec.keys().property(index).defaultText() != null;
      return stated ? missing(codec, index) : Values.get(codec, fresh(codec, object), index);
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /** Returns what the creator alone makes from the current values of {@code object}. */
  private static <T> T fresh(ObjectCodec<T> codec, T object) {
    @Nullable Object[] values = Values.none(codec);
    for (int i = 0; i < values.length; i++) {
      if (codec.keys().property(i).is(PropertyInfo.CREATOR)) {
        values[i] = Values.get(codec, object, i);
      }
    }
    return Values.create(codec, values);
  }

  /**
   * Returns the properties that the writer's options cover, and that read back the same without
   * their key.
   */
  static <T> BitSet omitted(KeyedWriter out, ObjectCodec<T> codec, T object) {
    BitSet omitted = new BitSet();
    T fresh = null;
    for (int i = 0; out.omits() && i < codec.keys().size(); i++) {
      PropertyInfo property = codec.keys().property(i);
      boolean asDefault =
          out.has(Options.OMIT_DEFAULTS)
              && (property.defaultText() != null || property.is(PropertyInfo.INITIAL_DEFAULT));
      if (property.is(PropertyInfo.REQUIRED) || !(asDefault || out.has(Options.OMIT_NULLS))) {
        continue;
      }
      Object value = Values.get(codec, object, i);
      if (!asDefault && !Values.isNull(value)) {
        continue;
      }
      if (property.is(PropertyInfo.CREATOR)) {
        omitted.set(i, Objects.deepEquals(value, missing(codec, i)));
      } else {
        fresh = fresh != null ? fresh : fresh(codec, object);
        omitted.set(i, Objects.deepEquals(value, Values.get(codec, fresh, i)));
      }
    }
    return omitted;
  }
}
