package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** {@link BigInteger} and {@link BigDecimal}. */
public final class BigNumberCodec extends ScalarCodec<Number> {
  public static final BigNumberCodec BIG_INTEGER = new BigNumberCodec("BigInteger");
  public static final BigNumberCodec BIG_DECIMAL = new BigNumberCodec("BigDecimal");

  private BigNumberCodec(String name) {
    super(name);
  }

  @Override
  public String toText(Number value) {
    return value.toString();
  }

  @Override
  Number convert(Variant variant, boolean strict, Limits limits) {
    return this == BIG_DECIMAL
        ? Conversions.toBigDecimal(variant, strict, limits)
        : Conversions.toBigInteger(variant, strict, limits);
  }

  @Override
  void writeValue(KeyedWriter out, Number value) {
    if (value instanceof BigDecimal decimal) {
      out.writeBigDecimal(decimal);
    } else {
      out.writeBigInteger((BigInteger) value);
    }
  }

  @Override
  public void write(StreamWriter out, @Nullable Number value) {
    if (out.qt != null) {
      super.write(out, value);
    } else if (value instanceof BigDecimal decimal) {
      out.writeBytes(decimal.unscaledValue().toByteArray());
      out.writeInt(decimal.scale());
    } else {
      out.writeBytes(value == null ? null : ((BigInteger) value).toByteArray());
    }
  }

  @Override
  public @Nullable Number read(StreamReader in) {
    if (in.qt != null) {
      return super.read(in);
    }
    byte[] bytes = in.readBytes();
    if (bytes == null) {
      return null;
    } else if (bytes.length == 0) {
      throw in.fail("needs a number, found one of no bytes");
    }
    in.requireShortNumber(bytes);
    return this == BIG_DECIMAL
        ? new BigDecimal(new BigInteger(bytes), in.readInt())
        : new BigInteger(bytes);
  }

  @Override
  public boolean accepts(Object value) {
    return this == BIG_DECIMAL ? value instanceof BigDecimal : value instanceof BigInteger;
  }
}
