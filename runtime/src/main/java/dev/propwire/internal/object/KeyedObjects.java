package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.keyed.Keys;
import org.jspecify.annotations.Nullable;

/** Drives the rules for objects in JSON and CBOR. */
public final class KeyedObjects {
  private KeyedObjects() {}

  public static void write(KeyedWriter out, ClassCodec<?> declared, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
      return;
    }
    ClassCodec<Object> codec = declared.hierarchy().memberFor(value);
    if (codec != declared && !out.sortsKeys()) {
      codec.write(out, value); // It may have straight-line code.
      return;
    }
    Members members = Members.withTag(codec, value, out.options());
    out.beginObject(members.count());
    while (members.next()) {
      try {
        Codec<Object> type = members.codec();
        out.key(members.key());
        if (out.sortsKeys() && type instanceof ClassCodec<?> inner) {
          write(
              out,
              inner,
              members.value()); // Its generated code would come back here, a large frame deeper.
        } else {
          type.write(out, members.value());
        }
      } catch (Exception e) {
        throw members.failure(e);
      }
    }
    out.endObject();
  }

  public static @Nullable Object read(KeyedReader in, ClassCodec<?> declared) {
    if (in.takeNull()) {
      return null;
    }
    if (declared.hierarchy().hasSubtypes() && !(in.atArray() && !declared.isAbstract())) {
      ClassCodec<Object> member = declared.hierarchy().memberTagged(in.findTag(declared.keys()));
      if (member != declared) {
        return member.read(in);
      }
    }
    return readDraft(in, declared).build();
  }

  static Draft readDraft(KeyedReader in, ClassCodec<?> codec) {
    Draft draft = new Draft(codec);
    int children = in.atArray() ? codec.defaultProperty() : -1;
    if (children >= 0) {
      in.enter();
      readProperty(in, codec, draft, children);
      in.leave();
    } else {
      Keys keys = codec.keys();
      for (int i = in.firstKey(keys); i != KeyedReader.END; i = in.nextKey(keys, i)) {
        readProperty(in, codec, draft, i);
      }
      in.checkNearMisses(draft);
    }
    return draft.end();
  }

  private static void readProperty(KeyedReader in, ClassCodec<?> codec, Draft draft, int index) {
    try {
      draft.put(index, codec.readerOf(index).read(in));
    } catch (Exception e) {
      throw codec.keys().failure(e, index);
    }
  }
}
