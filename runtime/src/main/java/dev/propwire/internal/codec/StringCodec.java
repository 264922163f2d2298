package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class StringCodec extends MovedCodec<Object> {
  public static final StringCodec INSTANCE = new StringCodec(String.class);

  private StringCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
