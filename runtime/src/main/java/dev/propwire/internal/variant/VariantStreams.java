package dev.propwire.internal.variant;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.scalar.BigNumberCodec;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;

/**
 * Variants in {@code DataStream.DEFAULT}: a code, the Qt type if one is remembered, and the value.
 */
final class VariantStreams {
  private static final int UNDEFINED = 0;
  private static final int NULL = 1;
  private static final int FALSE = 2;
  private static final int TRUE = 3;
  private static final int LONG = 4;
  private static final int BIG_INTEGER = 5;
  private static final int DOUBLE = 6;
  private static final int DECIMAL = 7;
  private static final int TEXT = 8;
  private static final int BYTES = 9;
  private static final int LIST = 10;
  private static final int MAP = 11;
  private static final int USER = 12;
  private static final int FIRST_VALUE = 32;
  private static final int HAS_QT_TYPE = 0x80;

  private VariantStreams() {}

  /** Has only the recursion, as the frame of a method with all the kinds is large. */
  static void write(StreamWriter out, Variant variant) {
    writeFlat(out, variant);
    if (variant instanceof VariantList list) {
      writeList(out, list);
    } else if (variant instanceof VariantMap map) {
      writeMap(out, map);
    }
  }

  /** Writes all but the content of a list or map. */
  private static void writeFlat(StreamWriter out, Variant variant) {
    int code = codeOf(variant);
    int qtType = VariantInternals.qtType(variant);
    out.put(qtType == 0 ? code : code | HAS_QT_TYPE);
    if (qtType != 0) {
      out.writeInt(qtType);
    }
    switch (code) {
      case UNDEFINED, NULL, FALSE, TRUE, LIST, MAP -> {}
      case LONG -> out.writeLong(variant.toLong(0));
      case BIG_INTEGER -> BigNumberCodec.BIG_INTEGER.write(out, Conversions.integerOf(variant));
      case DOUBLE -> out.writeDouble(variant.toDouble(0));
      case DECIMAL -> BigNumberCodec.BIG_DECIMAL.write(out, Conversions.decimalOf(variant));
      case TEXT -> out.writeString(variant.toText(""));
      case BYTES -> out.writeBytes(VariantInternals.bytesOf(variant));

      case USER -> {
        out.writeString(VariantInternals.userTypeName(variant));
        out.writeFixed(
            ValueTypes.codecOf(variant).revisions().nameIn(out.revision).shape,
            StreamWriter.FINGERPRINT_BYTES);
        ValueTypes.codecOf(variant).write(out, variant.toJava());
      }
      default -> ValueTypes.codecOf(variant).write(out, variant.toJava());
    }
  }

  private static int codeOf(Variant variant) {
    return switch (variant.kind()) {
      case UNDEFINED -> UNDEFINED;
      case NULL -> NULL;
      case BOOLEAN -> variant.toBoolean(false) ? TRUE : FALSE;
      case INTEGER -> VariantInternals.isLong(variant) ? LONG : BIG_INTEGER;
      case DOUBLE -> DOUBLE;
      case DECIMAL -> DECIMAL;
      case TEXT -> TEXT;
      case BYTES -> BYTES;
      case LIST -> LIST;
      case MAP -> MAP;
      case VALUE ->
          VariantInternals.userTypeName(variant) != null
              ? USER
              : FIRST_VALUE + ValueTypes.ALL.indexOf(ValueTypes.codecOf(variant));
    };
  }

  private static void writeList(StreamWriter out, VariantList list) {
    out.beginCollection(list.size());
    for (int i = 0; i < list.size(); i++) {
      try {
        write(out, list.get(i));
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    out.leave();
  }

  private static void writeMap(StreamWriter out, VariantMap map) {
    out.beginCollection(map.size());
    for (int i = 0; i < map.size(); i++) {
      try {
        out.writeString(map.keyAt(i));
        write(out, map.valueAt(i));
      } catch (Exception e) {
        throw Failure.inKey(e, map.keyAt(i));
      }
    }
    out.leave();
  }

  static Variant read(StreamReader in) {
    int head = in.readByte() & 0xFF;
    int qtType = (head & HAS_QT_TYPE) == 0 ? 0 : in.readInt();
    int code = head & ~HAS_QT_TYPE;
    Variant variant =
        switch (code) {
          case UNDEFINED -> Variant.UNDEFINED;
          case NULL -> Variant.NULL;
          case FALSE, TRUE -> Variant.of(code == TRUE);
          case LONG -> VariantInternals.integer(in.readLong());
          case BIG_INTEGER -> Variant.of(BigNumberCodec.BIG_INTEGER.read(in));
          case DOUBLE -> Variant.of(in.readDouble());
          case DECIMAL -> Variant.of(BigNumberCodec.BIG_DECIMAL.read(in));
          case TEXT -> Variant.of(in.readString());
          case BYTES -> Variant.of(in.readBytes());
          case LIST -> readList(in);
          case MAP -> readMap(in);
          case USER -> {
            String name = String.valueOf(in.readString());
            Codec<?> codec = userCodec(in, name);
            int outer = in.revision;
            if (!in.takeRevision(codec.revisions(), in.readFixed(StreamWriter.FINGERPRINT_BYTES))) {
              throw StreamReader.otherShape(name);
            }
            Variant value = readUserValue(in, name, codec);
            in.revision = outer;
            yield value;
          }
          default -> readValue(in, code);
        };
    return qtType == 0 ? variant : VariantInternals.withQtType(variant, qtType);
  }

  static Codec<?> userCodec(StreamReader in, String name) {
    if (in.userTypes.codecs().get(name) instanceof Codec<?> codec) {
      return codec;
    }
    throw in.fail(
        "holds the user type "
            + Failure.quote(name)
            + ", which is not registered. Read with types(TypeRegistry.of(...))");
  }

  /** A registered type may itself be a variant, so this counts as a level, as an object does. */
  static Variant readUserValue(StreamReader in, String name, Codec<?> codec) {
    Object value;
    if (codec instanceof ClassCodec<?>) {
      value = codec.read(in);
    } else {
      in.enter();
      value = codec.read(in);
      in.leave();
    }
    return value == null ? Variant.NULL : VariantInternals.userValue(value, name, codec);
  }

  private static Variant readValue(StreamReader in, int code) {
    if (code < FIRST_VALUE || code - FIRST_VALUE >= ValueTypes.ALL.size()) {
      throw in.fail("has a variant of the unknown kind " + code);
    }
    return Variant.of(ValueTypes.ALL.get(code - FIRST_VALUE).read(in));
  }

  private static int beginContainer(StreamReader in) {
    int size = in.beginCollection();
    if (size == StreamReader.NULL_COLLECTION) {
      throw in.fail("has a variant list or map without a size");
    }
    return size;
  }

  private static Variant readList(StreamReader in) {
    int size = beginContainer(in);
    VariantList list = new VariantList(ByteSource.capacityFor(size));
    for (int i = 0; i < size; i++) {
      try {
        list.add(read(in));
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    in.leave();
    return list;
  }

  private static Variant readMap(StreamReader in) {
    int size = beginContainer(in);
    VariantMap map = new VariantMap(ByteSource.capacityFor(size));
    for (int i = 0; i < size; i++) {
      String key = MapCodec.requireKey(in.readString());
      try {
        map.put(key, read(in));
      } catch (Exception e) {
        throw Failure.inKey(e, key);
      }
    }
    in.leave();
    return map;
  }
}
