package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Nulls;
import dev.propwire.internal.object.Sharing;
import dev.propwire.internal.object.StoredEquality;
import dev.propwire.internal.object.VariantObjects;
import dev.propwire.signal.Binding;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes to a live object: all converted first, and then applied as one batch. */
final class Patch {
  private record Step(
      ClassCodec<Object> codec,
      Object object,
      int index,
      @Nullable Object value,
      UnaryOperator<Failure> locate) {}

  private final List<Step> steps = new ArrayList<>();

  /**
   * What making the new values has bound and connected, which ends with them if the patch is
   * refused.
   */
  private final List<SignalInternals.Recording> recordings = new ArrayList<>();

  private Patch() {}

  /**
   * Assigns the keys of {@code changes}. If a setter refuses, the earlier assignments are undone.
   */
  static void update(ClassCodec<Object> codec, Object object, Variant changes) {
    Patch patch = new Patch();
    try {
      Failure unassignable = patch.plan(codec, object, changes, 0, failure -> failure);
      if (unassignable != null) {
        throw unassignable;
      }
      Binding.batch(patch::apply);
    } catch (Failure e) {
      patch.recordings.forEach(made -> made.undo(Set.of()));
      throw e;
    }
  }

  /**
   * Adds the steps for one object. Returns, and does not throw, the failure for a final property
   * that differs.
   */
  private @Nullable Failure plan(
      ClassCodec<Object> codec,
      Object object,
      Variant changes,
      int depth,
      UnaryOperator<Failure> locate) {
    Keys keys = codec.keys();
    if (hasOtherTag(codec, changes)) {
      return keys.wrongTag(
          VariantInternals.describe(changes.at(Objects.requireNonNull(keys.tag()).name())));
    }
    @Nullable Variant[] given = VariantObjects.match(codec, changes);
    for (int i = 0; i < keys.size(); i++) {
      int index = i;
      Variant change = given[i];
      try {
        if (change != null
            && !planProperty(
                codec,
                object,
                i,
                change,
                Codec.deeper(depth),
                failure -> locate.apply(keys.failure(failure, index)))) {
          return keys.failure(new Failure("is final, so it cannot change"), i);
        }
      } catch (RuntimeException e) {
        throw keys.failure(e, i);
      }
    }
    return null;
  }

  /** Returns false if the property would have to change, and cannot. */
  private boolean planProperty(
      ClassCodec<Object> codec,
      Object object,
      int index,
      Variant change,
      int depth,
      UnaryOperator<Failure> locate) {
    PropertyInfo property = codec.keys().property(index);
    if (property.is(PropertyInfo.FIXED)) {
      return true;
    }
    Codec<Object> part = codec.part(index);
    Object current = currentOf(codec, object, index);
    boolean shared =
        property.is(PropertyInfo.REFILLED) && Sharing.of(codec, object).within(index).isShared();
    ClassCodec<Object> nested = patchable(part, current, change);
    Variant whole = change;
    if (nested != null && current != null) {
      int kept = steps.size();
      if (!shared && plan(nested, current, change, depth, locate) == null) {
        return true;
      }
      // It differs in a constant, so it is another object. What the patch leaves out stays as it
      // was.
      steps.subList(kept, steps.size()).clear();
      whole = merged(nested, current, change, depth);
    }
    SignalInternals.Recording made = SignalInternals.record();
    Object value;
    try {
      value = Nulls.checked(property, part.fromVariant(whole, depth));
    } finally {
      made.stop();
    }
    recordings.add(made);
    if (property.is(PropertyInfo.FINAL) && StoredEquality.test(part, current, value)) {
      made.undo(Set.of());
      return true;
    } else if (property.is(PropertyInfo.FINAL)
        && !(property.is(PropertyInfo.REFILLED) && nested == null)) {
      return false;
    }
    steps.add(new Step(codec, object, index, value, locate));
    return true;
  }

  private static @Nullable Object currentOf(ClassCodec<Object> codec, Object object, int index) {
    try {
      return codec.keys().property(index).is(PropertyInfo.REFILLED)
          ? Assignment.heldIn(codec, object, index)
          : codec.valueOf(object, index);
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }

  private static Variant merged(
      ClassCodec<Object> codec, Object object, Variant changes, int depth) {
    VariantMap whole = codec.toVariant(object, depth).toMap();
    @Nullable Variant[] given = VariantObjects.match(codec, changes);
    for (int i = 0; i < codec.keys().size(); i++) {
      Variant change = given[i];
      if (change != null) {
        Object current = currentOf(codec, object, i);
        ClassCodec<Object> nested = patchable(codec.part(i), current, change);
        whole.put(
            codec.keys().key(i).name(),
            nested != null && current != null ? merged(nested, current, change, depth) : change);
      }
    }
    return whole;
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
    for (int i = 0; i < codec.keys().size() && !hasOtherTag(codec, map); i++) {
      PropertyInfo property = codec.keys().property(i);
      if (!property.is(PropertyInfo.FINAL) || property.is(PropertyInfo.REFILLED)) {
        return codec;
      }
    }
    return null;
  }

  private void apply() {
    Deque<Step> undo = new ArrayDeque<>();
    for (Step step : steps) {
      try {
        Object before = currentOf(step.codec, step.object, step.index);
        boolean refilled = step.codec.keys().property(step.index).is(PropertyInfo.FINAL);
        Object saved =
            !refilled
                ? before
                : before instanceof Map<?, ?> map
                    ? new LinkedHashMap<>(map)
                    : before instanceof Collection<?> items ? new ArrayList<>(items) : null;
        Assignment.change(
            step.codec,
            step.object,
            step.index,
            refilled
                ? step.value
                : Assignment.ordered(step.codec, step.object, step.index, step.value));
        undo.push(new Step(step.codec, step.object, step.index, saved, step.locate));
      } catch (Exception e) {
        Failure failure = step.locate.apply(Failure.of(e));
        undo.forEach(Patch::undo);
        throw failure;
      }
    }
  }

  private static void undo(Step step) {
    try {
      Assignment.change(step.codec, step.object, step.index, step.value);
    } catch (Exception e) {
      // A setter may refuse the value that its field started with; the first refusal is the one to
      // report.
    }
  }

  /** Returns the keys that {@link #update} needs to turn {@code before} into {@code object}. */
  static VariantMap diff(ClassCodec<Object> codec, Variant before, Object object, int depth) {
    VariantMap changes = new VariantMap();
    for (int i = 0; i < codec.keys().size(); i++) {
      String key = codec.keys().key(i).name();
      try {
        Object current = codec.valueOf(object, i);
        ClassCodec<Object> nested = patchable(codec.part(i), current, before.at(key));
        Variant change =
            nested != null && current != null
                ? diff(nested, before.at(key), current, Codec.deeper(depth))
                : codec.part(i).toVariant(current, depth);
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
