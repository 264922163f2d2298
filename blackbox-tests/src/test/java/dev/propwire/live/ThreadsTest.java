package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwire.live.Gauge.boundTo;
import static dev.propwire.live.Gauge.record;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** A second thread runs at a chosen moment of the first, so nothing here depends on timing. */
final class ThreadsTest {
  private final Gauge source = new Gauge();
  private final List<Throwable> failures = new ArrayList<>();

  static final class Shelf extends Notifier implements ThreadsTest_ShelfProperties {
    @Notify private ObservableList<String> list = new ObservableList<>(List.of("b", "a"));
    @Notify private transient ObservableSet<String> set = new ObservableSet<>(List.of("a"));
    @Notify private final ObservableMap<String, String> map = new ObservableMap<>(Map.of("a", "b"));
  }

  /** Returns what the change threw, or null. */
  private static Throwable onAnotherThread(Runnable change) {
    return CompletableFuture.runAsync(change, task -> new Thread(task).start())
        .handle((unused, thrown) -> thrown == null ? null : thrown.getCause())
        .join();
  }

  private static void assertRefused(Runnable... changes) {
    for (int i = 0; i < changes.length; i++) {
      assertWithMessage("change %s", i)
          .that(onAnotherThread(changes[i]))
          .hasMessageThat()
          .contains("confined");
    }
  }

  private void assertASecondThreadWasNoticed() {
    assertThat(failures).hasSize(1);
    assertThat(failures.get(0)).isInstanceOf(IllegalStateException.class);
    assertThat(failures.get(0)).hasMessageThat().contains("Two threads");
  }

  @Test
  void secondThreadInARunningBindingIsNoticed() {
    Gauge other = new Gauge();
    Gauge sum =
        boundTo(
            () -> {
              int total = source.getLevel() + other.getLevel();
              if (total == 1) {
                failures.add(onAnotherThread(() -> other.setLevel(10)));
              }
              return total;
            });

    source.setLevel(1);

    assertASecondThreadWasNoticed();
    source.setLevel(2);
    assertThat(sum.getLevel()).isEqualTo(12);
    assertThat(onAnotherThread(() -> other.setLevel(20))).isNull();
    assertThat(sum.getLevel()).isEqualTo(22);
  }

  @Test
  void secondThreadInAnOpenBatchIsNoticed() {
    Gauge twice = boundTo(() -> 2 * source.getLevel());

    Binding.batch(
        () -> {
          source.setLevel(1);
          failures.add(onAnotherThread(() -> source.setLevel(2)));
        });

    assertASecondThreadWasNoticed();
    assertThat(twice.getLevel()).isEqualTo(4);
  }

  @Test
  void secondThreadInAnEmissionIsNoticed() {
    source
        .levelChanged()
        .connect(
            level -> {
              if (level == 1) {
                failures.add(onAnotherThread(() -> source.setLevel(2)));
              }
            });
    List<Integer> heard = record(source.levelChanged());

    source.setLevel(1);
    source.setLevel(3);

    assertASecondThreadWasNoticed();
    assertThat(heard).containsExactly(1, 3).inOrder();
  }

  @Test
  void threadsInSeparateGraphsDoNotDisturbEachOther() {
    Gauge other = new Gauge();
    Gauge copy = boundTo(other::getLevel);

    Binding.batch(() -> assertThat(onAnotherThread(() -> other.setLevel(1))).isNull());

    assertThat(copy.getLevel()).isEqualTo(1);
  }

  @Test
  void confinedObjectRefusesOtherThreadsAndKeepsItsBinding() {
    Gauge gauge = boundTo(source::getLevel);
    List<String> heard = record(gauge.propertyChanged());
    Binding.confine(gauge);

    assertRefused(
        () -> gauge.setLevel(1),
        () -> gauge.setRatio(1),
        () -> gauge.setLabel("x"),
        () -> gauge.bindLevel(() -> 1),
        () -> gauge.levelChanged().emit(),
        () -> Binding.confine(gauge),
        () -> source.setLevel(1));

    assertThat(gauge.caption() + ":" + gauge.getRatio()).isEqualTo(":0:0.0");
    assertThat(heard).isEmpty();
    source.setLevel(2);
    assertThat(gauge.getLevel()).isEqualTo(2);
  }

  @Test
  void confinementCoversTheCollectionsThatAreHeld() {
    Shelf shelf = new Shelf();
    Binding.confine(shelf);
    ObservableList<String> list = shelf.getList();
    Set<String> set = shelf.getSet();
    Map<String, String> map = shelf.getMap();

    assertRefused(
        () -> list.add("c"),
        () -> list.move(0, 1),
        () -> list.sort(null),
        () -> list.setAll(List.of()),
        () -> list.reversed().clear(),
        () -> list.subList(0, 1).set(0, "c"),
        () -> set.add("c"),
        set::clear,
        () -> set.removeIf(item -> true),
        () -> map.put("c", "d"),
        map::clear,
        () -> map.replaceAll((key, value) -> key),
        () -> map.keySet().remove("a"));

    assertThat(List.of(list, set, map).toString()).isEqualTo("[[b, a], [a], {a=b}]");
    shelf.setList(new ObservableList<>());
    assertRefused(() -> shelf.getList().add("c"));
    assertThat(onAnotherThread(list::clear)).isNull();
  }
}
