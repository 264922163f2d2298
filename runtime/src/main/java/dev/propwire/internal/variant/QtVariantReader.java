package dev.propwire.internal.variant;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.cbor.CborReader;
import dev.propwire.internal.json.JsonReader;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.qt.QtTypeIds;
import dev.propwire.internal.scalar.ValueCodec;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.UUID;

/** Reads a QVariant into a variant that remembers its type. */
final class QtVariantReader {
  /** The kind of an undefined QJsonValue. */
  static final int JSON_UNDEFINED = 0x80;

  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int PNG_END = 0x49454E44;

  /** The length, the name and the checksum around the data of a chunk. */
  private static final int PNG_FRAME = 12;

  /** A spec, which is 0 for invalid and 1 for RGB, then alpha and four channels of 16 bits. */
  private static final int COLOR_BYTES = 11;

  private final StreamReader in;
  private final QtInput qt;

  QtVariantReader(StreamReader in, QtInput qt) {
    this.in = in;
    this.qt = qt;
  }

  /** Returns whether a null variant can go back to Qt as this type. */
  static boolean canBeNull(int id) {
    return switch (id) {
      case QtTypes.NULLPTR,
          QtTypes.BOOL,
          QtTypes.FLOAT,
          QtTypes.DOUBLE,
          QtTypes.QCHAR,
          QtTypes.STRING,
          QtTypes.BYTE_ARRAY,
          QtTypes.VARIANT_LIST,
          QtTypes.STRING_LIST,
          QtTypes.BYTE_ARRAY_LIST,
          QtTypes.VARIANT_MAP,
          QtTypes.VARIANT_HASH,
          QtTypes.JSON_DOCUMENT,
          QtTypes.DATE,
          QtTypes.TIME,
          QtTypes.DATE_TIME,
          QtTypes.URL,
          QtTypes.UUID,
          QtTypes.COLOR ->
          true;
      default -> QtInteger.ofTypeId(id) != null;
    };
  }

  /** Returns the type of what follows the kind of a QJsonValue. */
  static int jsonValueType(int kind) {
    return switch (kind) {
      case 0 -> QtTypes.NULLPTR;
      case 1 -> QtTypes.BOOL;
      case 2 -> QtTypes.DOUBLE;
      case 3 -> QtTypes.STRING;
      case 4 -> QtTypes.JSON_ARRAY;
      case 5 -> QtTypes.JSON_OBJECT;
      default -> throw new Failure("has a QJsonValue of the unknown kind " + kind);
    };
  }

  Variant read() {
    int id = QtTypeIds.fromStream(in.readInt(), qt.version());
    boolean noValue = qt.version() > 7 && in.readBoolean();
    if (id == QtTypes.USER) {
      String name = readTypeName();
      id = QtTypeIds.idOf(name);
      if (id != QtTypes.UUID && QtTypeIds.otherName(id) == null) {
        Variant user = VariantStreams.readUserValue(in, name, VariantStreams.userCodec(in, name));
        return noValue ? VariantInternals.withQtType(user, QtTypes.NO_VALUE) : user;
      }
    }
    String other = QtTypeIds.otherName(id);
    if (other != null) {
      return VariantInternals.withQtType(
          readOther(id, other), noValue ? id | QtVariantWriter.NO_VALUE : id);
    }
    return typed(readValue(id), id, noValue);
  }

  /** Reads a type with its registered serializer, or else by the table of members. */
  private Variant readOther(int id, String name) {
    if (in.userTypes.codecs().containsKey(name)) {
      return VariantStreams.readUserValue(in, name, VariantStreams.userCodec(in, name));
    } else if (QtMember.of(name) == null) {
      throw QtTypeIds.unmapped(id, qt.version());
    }
    return readMember(name);
  }

  private static Variant typed(Variant value, int id, boolean noValue) {
    if (id == 0) {
      return value;
    }
    // Qt 5 leaves the flag set on a value that was filled in through a pointer, so it counts only
    // beside a default value.
    return noValue && canBeNull(id) && isDefault(value)
        ? VariantInternals.withQtType(Variant.NULL, id | QtVariantWriter.NO_VALUE)
        : VariantInternals.withQtType(value, noValue ? id | QtTypes.NO_VALUE : id);
  }

