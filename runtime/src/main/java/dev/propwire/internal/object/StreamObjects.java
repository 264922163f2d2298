package dev.propwire.internal.object;

import dev.propwire.internal.stream.NameReference;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** Drives the rules for objects in streams, and handles the tags of subtypes there. */
public final class StreamObjects {
  private StreamObjects() {}

  public static void write(StreamWriter out, ClassCodec<?> declared, @Nullable Object value) {
    ClassCodec<Object> codec = value == null ? null : declared.hierarchy().memberFor(value);
    if (declared.keys().tag() == null) {
      out.present(value);
    } else {
      out.writeName(codec == null ? null : codec.hierarchy().streamName());
    }
    if (codec != null && value != null) {
      out.enter();
      if (codec.isUsual(value)) {
        codec.writeMembers(out, value); // It may have straight-line code.
      } else {
        writeMembers(out, codec, value);
      }
      out.leave();
    }
  }

  static void writeMembers(StreamWriter out, ClassCodec<Object> codec, Object value) {
    Members members = Members.inStream(codec, value);
    while (members.next()) {
      try {
        members.codec().write(out, members.value());
      } catch (Exception e) {
        throw members.failure(e);
      }
    }
  }

  public static @Nullable Object read(StreamReader in, ClassCodec<?> declared) {
    ClassCodec<?> codec = begin(in, declared);
    if (codec == null) {
      return null;
    }
    Object value = codec.readMembers(in);
    in.leave();
    return value;
  }

  /** Enters an object and returns the codec of its class, or reads a null. */
  static @Nullable ClassCodec<?> begin(StreamReader in, ClassCodec<?> declared) {
    if (declared.keys().tag() == null) {
      return in.beginObject() ? declared : null;
    }
    Hierarchy hierarchy = declared.hierarchy();
    NameReference tag = in.readName(hierarchy.names(), true);
    if (tag == null) {
      return null;
    }
    ClassCodec<?> member =
        hierarchy.memberFor(Variant.of(tag.text()), tag.numberIn(hierarchy.names()));
    if (in.qt == null && tag.shape() != member.hierarchy().ownFingerprint()) {
      throw StreamReader.otherShape(member.name());
    }
    in.enter();
    return member;
  }

  static Draft readDraft(StreamReader in, ClassCodec<?> codec) {
    Draft draft = new Draft(codec);
    QtInput qt = in.qt;
    if (qt != null && codec.streamed.length == 0) {
      qt.countEmptyObject();
    }
    boolean mayEnd = in.mayEndEarly();
    for (int i : codec.streamed) {
      if (mayEnd && qt != null && qt.endsHere()) {
        break;
      }
      try {
        draft.put(i, codec.readerOf(i).read(in));
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    return draft.end();
  }
}
