package dev.propwire.internal.variant;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.qt.QtTypeIds;
import dev.propwire.internal.scalar.ValueCodec;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.value.Size;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Writes the types in the table of {@link QtMember}. A missing member gets its default. */
final class QtMemberWriter {
  /** What Qt 5 has for the font weights 100, 200 and so on. */
  private static final int[] LEGACY_WEIGHTS = {0, 12, 25, 50, 57, 63, 75, 81, 87};

  /** Where a PNG file has its width, and after that its height. */
  private static final int PNG_WIDTH = 16;

  private final StreamWriter out;
  private final QtOutput qt;

  QtMemberWriter(StreamWriter out, QtOutput qt) {
    this.out = out;
    this.qt = qt;
  }

  void write(String type, Variant value) {
    QtMember[] members = QtMember.of(type);
    if (members != null && members[0].names[0].isEmpty()) {
      write(members[0].type, value);
    } else if (members != null) {
      writeMap(type, members, expect(value, Variant.Kind.MAP, "a map").toMap());
    } else if (type.endsWith("*") || type.equals("bits")) {
      writeList(type, expect(value, Variant.Kind.LIST, "a list").toList());
    } else if (type.equals("QColor") && !value.at("spec").isUndefined()) {
      write("Channels", value);
    } else if (type.equals("png")) {
      out.writeInt(Conversions.isAbsent(value) ? 0 : 1);
      if (!Conversions.isAbsent(value)) {
        out.put(png(value));
      }
    } else {
      int id = QtTypeIds.idOf(type);
      new QtVariantWriter(out, qt).writeValue(id, converted(id, value));
    }
  }

  private static Variant expect(Variant value, Variant.Kind kind, String wanted) {
    if (value.kind() != kind && !Conversions.isAbsent(value)) {
      throw Conversions.mismatch(wanted, value);
    }
    return value;
  }

  /** Returns a value as the kind that stands for the Qt type {@code id}. */
  static Variant converted(int id, Variant value) {
    if (id == QtTypes.FLOAT || id == QtTypes.DOUBLE) {
      return Variant.of(Conversions.toFloating(value, id == QtTypes.FLOAT, true, Limits.DEFAULT));
    } else if (id == QtTypes.BOOL) {
      return Variant.of(Conversions.toBoolean(value, true));
    } else if (QtInteger.ofTypeId(id) != null) {
      return VariantInternals.integer(Conversions.toBigInteger(value, true, Limits.DEFAULT));
    }
    ValueCodec codec = ValueTypes.ofQtType(id);
    return codec == null
            || value.isNull()
            || (value.kind() == Variant.Kind.VALUE && ValueTypes.qtTypeOf(value) == id)
        ? value
        : Variant.of(codec.fromVariant(value, 0));
  }

  /** Anything but one whole file would make Qt lose its place in the stream. */
  private static byte[] png(Variant value) {
    byte[] bytes = VariantInternals.bytesOf(expect(value, Variant.Kind.BYTES, "a PNG file"));
    ByteSource file = new ByteSource(Limits.DEFAULT.withMaxStringBytes(Integer.MAX_VALUE));
    file.open(bytes, 0, bytes.length);
    file.pos = QtVariantReader.pngLength(file);
    file.expectEnd();
    return bytes;
  }