  private static boolean isDefault(Variant value) {
    return switch (value.kind()) {
      case BOOLEAN -> !value.toBoolean(true);
      case INTEGER, DOUBLE -> value.toDouble(1) == 0;
      case TEXT -> value.toText("").equals("\0");
      case LIST -> value.toList().isEmpty();
      case MAP -> value.toMap().isEmpty();
      default -> value.isNull() || new UUID(0, 0).equals(value.toJava());
    };
  }

  private String readTypeName() {
    String name = Objects.requireNonNullElse(qt.readUtf8(), "");
    return name.endsWith("\0") ? name.substring(0, name.length() - 1) : name;
  }

  /** Reads what follows the type and the null flag. */
  Variant readValue(int id) {
    return switch (id) {
      case QtTypes.VARIANT_LIST, QtTypes.STRING_LIST, QtTypes.BYTE_ARRAY_LIST -> readList(id);
      case QtTypes.VARIANT_MAP, QtTypes.VARIANT_HASH -> readMap();
      default -> readLeaf(id); // Its frame is too large for a recursion.
    };
  }

  private Variant readLeaf(int id) {
    QtInteger integer = QtInteger.ofTypeId(id);
    if (integer != null) {
      return integer.read(qt);
    }
    return switch (id) {
      case 0 -> {
        if (qt.version() < QtLayout.QT_5_0) {
          qt.readString();
        }
        yield Variant.UNDEFINED;
      }
      case QtTypes.NULLPTR -> Variant.NULL;
      case QtTypes.BOOL -> Variant.of(in.readBoolean());
      case QtTypes.FLOAT -> Variant.of(in.readFloat());
      case QtTypes.DOUBLE -> Variant.of(in.readDouble());
      case QtTypes.QCHAR -> Variant.of(in.readChar());
      case QtTypes.STRING -> Variant.of(qt.readString());
      case QtTypes.BYTE_ARRAY -> Variant.of(qt.readBytes());
      case QtTypes.JSON_DOCUMENT, QtTypes.JSON_OBJECT, QtTypes.JSON_ARRAY ->
          readEmbedded(new JsonReader(in.limitsWithin(), 0), id);
      case QtTypes.CBOR_VALUE -> readEmbedded(new CborReader(in.limitsWithin(), 0), id);
      case QtTypes.DATE_TIME, QtTypes.URL, QtTypes.COLOR -> QtOriginal.read(in, qt, id);
      case QtTypes.JSON_VALUE -> {
        int kind = in.readByte() & 0xFF;
        yield kind == JSON_UNDEFINED ? Variant.UNDEFINED : readValue(jsonValueType(kind));
      }
      default -> {
        ValueCodec codec = ValueTypes.ofQtType(id);
        if (codec == null) {
          throw QtTypeIds.unmapped(id, qt.version());
        }
        yield Variant.of(codec.readQt(in, qt, Object.class));
      }
    };
  }

