package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.internal.text.NumberText;
import dev.propwire.variant.Variant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A primitive type, or its box. Generated code goes to the readers and writers itself for the
 * common ones.
 */
public final class PrimitiveCodec extends ScalarCodec<Object> {
  public static final PrimitiveCodec BOOLEAN = new PrimitiveCodec("boolean", 'Z', false);
  public static final PrimitiveCodec BYTE = new PrimitiveCodec("byte", 'B', (byte) 0);
  public static final PrimitiveCodec SHORT = new PrimitiveCodec("short", 'S', (short) 0);
  public static final PrimitiveCodec CHAR = new PrimitiveCodec("char", 'C', '\0');
  public static final PrimitiveCodec INT = new PrimitiveCodec("int", 'I', 0);
  public static final PrimitiveCodec LONG = new PrimitiveCodec("long", 'J', 0L);
  public static final PrimitiveCodec FLOAT = new PrimitiveCodec("float", 'F', 0f);
  public static final PrimitiveCodec DOUBLE = new PrimitiveCodec("double", 'D', 0d);

  public static final PrimitiveCodec BOXED_BOOLEAN = new PrimitiveCodec("Boolean", 'Z', null);
  public static final PrimitiveCodec BOXED_BYTE = new PrimitiveCodec("Byte", 'B', null);
  public static final PrimitiveCodec BOXED_SHORT = new PrimitiveCodec("Short", 'S', null);
  public static final PrimitiveCodec BOXED_CHAR = new PrimitiveCodec("Character", 'C', null);
  public static final PrimitiveCodec BOXED_INT = new PrimitiveCodec("Integer", 'I', null);
  public static final PrimitiveCodec BOXED_LONG = new PrimitiveCodec("Long", 'J', null);
  public static final PrimitiveCodec BOXED_FLOAT = new PrimitiveCodec("Float", 'F', null);
  public static final PrimitiveCodec BOXED_DOUBLE = new PrimitiveCodec("Double", 'D', null);

  /** The letter of the primitive in JVM descriptors. */
  private final char kind;

  private final @Nullable Object zero;

  private PrimitiveCodec(String name, char kind, @Nullable Object zero) {
    super(name);
    this.kind = kind;
    this.zero = zero;
  }

  @Override
  boolean isNullable() {
    return zero == null;
  }

  @Override
  public @Nullable Object zero() {
    return zero;
  }

  @Override
  public String toText(Object value) {
    return kind == 'F'
        ? NumberText.toString((float) value)
        : kind == 'D' ? NumberText.toString((double) value) : value.toString();
  }

  @Override
  Object convert(Variant variant, boolean strict, Limits limits) {
    return switch (kind) {
      case 'Z' -> Conversions.toBoolean(variant, strict);
      case 'B' -> (byte) Conversions.toInteger(variant, Byte.SIZE, strict, limits);
      case 'S' -> (short) Conversions.toInteger(variant, Short.SIZE, strict, limits);
      case 'I' -> (int) Conversions.toInteger(variant, Integer.SIZE, strict, limits);
      case 'J' -> Conversions.toInteger(variant, Long.SIZE, strict, limits);
      case 'F' -> (float) Conversions.toFloating(variant, true, strict, limits);
      case 'D' -> Conversions.toFloating(variant, false, strict, limits);
      default -> toChar(variant);
    };
  }

  private static char toChar(Variant variant) {
    String text = variant.toText("");
    if (text.length() != 1) {
      throw Conversions.mismatch("a string of one character", variant);
    }
    return text.charAt(0);
  }

  @Override
  void writeValue(KeyedWriter out, Object value) {
    switch (kind) {
      case 'Z' -> out.writeBoolean((boolean) value);
      case 'C' -> out.writeString(value.toString());
      case 'F' -> out.writeFloat((float) value);
      case 'D' -> out.writeDouble((double) value);
      default -> out.writeLong(((Number) value).longValue());
    }
  }

  @Override
  public @Nullable Object read(KeyedReader in) {
    if (isNullable() && in.takeNull()) {
      return null;
    }
    return switch (kind) {
      case 'Z' -> in.readBoolean();
      case 'I' -> in.readInt();
      case 'J' -> in.readLong();
      case 'F' -> in.readFloat();
      case 'D' -> in.readDouble();
      default -> super.read(in);
    };
  }

  @Override
  public void write(StreamWriter out, @Nullable Object value) {
    if (isNullable() && !out.present(value)) {
      return;
    }
    Objects.requireNonNull(value);
    switch (kind) {
      case 'Z' -> out.writeBoolean((boolean) value);
      case 'B' -> out.writeByte((byte) value);
      case 'S' -> out.writeShort((short) value);
      case 'C' -> out.writeChar((char) value);
      case 'I' -> out.writeInt((int) value);
      case 'J' -> out.writeLong((long) value);
      case 'F' -> out.writeFloat((float) value);
      default -> out.writeDouble((double) value);
    }
  }

  @Override
  public @Nullable Object read(StreamReader in) {
    if (isNullable() && !in.present()) {
      return null;
    }
    return switch (kind) {
      case 'Z' -> in.readBoolean();
      case 'B' -> in.readByte();
      case 'S' -> in.readShort();
      case 'C' -> in.readChar();
      case 'I' -> in.readInt();
      case 'J' -> in.readLong();
      case 'F' -> in.readFloat();
      default -> in.readDouble();
    };
  }

  @Override
  public boolean accepts(Object value) {
    return value.getClass()
        == switch (kind) {
          case 'Z' -> Boolean.class;
          case 'B' -> Byte.class;
          case 'S' -> Short.class;
          case 'C' -> Character.class;
          case 'I' -> Integer.class;
          case 'J' -> Long.class;
          case 'F' -> Float.class;
          default -> Double.class;
        };
  }
}
