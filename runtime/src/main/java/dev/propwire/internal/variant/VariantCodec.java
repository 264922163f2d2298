package dev.propwire.internal.variant;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Variants, their lists and maps, and {@code Object}, which is stored as the variant of its value.
 */
public final class VariantCodec extends Codec<Object> {
  public static final VariantCodec VARIANT = new VariantCodec("Variant");
  public static final VariantCodec VARIANT_LIST = new VariantCodec("VariantList");
  public static final VariantCodec VARIANT_MAP = new VariantCodec("VariantMap");
  public static final VariantCodec OBJECT = new VariantCodec("Object");

  private final String name;

  private VariantCodec(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the codec of one of the four types, or null for any other. */
  public static @Nullable VariantCodec find(Class<?> type) {
    if (type == Variant.class || type == Object.class) {
      return type == Variant.class ? VARIANT : OBJECT;
    }
    return type == VariantList.class ? VARIANT_LIST : type == VariantMap.class ? VARIANT_MAP : null;
  }

  /** Returns a value as a variant, which shares a list or map that already is one. */
  public static Variant wrap(@Nullable Object value) {
    try {
      return Variant.of(value);
    } catch (SerializationException e) { // Its path would lack the steps that led here.
      throw e.getCause() instanceof StackOverflowError overflow
          ? Failure.of(overflow)
          : Failure.cyclic(Limits.DEFAULT.maxDepth());
    } catch (IllegalArgumentException e) {
      throw new Failure("cannot be stored: " + e.getMessage(), e);
    }
  }

  /** Returns whether a list or map stands for one value of a Qt type, such as a QFont. */
  public static boolean isQtValue(Variant variant) {
    return variant.kind() != Variant.Kind.VALUE && QtVariantWriter.otherTypeOf(variant) != null;
  }

  /** Returns a copy of a value as the Qt type with this name, or null if none is built in. */
  public static @Nullable Variant asQtType(String name, Object value) {
    try {
      return QtVariantWriter.asBuiltIn(name, copy(Variant.of(value), 0));
    } catch (Failure e) {
      throw new IllegalArgumentException(
          "The value is no " + name + ": " + e.toException().getMessage(), e);
    }
  }

  /** Returns a variant as a value of this type. */
  public @Nullable Object unwrap(Variant variant) {
    if (this == VARIANT) {
      return variant;
    } else if (this == OBJECT || Conversions.isAbsent(variant)) {
      return variant.toJava();
    } else if (variant.kind() != (this == VARIANT_LIST ? Variant.Kind.LIST : Variant.Kind.MAP)) {
      throw Conversions.mismatch(this == VARIANT_LIST ? "an array" : "an object", variant);
    }
    return variant;
  }

  @Override
  public void write(KeyedWriter out, @Nullable Object value) {
    writeVariant(out, wrap(value));
  }

  private static void writeVariant(KeyedWriter out, Variant variant) {
    switch (VariantInternals.kindOf(variant)) {
      case UNDEFINED -> out.writeUndefined();
      case NULL -> out.writeNull();
      case BOOLEAN -> out.writeBoolean(variant.toBoolean(false));
      case INTEGER -> {
        if (VariantInternals.isLong(variant)) {
          out.writeLong(variant.toLong(0));
        } else {
          out.writeBigInteger(Conversions.integerOf(variant));
        }
      }
      case DOUBLE -> {
        if (VariantInternals.isFloat(variant)) {
          out.writeFloat((float) variant.toDouble(0));
        } else {
          out.writeDouble(variant.toDouble(0));
        }
      }
      case DECIMAL -> out.writeBigDecimal(Conversions.decimalOf(variant));
      case TEXT -> out.writeString(variant.toText(""));
      case BYTES -> out.writeBytes(VariantInternals.bytesOf(variant));
      case LIST -> writeList(out, (VariantList) variant);
      case MAP -> writeMap(out, (VariantMap) variant);
      case VALUE -> ValueTypes.codecOf(variant).write(out, variant.toJava());
    }
  }

  private static void writeList(KeyedWriter out, VariantList list) {
    out.beginArray(list.size());
    for (int i = 0; i < list.size(); i++) {
      try {
        writeVariant(out.item(), list.get(i));
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    out.endArray();
  }

  private static void writeMap(KeyedWriter out, VariantMap unsorted) {
    VariantMap map = out.sortsKeys() ? VariantMap.copyOf(new TreeMap<>(unsorted)) : unsorted;
    out.beginObject(map.size());
    for (int i = 0; i < map.size(); i++) {
      try {
        writeVariant(out.variantKey(map.keyAt(i)), map.valueAt(i));
      } catch (Exception e) {
        throw Failure.inKey(e, map.keyAt(i));
      }
    }
    out.endObject();
  }

  @Override
  public @Nullable Object read(KeyedReader in) {
    return unwrap(in.readVariant());
  }

  @Override
  public void write(StreamWriter out, @Nullable Object value) {
    QtOutput qt = out.qt;
    if (qt == null) {
      if (out.present(value)) {
        VariantStreams.write(out, wrap(value));
      }
    } else if (bareQtType() == 0) {
      new QtVariantWriter(out, qt).write(value == null ? Variant.UNDEFINED : wrap(value));
    } else if (out.present(value)) {
      new QtVariantWriter(out, qt).writeValue(bareQtType(), wrap(value));
    }
  }

  /**
   * Returns the Qt type of a list or map, which is streamed without a QVariant around it; else 0.
   */
  private int bareQtType() {
    return this == VARIANT_LIST
        ? QtTypes.VARIANT_LIST
        : this == VARIANT_MAP ? QtTypes.VARIANT_MAP : 0;
  }

  @Override
  public @Nullable Object read(StreamReader in) {
    if (in.qt == null) {
      return in.present() ? unwrap(VariantStreams.read(in)) : null;
    }
    QtVariantReader reader = new QtVariantReader(in, in.qt);
    return unwrap(bareQtType() == 0 ? reader.read() : reader.readValue(bareQtType()));
  }

  @Override
  public Variant toVariant(@Nullable Object value, int depth) {
    return copy(wrap(value), depth);
  }

  @Override
  public @Nullable Object fromVariant(Variant variant, int depth) {
    return unwrap(this == OBJECT ? variant : copy(variant, depth));
  }

  /**
   * Copies the lists and maps of a variant, so that an object and a snapshot of it never share
   * them.
   */
  private static Variant copy(Variant variant, int depth) {
    Variant copy;
    if (variant instanceof VariantList list) {
      int inner = deeper(depth);
      copy = new VariantList(list.size());
      for (Variant item : list) {
        copy.toList().add(copy(item, inner));
      }
    } else if (variant instanceof VariantMap map) {
      int inner = deeper(depth);
      copy = new VariantMap(map.size());
      for (int i = 0; i < map.size(); i++) {
        copy.toMap().put(map.keyAt(i), copy(map.valueAt(i), inner));
      }
    } else {
      return variant;
    }
    return VariantInternals.withQtType(copy, VariantInternals.qtType(variant));
  }

  @Override
  public @Nullable Object parseDefault(String text) {
    return this == VARIANT_LIST
        ? new VariantList()
        : this == VARIANT_MAP ? new VariantMap() : super.parseDefault(text);
  }

  @Override
  public void describe(Shape shape) {
    shape.add("Variant");
  }

  @Override
  public boolean accepts(Object value) {
    return this == OBJECT
        ? !(value instanceof Variant)
        : this == VARIANT
            ? value instanceof Variant
            : this == VARIANT_LIST ? value instanceof VariantList : value instanceof VariantMap;
  }
}