  private Variant readList(int id) {
    int size = in.beginCollection();
    VariantList list = new VariantList(ByteSource.capacityFor(size));
    for (int i = 0; i < size; i++) {
      try {
        list.add(
            id == QtTypes.VARIANT_LIST
                ? read()
                : readValue(id == QtTypes.STRING_LIST ? QtTypes.STRING : QtTypes.BYTE_ARRAY));
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    in.leave();
    return list;
  }

  private Variant readMap() {
    int size = in.beginCollection();
    VariantMap map = new VariantMap();
    for (int i = 0; i < size; i++) {
      String key = Objects.requireNonNullElse(qt.readString(), "");
      try {
        map.put(key, read());
      } catch (Exception e) {
        throw Failure.inKey(e, key);
      }
    }
    in.leave();
    return map;
  }

  private Variant readEmbedded(KeyedReader reader, int id) {
    byte[] bytes = qt.readBytes();
    if (bytes == null || bytes.length == 0) {
      return id == QtTypes.JSON_OBJECT
          ? new VariantMap()
          : id == QtTypes.JSON_ARRAY ? new VariantList() : Variant.NULL;
    }
    try {
      reader.open(bytes, 0, bytes.length);
      Variant value = reader.readVariant();
      reader.expectEnd();
      return value;
    } catch (Failure e) {
      throw e.movedTo(in.offset() - bytes.length + reader.offset());
    } finally {
      reader.release();
    }
  }

  /** Reads a type as the table of {@link QtMember} names it. */
  private Variant readMember(String type) {
    QtMember[] members = QtMember.of(type);
    if (members != null) {
      return VariantInternals.withQtType(
          members[0].names[0].isEmpty() ? readMember(members[0].type) : readMembers(members),
          QtTypeIds.idOf(type));
    } else if (type.endsWith("*")) {
      return readItems(type.substring(0, type.length() - 1));
    } else if (type.equals("bits")) {
      return readBits();
    } else if (type.equals("QColor") && !isPlainColor()) {
      return readMember("Channels");
    } else if (type.equals("png")) {
      return in.readInt() == 0 ? Variant.NULL : readPng();
    }
    return readValue(QtTypeIds.idOf(type));
  }

  /** Returns whether a {@code Color} or a null holds all of the QColor that comes next. */
  private boolean isPlainColor() {
    byte[] b = in.require(COLOR_BYTES);
    int spec = b[in.pos];
    for (int i = 1; i < COLOR_BYTES; i += 2) {
      byte half = b[in.pos + i];
      boolean free = spec == 1 && i < COLOR_BYTES - 2;
      if (half != b[in.pos + i + 1] || (!free && half != (i == 1 ? -1 : 0))) {
        return false;
      }
    }
    return spec == 0 || spec == 1;
  }

  private Variant readMembers(QtMember[] members) {
    in.enter();
    VariantMap map = new VariantMap();
    for (QtMember member : members) {
      if (member.isIn(qt.version()) && member.follows(map)) {
        try {
          put(map, member, member.checked(readMember(member.type)));
        } catch (Exception e) {
          throw Failure.inKey(e, member.names[0]);
        }
      }
    }
    in.leave();
    return map;
  }

  private static void put(VariantMap map, QtMember member, Variant value) {
    if (member.names.length == 1) {
      map.put(member.names[0], value);
      return;
    }
    long bits = value.toLong(0);
    for (int i = 0; i < member.names.length; i++) {
      int width = member.widths[i];
      int part = (int) bits & ((1 << width) - 1);
      map.put(member.names[i], width == 1 ? Variant.of(part != 0) : Variant.of(part));
      bits >>= width;
    }
  }

  private Variant readItems(String itemType) {
    int size = in.beginCollection();
    VariantList list = new VariantList(ByteSource.capacityFor(size));
    for (int i = 0; i < size; i++) {
      try {
        list.add(readMember(itemType));
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    in.leave();
    return list;
  }

  private Variant readBits() {
    long count = qt.readUnsigned(qt.version() < QtLayout.QT_6_0 ? Integer.BYTES : Long.BYTES);
    if (count >>> 31 != 0) {
      throw in.fail("declares " + Long.toUnsignedString(count) + " bits, more than Java can hold");
    }
    byte[] bytes = in.takeBytes(in.requireClaimed((count + 7) / 8));
    if (count % 8 != 0 && (bytes[bytes.length - 1] & 0xFF) >> (count % 8) != 0) {
      throw in.fail("has a QBitArray with bits beyond its size");
    }
    in.enter();
    VariantList list = new VariantList((int) count);
    for (int i = 0; i < count; i++) {
      list.add(Variant.of((bytes[i / 8] >> (i % 8) & 1) != 0));
    }
    in.leave();
    return list;
  }

  private Variant readPng() {
    return VariantInternals.bytes(in.takeBytes(pngLength(in)));
  }

  /** Finds the end of a PNG file by its chunks, as no length precedes it. It takes no input. */
  static int pngLength(ByteSource in) {
    int length = Long.BYTES;
    if (ByteBuffer.wrap(in.require(length)).getLong(in.pos) != PNG_SIGNATURE) {
      throw in.fail("holds an image that is not a PNG file");
    }
    long head;
    do {
      in.requireClaimed((long) length + PNG_FRAME);
      head = ByteBuffer.wrap(in.buf).getLong(in.pos + length);
      length = in.requireClaimed((head >>> 32) + length + PNG_FRAME);
    } while ((int) head != PNG_END);
    return length;
  }
}