  private void writeList(String type, VariantList list) {
    boolean bits = type.equals("bits");
    out.enter();
    qt.writeInteger(
        list.size(), bits && qt.version() >= QtLayout.QT_6_0 ? Long.BYTES : Integer.BYTES);
    byte[] packed = new byte[bits ? (list.size() + 7) / 8 : 0];
    for (int i = 0; i < list.size(); i++) {
      try {
        if (!bits) {
          write(type.substring(0, type.length() - 1), list.get(i));
        } else if (Conversions.toBoolean(list.get(i), true)) {
          packed[i / 8] |= (byte) (1 << (i % 8));
        }
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    out.put(packed);
    out.leave();
  }

  private void writeMap(String type, QtMember[] members, VariantMap given) {
    VariantMap map = new VariantMap();
    map.putAll(given);
    if (type.equals("QFont")) {
      completeFont(map);
    } else if (type.equals("QIcon")) {
      completeIcon(map);
    }
    Set<String> unused = new HashSet<>(given.keySet());
    out.enter();
    for (QtMember member : members) {
      boolean inVersion = member.isIn(qt.version());
      if (inVersion && !member.follows(map)) {
        continue;
      }
      unused.removeAll(Arrays.asList(member.names));
      if (inVersion) {
        Variant value = member.names.length > 1 ? packed(member, map) : valueOf(member, map);
        try {
          write(member.type, member.checked(value));
        } catch (Exception e) {
          throw Failure.inKey(e, member.names[0]);
        }
      }
    }
    out.leave();
    if (!unused.isEmpty()) {
      throw Failure.inKey(new Failure("is no member of this " + type), unused.iterator().next());
    }
  }

  /** Adds a default to the map, since later members may depend on it. */
  private static Variant valueOf(QtMember member, VariantMap map) {
    int id = QtTypeIds.idOf(member.type);
    boolean number = id == QtTypes.FLOAT || id == QtTypes.DOUBLE || QtInteger.ofTypeId(id) != null;
    map.putIfAbsent(
        member.names[0],
        id == QtTypes.BOOL
            ? Variant.of(false)
            : number ? Variant.of(member.fallback) : Variant.NULL);
    return map.at(member.names[0]);
  }

  private static Variant packed(QtMember member, VariantMap map) {
    long bits = member.fallback;
    for (int i = 0, shift = 0; i < member.names.length; shift += member.widths[i++]) {
      Variant value = map.get(member.names[i]);
      if (value != null) {
        long max = (1L << member.widths[i]) - 1;
        long part = value.toBoolean(false) ? 1 : value.toBoolean(true) ? value.toLong(-1) : 0;
        if (part < 0 || part > max) {
          String wanted = max == 1 ? "a boolean" : "a number from 0 to " + max;
          throw Failure.inKey(Conversions.mismatch(wanted, value), member.names[i]);
        }
        bits = (bits & ~(max << shift)) | part << shift;
      }
    }
    return Variant.of(bits);
  }

  /** Derives the members of this version from those that another version has in their place. */
  private static void completeFont(VariantMap font) {
    if (!font.containsKey("pixelSize")) {
      font.putIfAbsent("pointSize", Variant.of(12));
    }
    int weight = font.at("weight").toInt(400);
    int legacy = font.at("legacyWeight").toInt(50);
    int nearest = 0;
    for (int i = 0; i < LEGACY_WEIGHTS.length; i++) {
      if (Math.abs(LEGACY_WEIGHTS[i] - legacy) < Math.abs(LEGACY_WEIGHTS[nearest] - legacy)) {
        nearest = i;
      }
    }
    font.putIfAbsent("weight", Variant.of(100 * (nearest + 1)));
    font.putIfAbsent(
        "legacyWeight", Variant.of(LEGACY_WEIGHTS[Math.max(0, Math.min(8, (weight - 51) / 100))]));

    VariantList families = expect(font.at("families"), Variant.Kind.LIST, "a list").toList();
    font.putIfAbsent(
        "fallbackFamilies",
        VariantList.copyOf(families.subList(Math.min(1, families.size()), families.size())));
    // Qt 6 takes the family from the head of the list, and so would miss a change.
    String family = font.at("family").toText("");
    if (!family.isEmpty() && !family.equals(families.at(0).toText(""))) {
      families = VariantList.of(family);
      families.addAll(font.at("fallbackFamilies").toList());
      font.put("families", families);
    }
  }

  /** An icon is one picture at version 7, a list of them at 8, and has an engine from 9. */
  private void completeIcon(VariantMap icon) {
    Variant picture = icon.at("png");
    if (!Conversions.isAbsent(picture) && !icon.containsKey("entries")) {
      ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(png(picture), PNG_WIDTH + Long.BYTES));
      Size size = new Size(head.getInt(PNG_WIDTH), head.getInt(PNG_WIDTH + Integer.BYTES));
      icon.put("entries", VariantList.of(new VariantMap().set("png", picture).set("size", size)));
    }
    if (!icon.at("entries").toList().isEmpty()) {
      icon.putIfAbsent("png", icon.at("entries").at(0).at("png"));
      icon.putIfAbsent("engine", Variant.of("QPixmapIconEngine"));
    } else if (qt.version() < 9 && icon.containsKey("name")) {
      throw new Failure("is an icon of a theme, which needs stream version 9 or later");
    }
  }
}
