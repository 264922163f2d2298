package dev.propwire.internal.variant;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.cbor.CborWriter;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.json.JsonWriter;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.qt.QtTypeIds;
import dev.propwire.internal.scalar.StringCodec;
import dev.propwire.internal.scalar.ValueCodec;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a variant as a QVariant, of the type that it remembers if it still fits that. */
final class QtVariantWriter {
  /** Beside a remembered type id: the QVariant had a type, but no value. */
  static final int NO_VALUE = QtTypes.NO_VALUE;

  /** The first version, that of Qt 5.6 to 5.11, whose readers may know std::nullptr_t. */
  private static final int FIRST_WITH_NULLPTR = 17;

  private final StreamWriter out;
  private final QtOutput qt;

  QtVariantWriter(StreamWriter out, QtOutput qt) {
    this.out = out;
    this.qt = qt;
  }

  void write(Variant variant) {
    String other = otherTypeOf(variant);
    if (other == null) {
      writeValue(writeType(variant), variant);
    } else {
      writeOther(other, variant);
    }
  }

  /** Returns the name of a built-in type that comes from the table or a registry, or null. */
  static @Nullable String otherTypeOf(Variant variant) {
    if (variant instanceof VariantMap || variant instanceof VariantList) {
      String name = QtTypeIds.otherName(VariantInternals.qtType(variant) & ~NO_VALUE);
      return name == null || QtMember.of(name) == null ? null : name;
    }
    String name = VariantInternals.userTypeName(variant);
    return name == null ? null : QtTypeIds.otherName(QtTypeIds.idOf(name));
  }

  private void writeOther(String name, Variant variant) {
    int id = QtTypeIds.idOf(name);
    boolean named = QtTypeIds.goesByName(id, qt.version());
    out.writeInt(QtTypeIds.toStream(named ? QtTypes.USER : id, qt.version()));
    if (qt.version() > 7) {
      out.writeBoolean((VariantInternals.qtType(variant) & NO_VALUE) != 0);
    }
    if (named) {
      qt.writeUtf8(name + "\0");
    }
    if (variant.kind() == Variant.Kind.VALUE) {
      ValueTypes.codecOf(variant).write(out, variant.toJava());
    } else {
      new QtMemberWriter(out, qt).write(name, variant);
    }
  }

  /** Returns a value as the built-in type with this name, or null if there is no such type. */
  static @Nullable Variant asBuiltIn(String name, Variant value) {
    int id = QtTypeIds.idOf(name);
    boolean other = QtTypeIds.otherName(id) != null;
    if (id == 0 || (other && QtMember.of(name) == null)) {
      return null;
    }
    Variant typed = VariantInternals.withQtType(QtMemberWriter.converted(id, value), id);
    StreamWriter trial =
        new StreamWriter(Limits.DEFAULT, new QtLayout(QtLayout.QT_6_0, false, false, false));
    try {
      QtVariantWriter writer = new QtVariantWriter(trial, Objects.requireNonNull(trial.qt));
      if (other ? otherTypeOf(typed) == null : writer.typeOf(typed) != id) {
        throw new Failure("is " + VariantInternals.describe(value));
      }
      writer.write(typed);
      return typed;
    } finally {
      trial.release();
    }
  }

  /** Writes the type and the null flag, and returns the type. */
  private int writeType(Variant variant) {
    int id = typeOf(variant);
    boolean noValue = (VariantInternals.qtType(variant) & NO_VALUE) != 0;
    boolean named = id == QtTypes.USER || QtTypeIds.goesByName(id, qt.version());
    qt.writeInteger(QtTypeIds.toStream(named ? QtTypes.USER : id, qt.version()), Integer.BYTES);
    if (qt.version() > 7) {
      boolean plainNull = id == QtTypes.NULLPTR && VariantInternals.qtType(variant) == 0;
      out.writeBoolean(noValue || id == 0 || (plainNull && qt.version() >= QtLayout.QT_6_0));
    }
    if (named) {
      qt.writeUtf8((id == QtTypes.USER ? VariantInternals.userTypeName(variant) : "QUuid") + "\0");
    }
    return id;
  }

  private int typeOf(Variant variant) {
    int remembered = VariantInternals.qtType(variant) & ~NO_VALUE;
    if (remembered == QtTypes.JSON_VALUE || remembered == QtTypes.CBOR_VALUE) {
      return remembered;
    }
    return switch (variant.kind()) {
      case UNDEFINED -> 0;
      case NULL ->
          QtVariantReader.canBeNull(remembered)
              ? remembered
              : qt.version() >= FIRST_WITH_NULLPTR ? QtTypes.NULLPTR : 0;
      case BOOLEAN -> QtTypes.BOOL;
      case INTEGER ->
          integerType(variant, remembered, QtTypes.INT, QtTypes.LONG_LONG, QtTypes.ULONG_LONG);
      case DOUBLE -> remembered == QtTypes.FLOAT ? remembered : QtTypes.DOUBLE;
      case DECIMAL -> QtTypes.STRING;
      case TEXT ->
          remembered == QtTypes.URL
                  || (remembered == QtTypes.QCHAR && variant.toText("").length() == 1)
              ? remembered
              : QtTypes.STRING;
      case BYTES -> QtTypes.BYTE_ARRAY;
      case LIST ->
          remembered == QtTypes.JSON_ARRAY
                  || remembered == QtTypes.JSON_DOCUMENT
                  || (remembered == QtTypes.STRING_LIST && allOf(variant, Variant.Kind.TEXT))
                  || (remembered == QtTypes.BYTE_ARRAY_LIST && allOf(variant, Variant.Kind.BYTES))
              ? remembered
              : QtTypes.VARIANT_LIST;
      case MAP ->
          remembered == QtTypes.JSON_OBJECT
                  || remembered == QtTypes.JSON_DOCUMENT
                  || remembered == QtTypes.VARIANT_HASH
              ? remembered
              : QtTypes.VARIANT_MAP;
      case VALUE -> {
        int id =
            VariantInternals.userTypeName(variant) == null
                    && ValueTypes.codecOf(variant) instanceof ValueCodec codec
                ? codec.qtType
                : QtTypes.USER;
        yield id == 0 ? QtTypes.STRING : id;
      }
    };
  }

