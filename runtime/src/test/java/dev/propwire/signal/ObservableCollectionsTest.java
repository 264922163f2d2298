package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * Each way of changing a collection signals once, and replaying the signal gives the same content.
 */
final class ObservableCollectionsTest {
  /** Returns a list that fills with the values of a signal. */
  private static <T> List<T> record(Signal<T> signal) {
    List<T> values = new ArrayList<>();
    signal.connect(values::add);
    return values;
  }

  private static <T> void removeFirst(Iterable<T> items) {
    Iterator<T> iterator = items.iterator();
    iterator.next();
    iterator.remove();
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself") // That is one of the changes.
  void eachChangeOfAListSignalsOnce() {
    List<Consumer<List<Integer>>> changes =
        List.of(
            list -> list.add(9),
            list -> list.add(1, 9),
            list -> list.set(1, 9),
            list -> list.remove(1),
            list -> list.remove(Integer.valueOf(4)),
            List::clear,
            list -> list.addAll(list),
            list -> list.addAll(1, List.of(8, 9)),
            list -> list.removeAll(List.of(3, 5)),
            list -> list.retainAll(List.of(1)),
            list -> list.removeIf(n -> n % 2 == 1),
            list -> list.replaceAll(n -> -n),
            list -> list.sort(null),
            Collections::sort,
            ObservableCollectionsTest::removeFirst,
            list -> list.listIterator(2).add(9),
            list -> list.subList(1, 3).clear(),
            list -> list.subList(1, 4).subList(1, 2).add(9),
            list -> list.subList(0, 3).sort(null),
            list -> list.subList(1, 5).removeIf(n -> n < 3),
            list -> removeFirst(list.subList(2, 4)));
    for (int i = 0; i < changes.size(); i++) {
      List<Integer> expected = new ArrayList<>(List.of(3, 1, 4, 2, 5));
      List<Integer> replayed = new ArrayList<>(expected);
      ObservableList<Integer> list = new ObservableList<>(expected);
      List<ObservableList.Change<Integer>> signals = record(list.changed());
      List<String> texts = record(Binding.of(list::toString).changed());

      changes.get(i).accept(list);
      changes.get(i).accept(expected);

      assertWithMessage("change %s", i).that(signals).hasSize(1);
      ObservableList.Change<Integer> change = signals.get(0);
      List<Integer> range =
          replayed.subList(change.index(), change.index() + change.removed().size());
      assertThat(range).isEqualTo(change.removed());
      range.clear();
      range.addAll(change.added());
      assertThat(replayed).isEqualTo(expected);
      assertThat(texts).containsExactly(expected.toString());
    }
  }

  @Test
  void eachChangeOfAMapSignalsOnce() {
    List<Consumer<Map<String, Integer>>> changes =
        List.of(
            map -> map.put("z", null),
            map -> map.put("a", 9),
            map -> map.remove("a"),
            map -> map.remove("b", 2),
            Map::clear,
            map -> map.putAll(new TreeMap<>(Map.of("a", 8, "z", 9))),
            map -> map.putIfAbsent("z", 9),
            map -> map.replace("a", 9),
            map -> map.replaceAll((key, n) -> -n),
            map -> map.compute("a", (key, n) -> null),
            map -> map.computeIfAbsent("z", String::length),
            map -> map.computeIfPresent("a", (key, n) -> n + 1),
            map -> map.merge("a", 5, Integer::sum),
            map -> map.keySet().remove("a"),
            map -> map.keySet().retainAll(Set.of("a")),
            map -> map.keySet().clear(),
            map -> map.values().removeIf(n -> n != 2),
            map -> map.values().remove(2),
            map -> map.values().removeAll(List.of(1, 3)),
            map -> map.entrySet().remove(Map.entry("a", 1)),
            map -> map.entrySet().iterator().next().setValue(9),
            map -> removeFirst(map.entrySet()),
            map -> removeFirst(map.keySet()),
            map -> removeFirst(map.values()));
    for (int i = 0; i < changes.size(); i++) {
      Map<String, Integer> expected =
          new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)));
      Map<String, Integer> replayed = new HashMap<>(expected);
      ObservableMap<String, Integer> map = new ObservableMap<>(expected);
      List<ObservableMap.Change<String, Integer>> signals = record(map.changed());
      List<String> texts = record(Binding.of(map::toString).changed());

      changes.get(i).accept(map);
      changes.get(i).accept(expected);

      assertWithMessage("change %s", i).that(signals).hasSize(1);
      signals
          .get(0)
          .removed()
          .forEach((key, value) -> assertThat(replayed.remove(key, value)).isTrue());
      replayed.putAll(signals.get(0).added());
      assertThat(replayed).isEqualTo(expected);
      assertThat(texts).containsExactly(expected.toString());
    }
  }

  @Test
  void callsThatChangeNothingSignalNothing() {
    ObservableList<String> list = new ObservableList<>(List.of("a", "b"));
    ObservableMap<String, String> map = new ObservableMap<>(Map.of("a", "b"));
    List<ObservableList.Change<String>> listSignals = record(list.changed());
    List<ObservableMap.Change<String, String>> mapSignals = record(map.changed());

    list.set(0, "A".toLowerCase(Locale.ROOT));
    list.sort(null);
    list.addAll(List.of());
    list.removeIf(String::isEmpty);
    map.put("a", "b");
    map.remove("z");
    map.replaceAll((key, value) -> value);

    assertThat(listSignals).isEmpty();
    assertThat(mapSignals).isEmpty();
  }
}
