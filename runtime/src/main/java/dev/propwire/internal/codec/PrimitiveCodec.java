package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class PrimitiveCodec extends MovedCodec<Object> {
  public static final PrimitiveCodec BOOLEAN = new PrimitiveCodec(boolean.class);
  public static final PrimitiveCodec BYTE = new PrimitiveCodec(byte.class);
  public static final PrimitiveCodec SHORT = new PrimitiveCodec(short.class);
  public static final PrimitiveCodec CHAR = new PrimitiveCodec(char.class);
  public static final PrimitiveCodec INT = new PrimitiveCodec(int.class);
  public static final PrimitiveCodec LONG = new PrimitiveCodec(long.class);
  public static final PrimitiveCodec FLOAT = new PrimitiveCodec(float.class);
  public static final PrimitiveCodec DOUBLE = new PrimitiveCodec(double.class);
  public static final PrimitiveCodec BOXED_BOOLEAN = new PrimitiveCodec(Boolean.class);
  public static final PrimitiveCodec BOXED_BYTE = new PrimitiveCodec(Byte.class);
  public static final PrimitiveCodec BOXED_SHORT = new PrimitiveCodec(Short.class);
  public static final PrimitiveCodec BOXED_CHAR = new PrimitiveCodec(Character.class);
  public static final PrimitiveCodec BOXED_INT = new PrimitiveCodec(Integer.class);
  public static final PrimitiveCodec BOXED_LONG = new PrimitiveCodec(Long.class);
  public static final PrimitiveCodec BOXED_FLOAT = new PrimitiveCodec(Float.class);
  public static final PrimitiveCodec BOXED_DOUBLE = new PrimitiveCodec(Double.class);

  private PrimitiveCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
