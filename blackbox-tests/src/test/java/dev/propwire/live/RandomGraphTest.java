package dev.propwire.live;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives random graphs beside a model that recomputes everything, and compares values, signals and
 * runs.
 */
final class RandomGraphTest {
  private static final int NODES = 14;

  /** Reads one of two nodes, as a third decides. Small results make equal ones common. */
  private record Formula(int condition, int first, int second) {
    int apply(IntUnaryOperator node) {
      return node.applyAsInt(condition) % 2 == 0
          ? (node.applyAsInt(first) + 1) % 5
          : node.applyAsInt(second) * 2 % 5;
    }
  }

  // Every third node is a Binding, and the rest are properties. A formula reads only lower nodes.
  private final Gauge[] gauges = new Gauge[NODES];
  private final List<Binding<Integer>> bindings = new ArrayList<>();
  private final Connection[] bound = new Connection[NODES];
  private final Connection[] slots = new Connection[NODES];
  private final int[] runs = new int[NODES];
  private final List<String> heard = new ArrayList<>();

  private final Formula[] formulas = new Formula[NODES];
  private final int[] stored = new int[NODES];
  private Random random;

  /** Whether formulas read only their nearest nodes, so that long chains are common. */
  private boolean chains;

  static IntStream seeds() {
    return IntStream.range(0, 200);
  }

  private static boolean isBinding(int node) {
    return node % 3 == 2;
  }

  private int actual(int node) {
    return isBinding(node) ? bindings.get(node / 3).get() : gauges[node].getLevel();
  }

  private int[] expected() {
    int[] values = stored.clone();
    for (int node = 0; node < NODES; node++) {
      values[node] =
          formulas[node] == null ? values[node] : formulas[node].apply(other -> values[other]);
    }
    return values;
  }

  private int below(int node) {
    return chains && random.nextInt(8) > 0 ? node - 1 : random.nextInt(node);
  }

  private Supplier<Integer> newFormula(int node) {
    Formula formula = new Formula(below(node), below(node), below(node));
    formulas[node] = formula;
    return () -> {
      runs[node]++;
      return formula.apply(this::actual);
    };
  }

  /** Makes one random change or read, and returns whether it was a plain set. */
  private boolean step(int depth) {
    int node = random.nextInt(NODES);
    int choice = random.nextInt(10);
    if (isBinding(node) || choice == 0) {
      assertWithMessage("node %s", node).that(actual(node)).isEqualTo(expected()[node]);
    } else if (choice < 4 && node > 0) {
      bound[node] = gauges[node].bindLevel(newFormula(node));
    } else if (choice == 4 && formulas[node] != null) {
      stored[node] = actual(node);
      formulas[node] = null;
      bound[node].close();
    } else if (choice == 5 && depth < 2) {
      Binding.batch(() -> IntStream.range(0, 6).forEach(unused -> step(depth + 1)));
    } else {
      int target = random.nextBoolean() ? node : random.nextInt(2);
      formulas[target] = null;
      stored[target] = random.nextInt(5);
      gauges[target].setLevel(stored[target]);
      return true;
    }
    return false;
  }

  private void toggleSlot(int node) {
    if (slots[node] == null) {
      ChangeSignal<Integer> signal =
          isBinding(node) ? bindings.get(node / 3).changed() : gauges[node].levelChanged();
      slots[node] =
          signal.connectWithPrevious(
              (previous, current) -> {
                int other = random.nextInt(NODES);
                heard.add(
                    node
                        + ": "
                        + previous
                        + " to "
                        + current
                        + (actual(other) == expected()[other] ? "" : " amid stale values"));
              });
    } else {
      slots[node].close();
      slots[node] = null;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheModel(int seed) {
    random = new Random(seed);
    chains = seed % 2 == 1;
    for (int node = 0; node < NODES; node++) {
      gauges[node] = new Gauge();
      if (isBinding(node)) {
        bindings.add(Binding.of(newFormula(node)));
      }
    }
    for (int i = 0; i < 400; i++) {
      toggleSlot(random.nextInt(NODES));
      int[] before = expected();
      heard.clear();
      Arrays.fill(runs, 0);

      boolean oneChange = step(0);

      int[] after = expected();
      List<String> changes =
          IntStream.range(0, NODES)
              .filter(node -> slots[node] != null && before[node] != after[node])
              .mapToObj(node -> node + ": " + before[node] + " to " + after[node])
              .toList();
      assertWithMessage("step %s", i).that(heard).containsExactlyElementsIn(changes);
      assertWithMessage("runs in step %s", i)
          .that(oneChange ? Arrays.stream(runs).max().orElseThrow() : 0)
          .isAtMost(1);
      for (int node = 0; node < NODES; node++) {
        if (!isBinding(node)) {
          assertWithMessage("step %s, node %s", i, node).that(actual(node)).isEqualTo(after[node]);
        }
      }
    }
  }
}
