package dev.propwire.internal.scalar;

import dev.propwire.internal.codec.Codec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scalar codec of each built-in type, by its class. */
public final class BuiltInTypes {
  private static final Map<Class<?>, Codec<?>> PLAIN = new HashMap<>();

  static {
    PLAIN.put(boolean.class, PrimitiveCodec.BOOLEAN);
    PLAIN.put(byte.class, PrimitiveCodec.BYTE);
    PLAIN.put(short.class, PrimitiveCodec.SHORT);
    PLAIN.put(char.class, PrimitiveCodec.CHAR);
    PLAIN.put(int.class, PrimitiveCodec.INT);
    PLAIN.put(long.class, PrimitiveCodec.LONG);
    PLAIN.put(float.class, PrimitiveCodec.FLOAT);
    PLAIN.put(double.class, PrimitiveCodec.DOUBLE);
    PLAIN.put(Boolean.class, PrimitiveCodec.BOXED_BOOLEAN);
    PLAIN.put(Byte.class, PrimitiveCodec.BOXED_BYTE);
    PLAIN.put(Short.class, PrimitiveCodec.BOXED_SHORT);
    PLAIN.put(Character.class, PrimitiveCodec.BOXED_CHAR);
    PLAIN.put(Integer.class, PrimitiveCodec.BOXED_INT);
    PLAIN.put(Long.class, PrimitiveCodec.BOXED_LONG);
    PLAIN.put(Float.class, PrimitiveCodec.BOXED_FLOAT);
    PLAIN.put(Double.class, PrimitiveCodec.BOXED_DOUBLE);
    PLAIN.put(String.class, StringCodec.INSTANCE);
    PLAIN.put(byte[].class, BytesCodec.INSTANCE);
    PLAIN.put(BigInteger.class, BigNumberCodec.BIG_INTEGER);
    PLAIN.put(BigDecimal.class, BigNumberCodec.BIG_DECIMAL);
  }

  private BuiltInTypes() {}

  /** Returns the codec of {@code type}, or null if it is no built-in scalar. */
  public static @Nullable Codec<?> find(Class<?> type) {
    Codec<?> plain = PLAIN.get(type);
    return plain != null ? plain : ValueTypes.find(type);
  }
}
