package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Nulls;
import dev.propwire.internal.object.StoredEquality;
import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the places that a patch has touched into changes to the object. All values are converted
 * and all rules checked first; only then does the {@link Transaction} run.
 */
final class Commit {
  private final Transaction transaction = new Transaction();
  private final Aliases aliases;

  /** Whether the patch comes from outside, and so may not change what is read-only. */
  private final boolean isForeign;

  /** What making the new values has bound and connected, which ends if they are not used. */
  private final List<SignalInternals.Recording> recordings = new ArrayList<>();

  private Commit(Place root, boolean isForeign) {
    this.aliases = new Aliases(root);
    this.isForeign = isForeign;
  }

  /** Lets {@code patch} work on the places of an object, and then changes all of it or nothing. */
  static void run(
      ClassCodec<Object> codec, Object object, boolean isForeign, Consumer<Place> patch) {
    Place root = new Place(null, "", codec, object);
    Commit commit = new Commit(root, isForeign);
    try {
      Failure refusal =
          Binding.untracked(
              () -> {
                try {
                  patch.accept(root);
                  return commit.planObject(root, null);
                } catch (StackOverflowError e) {
                  return Failure.of(e);
                }
              });
      if (refusal != null) {
        throw refusal;
      }
    } catch (RuntimeException e) {
      commit.discardValuesFrom(0);
      throw e;
    }
    try {
      Binding.batch(commit.transaction::run);
    } catch (Failure e) {
      commit.discardValuesFrom(0);
      throw e;
    }
  }

  private void discardValuesFrom(int first) {
    while (recordings.size() > first) {
      recordings.remove(recordings.size() - 1).undo(Set.of());
    }
  }

  /** Makes the outcome of a place a new value. */
  private void convert(Place place) {
    Variant whole = place.toVariant();
    SignalInternals.Recording made = SignalInternals.record();
    try {
      place.outcome = place.reader().fromVariant(whole, place.depth);
    } catch (RuntimeException e) {
      throw place.locate(e);
    } finally {
      made.stop();
      recordings.add(made);
    }
  }

  /** Returns whether the new value of a place stores what the old one does, and drops it if so. */
  private boolean dropIfSame(Place place, int firstValue) {
    boolean same =
        StoredEquality.test(place.type, place.value, place.outcome)
            // Patches name its items by their index, so its order counts.
            && !(place.value instanceof ObservableSet
                && !place.original().equals(place.type.toVariant(place.outcome, place.depth)));
    if (same) {
      discardValuesFrom(firstValue);
      place.outcome = place.value;
    }
    return same;
  }

  /**
   * Plans the changes within a place, and returns whether its holder must take a new value.
   *
   * @param nearest the signal of the nearest property above that has one
   */
  private boolean plan(Place place, boolean isFinal, @Nullable ChangeSignal<?> nearest) {
    int firstValue = recordings.size();
    if (!place.isTouched) {
      return false;
    } else if (place.given != null) {
      convert(place);
      return true;
    }
    boolean isShared =
        Aliases.isCommonDefault(place)
            || place.isCopy()
            || (!isFinal && aliases.isHeldElsewhere(place))
            || isHashed(place);
    int firstStep = transaction.size();
    boolean isReplaced = false;
    Failure refusal = null;
    // What is shared is planned too, as a copy is no way around a read-only property.
    if (place.shape instanceof SequenceCodec sequence) {
      isReplaced = planItems(place, sequence, nearest);
    } else if (place.shape instanceof MapCodec map) {
      isReplaced = planEntries(place, map, nearest);
    } else {
      refusal = planObject(place, nearest);
    }
    if (refusal == null && !isShared) {
      return isReplaced;
    } else if (refusal != null && !place.mayBeCopied && !isImmutable(place)) {
      throw refusal;
    }
    transaction.cut(firstStep);
    discardValuesFrom(firstValue);
    convert(place);
    return !dropIfSame(place, firstValue);
  }

  /** Returns whether a set would lose track of the item if it changed. */
  private static boolean isHashed(Place item) {
    return item.parent != null
        && item.parent.content() instanceof Set<?> set
        && (set instanceof SortedSet
            || item.content().hashCode() != System.identityHashCode(item.content()));
  }

  private static boolean isImmutable(Place place) {
    return place.content() instanceof Record
        || !(place.content() instanceof Notifying
            || Patch.isMutable(Objects.requireNonNull(place.object())));
  }

