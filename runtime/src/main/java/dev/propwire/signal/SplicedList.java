package dev.propwire.signal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list whose every change is one {@link #splice}, so that each signals once. */
abstract class SplicedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  /** Replaces a range, which is valid, with {@code added}, which it may keep. */
  abstract void splice(int from, int to, List<E> added);

  /** Called first by each mutator: fails if the list may not be changed. */
  abstract void changing();

  /** Returns a copy of a valid range, without making it a dependency. */
  abstract List<E> copy(int from, int to);

  /** Returns the size, without making it a dependency. */
  abstract int length();

  @Override
  public boolean add(E element) {
    add(length(), element);
    return true;
  }

  @Override
  public void add(int index, E element) {
    changing();
    splice(Objects.checkIndex(index, length() + 1), index, Collections.singletonList(element));
  }

  @Override
  public E set(int index, E element) {
    changing();
    E previous = copy(Objects.checkIndex(index, length()), index + 1).get(0);
    splice(index, index + 1, Collections.singletonList(element));
    return previous;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    changing();
    return super.remove(element);
  }

  @Override
  public E remove(int index) {
    changing();
    E previous = copy(Objects.checkIndex(index, length()), index + 1).get(0);
    removeRange(index, index + 1);
    return previous;
  }

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    return addAll(length(), elements);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> elements) {
    changing();
    List<E> added = new ArrayList<>(elements);
    splice(Objects.checkIndex(index, length() + 1), index, added);
    return !added.isEmpty();
  }

  @Override
  public void clear() {
    removeRange(0, length());
  }

  @Override
  protected void removeRange(int from, int to) {
    changing();
    splice(from, to, Collections.emptyList());
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return edit(items -> items.removeIf(filter));
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return edit(items -> items.removeAll(elements));
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return edit(items -> items.retainAll(elements));
  }

  @Override
  public void replaceAll(UnaryOperator<E> operator) {
    edit(items -> items.replaceAll(operator));
  }

  @Override
  public void sort(@Nullable Comparator<? super E> order) {
    edit(items -> items.sort(order));
  }

  /**
   * Returns a view in reverse order, each change through which signals once. From Java 21 on, this
   * overrides the list's own.
   */
  @SuppressWarnings("MissingOverride") // Java 17 has nothing to override.
  public List<E> reversed() {
    return new ReversedList<>(this);
  }

  /** Edits a copy, so that an exception changes nothing. Returns whether the size changed. */
  private boolean edit(Consumer<List<E>> edit) {
    changing();
    int size = length();
    List<E> after = copy(0, size);
    int expected = modCount;
    edit.accept(after);
    if (modCount != expected) {
      throw new ConcurrentModificationException();
    }
    replaceWith(after);
    return size != after.size();
  }

  /** Splices in the range in which {@code after} differs from this list. */
  @SuppressWarnings(
      "ReferenceEquality") // An equal element in another's place must still be stored.
  final void replaceWith(List<E> after) {
    List<E> before = copy(0, length());
    int from = 0;
    int oldEnd = before.size();
    int newEnd = after.size();
    while (from < Math.min(oldEnd, newEnd) && before.get(from) == after.get(from)) {
      from++;
    }
    while (from < Math.min(oldEnd, newEnd) && before.get(oldEnd - 1) == after.get(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    splice(from, oldEnd, after.subList(from, newEnd));
  }

  @Override
  public List<E> subList(int from, int to) {
    if (from > to && to >= 0 && from <= length()) {
      throw new IllegalArgumentException(
          "The range starts at " + from + ", after its end at " + to);
    }
    return new Range<>(this, Objects.checkFromToIndex(from, to, length()), to - from);
  }

  int structuralChanges() {
    return modCount;
  }

  private static final class Range<E extends @Nullable Object> extends SplicedList<E> {
    private final SplicedList<E> whole;
    private final int offset;
    private int size;

    Range(SplicedList<E> whole, int offset, int size) {
      this.whole = whole;
      this.offset = offset;
      this.size = size;
      this.modCount = whole.structuralChanges();
    }

    @Override
    int length() {
      whole.length(); // Checks the ranges around this one.
      if (modCount != whole.structuralChanges()) {
        throw new ConcurrentModificationException();
      }
      return size;
    }

    @Override
    public int size() {
      int unused = whole.size(); // For the dependency.
      return length();
    }

    @Override
    public E get(int index) {
      return whole.get(offset + Objects.checkIndex(index, length()));
    }

    @Override
    void changing() {
      whole.changing();
    }

    @Override
    List<E> copy(int from, int to) {
      return whole.copy(offset + from, offset + to);
    }

    @Override
    void splice(int from, int to, List<E> added) {
      if (added.size() != to - from) { // Before the slots run, as they may read this view or throw.
        size += added.size() - (to - from);
        modCount++;
      }
      whole.splice(offset + from, offset + to, added);
    }
  }
}
