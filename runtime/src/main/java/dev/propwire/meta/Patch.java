package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Defaults;
import dev.propwire.internal.object.Nulls;
import dev.propwire.internal.object.VariantObjects;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The patches that have the form of the object: updates, merge patches and differences. */
final class Patch {
  private Patch() {}

  /** Assigns the keys of {@code changes}, or changes nothing. */
  static void update(ClassCodec<Object> codec, Object object, Variant changes) {
    Commit.run(codec, object, false, root -> updateKeys(root, changes, false));
  }

  /** Returns what {@code changes} has for each property of the object at {@code place}. */
  private static @Nullable Variant[] match(Place place, Variant changes) {
    ClassCodec<Object> codec = Objects.requireNonNull(place.object());
    try {
      if (hasOtherTag(codec, changes)) {
        Key tag = Objects.requireNonNull(codec.keys().tag());
        throw codec.keys().wrongTag(VariantInternals.describe(changes.at(tag.name())));
      }
      return VariantObjects.match(codec, changes);
    } catch (Failure e) {
      throw place.locate(e);
    }
  }

  /** With {@code sparesEqual}, a property that has its value already is left alone. */
  static void updateKeys(Place place, Variant changes, boolean sparesEqual) {
    Keys keys = Objects.requireNonNull(place.object()).keys();
    @Nullable Variant[] given = match(place, changes);
    for (int i = 0; i < keys.size(); i++) {
      Variant change = given[i];
      if (change == null || keys.property(i).is(PropertyInfo.FIXED)) {
        continue;
      }
      Place part = place.property(i);
      if (patchable(part.type, part.value, change) != null) {
        part.mayBeCopied = true;
        updateKeys(part, change, sparesEqual);
      } else if (!(sparesEqual && change.equals(part.original()))
          && !Identities.match(part, change)) {
        part.set(change);
        part.sparesBinding = sparesEqual;
      }
    }
  }

  /** Applies a merge patch to the object at {@code place}. */
  static void mergeKeys(Place place, Variant patch) {
    @Nullable Variant[] given = match(place, patch);
    for (int i = 0; i < given.length; i++) {
      Variant change = given[i];
      if (change != null && change.isNull()) {
        clear(place, i);
      } else if (change != null) {
        merge(place.property(i), change);
      }
    }
  }

  private static void merge(Place place, Variant patch) {
    ClassCodec<Object> codec = place.object();
    if (!(patch instanceof VariantMap changes)) {
      if (!Identities.match(place, patch)) {
        place.set(patch);
      }
    } else if (codec != null && !hasOtherTag(codec, patch)) {
      mergeKeys(place, patch);
    } else if (place.shape instanceof MapCodec) {
      for (int i = 0; i < changes.size(); i++) {
        Variant change = changes.valueAt(i);
        Place entry = change.isUndefined() ? null : place.entry(changes.keyAt(i), !change.isNull());
        if (entry != null && change.isNull()) {
          entry.set(Variant.UNDEFINED);
        } else if (entry != null) {
          merge(entry, change);
        }
      }
    } else {
      Variant target = place.shape == null ? place.toVariant() : Variant.NULL;
      place.set(Documents.merged(target, patch, place.depth));
    }
  }

  /** Replaces a property's value. The object in a final property takes it key by key. */
  static void replace(Place place, int index, Variant value) {
    Place part = place.property(index);
    ClassCodec<Object> inner = part.object();
    if (inner != null
        && Objects.requireNonNull(place.object()).keys().property(index).is(PropertyInfo.REFILLED)
        && value instanceof VariantMap) {
      replaceKeys(part, value);
    } else {
      part.set(value);
    }
  }

  /** Gives the object at {@code place} the properties of one that is read from {@code whole}. */
  static void replaceKeys(Place place, Variant whole) {
    Keys keys = Objects.requireNonNull(place.object()).keys();
    @Nullable Variant[] given = match(place, whole);
    @Nullable Variant[] read = match(place, reread(place, whole));
    for (int i = 0; i < keys.size(); i++) {
      Variant value = given[i] != null ? given[i] : read[i];
      if (value != null && !keys.property(i).is(PropertyInfo.FIXED)) {
        replace(place, i, value);
      }
    }
  }

  /** Returns the document of a value that is read from {@code variant}, so no key is missing. */
  static Variant reread(Place place, Variant variant) {
    SignalInternals.Recording made = SignalInternals.record();
    try {
      return place.type.toVariant(place.type.fromVariant(variant, place.depth), place.depth);
    } catch (RuntimeException e) {
      throw place.locate(e);
    } finally {
      made.stop();
      made.undo(Set.of());
    }
  }

  /** Removes a property, which gives it its {@code @Default}, or else null. */
  static void clear(Place place, int index) {
    ClassCodec<Object> codec = Objects.requireNonNull(place.object());
    Place part = place.property(index);
    PropertyInfo property = index == Keys.TAG ? null : codec.keys().property(index);
    Variant value = Variant.NULL;
    if (property != null
        && (property.defaultText() != null || property.is(PropertyInfo.INITIAL_DEFAULT))) {
      try {
        value = part.type.toVariant(Defaults.of(codec, place.content(), index, false), part.depth);
      } catch (RuntimeException e) {
        throw place.locate(e);
      }
    }
    replace(place, index, value);
  }

  private static boolean hasOtherTag(ClassCodec<?> codec, Variant map) {
    Key tag = codec.keys().tag();
    return tag != null
        && !map.at(tag.name()).isUndefined()
        && !map.at(tag.name()).toText("").equals(codec.name());
  }

  /**
   * Returns the codec of {@code current} if it is a mutable object of the class that {@code map}
   * describes; else null.
   */
  private static @Nullable ClassCodec<Object> patchable(
      Codec<?> declared, @Nullable Object current, Variant map) {
    if (current == null
        || !(map instanceof VariantMap)
        || !(declared instanceof ClassCodec<?> root)) {
      return null;
    }
    ClassCodec<Object> codec = root.hierarchy().memberFor(current);
    return isMutable(codec) && !hasOtherTag(codec, map) ? codec : null;
  }

  static boolean isMutable(ClassCodec<?> codec) {
    for (int i = 0; i < codec.keys().size(); i++) {
      PropertyInfo property = codec.keys().property(i);
      if (!property.is(PropertyInfo.FINAL | PropertyInfo.FIXED)
          || property.is(PropertyInfo.REFILLED)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the keys that {@link #update} needs to turn {@code before} into {@code object}. */
  static VariantMap diff(ClassCodec<Object> codec, Variant before, Object object, int depth) {
    VariantMap changes = new VariantMap();
    for (int i = 0; i < codec.keys().size(); i++) {
      if (codec.keys().property(i).is(PropertyInfo.DERIVED)) {
        continue;
      }
      String key = codec.keys().key(i).name();
      try {
        Object current = codec.valueOf(object, i);
        ClassCodec<Object> nested = patchable(codec.part(i), current, before.at(key));
        Variant change =
            nested != null && current != null
                ? diff(nested, before.at(key), current, Codec.deeper(depth))
                : Nulls.snapshot(codec.part(i), current, depth);
        if (nested != null ? !change.toMap().isEmpty() : !change.equals(before.at(key))) {
          changes.put(key, change);
        }
      } catch (Exception e) {
        throw codec.keys().failure(e, i);
      }
    }
    return changes;
  }
}
