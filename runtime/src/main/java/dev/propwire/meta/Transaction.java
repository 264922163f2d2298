package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.StoredEquality;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.signal.SignalInternals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes to live objects that are made one by one, and taken back if one of them is refused. */
final class Transaction {
  private interface Action {
    void run() throws Exception;
  }

  private record Step(Place place, Action action) {}

  private final List<Step> steps = new ArrayList<>();
  private final Deque<Action> undo = new ArrayDeque<>();

  /** What cannot be taken back and so waits until nothing can be refused, such as signals. */
  private final List<Runnable> afterwards = new ArrayList<>();

  int size() {
    return steps.size();
  }

  /** Forgets the steps from {@code first} on. */
  void cut(int first) {
    steps.subList(first, steps.size()).clear();
  }

  /** Makes the changes. The caller has begun a batch. */
  void run() {
    for (int i = 0; i < steps.size(); i++) { // A step may add one.
      Step step = steps.get(i);
      try {
        step.action.run();
      } catch (Exception e) {
        undo.forEach(Transaction::takeBack);
        throw step.place.locate(e);
      }
    }
    afterwards.forEach(Runnable::run);
  }

  private static void takeBack(Action action) {
    try {
      action.run();
    } catch (Exception e) {
      // A setter may refuse the value that its field started with; the first refusal is the one to
      // report.
    }
  }

  /**
   * Adds the assignment of a property's outcome.
   *
   * @param own the property's signal, if it has one
   * @param above the nearest signal above its object
   */
  void assign(
      Place owner, int index, @Nullable ChangeSignal<?> own, @Nullable ChangeSignal<?> above) {
    Place part = owner.property(index);
    ClassCodec<Object> codec = Objects.requireNonNull(owner.object());
    Object object = owner.content();
    Action action =
        () -> {
          Object before = Assignment.current(codec, object, index);
          boolean isFinal = codec.keys().property(index).is(PropertyInfo.FINAL);
          Object saved = isFinal ? contentOf(before) : before;
          if (own != null) {
            undo.push(SignalInternals.rememberBinding(own)::run);
          }
          change(
              codec,
              object,
              index,
              isFinal ? part.outcome : Assignment.ordered(codec, object, index, part.outcome));
          undo.push(() -> change(codec, object, index, saved));
          Object after = Assignment.current(codec, object, index);
          if (own == null && !(isFinal && SignalInternals.isObservable(before))) {
            signalIfChanged(above, part, saved, after);
          } else if (!isFinal && Objects.deepEquals(before, after)) {
            signalIfChanged(own, part, before, after);
          }
        };
    if (own == null || !part.sparesBinding || !SignalInternals.isBound(own)) {
      steps.add(new Step(part, action));
      return;
    }
    Action unlessComputed =
        () -> {
          own.depend(); // Brings the binding up to date.
          if (!StoredEquality.test(part.type, codec.valueOf(object, index), part.outcome)) {
            action.run();
          }
        };
    steps.add(new Step(part, () -> steps.add(new Step(part, unlessComputed))));
  }

  private static @Nullable Object contentOf(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        ? new LinkedHashMap<>(map)
        : value instanceof Collection<?> items ? new ArrayList<>(items) : null;
  }

  private static void change(
      ClassCodec<Object> codec, Object object, int index, @Nullable Object value) throws Exception {
    PropertyInfo property = codec.keys().property(index);
    if (property.is(PropertyInfo.FINAL) && !property.is(PropertyInfo.REFILLED)) {
      Object observable = Objects.requireNonNull(codec.valueOf(object, index));
      if (!Containers.refill(observable, Objects.requireNonNull(value))) {
        throw new Failure("is final, so it cannot change");
      }
    } else {
      Assignment.change(codec, object, index, value);
    }
  }

  /** For a change that signals nothing itself: that of a plain property, or to an equal value. */
  private void signalIfChanged(
      @Nullable ChangeSignal<?> signal,
      Place place,
      @Nullable Object before,
      @Nullable Object after) {
    if (signal != null && !StoredEquality.test(place.type, before, after)) {
      afterwards.add(signal::emit);
    }
  }

