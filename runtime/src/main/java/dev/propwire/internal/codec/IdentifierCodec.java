package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class IdentifierCodec extends MovedCodec<Object> {
  public static final IdentifierCodec UUID = new IdentifierCodec(java.util.UUID.class);
  public static final IdentifierCodec URI = new IdentifierCodec(java.net.URI.class);
  public static final IdentifierCodec LOCALE = new IdentifierCodec(java.util.Locale.class);
  public static final IdentifierCodec PATH = new IdentifierCodec(java.nio.file.Path.class);

  private IdentifierCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
