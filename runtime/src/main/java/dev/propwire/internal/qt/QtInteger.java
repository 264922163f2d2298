package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The integer types of Qt, by the names that {@code @StreamAs} has for them. */
public enum QtInteger {
  INT8(1, true),
  INT16(2, true),
  INT32(4, true),
  INT64(8, true),
  UINT8(1, false),
  UINT16(2, false),
  UINT32(4, false),
  UINT64(8, false);

  private final int bytes;
  private final boolean signed;

  QtInteger(int bytes, boolean signed) {
    this.bytes = bytes;
    this.signed = signed;
  }

  /** Returns the type behind a QVariant type id, or null if that is no integer. */
  public static @Nullable QtInteger ofTypeId(int id) {
    return switch (id) {
      case QtTypes.CHAR, QtTypes.SIGNED_CHAR -> INT8;
      case QtTypes.UCHAR -> UINT8;
      case QtTypes.SHORT -> INT16;
      case QtTypes.USHORT -> UINT16;
      case QtTypes.INT -> INT32;
      case QtTypes.UINT -> UINT32;
      case QtTypes.LONG, QtTypes.LONG_LONG -> INT64;
      case QtTypes.ULONG, QtTypes.ULONG_LONG -> UINT64;
      default -> null;
    };
  }

  /** Returns whether this type holds a variant of the kind {@code INTEGER}. */
  public boolean holds(Variant integer) {
    if (!VariantInternals.isLong(integer)) {
      BigInteger big = Conversions.integerOf(integer);
      return this == UINT64 && big.signum() > 0 && big.bitLength() <= Long.SIZE;
    }
    long value = integer.toLong(0);
    int unused = 64 - 8 * bytes;
    return signed
        ? value << unused >> unused == value
        : value >= 0 && value << unused >>> unused == value;
  }

  public void write(QtOutput out, Variant integer) {
    if (!holds(integer)) {
      throw new Failure(
          "is "
              + VariantInternals.describe(integer)
              + ", which a q"
              + name().toLowerCase(Locale.ROOT)
              + " cannot hold");
    }
    out.writeInteger(
        VariantInternals.isLong(integer)
            ? integer.toLong(0)
            : Conversions.integerOf(integer).longValue(),
        bytes);
  }

  public Variant read(QtInput in) {
    long bits = signed ? in.readSigned(bytes) : in.readUnsigned(bytes);
    return signed || bits >= 0
        ? VariantInternals.integer(bits)
        : VariantInternals.integer(new BigInteger(Long.toUnsignedString(bits)));
  }
}
