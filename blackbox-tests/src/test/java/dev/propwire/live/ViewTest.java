package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.live.Gauge.record;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableList.Change;
import dev.propwire.signal.SignalInternals;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What views cost, what they tell, and how long they live. */
final class ViewTest {
  private final ObservableList<Integer> numbers = new ObservableList<>(List.of(1, 2, 3, 4, 5, 6));
  private int calls;

  private int level(Gauge row) {
    calls++;
    return row.getLevel();
  }

  private static ObservableList<Gauge> rows(int count) {
    ObservableList<Gauge> rows = new ObservableList<>();
    for (int i = 0; i < count; i++) {
      rows.add(new Gauge());
      rows.get(i).setLevel(i);
    }
    return rows;
  }

  private static List<Object> editsOf(Object collection) {
    List<Object> edits = new ArrayList<>();
    SignalInternals.observeEdits(collection, edits::add);
    return edits;
  }

  @Test
  void oneChangedRowAmongManyCallsTheFunctionsForNoOther() {
    ObservableList<Gauge> rows = rows(100_000);
    ObservableList<Integer> even = rows.filtered(row -> level(row) % 2 == 0).mapped(this::level);
    List<Change<Integer>> changes = record(even.changed());
    calls = 0;

    for (int i = 1; i < 20_000; i += 2) {
      rows.get(i).setLevel(0);
    }

    assertThat(calls).isEqualTo(20_000);
    assertThat(changes).hasSize(10_000);
    assertThat(changes.get(0)).isEqualTo(new Change<>(1, List.of(), List.of(0)));
  }

  @Test
  void oneChangedRowAmongManyIsOneMoveAfterASearch() {
    ObservableList<Gauge> rows = rows(100_000);
    ObservableList<Gauge> sorted = rows.sorted(Comparator.comparingInt(this::level));
    List<Object> edits = editsOf(sorted);
    calls = 0;

    rows.get(7).setLevel(50_000);

    assertThat(edits).containsExactly(new SignalInternals.Move(7, 49_999));
    assertThat(calls).isLessThan(200);
  }

  @Test
  void comparatorWithAShortcutForTheSameRowIsFollowedToo() {
    ObservableList<Gauge> rows = rows(100);
    Comparator<Gauge> order = Comparator.comparingInt(Gauge::getLevel);
    ObservableList<Gauge> sorted = rows.sorted((a, b) -> Objects.compare(a, b, order));
    List<Change<Gauge>> changes = record(sorted.changed());

    rows.get(7).setLevel(9);

    assertThat(changes)
        .containsExactly(new Change<>(7, rows.subList(7, 9), List.of(rows.get(8), rows.get(7))));
  }

  @Test
  void removalsAndMovesCallNoFunction() {
    ObservableList<Gauge> rows = rows(6);
    ObservableList<Integer> levels = rows.mapped(this::level);
    Gauge removed = rows.get(1);
    calls = 0;

    rows.removeIf(row -> row.getLevel() % 2 == 1);
    rows.move(0, 2);
    removed.setLevel(9);

    assertThat(levels).containsExactly(2, 4, 0).inOrder();
    assertThat(calls).isEqualTo(0);
  }

  @Test
  void filtersGiveExactEditsAndOneSignal() {
    List<Consumer<List<Integer>>> filters =
        List.of(
            list -> list.removeIf(n -> n == 2 || n == 5),
            list -> list.removeAll(Set.of(2, 5)),
            list -> list.subList(1, 6).retainAll(Set.of(3, 4, 6)));
    for (Consumer<List<Integer>> filter : filters) {
      ObservableList<Integer> list = new ObservableList<>(numbers);
      List<Object> edits = editsOf(list);
      List<Change<Integer>> changes = record(list.changed());

      filter.accept(list);

      assertThat(edits)
          .containsExactly(
              new Change<>(1, List.of(2), List.of()), new Change<>(3, List.of(5), List.of()))
          .inOrder();
      assertThat(changes).containsExactly(new Change<>(1, List.of(2, 3, 4, 5), List.of(3, 4)));
    }
  }

  @Test
  void everyWayOfReadingInABatchIsUpToDate() {
    ObservableList<Integer> large = numbers.filtered(n -> n > 5);
    Binding.batch(
        () -> {
          numbers.add(7);
          assertThat(large.iterator().next()).isEqualTo(6);
          numbers.add(8);
          assertThat(large.subList(1, 3)).containsExactly(7, 8).inOrder();
          numbers.add(9);
          assertThat(large.listIterator().next()).isEqualTo(6);
          numbers.add(10);
          assertThat(large.reversed().subList(0, 1)).containsExactly(10);
        });
  }

  @Test
  void slotConnectedInABatchHearsOnlyLaterChanges() {
    ObservableList<Integer> large = numbers.filtered(n -> n > 5);
    List<Change<Integer>> changes = new ArrayList<>();
    Binding.batch(
        () -> {
          numbers.add(7);
          large.changed().connect(changes::add);
          numbers.add(8);
        });
    assertThat(changes).containsExactly(new Change<>(2, List.of(), List.of(8)));
  }

  @Test
  void functionThatThrowsReachesTheChangerAndSparesTheOtherRows() {
    ObservableList<Integer> shares = numbers.mapped(n -> 60 / n);

    assertThrows(ArithmeticException.class, () -> numbers.addAll(List.of(0, 10)));
    assertThrows(ArithmeticException.class, () -> numbers.mapped(n -> 1 / n));
    numbers.subList(0, 5).clear();

    assertThat(shares).containsExactly(10, 6).inOrder();
  }

  @Test
  void effectMayFillAListWhileReadingItsView() {
    ObservableList<Integer> even = numbers.filtered(n -> n % 2 == 0);
    Gauge wanted = new Gauge();
    Binding.effect(
        () -> {
          while (even.size() < wanted.getLevel()) {
            numbers.add(2);
          }
        });

    wanted.setLevel(30_000);

    assertThat(even).hasSize(30_000);
  }

  @Test
  void unusedViewsAreCollectedAndStopWorking() {
    ObservableList<Gauge> rows = rows(3);
    WeakReference<?> view =
        new WeakReference<>(rows.sorted(Comparator.comparingInt(this::level)).mapped(this::level));
    assertThat(BindingTest.isCollected(view)).isTrue();
    rows.add(new Gauge()); // The outer view leaves the inner one.
    System.gc();
    calls = 0;

    rows.get(0).setLevel(5);

    assertThat(calls).isEqualTo(0);
  }

  @Test
  void viewLivesAsLongAsItIsListenedTo() {
    ObservableList<Integer> view = numbers.filtered(n -> n > 5).mapped(n -> -n);
    List<Change<Integer>> changes = new ArrayList<>();
    Connection connection = view.changed().connect(changes::add);
    WeakReference<?> reference = new WeakReference<>(view);
    view = null;
    System.gc();

    numbers.add(7);
    connection.close();

    assertThat(changes).containsExactly(new Change<>(1, List.of(), List.of(-7)));
    assertThat(BindingTest.isCollected(reference)).isTrue();
  }
}
