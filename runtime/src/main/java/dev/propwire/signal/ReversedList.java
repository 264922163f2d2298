package dev.propwire.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list in reverse order. The JDK's own view would remove one element at a time, and signal for
 * each.
 */
final class ReversedList<E extends @Nullable Object> extends SplicedList<E> {
  private final SplicedList<E> forward;

  ReversedList(SplicedList<E> forward) {
    this.forward = forward;
  }

  @Override
  public List<E> reversed() {
    return forward;
  }

  @Override
  public int size() {
    return forward.size();
  }

  @Override
  public E get(int index) {
    int size = size();
    return forward.get(size - 1 - Objects.checkIndex(index, size));
  }

  @Override
  int length() {
    return forward.length();
  }

  @Override
  int structuralChanges() {
    return forward.structuralChanges();
  }

  @Override
  void changing() {
    forward.changing();
  }

  @Override
  List<E> copy(int from, int to) {
    return backwards(forward.copy(length() - to, length() - from));
  }

  @Override
  void splice(int from, int to, List<E> added) {
    modCount += added.size() == to - from ? 0 : 1;
    forward.splice(length() - to, length() - from, backwards(new ArrayList<>(added)));
  }

  private List<E> backwards(List<E> elements) {
    Collections.reverse(elements);
    return elements;
  }
}
