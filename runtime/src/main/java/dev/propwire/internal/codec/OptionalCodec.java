package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class OptionalCodec extends MovedCodec<Object> {
  public OptionalCodec(Class<?> type, Codec<?> content) {
    super(Codecs.optional(type, content));
  }
}