  private static int integerType(Variant integer, int... candidates) {
    for (int id : candidates) {
      QtInteger type = QtInteger.ofTypeId(id);
      if (type != null && type.holds(integer)) {
        return id;
      }
    }
    return QtTypes.STRING;
  }

  private static boolean allOf(Variant list, Variant.Kind kind) {
    for (Variant item : list.toList()) {
      if (item.kind() != kind && !item.isNull()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes what follows the type and the null flag. A null variant gives the type's default value.
   */
  void writeValue(int id, Variant variant) {
    switch (id) {
      case QtTypes.VARIANT_LIST, QtTypes.STRING_LIST, QtTypes.BYTE_ARRAY_LIST ->
          writeList(id, variant.toList());
      case QtTypes.VARIANT_MAP, QtTypes.VARIANT_HASH -> writeMap(variant.toMap());
      default -> writeLeaf(id, variant); // Its frame is too large for a recursion.
    }
  }

  private void writeLeaf(int id, Variant variant) {
    QtInteger integer = QtInteger.ofTypeId(id);
    if (integer != null) {
      integer.write(qt, variant.isNull() ? Variant.of(0) : variant);
      return;
    }
    switch (id) {
      case 0 -> {
        if (qt.version() < QtLayout.QT_5_0) {
          qt.writeString(null);
        }
      }
      case QtTypes.NULLPTR -> {}
      case QtTypes.BOOL -> out.writeBoolean(variant.toBoolean(false));
      case QtTypes.FLOAT -> out.writeFloat((float) variant.toDouble(0));
      case QtTypes.DOUBLE -> out.writeDouble(variant.toDouble(0));
      case QtTypes.QCHAR -> out.writeChar(variant.toText("\0").charAt(0));
      case QtTypes.STRING -> qt.writeString(StringCodec.INSTANCE.fromVariant(variant, 0));
      case QtTypes.BYTE_ARRAY ->
          qt.writeBytes(variant.isNull() ? null : VariantInternals.bytesOf(variant));
      case QtTypes.JSON_DOCUMENT, QtTypes.JSON_OBJECT, QtTypes.JSON_ARRAY ->
          qt.writeBytes(
              variant.isNull() ? null : embed(new JsonWriter(out.limitsWithin(), 0), variant));
      case QtTypes.CBOR_VALUE ->
          qt.writeBytes(embed(new CborWriter(out.limitsWithin(), 0), variant));
      case QtTypes.JSON_VALUE -> writeJsonValue(variant);
      case QtTypes.DATE_TIME, QtTypes.URL, QtTypes.COLOR -> QtOriginal.write(out, qt, id, variant);
      default -> {
        Codec<Object> codec =
            variant.isNull()
                ? Objects.requireNonNull(ValueTypes.ofQtType(id))
                : ValueTypes.codecOf(variant);
        codec.write(out, variant.toJava());
      }
    }
  }

  private void writeList(int id, VariantList list) {
    out.beginCollection(list.size());
    for (int i = 0; i < list.size(); i++) {
      try {
        if (id == QtTypes.VARIANT_LIST) {
          write(list.get(i));
        } else {
          writeValue(id == QtTypes.STRING_LIST ? QtTypes.STRING : QtTypes.BYTE_ARRAY, list.get(i));
        }
      } catch (Exception e) {
        throw Failure.inIndex(e, i);
      }
    }
    out.leave();
  }

  private void writeMap(VariantMap map) {
    out.beginCollection(map.size());
    for (int i = 0; i < map.size(); i++) {
      try {
        qt.writeString(map.keyAt(i));
        write(map.valueAt(i));
      } catch (Exception e) {
        throw Failure.inKey(e, map.keyAt(i));
      }
    }
    out.leave();
  }

  private void writeJsonValue(Variant variant) {
    int kind =
        switch (variant.kind()) {
          case UNDEFINED -> QtVariantReader.JSON_UNDEFINED;
          case NULL -> 0;
          case BOOLEAN -> 1;
          case INTEGER, DOUBLE -> 2;
          case LIST -> 4;
          case MAP -> 5;
          default -> 3;
        };
    out.put(kind);
    if (kind != QtVariantReader.JSON_UNDEFINED) {
      writeValue(QtVariantReader.jsonValueType(kind), variant);
    }
  }

  private static byte[] embed(KeyedWriter writer, Variant variant) {
    try {
      VariantCodec.VARIANT.write(writer, variant);
      return writer.toByteArray();
    } finally {
      writer.release();
    }
  }
}
