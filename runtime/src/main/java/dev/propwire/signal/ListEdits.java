package dev.propwire.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the edits of a list, and joins neighbouring ones. Each edit is relative to the result of
 * the one before.
 */
final class ListEdits<E extends @Nullable Object> {
  private final List<ObservableList.Change<E>> done = new ArrayList<>();
  private int start;
  private List<E> removed = new ArrayList<>();
  private List<E> added = new ArrayList<>();

  static <E extends @Nullable Object> ObservableList.Change<E> change(
      int index, List<E> removed, List<E> added) {
    return new ObservableList.Change<>(
        index, Collections.unmodifiableList(removed), Collections.unmodifiableList(added));
  }

  /**
   * Returns the edits that replace a range, leaving out the elements that a filter has spared or
   * that stay in their place.
   */
  @SuppressWarnings("ReferenceEquality") // An equal element is still another one.
  static <E extends @Nullable Object> List<ObservableList.Change<E>> exact(
      int index, List<E> before, List<E> after) {
    ListEdits<E> edits = new ListEdits<>();
    int kept = 0;
    for (E element : before) {
      if (kept < after.size() && element == after.get(kept)) {
        kept++;
      } else {
        edits.remove(index + kept, element);
        if (before.size() == after.size()) {
          edits.add(index + kept, after.get(kept++));
        }
      }
    }
    for (; kept < after.size(); kept++) {
      edits.add(index + kept, after.get(kept));
    }
    return edits.take();
  }

  void remove(int index, E element) {
    continueAt(index);
    removed.add(element);
  }

  void add(int index, E element) {
    continueAt(index);
    added.add(element);
  }

  private void continueAt(int index) {
    if (index != start + added.size()) {
      flush();
      start = index;
    }
  }

  private void flush() {
    if (!removed.isEmpty() || !added.isEmpty()) {
      done.add(change(start, removed, added));
      removed = new ArrayList<>();
      added = new ArrayList<>();
    }
  }

  /** Returns the edits so far, and forgets them. */
  List<ObservableList.Change<E>> take() {
    flush();
    List<ObservableList.Change<E>> all = List.copyOf(done);
    done.clear();
    return all;
  }
}
