package dev.propwire.signal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list, like an {@link ArrayList}, that signals its changes. Reading it in a binding makes it a
 * dependency, and in a {@code @Notify} property a change in place also emits the property's signal.
 *
 * <p>Each call that changes it signals once, also through an iterator or a sublist. Storing an
 * equal element signals nothing. It belongs to one thread at a time.
 *
 * @param <E> the type of the elements
 */
public final class ObservableList<E extends @Nullable Object> extends SplicedList<E> {
  final CollectionCell cell = new CollectionCell("an ObservableList");
  private final ArrayList<E> items;

  /**
   * One change: at {@code index}, the elements {@code removed} gave way to those {@code added}. An
   * insertion removes none, and a removal adds none. A call that touches scattered elements, as
   * sorting and filtering may, replaces the range from the first of them to the last.
   *
   * @param <E> the type of the elements
   */
  public record Change<E extends @Nullable Object>(int index, List<E> removed, List<E> added) {}

  /** Creates an empty list. */
  public ObservableList() {
    items = new ArrayList<>();
  }

  /** Creates an empty list with room for {@code capacity} elements. */
  public ObservableList(int capacity) {
    items = new ArrayList<>(capacity);
  }

  /** Creates a list with a copy of {@code elements}. */
  public ObservableList(Collection<? extends E> elements) {
    items = new ArrayList<>(elements);
  }

  /** Returns the signal that tells each change. A batch defers them, but does not merge them. */
  @SuppressWarnings("unchecked") // The cell sends only these.
  public Signal<Change<E>> changed() {
    return (Signal<Change<E>>) (Signal<?>) cell;
  }

  @Override
  public E get(int index) {
    cell.read();
    return items.get(index);
  }

  @Override
  public int size() {
    cell.read();
    return items.size();
  }

  @Override
  int length() {
    return items.size();
  }

  @Override
  List<E> copy(int from, int to) {
    return new ArrayList<>(items.subList(from, to));
  }

  @Override
  void splice(int from, int to, List<E> added) {
    boolean same = added.size() == to - from;
    List<E> removed = cell.hasSlots() ? copy(from, to) : null;
    if (same) {
      for (int i = 0; i < added.size(); i++) {
        same &= PropertyValues.same(items.get(from + i), added.get(i));
        items.set(from + i, added.get(i));
      }
    } else {
      if (from < to) {
        items.subList(from, to).clear();
      }
      items.addAll(from, added);
      modCount++;
    }
    if (!same) {
      cell.changed(
          this,
          removed == null
              ? null
              : new Change<>(
                  from,
                  Collections.unmodifiableList(removed),
                  Collections.unmodifiableList(added)));
    }
  }
}
