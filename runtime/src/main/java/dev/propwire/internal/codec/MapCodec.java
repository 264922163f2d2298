package dev.propwire.internal.codec;

import org.jspecify.annotations.Nullable;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class MapCodec extends MovedCodec<Object> {
  public MapCodec(Class<?> type, Codec<?> key, Codec<?> value) {
    super(Codecs.map(type, key, value));
  }

  public static <K> K requireKey(@Nullable K key) {
    return Codecs.requireKey(key);
  }
}
