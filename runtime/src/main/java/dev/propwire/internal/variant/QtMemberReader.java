package dev.propwire.internal.variant;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.qt.QtTypeIds;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.ByteBuffer;

/** Reads the types in the table of {@link QtMember}. */
final class QtMemberReader {
  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int PNG_END = 0x49454E44;

  /** The length, the name and the checksum around the data of a chunk. */
  private static final int PNG_FRAME = 12;

  /** A spec, which is 0 for invalid and 1 for RGB, then alpha and four channels of 16 bits. */
  private static final int COLOR_BYTES = 11;

  private final StreamReader in;
  private final QtInput qt;

  QtMemberReader(StreamReader in, QtInput qt) {
    this.in = in;
    this.qt = qt;
  }

  Variant read(String type) {
    QtMember[] members = QtMember.of(type);
    if (members != null) {
      return VariantInternals.withQtType(
          members[0].names[0].isEmpty() ? read(members[0].type) : readMap(members),
          QtTypeIds.idOf(type));
    } else if (type.endsWith("*")) {
      return readList(type.substring(0, type.length() - 1));
    } else if (type.equals("bits")) {
      return readBits();
    } else if (type.equals("QColor") && !isPlainColor()) {
      return read("Channels");
    } else if (type.equals("png")) {
      return in.readInt() == 0 ? Variant.NULL : readPng();
    }
    return new QtVariantReader(in, qt).readValue(QtTypeIds.idOf(type));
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

  private Variant readMap(QtMember[] members) {
    in.enter();
    VariantMap map = new VariantMap();
    for (QtMember member : members) {
      if (member.isIn(qt.version()) && member.follows(map)) {
        try {
          put(map, member, member.checked(read(member.type)));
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

  private Variant readList(String itemType) {
    int size = in.beginCollection();
    VariantList list = new VariantList(ByteSource.capacityFor(size));
    for (int i = 0; i < size; i++) {
      try {
        list.add(read(itemType));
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
