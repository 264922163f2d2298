package dev.propwire.internal.codec;

import dev.propwire.internal.stream.NameReference;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a property class in a stream, by looping over its table; and the tags of
 * subtypes.
 */
final class StreamObjects {
  private StreamObjects() {}

  static void write(StreamWriter out, ObjectCodec<?> declared, @Nullable Object value) {
    ObjectCodec<Object> codec = value == null ? null : declared.hierarchy().memberFor(value);
    if (declared.keys().tag() == null) {
      out.present(value);
    } else {
      out.writeName(codec == null ? null : codec.hierarchy().streamName());
    }
    if (codec != null && value != null) {
      out.enter();
      codec.writeMembers(out, value);
      out.leave();
    }
  }

  static <T> void writeMembers(StreamWriter out, ObjectCodec<T> codec, T value) {
    for (int i = 0; i < codec.keys().size(); i++) {
      try {
        codec.part(i).write(out, codec.stored(value, i));
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
  }

  static @Nullable Object read(StreamReader in, ObjectCodec<?> declared) {
    ObjectCodec<?> codec = begin(in, declared);
    if (codec == null) {
      return null;
    }
    Object value = codec.readMembers(in);
    in.leave();
    return value;
  }

  /** Enters an object and returns the codec of its class, or reads a null. */
  private static @Nullable ObjectCodec<?> begin(StreamReader in, ObjectCodec<?> declared) {
    if (declared.keys().tag() == null) {
      return in.beginObject() ? declared : null;
    }
    Hierarchy hierarchy = declared.hierarchy();
    NameReference tag = in.readName(hierarchy.names(), true);
    if (tag == null) {
      return null;
    }
    ObjectCodec<?> member =
        hierarchy.memberFor(Variant.of(tag.text()), tag.numberIn(hierarchy.names()));
    if (in.qt == null && tag.shape() != member.hierarchy().ownFingerprint()) {
      throw StreamReader.otherShape(member.name());
    }
    in.enter();
    return member;
  }

  static @Nullable Object[] readMembers(StreamReader in, ObjectCodec<?> codec) {
    @Nullable Object[] values = Values.none(codec);
    QtInput qt = in.qt;
    if (qt != null && codec.keys().size() == 0) {
      qt.countEmptyObject();
    }
    boolean mayEnd = in.mayEndEarly();
    for (int i = 0; i < codec.keys().size(); i++) {
      if (mayEnd && qt != null && qt.endsHere()) {
        Values.checkRequired(codec.keys(), values);
        break;
      }
      try {
        values[i] = readProperty(in, codec, i);
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    return values;
  }

  static @Nullable Object readProperty(StreamReader in, ObjectCodec<?> codec, int index) {
    ObjectCodec<?> inPlace = Values.inPlace(codec, index);
    Object value = null;
    if (inPlace == null) {
      value = codec.part(index).read(in);
    } else if (begin(in, inPlace) != null) {
      value = readMembers(in, inPlace);
      in.leave();
    }
    return Values.checked(codec.keys().property(index), value);
  }
}
