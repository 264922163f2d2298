package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class BigNumberCodec extends MovedCodec<Object> {
  public static final BigNumberCodec BIG_INTEGER = new BigNumberCodec(java.math.BigInteger.class);
  public static final BigNumberCodec BIG_DECIMAL = new BigNumberCodec(java.math.BigDecimal.class);

  private BigNumberCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
