package dev.propwire.signal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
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
  final CollectionCell cell;

  /** An {@link ArrayList}, or a {@link ListView}. */
  private final List<E> items;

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
    this(0);
  }

  /** Creates an empty list with room for {@code capacity} elements. */
  public ObservableList(int capacity) {
    this(new CollectionCell("an ObservableList"), new ArrayList<>(capacity));
  }

  /** Creates a list with a copy of {@code elements}. */
  public ObservableList(Collection<? extends E> elements) {
    this(new CollectionCell("an ObservableList"), new ArrayList<>(elements));
  }

  ObservableList(CollectionCell cell, List<E> items) {
    this.cell = cell;
    this.items = items;
  }

  /** Returns the signal that tells each change. A batch defers them, but does not merge them. */
  @SuppressWarnings("unchecked") // The cell sends only these.
  public Signal<Change<E>> changed() {
    return (Signal<Change<E>>) (Signal<?>) cell;
  }

  /**
   * Moves the element at {@code from}, so that it is at {@code to} afterwards. The signal tells the
   * range between the two as replaced.
   */
  public void move(int from, int to) {
    changing();
    Objects.checkIndex(from, items.size());
    if (Objects.checkIndex(to, items.size()) == from) {
      return;
    }
    int start = Math.min(from, to);
    int end = Math.max(from, to) + 1;
    List<E> removed = cell.hasSlots() ? copy(start, end) : null;
    items.add(to, items.remove(from));
    cell.changed(
        this,
        removed == null ? List.of() : List.of(ListEdits.change(start, removed, copy(start, end))),
        List.of(new SignalInternals.Move(from, to)));
  }

  /** Replaces all elements with {@code elements}, as one change. */
  public void setAll(Collection<? extends E> elements) {
    changing();
    replaceWith(new ArrayList<>(elements));
  }

  /**
   * Returns a view of the elements that pass {@code predicate}, in their order here.
   *
   * <p>A view follows this list, and whatever its function read, such as a property of an element
   * or a search text. A change costs a call of the function for each element that it concerns, and
   * for no other. The mutators of a view throw {@link UnsupportedOperationException}, and its
   * signal tells each run of neighbouring edits by itself. A view that nobody holds or listens to
   * can be collected.
   */
  public ObservableList<E> filtered(Predicate<? super E> predicate) {
    return ListView.filtered(this, Objects.requireNonNull(predicate, "predicate"));
  }

  /**
   * Returns a view, like {@link #filtered}, of the elements in the order of {@code comparator}.
   * Equal ones keep their order here. The view learns what an element is sorted by from comparing
   * it with itself; a change to anything else that the comparator reads sorts all elements again.
   */
  public ObservableList<E> sorted(Comparator<? super E> comparator) {
    return ListView.sorted(this, Objects.requireNonNull(comparator, "comparator"));
  }

  /** Returns a view, like {@link #filtered}, of what {@code function} gives for each element. */
  public <R extends @Nullable Object> ObservableList<R> mapped(
      Function<? super E, ? extends R> function) {
    return ListView.mapped(this, Objects.requireNonNull(function, "function"));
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
  public Iterator<E> iterator() {
    cell.catchUp(); // Else the first step would, and take that for a concurrent change.
    return super.iterator();
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    cell.catchUp();
    return super.listIterator(index);
  }

  @Override
  int length() {
    cell.catchUp();
    return items.size();
  }

  @Override
  List<E> copy(int from, int to) {
    return new ArrayList<>(items.subList(from, to));
  }

  @Override
  void changing() {
    if (items instanceof ListView) {
      throw new UnsupportedOperationException(
          "A view cannot be changed. Change the list that it shows.");
    }
    cell.changing();
  }

  /** Called by a view whose size has changed, so that iterators and sublists notice. */
  void resized() {
    modCount++;
  }

  @Override
  void splice(int from, int to, List<E> added) {
    boolean same = added.size() == to - from;
    List<E> removed = same || cell.hasSlots() || cell.hasObservers() ? copy(from, to) : List.of();
    if (same) {
      for (int i = 0; i < added.size(); i++) {
        same &= PropertyValues.same(items.set(from + i, added.get(i)), added.get(i));
      }
    } else {
      if (from < to) {
        items.subList(from, to).clear();
      }
      items.addAll(from, added);
      modCount++;
    }
    List<?> edits = cell.hasObservers() ? ListEdits.exact(from, removed, added) : List.of();
    if (same) {
      cell.replacedByEqual(edits, PropertyValues.replacesLiveObjects(removed, added));
    } else {
      cell.changed(
          this,
          cell.hasSlots() ? List.of(ListEdits.change(from, removed, added)) : List.of(),
          edits);
    }
  }
}
