package dev.propwire.internal.object;

import dev.propwire.internal.container.Contents;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.keyed.PropertyInfo;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out what a property is when its key is missing, and so what may be left out. */
public final class Defaults {
  private static final BitSet NOTHING = new BitSet();

  private Defaults() {}

  /** Returns what the creator gets for a missing key. */
  public static @Nullable Object missing(ClassCodec<?> codec, int index) {
    String text = codec.keys().property(index).defaultText();
    try {
      return text == null ? codec.part(index).zero() : codec.part(index).parseDefault(text);
    } catch (RuntimeException e) {
      throw codec.keys().failure(e, index);
    }
  }

  /**
   * Returns the value that {@code resetX()} restores.
   *
   * @param handsOver whether the value itself goes on to be used, and not only what it holds
   */
  public static @Nullable Object of(
      ClassCodec<Object> codec, Object object, int index, boolean handsOver) {
    if (codec.keys().property(index).defaultText() != null) {
      return missing(codec, index);
    }
    try (FreshInstance fresh = FreshInstance.from(codec, object)) {
      Object value = codec.valueOrFail(fresh.object(), index);
      fresh.handOver(handsOver || value == null ? value : Contents.of(value));
      return value;
    }
  }

  /**
   * Returns the properties that the {@link Options} cover, and that read back the same without
   * their key. The caller does not change the result.
   */
  public static BitSet omitted(int options, ClassCodec<Object> codec, Object object) {
    if ((options & (Options.OMIT_NULLS | Options.OMIT_DEFAULTS)) == 0) {
      return NOTHING;
    }
    BitSet omitted = new BitSet();
    FreshInstance fresh = null;
    try {
      for (int i = 0; i < codec.keys().size(); i++) {
        PropertyInfo property = codec.keys().property(i);
        boolean asDefault =
            (options & Options.OMIT_DEFAULTS) != 0
                && (property.defaultText() != null || property.is(PropertyInfo.INITIAL_DEFAULT));
        if (property.is(PropertyInfo.REQUIRED)
            || !(asDefault || (options & Options.OMIT_NULLS) != 0)) {
          continue;
        }
        Object value = codec.valueOrFail(object, i);
        if (!asDefault && !Nulls.isNull(value)) {
          continue;
        }
        if (property.is(PropertyInfo.DERIVED)) {
          omitted.set(i);
        } else if (property.is(PropertyInfo.CREATOR)) {
          omitted.set(i, Objects.deepEquals(value, missing(codec, i)));
        } else {
          fresh = fresh != null ? fresh : FreshInstance.from(codec, object);
          omitted.set(i, Objects.deepEquals(value, codec.valueOrFail(fresh.object(), i)));
        }
      }
    } finally {
      if (fresh != null) {
        fresh.close();
      }
    }
    return omitted;
  }
}