  /** Adds one of {@link Rows#edits}. */
  void edit(Place place, ObservableList<?> list, Object edit, @Nullable ChangeSignal<?> nearest) {
    Action action =
        () -> {
          undo.push(perform(list, edit)::run);
          if (edit instanceof Rows.Splice splice && splice.count() == 1) {
            splice.added().forEach(item -> signalIfEqual(nearest, item));
          }
        };
    steps.add(new Step(place, action));
  }

  private void signalIfEqual(@Nullable ChangeSignal<?> nearest, Place item) {
    if (Objects.deepEquals(item.value, item.outcome)) {
      signalIfChanged(nearest, item, item.value, item.outcome);
    }
  }

  /** Makes one of {@link Rows#edits}, and returns what takes it back. */
  static Runnable perform(ObservableList<?> list, Object edit) {
    if (edit instanceof SignalInternals.Move move) {
      list.move(move.from(), move.to());
      return () -> list.move(move.to(), move.from());
    }
    Rows.Splice splice = (Rows.Splice) edit;
    List<@Nullable Object> items = (List<@Nullable Object>) Containers.untyped(list);
    List<@Nullable Object> added = new ArrayList<>();
    splice.added().forEach(item -> added.add(item.outcome));
    List<@Nullable Object> removed = splice(items, splice.index(), splice.count(), added);
    return () -> splice(items, splice.index(), added.size(), removed);
  }

  private static List<@Nullable Object> splice(
      List<@Nullable Object> items, int index, int count, List<@Nullable Object> added) {
    List<@Nullable Object> range = items.subList(index, index + count);
    List<@Nullable Object> removed = new ArrayList<>(range);
    if (count == added.size()) {
      Iterator<@Nullable Object> next = added.iterator();
      range.replaceAll(unused -> next.next());
    } else {
      range.clear();
      items.addAll(index, added);
    }
    return removed;
  }

  /** Adds the edits of a map. Entries leave last, as none could return to its position. */
  void edit(
      Place place,
      ObservableMap<?, ?> observable,
      Map<Object, Place> changed,
      @Nullable ChangeSignal<?> nearest) {
    Map<@Nullable Object, @Nullable Object> map = Containers.untyped(observable);
    Action action =
        () -> {
          boolean reorders = false;
          for (Map.Entry<Object, Place> change : changed.entrySet()) {
            Object key = change.getKey();
            Place entry = change.getValue();
            boolean had = map.containsKey(key);
            if (entry.isRemoved()) {
              afterwards.add(() -> map.remove(key));
              continue;
            }
            Object before = map.put(key, entry.outcome);
            undo.push(had ? () -> map.put(key, before) : () -> map.remove(key));
            signalIfEqual(nearest, entry);
            reorders |= had && entry.isAdded;
            if (reorders && entry.isAdded) {
              afterwards.add(() -> map.put(key, map.remove(key)));
            }
          }
        };
    steps.add(new Step(place, action));
  }

  /** Adds the change of a set to {@code items}. Those at its start that stay are not touched. */
  void refill(Place place, ObservableSet<?> observable, List<@Nullable Object> items) {
    Collection<@Nullable Object> set = Containers.untyped(observable);
    Action action =
        () -> {
          List<@Nullable Object> before = new ArrayList<>(set);
          arrange(set, items);
          undo.push(() -> arrange(set, before));
        };
    steps.add(new Step(place, action));
  }

  @SuppressWarnings("ReferenceEquality") // An equal item is still another one.
  private static void arrange(Collection<@Nullable Object> set, List<@Nullable Object> items) {
    List<@Nullable Object> gone = new ArrayList<>();
    int kept = 0;
    for (Object item : set) {
      if (kept < items.size() && item == items.get(kept)) {
        kept++;
      } else {
        gone.add(item);
      }
    }
    set.removeAll(gone);
    set.addAll(items.subList(kept, items.size()));
  }
}
