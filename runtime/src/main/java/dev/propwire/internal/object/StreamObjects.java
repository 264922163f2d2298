package dev.propwire.internal.object;

import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.stream.NameReference;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Drives the rules for objects in streams, and handles the tags of subtypes there. */
public final class StreamObjects {
  private StreamObjects() {}

  public static void write(StreamWriter out, ClassCodec<?> declared, @Nullable Object value) {
    ClassCodec<Object> codec = value == null ? null : declared.hierarchy().memberFor(value);
    if (declared.keys().tag() == null) {
      out.present(value);
    } else if (codec == null) {
      out.writeName(null);
    } else {
      writeTag(out, codec);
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

  private static void writeTag(StreamWriter out, ClassCodec<?> member) {
    Hierarchy own = member.hierarchy();
    QtOutput qt = out.qt;
    if (qt != null && own.tagType != null) {
      own.tagType.write(qt, VariantInternals.integer(member.tagNumber()));
    } else {
      out.writeName(own.revisions().nameIn(out.revision));
    }
  }

  static void writeMembers(StreamWriter out, ClassCodec<Object> codec, Object value) {
    Members members = Members.inStream(codec, value, out.revision);
    while (members.next()) {
      try {
        members.codec().write(out, members.value());
      } catch (Exception e) {
        throw members.failure(e);
      }
    }
  }

  public static @Nullable Object read(StreamReader in, ClassCodec<?> declared) {
    int outer = in.revision;
    ClassCodec<?> codec = begin(in, declared);
    if (codec == null) {
      return null;
    }
    Object value = codec.readMembers(in);
    in.leave();
    in.revision = outer;
    return value;
  }

  /**
   * Enters an object and returns the codec of its class, or reads a null. A tag may set the
   * revision, which the caller restores after the object.
   */
  static @Nullable ClassCodec<?> begin(StreamReader in, ClassCodec<?> declared) {
    if (declared.keys().tag() == null) {
      return in.beginObject() ? declared : null;
    }
    Hierarchy hierarchy = declared.hierarchy();
    QtInput qt = in.qt;
    QtInteger tagType = hierarchy.tagType;
    if (qt != null && tagType != null) {
      ClassCodec<?> numbered = hierarchy.memberNumbered(tagType.read(qt));
      in.enter();
      return numbered;
    }
    NameReference tag = in.readName(hierarchy.names(), true);
    if (tag == null) {
      return null;
    }
    ClassCodec<?> member =
        hierarchy.memberFor(Variant.of(tag.text()), tag.numberIn(hierarchy.names()));
    if (qt == null && !in.takeRevision(member.hierarchy().revisions(), tag.shape())) {
      throw StreamReader.otherShape(member.name());
    }
    in.enter();
    return member;
  }

  static Draft readDraft(StreamReader in, ClassCodec<?> codec) {
    Draft draft = new Draft(codec);
    QtInput qt = in.qt;
    int[] streamed = codec.streamedIn(in.revision);
    if (qt != null && streamed.length == 0) {
      qt.countEmptyObject();
    }
    boolean mayEnd = in.mayEndEarly();
    for (int i : streamed) {
      if (mayEnd && qt != null && qt.endsHere()) {
        draft.endEarly(streamed, in.revision, new HashSet<>());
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
