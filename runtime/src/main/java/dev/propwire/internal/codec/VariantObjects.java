package dev.propwire.internal.codec;

import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts a property class to a variant map and back. */
public final class VariantObjects {
  private VariantObjects() {}

  static Variant toVariant(ObjectCodec<?> declared, @Nullable Object value, int depth) {
    if (value == null) {
      return Variant.NULL;
    }
    int inner = Codec.deeper(depth);
    ObjectCodec<Object> codec = declared.hierarchy().memberFor(value);
    Keys keys = codec.keys();
    VariantMap map = new VariantMap(keys.size());
    Key tag = keys.tag();
    if (tag != null) {
      map.put(tag.name(), Variant.of(keys.typeName()));
    }
    for (int i = 0; i < keys.size(); i++) {
      try {
        map.put(keys.key(i).name(), codec.part(i).toVariant(codec.get(value, i), inner));
      } catch (Exception e) {
        throw keys.failure(e, i);
      }
    }
    return map;
  }

  static @Nullable Object fromVariant(ObjectCodec<?> declared, Variant variant, int depth) {
    if (Conversions.isAbsent(variant)) {
      return null;
    } else if (variant.kind() == Variant.Kind.VALUE
        && declared.type().isInstance(variant.toJava())) {
      return variant.toJava();
    }
    ObjectCodec<?> codec = memberFor(declared, variant);
    return Values.build(codec, valuesOf(codec, variant, depth));
  }

  /** Returns the codec of the class that a variant's tag names. */
  public static ObjectCodec<?> memberFor(ObjectCodec<?> declared, Variant variant) {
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
  public static @Nullable Variant[] match(ObjectCodec<?> codec, Variant variant) {
    Keys keys = codec.keys();
    @Nullable Variant[] found = new Variant[keys.propertyCount()];
    if (variant instanceof VariantList && codec.defaultProperty() >= 0) {
      found[codec.defaultProperty()] = variant;
      return found;
    } else if (!(variant instanceof VariantMap)) {
      throw Conversions.mismatch("an object", variant);
    }
    VariantMap map = variant.toMap();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < map.size(); i++) {
      int index = keys.find(map.keyAt(i));
      if (index == Keys.UNKNOWN) {
        unknown.add(map.keyAt(i));
      } else if (index != Keys.TAG && !map.valueAt(i).isUndefined()) {
        found[index] = map.valueAt(i);
      }
    }
    for (String key : unknown) {
      for (int near = keys.findNearMiss(key, 0);
          near >= 0;
          near = keys.findNearMiss(key, near + 1)) {
        if (found[near] == null) {
          throw keys.nearMiss(key, near, false);
        }
      }
    }
    return found;
  }

  private static @Nullable Object[] valuesOf(ObjectCodec<?> codec, Variant variant, int depth) {
    int inner = Codec.deeper(depth);
    @Nullable Variant[] found = match(codec, variant);
    @Nullable Object[] values = Values.none(codec);
    for (int i = 0; i < found.length; i++) {
      try {
        if (found[i] != null) {
          values[i] = valueOf(codec, i, found[i], inner);
        }
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    Values.checkRequired(codec.keys(), values);
    return values;
  }

  private static @Nullable Object valueOf(
      ObjectCodec<?> codec, int index, Variant variant, int depth) {
    ObjectCodec<?> inPlace = Values.inPlace(codec, index);
    PropertyInfo property = codec.keys().property(index);
    if (property.is(PropertyInfo.FIXED)) {
      return null;
    }
    return Values.checked(
        property,
        inPlace == null
            ? codec.part(index).fromVariant(variant, depth)
            : variant.isNull() ? null : valuesOf(memberFor(inPlace, variant), variant, depth));
  }
}
