package dev.propwire.internal.codec;

import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads and writes a property class in a keyed format, by looping over its table. */
final class KeyedObjects {
  private KeyedObjects() {}

  static void write(KeyedWriter out, ObjectCodec<?> declared, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
      return;
    }
    ObjectCodec<Object> codec = declared.hierarchy().memberFor(value);
    if (codec != declared && !out.sortsKeys()) {
      codec.write(out, value);
    } else {
      writeMembers(out, codec, value, begin(out, codec, value));
    }
  }

  /** Opens the object, and returns the indexes of the properties to write, in order. */
  private static int[] begin(KeyedWriter out, ObjectCodec<Object> codec, Object value) {
    Keys keys = codec.keys();
    BitSet omitted = Defaults.omitted(out, codec, value);
    int[] order = new int[keys.size() - omitted.cardinality()];
    int[] sorted = out.sortsKeys() ? keys.sortedOrder() : null;
    for (int n = 0, count = 0; n < keys.size(); n++) {
      int i = sorted == null ? n : sorted[n];
      if (!omitted.get(i)) {
        order[count++] = i;
      }
    }
    Key tag = keys.tag();
    out.beginObject(order.length + (tag == null ? 0 : 1));
    if (tag != null) {
      out.key(tag).writeString(keys.typeName());
    }
    return order;
  }

  private static void writeMembers(
      KeyedWriter out, ObjectCodec<Object> codec, Object value, int[] order) {
    for (int i : order) {
      try {
        codec.part(i).write(out.key(codec.keys().key(i)), codec.stored(value, i));
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    out.endObject();
  }

  static @Nullable Object read(KeyedReader in, ObjectCodec<?> declared) {
    if (in.takeNull()) {
      return null;
    }
    if (declared.hierarchy().hasSubtypes() && !(in.atArray() && !declared.isAbstract())) {
      ObjectCodec<Object> member = declared.hierarchy().memberTagged(in.findTag(declared.keys()));
      if (member != declared) {
        return member.read(in);
      }
    }
    return Values.build(declared, readValues(in, declared));
  }

  private static @Nullable Object[] readValues(KeyedReader in, ObjectCodec<?> codec) {
    Keys keys = codec.keys();
    @Nullable Object[] values = Values.none(codec);
    int children = in.atArray() ? codec.defaultProperty() : -1;
    if (children >= 0) {
      in.enter();
      values[children] = readUnderKey(in, codec, children);
      in.leave();
      Values.checkRequired(keys, values);
      return values;
    }
    BitSet seen = new BitSet(keys.size());
    for (int i = in.firstKey(keys); i != KeyedReader.END; i = in.nextKey(keys, i)) {
      values[i] = readUnderKey(in, codec, i);
      seen.set(i);
    }
    in.endObject(keys, seen);
    return values;
  }

  private static @Nullable Object readUnderKey(KeyedReader in, ObjectCodec<?> codec, int index) {
    try {
      return readProperty(in, codec, index);
    } catch (Exception e) {
      throw codec.keys().failure(e, index);
    }
  }

  static @Nullable Object readProperty(KeyedReader in, ObjectCodec<?> codec, int index) {
    PropertyInfo property = codec.keys().property(index);
    if (property.is(PropertyInfo.FIXED)) {
      in.skipValue();
      return null;
    }
    ObjectCodec<?> inPlace = Values.inPlace(codec, index);
    if (inPlace == null) {
      return Values.checked(property, codec.part(index).read(in));
    }
    return Values.checked(property, in.takeNull() ? null : readValues(in, inPlace));
  }
}
