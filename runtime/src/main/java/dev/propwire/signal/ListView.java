package dev.propwire.signal;

import dev.propwire.internal.RankTree;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The elements of a filtered, sorted or mapped view, and how they follow the source. */
abstract class ListView<S extends @Nullable Object, E extends @Nullable Object>
    extends AbstractList<E> {
  /** The result of a row that is not shown. */
  private static final Object HIDDEN = new Object();

  /** Kept, as a view of a view must keep that one going. */
  @SuppressWarnings("UnusedVariable")
  private final ObservableList<S> source;

  private final ObservableList<E> face;
  private final ViewUpdater updater;
  private final @Nullable Comparator<? super S> comparator;

  /** The rows that are shown, in the order of the view. */
  private final RankTree<ViewUpdater.Row> shown = new RankTree<>();

  private final ListEdits<E> recent = new ListEdits<>();
  private final List<Object> events = new ArrayList<>();
  private final List<Object> edits = new ArrayList<>();

  private ListView(ObservableList<S> source, @Nullable Comparator<? super S> comparator) {
    ViewUpdater.ViewCell cell = new ViewUpdater.ViewCell();
    this.source = source;
    this.comparator = comparator;
    this.face = new ObservableList<>(cell, this);
    this.updater = new ViewUpdater(this, cell, source);
  }

  static <E extends @Nullable Object> ObservableList<E> filtered(
      ObservableList<E> source, Predicate<? super E> predicate) {
    return start(
        new ListView<E, E>(source, null) {
          @Override
          @Nullable Object apply(ViewUpdater.Row row) {
            return predicate.test(elementOf(row)) ? row.element : HIDDEN;
          }
        });
  }

  static <S extends @Nullable Object, E extends @Nullable Object> ObservableList<E> mapped(
      ObservableList<S> source, Function<? super S, ? extends E> function) {
    return start(
        new ListView<S, E>(source, null) {
          @Override
          @Nullable Object apply(ViewUpdater.Row row) {
            return function.apply(elementOf(row));
          }
        });
  }

  static <E extends @Nullable Object> ObservableList<E> sorted(
      ObservableList<E> source, Comparator<? super E> comparator) {
    return start(
        new ListView<E, E>(source, comparator) {
          /** A row ties with itself, and for a tie most comparators read all that they go by. */
          @Override
          @Nullable Object apply(ViewUpdater.Row row) {
            int unused = comparator.compare(elementOf(row), elementOf(row));
            return row.element;
          }
        });
  }

  private static <E extends @Nullable Object> ObservableList<E> start(ListView<?, E> view) {
    view.updater.start();
    return view.face;
  }

  /** Runs the view's function for a row, and returns what to show for it. */
  abstract @Nullable Object apply(ViewUpdater.Row row);

  @SuppressWarnings({"unchecked", "NullAway"}) // It came from the source.
  final S elementOf(ViewUpdater.Row row) {
    return (S) row.element;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It came from the function.
  private E shownFor(ViewUpdater.Row row) {
    return (E) row.shown;
  }

  private static int sourceIndexOf(ViewUpdater.Row row) {
    return Objects.requireNonNull(row.inSource).index();
  }

  private static int indexInView(ViewUpdater.Row row) {
    return Objects.requireNonNull(row.inView).index();
  }

  @Override
  public final E get(int index) {
    return shownFor(shown.get(index).value());
  }

  @Override
  public final int size() {
    return shown.size();
  }

  /** Takes in the source's edits and the rows that are outdated. */
  final void update(Wave wave) {
    Set<ViewUpdater.Row> displaced = new LinkedHashSet<>();
    takeAll(updater.edits).forEach(edit -> follow(edit, displaced));
    List<ViewUpdater.Row> entering = new ArrayList<>();
    for (ViewUpdater.Row row : takeAll(updater.outdated)) {
      if (row.inSource != null) {
        wave.update(row);
        takeNews(row, displaced, entering);
      }
    }
    if (updater.order.takeDoubt()) {
      for (int i = 0; i < size(); i++) {
        displaced.add(shown.get(i).value());
      }
    }
    displaced.removeIf(row -> row.inView == null);
    reorder(new ArrayList<>(displaced));
    entering.forEach(row -> recent.add(place(row), shownFor(row)));
  }

  private static <T> List<T> takeAll(List<T> waiting) {
    List<T> all = new ArrayList<>(waiting);
    waiting.clear();
    return all;
  }

  private void follow(Object edit, Set<ViewUpdater.Row> displaced) {
    RankTree<ViewUpdater.Row> rows = updater.rows;
    if (edit instanceof SignalInternals.Move move) {
      ViewUpdater.Row row = rows.get(move.from()).value();
      rows.remove(Objects.requireNonNull(row.inSource));
      row.inSource = rows.insert(move.to(), row);
      displaced.add(row);
      return;
    }
    ObservableList.Change<?> change = (ObservableList.Change<?>) edit;
    for (int i = 0; i < change.removed().size(); i++) {
      ViewUpdater.Row row = rows.get(change.index()).value();
      rows.remove(Objects.requireNonNull(row.inSource));
      row.inSource = null;
      row.disconnect();
      updater.order.rowLeft();
      hide(row);
    }
    int index = change.index();
    for (Object element : change.added()) {
      ViewUpdater.Row row = new ViewUpdater.Row(updater, element);
      row.inSource = rows.insert(index++, row);
      updater.outdated.add(row);
    }
  }

  /** A row whose function threw has no news: it stays as it was, and a new one is not shown yet. */
  private void takeNews(
      ViewUpdater.Row row, Set<ViewUpdater.Row> displaced, List<ViewUpdater.Row> entering) {
    if (!row.hasNews) {
      return;
    }
    row.hasNews = false;
    if (row.result == HIDDEN) {
      hide(row);
    } else if (row.inView == null) {
      row.shown = row.result;
      entering.add(row);
    } else if (comparator != null) {
      displaced.add(row);
    } else if (!PropertyValues.same(row.shown, row.result)
        || PropertyValues.replacesLiveObjects(row.shown, row.result)) {
      recent.remove(indexInView(row), shownFor(row));
      row.shown = row.result;
      recent.add(indexInView(row), shownFor(row));
    }
  }

  private void hide(ViewUpdater.Row row) {
    if (row.inView != null) {
      recent.remove(row.inView.index(), shownFor(row));
      shown.remove(row.inView);
      row.inView = null;
    }
  }

  /** Puts a row that is not in the view where it belongs, and returns that index. */
  private int place(ViewUpdater.Row row) {
    int inSource = sourceIndexOf(row);
    Predicate<ViewUpdater.Row> precedes =
        other -> {
          int order = comparator == null ? 0 : updater.order.compare(this, comparator, other, row);
          return order != 0 ? order < 0 : sourceIndexOf(other) < inSource;
        };
    int index =
        size() == 0 || precedes.test(shown.get(size() - 1).value())
            ? size()
            : shown.countWhile(precedes);
    row.inView = shown.insert(index, row);
    return index;
  }

  /**
   * Finds new places for rows that may be out of order. All leave first, as a search needs the rest
   * to be in order.
   */
  private void reorder(List<ViewUpdater.Row> rows) {
    rows.sort(Comparator.comparingInt(ListView::indexInView));
    int[] before = rows.stream().mapToInt(ListView::indexInView).toArray();
    rows.forEach(row -> shown.remove(Objects.requireNonNull(row.inView)));
    rows.forEach(this::place);
    if (Arrays.equals(before, rows.stream().mapToInt(ListView::indexInView).toArray())) {
      return;
    }
    keepRecent();
    List<ViewUpdater.Row> moved = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      ViewUpdater.Row row = rows.get(i);
      // Only if all were taken out does the same index prove that no other row has passed it.
      if (before.length < size() || before[i] != indexInView(row)) {
        recent.remove(before[i] - moved.size(), shownFor(row));
        moved.add(row);
      }
    }
    moved.sort(Comparator.comparingInt(ListView::indexInView));
    moved.forEach(row -> recent.add(indexInView(row), shownFor(row)));
    if (rows.size() == 1) {
      events.addAll(recent.take());
      edits.add(new SignalInternals.Move(before[0], indexInView(rows.get(0))));
    }
  }

  private void keepRecent() {
    List<?> changes = recent.take();
    events.addAll(changes);
    edits.addAll(changes);
  }

  /** Tells of all that {@link #update} has changed. */
  final void announce() {
    keepRecent();
    if (!edits.isEmpty()) {
      if (events.stream()
          .anyMatch(
              event ->
                  event instanceof ObservableList.Change<?> change
                      && change.added().size() != change.removed().size())) {
        face.resized();
      }
      face.cell.changed(face, takeAll(events), takeAll(edits));
    }
  }

  /** Forgets the edits that filled the view, as nobody saw it empty. */
  final void forgetEdits() {
    keepRecent();
    events.clear();
    edits.clear();
  }
}
