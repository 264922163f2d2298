package dev.propwire.internal.object;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.Contents;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.keyed.PropertyInfo;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which final fields of a class, and of the objects in those, hold an object that all instances
 * share, such as a static default. Refilling one would change every instance.
 */
public final class Sharing {
  /** Nothing is shared. */
  static final Sharing NONE = new Sharing(null, new Sharing[0]);

  /** The object that is shared as a whole, if there is one. */
  private final @Nullable Object shared;

  private final Sharing[] byProperty;

  private Sharing(@Nullable Object shared, Sharing[] byProperty) {
    this.shared = shared;
    this.byProperty = byProperty;
  }

  /**
   * Returns what is known of {@code held}, the object in a final property. The first call for a
   * class learns it, by comparing two results of the creator.
   *
   * @param isNew whether the creator has just made {@code object}, which is then one of the two
   */
  static Sharing of(
      ClassCodec<Object> codec, Object object, int index, Object held, boolean isNew) {
    Sharing known = codec.sharing;
    if (known == null && isNew) {
      codec.sharing = known = learn(codec, object);
    } else if (known == null) {
      try (FreshInstance fresh = FreshInstance.fromCopiesOf(codec, object)) {
        codec.sharing = known = learn(codec, fresh.object());
      } catch (RuntimeException e) {
        // The creator refuses this object's values, but may take another's.
        return NONE;
      }
    }
    Sharing within = known.within(index);
    // The arguments decide what is shared. To copy nested ones each time would cost exponentially.
    return within.shared != null && within.shared != held && takesOnlyScalars(codec)
        ? learn(codec, object).within(index)
        : within;
  }

  private static boolean takesOnlyScalars(ClassCodec<?> codec) {
    for (int i = 0; i < codec.keys().size(); i++) {
      if (codec.keys().property(i).is(PropertyInfo.CREATOR) && !codec.part(i).hasText()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the objects that every new instance starts with, in final fields and in others, by
   * identity. The first call learns them from two fresh instances.
   */
  public static Set<Object> defaultsOf(ClassCodec<Object> codec, Object object) {
    Set<Object> known = codec.sharedDefaults;
    if (known == null) {
      known = Collections.newSetFromMap(new IdentityHashMap<>());
      try (FreshInstance first = FreshInstance.fromCopiesOf(codec, object);
          FreshInstance second = FreshInstance.fromCopiesOf(codec, object)) {
        collect(codec, first.object(), second.object(), known, 0);
      } catch (Exception e) {
        // The creator does not take its own results, so there is nothing more to compare.
      }
      codec.sharedDefaults = known;
    }
    return known;
  }

  private static void collect(
      ClassCodec<Object> codec, Object first, Object second, Set<Object> shared, int depth)
      throws Exception {
    for (int i = 0; i < codec.keys().size(); i++) {
      if (codec.keys().property(i).is(PropertyInfo.FIXED)) {
        continue;
      }
      Object one = OptionalCodec.unwrap(Assignment.current(codec, first, i));
      Object other = OptionalCodec.unwrap(Assignment.current(codec, second, i));
      if (one != null && one == other) {
        shared.add(one);
      } else if (one != null && other != null && one.getClass() == other.getClass()) {
        if (codec.part(i) instanceof ClassCodec<?> inner) {
          collect(inner.hierarchy().memberFor(one), one, other, shared, Codec.deeper(depth));
        } else if (Contents.canHold(one)) {
          Set<Object> items = Collections.newSetFromMap(new IdentityHashMap<>());
          items.addAll(Contents.of(one));
          Contents.of(other).stream().filter(items::contains).forEach(shared::add);
        }
      }
    }
  }

  private static Sharing learn(ClassCodec<Object> codec, Object object) {
    try (FreshInstance fresh = FreshInstance.fromCopiesOf(codec, object)) {
      return compare(codec, object, fresh.object());
    } catch (Exception e) {
      // The creator does not take its own results, so there is nothing to compare.
      return NONE;
    }
  }

  private static Sharing compare(ClassCodec<Object> codec, Object first, Object second)
      throws Exception {
    Sharing[] byProperty = new Sharing[codec.keys().size()];
    for (int i = 0; i < byProperty.length; i++) {
      byProperty[i] = NONE;
      Codec<?> type = codec.part(i);
      PropertyInfo property = codec.keys().property(i);
      if (!property.is(PropertyInfo.FINAL) || property.is(PropertyInfo.FIXED) || type.hasText()) {
        continue;
      }
      Object one = fieldOf(codec, first, i);
      Object other = fieldOf(codec, second, i);
      if (one != null && one == other) {
        byProperty[i] = new Sharing(one, NONE.byProperty);
      } else if (one != null
          && other != null
          && type instanceof ClassCodec<?> inner
          && one.getClass() == other.getClass()) {
        byProperty[i] = compare(inner.untyped(), one, other);
      }
    }
    return new Sharing(null, byProperty);
  }

  private static @Nullable Object fieldOf(ClassCodec<Object> codec, Object object, int index)
      throws Exception {
    try {
      return codec.field(object, index);
    } catch (IndexOutOfBoundsException e) {
      // Generated code reaches only the fields that can be refilled.
      return null;
    }
  }

  /** Returns whether {@code held}, the object that this stands for, is shared as a whole. */
  boolean isShared(Object held) {
    return held == shared;
  }

  /** Returns what is known of the object in the property at {@code index}. */
  Sharing within(int index) {
    return index < byProperty.length ? byProperty[index] : NONE;
  }
}
