package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class VariantCodec extends MovedCodec<Object> {
  public static final VariantCodec VARIANT = new VariantCodec(dev.propwire.variant.Variant.class);
  public static final VariantCodec VARIANT_LIST =
      new VariantCodec(dev.propwire.variant.VariantList.class);
  public static final VariantCodec VARIANT_MAP =
      new VariantCodec(dev.propwire.variant.VariantMap.class);
  public static final VariantCodec OBJECT = new VariantCodec(Object.class);

  private VariantCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
