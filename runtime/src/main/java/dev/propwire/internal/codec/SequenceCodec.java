package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class SequenceCodec extends MovedCodec<Object> {
  public SequenceCodec(Class<?> type, Codec<?> element) {
    super(Codecs.sequence(type, element));
  }
}
