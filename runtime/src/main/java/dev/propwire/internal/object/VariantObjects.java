package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.NearMisses;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drives the rules for objects in variant maps. */
public final class VariantObjects {
  private VariantObjects() {}

  static Variant toVariant(ClassCodec<?> declared, @Nullable Object value, int depth) {
    if (value == null) {
      return Variant.NULL;
    }
    int inner = Codec.deeper(depth);
    Members members = Members.withTag(declared, value, 0);
    VariantMap map = new VariantMap(members.count());
    while (members.next()) {
      try {
        map.put(members.key().name(), members.codec().toVariant(members.value(), inner));
      } catch (Exception e) {
        throw members.failure(e);
      }
    }
    return map;
  }

  static @Nullable Object fromVariant(ClassCodec<?> declared, Variant variant, int depth) {
    if (Conversions.isAbsent(variant)) {
      return null;
    } else if (variant.kind() == Variant.Kind.VALUE
        && declared.type().isInstance(variant.toJava())) {
      return variant.toJava();
    }
    return readDraft(memberFor(declared, variant), variant, depth).build();
  }

  /** Returns the codec of the class that a variant's tag names. */
  public static ClassCodec<?> memberFor(ClassCodec<?> declared, Variant variant) {
    Key tag = declared.keys().tag();
    if (tag == null || !(variant instanceof VariantMap map)) {
      return declared;
    }
    Variant name = map.at(tag.name());
    for (int i = 0; name.isUndefined() && i < map.size(); i++) {
      if (declared.keys().find(map.keyAt(i)) == Keys.UNKNOWN
          && declared.keys().isNearTag(map.keyAt(i))) {
        throw declared.keys().nearMiss(map.keyAt(i), Keys.TAG, false);
      }
    }
    return declared.hierarchy().memberTagged(name);
  }

  /** Returns the value of each stored property in a variant, or null where it has none. */
  public static @Nullable Variant[] match(ClassCodec<?> codec, Variant variant) {
    Keys keys = codec.keys();
    @Nullable Variant[] found = new Variant[keys.propertyCount()];
    if (variant instanceof VariantList && codec.defaultProperty() >= 0) {
      found[codec.defaultProperty()] = variant;
      return found;
    } else if (!(variant instanceof VariantMap)) {
      throw Conversions.mismatch("an object", variant);
    }
    VariantMap map = variant.toMap();
    NearMisses nearMisses = null;
    for (int i = 0; i < map.size(); i++) {
      int index = keys.find(map.keyAt(i));
      if (index == Keys.UNKNOWN) {
        nearMisses = nearMisses != null ? nearMisses : new NearMisses();
        nearMisses.note(keys, map.keyAt(i), false, UnaryOperator.identity());
      } else if (index != Keys.TAG && !map.valueAt(i).isUndefined()) {
        found[index] = map.valueAt(i);
      }
    }
    if (nearMisses != null) {
      nearMisses.check(index -> found[index] != null);
    }
    return found;
  }

  static Draft readDraft(ClassCodec<?> codec, Variant variant, int depth) {
    int inner = Codec.deeper(depth);
    @Nullable Variant[] found = match(codec, variant);
    Draft draft = new Draft(codec);
    for (int i = 0; i < found.length; i++) {
      try {
        Variant value = found[i];
        if (value != null) {
          draft.put(i, codec.readerOf(i).fromVariant(value, inner));
        }
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    return draft.end();
  }
}
