package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class BytesCodec extends MovedCodec<Object> {
  public static final BytesCodec INSTANCE = new BytesCodec(byte[].class);

  private BytesCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
