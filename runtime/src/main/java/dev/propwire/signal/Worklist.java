package dev.propwire.signal;

import java.util.Arrays;
import java.util.List;

/** A list of computations that is a queue or a stack, without the checks of an ArrayList. */
final class Worklist {
  static final Computation[] NONE = {};

  private Computation[] items;
  private int size;

  Worklist(int capacity) {
    items = capacity == 0 ? NONE : new Computation[capacity];
  }

  int size() {
    return size;
  }

  Computation get(int index) {
    return items[index];
  }

  Computation last() {
    return items[size - 1];
  }

  void add(Computation item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  private void grow() {
    Computation[] grown = new Computation[2 * size + 4];
    System.arraycopy(items, 0, grown, 0, size);
    items = grown;
  }

  /**
   * Forgets the items from {@code index} on. They stay reachable, as a list lives for only one
   * wave.
   */
  void cut(int index) {
    size = index;
  }

  List<Computation> toList() {
    return Arrays.asList(items).subList(0, size);
  }
}
