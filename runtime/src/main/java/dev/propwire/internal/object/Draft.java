package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.NearMisses;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.Wiring;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rules for reading an object: what its keys mean, which must be there, what a missing one
 * gives, and how the object comes about. A format puts in what it finds, in any order, and then
 * asks for the object. Nothing is made before that, as the creator may need the last key of the
 * input.
 *
 * <p>The value of a property may itself be a draft. It then says only what differs from the object
 * that the field starts with.
 */
public final class Draft implements IntPredicate {
  private static final Object ABSENT = new Object();

  private final ClassCodec<Object> codec;
  private final Keys keys;
  private final @Nullable Object[] values;
  private @Nullable NearMisses nearMisses;
  private @Nullable Consumer<Object> afterwards;

  public Draft(ClassCodec<?> codec) {
    this.codec = codec.untyped();
    this.keys = codec.keys();
    this.values = new Object[keys.propertyCount()];
    Arrays.fill(values, ABSENT);
  }

  /** Returns a draft with every stored property of {@code object}. */
  static Draft of(ClassCodec<?> codec, Object object) {
    Draft draft = new Draft(codec);
    draft.completeFrom(object);
    return draft;
  }

  /**
   * Takes note of a key that the class does not know. {@code locate} gives a failure the key's
   * position.
   */
  public void skip(String key, UnaryOperator<Failure> locate) {
    nearMisses = nearMisses != null ? nearMisses : new NearMisses();
    nearMisses.note(keys, key, false, locate);
  }

  /** Takes what the codec from {@link ClassCodec#readerOf} has read for a property. */
  public void put(int index, @Nullable Object value) {
    values[index] = Nulls.checked(keys.property(index), value);
  }

  /** Returns whether the input had the property at {@code index}. */
  @Override
  public boolean test(int index) {
    return values[index] != ABSENT;
  }

  @Nullable Object get(int index) {
    return values[index];
  }

  /** Adds a step that needs the object, to be taken when its properties are assigned. */
  public void afterwards(Consumer<Object> step) {
    afterwards = afterwards == null ? step : afterwards.andThen(step);
  }

  private void checkNearMisses() {
    if (nearMisses != null) {
      nearMisses.check(this);
      nearMisses = null;
    }
  }

  /** Ends the input of the object, and fails for a near miss or a missing required key. */
  public Draft end() {
    checkNearMisses();
    keys.checkRequired(this);
    return this;
  }

  /**
   * Takes note that a Qt stream ended before some of the {@code streamed} properties. Qt has no
   * null struct, so an object that the creator takes is made from missing keys too, if it can be.
   *
   * @param enclosing the classes that are being made in this way, which ends recursion
   */
  void endEarly(int[] streamed, int revision, Set<Class<?>> enclosing) {
    enclosing.add(codec.type());
    for (int i : streamed) {
      PropertyInfo property = keys.property(i);
      if (!test(i)
          && property.is(PropertyInfo.CREATOR)
          && !property.is(PropertyInfo.REQUIRED)
          && property.defaultText() == null
          && codec.part(i) instanceof ClassCodec<?> nested
          && nested.keys().tag() == null
          && !enclosing.contains(nested.type())) {
        Draft part = new Draft(nested);
        part.endEarly(nested.streamedIn(revision), revision, enclosing);
        try {
          values[i] = part.end().build();
        } catch (Failure needsValues) {
          values[i] = ABSENT; // The object as a whole is then the missing key.
        }
      }
    }
    enclosing.remove(codec.type());
  }

  /** Creates the object, and assigns the values that the creator does not take. */
  public Object build() {
    for (int i = 0; i < values.length; i++) {
      if (!keys.property(i).is(PropertyInfo.CREATOR)) {
        continue;
      }
      if (!test(i)) {
        values[i] = Defaults.missing(codec, i);
      } else if (values[i] instanceof Draft part) {
        try {
          values[i] = part.end().build();
        } catch (Failure e) {
          throw keys.failure(e, i);
        }
      }
    }
    Object object = create(codec, values);
    fill(object, PropertyInfo.CREATOR | PropertyInfo.FIXED, null);
    return object;
  }

  /**
   * Builds a new object that differs from {@code initial}, which may be shared, only in what was
   * given.
   */
  Object buildOver(@Nullable Object initial) {
    checkNearMisses();
    if (initial != null && initial.getClass() == codec.type()) {
      completeFrom(initial);
    }
    return end().build();
  }

  private void completeFrom(Object object) {
    for (int i = 0; i < keys.size(); i++) {
      if (!test(i) && !keys.property(i).is(PropertyInfo.FIXED)) {
        values[i] = codec.valueOrFail(object, i);
      }
    }
  }

  /** Assigns the values to an object that exists, and is not in use yet. */
  public void fill(Object object) {
    fill(object, PropertyInfo.FIXED, null);
  }

  /**
   * Does the same for an object in a final field, given what its owner knows to be shared within
   * it.
   */
  void fill(Object object, Sharing sharing) {
    fill(object, PropertyInfo.FIXED, sharing);
  }

  private void fill(Object object, int skipped, @Nullable Sharing sharing) {
    if (object instanceof Notifying notifying) {
      Wiring.restoring(notifying);
    }
    for (int i = 0; i < keys.size(); i++) {
      try {
        if (test(i) && !keys.property(i).is(skipped)) {
          Assignment.restore(codec, object, i, values[i], sharing);
        }
      } catch (Exception e) {
        throw keys.failure(e, i);
      }
    }
    if (object instanceof Notifying notifying) {
      Wiring.restored(notifying);
    }
    if (afterwards != null) {
      afterwards.accept(object);
    }
  }

  static Object create(ClassCodec<Object> codec, @Nullable Object[] values) {
    try {
      return created(codec.create(values));
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }

  /** Returns what a creator made, and fails if that is null. */
  public static <V> V created(@Nullable V object) {
    return Objects.requireNonNull(object, "the creator returned null");
  }
}
