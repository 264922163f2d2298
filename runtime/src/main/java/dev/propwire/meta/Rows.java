package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * The items of a sequence as a patch has left them, and the edits that lead there. Only the range
 * between the first and the last edit is written out, so an edit to a long list stays cheap.
 */
final class Rows {
  /** At {@code index}, {@code count} items give way to those {@code added}. */
  record Splice(int index, int count, List<Place> added) {}

  /** Each a {@link Splice} or a {@link SignalInternals.Move}, relative to the one before. */
  final List<Object> edits = new ArrayList<>();

  final List<?> original;
  private final Place owner;
  private final Codec<Object> element;

  /** What stands for the original items from {@link #from} to {@link #to}: indexes and places. */
  private final List<Object> window = new ArrayList<>();

  private int from;
  private int to;

  Rows(Place owner) {
    this.owner = owner;
    this.element = ((SequenceCodec) Objects.requireNonNull(owner.shape)).element();
    this.original = indexed(owner.content());
  }

  /** Returns the items of a sequence as a list that finds an index at once. */
  static List<?> indexed(Object sequence) {
    Collection<?> items = SequenceCodec.itemsOf(sequence);
    return items instanceof List<?> list && items instanceof RandomAccess
        ? list
        : new ArrayList<>(items);
  }

  int size() {
    return original.size() - (to - from) + window.size();
  }

  Place get(int index) {
    int offset = index - from;
    if (offset < 0 || offset >= window.size()) {
      return originalAt(offset < 0 ? index : to + offset - window.size());
    }
    return window.get(offset) instanceof Place place ? place : originalAt((int) window.get(offset));
  }

  private Place originalAt(int index) {
    return owner.parts.computeIfAbsent(
        index, unused -> new Place(owner, index, element, original.get(index)));
  }

  /** Returns a place for a new item, which {@link #splice} can then put in. */
  Place newItem(int index, Variant value) {
    Place item = new Place(owner, index, element, null);
    item.set(value);
    return item;
  }

  void splice(int index, int count, List<Place> added) {
    cover(index, index + count);
    window.subList(index - from, index - from + count).clear();
    window.addAll(index - from, added);
    edits.add(new Splice(index, count, added));
  }

  void move(int source, int target) {
    cover(Math.min(source, target), Math.max(source, target) + 1);
    window.add(target - from, window.remove(source - from));
    edits.add(new SignalInternals.Move(source, target));
  }

  /** Widens the window to a range that is about to be edited. */
  private void cover(int start, int end) {
    owner.touch();
    if (edits.isEmpty()) {
      from = start;
      to = start;
    } else if (start < from) {
      window.addAll(0, IntStream.range(start, from).boxed().toList());
      from = start;
    }
    while (from + window.size() < end) {
      window.add(to++);
    }
  }
}