  /**
   * Returns, and does not throw, the failure for a property that would have to change and cannot.
   */
  private @Nullable Failure planObject(Place place, @Nullable ChangeSignal<?> above) {
    ClassCodec<Object> codec = Objects.requireNonNull(place.object());
    LiveObjects.requireItsThread(place.content());
    Failure refusal = null;
    int closed = PropertyInfo.FIXED | (isForeign ? PropertyInfo.READ_ONLY : 0);
    for (Map.Entry<Object, Place> entry : place.parts.entrySet()) {
      int index = (int) entry.getKey();
      Place part = entry.getValue();
      int firstValue = recordings.size();
      if (!part.isTouched) {
        continue;
      } else if (index == Keys.TAG || codec.keys().property(index).is(closed)) {
        convert(part);
        if (!dropIfSame(part, firstValue)) {
          refusal = part.locate(new Failure("is read-only, so a patch cannot change it"));
          if (index != Keys.TAG && codec.keys().property(index).is(PropertyInfo.FIXED)) {
            throw refusal; // A copy would not take the value either.
          }
        }
        continue;
      }
      PropertyInfo property = codec.keys().property(index);
      boolean isFinal = property.is(PropertyInfo.FINAL);
      ChangeSignal<?> own =
          property.is(PropertyInfo.NOTIFY) ? codec.signal(place.content(), index) : null;
      if (!plan(part, isFinal, own != null ? own : above)) {
        continue;
      }
      try {
        part.outcome = Nulls.checked(property, part.outcome);
      } catch (Failure e) {
        throw part.locate(e);
      }
      if (isFinal && dropIfSame(part, firstValue)) {
        continue;
      } else if (isFinal && !canRefill(property, part)) {
        refusal = part.locate(new Failure("is final, so it cannot change"));
        continue;
      }
      transaction.assign(place, index, own, above);
    }
    return refusal;
  }

  private boolean canRefill(PropertyInfo property, Place part) {
    if (part.shape instanceof ClassCodec) {
      return property.is(PropertyInfo.REFILLED) && !isForeign && part.given != null;
    }
    return property.is(PropertyInfo.REFILLED)
        || (isForeign && part.outcome != null && SignalInternals.isObservable(part.value));
  }

  private boolean planItems(Place place, SequenceCodec codec, @Nullable ChangeSignal<?> nearest) {
    List<Object> edits = new ArrayList<>();
    for (Map.Entry<Object, Place> item : place.parts.entrySet()) {
      if (plan(item.getValue(), false, nearest)) {
        edits.add(new Rows.Splice((int) item.getKey(), 1, List.of(item.getValue())));
      }
    }
    for (Object edit : place.rows().edits) {
      for (Place item : edit instanceof Rows.Splice splice ? splice.added() : List.<Place>of()) {
        if (item.value == null) {
          convert(item);
        }
      }
      edits.add(edit);
    }
    if (edits.isEmpty()) {
      return false;
    } else if (place.content() instanceof ObservableList<?> list) {
      edits.forEach(edit -> transaction.edit(place, list, edit, nearest));
      return false;
    }
    ObservableList<@Nullable Object> items = new ObservableList<>(place.rows().original);
    edits.forEach(edit -> Transaction.perform(items, edit));
    if (place.content() instanceof ObservableSet<?> set) {
      transaction.refill(place, set, new ArrayList<>(items));
      return false;
    }
    return replaceBy(place, () -> codec.build(new ArrayList<>(items)));
  }

  private boolean planEntries(Place place, MapCodec codec, @Nullable ChangeSignal<?> nearest) {
    Map<Object, Place> changed = new LinkedHashMap<>();
    for (Map.Entry<Object, Place> entry : place.parts.entrySet()) {
      if (entry.getValue().isRemoved() || plan(entry.getValue(), false, nearest)) {
        changed.put(entry.getKey(), entry.getValue());
      }
    }
    if (changed.isEmpty()) {
      return false;
    } else if (place.content() instanceof ObservableMap<?, ?> map) {
      transaction.edit(place, map, changed, nearest);
      return false;
    }
    Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>((Map<?, ?>) place.content());
    changed.forEach(
        (key, entry) -> {
          if (entry.isRemoved() || entry.isAdded) {
            copy.remove(key);
          }
          if (!entry.isRemoved()) {
            copy.put(key, entry.outcome);
          }
        });
    return replaceBy(place, () -> Containers.asDeclared(codec, copy));
  }

  /** A collection that cannot signal gives way to an edited copy with the same items. */
  private static boolean replaceBy(Place place, Supplier<Object> copy) {
    try {
      place.outcome =
          place.type instanceof OptionalCodec optional ? optional.wrap(copy.get()) : copy.get();
      return true;
    } catch (RuntimeException e) {
      throw place.locate(e);
    }
  }
}
