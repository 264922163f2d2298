package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives random graphs in which effects, setters and slots write, and suppliers and slots throw.
 * Every node follows only lower ones, so one pass of a model gives the state at rest.
 */
final class RandomSideEffectsTest {
  private static final int NODES = 16;
  private static final int INPUTS = 3;

  /** How a node gets its value. */
  private enum Kind {
    INPUT,
    BINDING,
    BOUND,
    EFFECT,
    SETTER,
    SLOT
  }

  private record Formula(int condition, int first, int second) {
    int apply(IntUnaryOperator node) {
      return node.applyAsInt(condition) % 2 == 0
          ? (node.applyAsInt(first) + 1) % 5
          : node.applyAsInt(second) * 2 % 5;
    }
  }

  private final Kind[] kinds = new Kind[NODES];
  private final Formula[] formulas = new Formula[NODES];
  private final Gauge[] gauges = new Gauge[NODES];
  private final List<Supplier<Integer>> values = new ArrayList<>();
  private final List<ChangeSignal<Integer>> signals = new ArrayList<>();
  private final Connection[] listeners = new Connection[NODES];
  private final int[] heard = new int[NODES];
  private final int[] inputs = new int[INPUTS];
  private final int[] runs = new int[NODES];

  /** Each supplier reads this, and throws while it names the supplier's node. */
  private final Gauge fault = new Gauge();

  private Random random;
  private int thrown;

  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  private int actual(int node) {
    return values.get(node).get();
  }

  private int[] expected() {
    int[] all = Arrays.copyOf(inputs, NODES);
    for (int node = INPUTS; node < NODES; node++) {
      all[node] = formulas[node].apply(other -> all[other]);
    }
    return all;
  }

  private int compute(int node) {
    runs[node]++;
    if (fault.getLevel() == node) {
      throw new ArithmeticException();
    }
    return formulas[node].apply(this::actual);
  }

  private void add(int node, Kind kind) {
    Gauge gauge = new Gauge();
    Binding<Integer> binding = Binding.of(() -> compute(node));
    kinds[node] = kind;
    gauges[node] = gauge;
    values.add(kind == Kind.BINDING ? binding::get : gauge::getLevel);
    signals.add(kind == Kind.BINDING ? binding.changed() : gauge.levelChanged());
    switch (kind) {
      case BOUND -> gauge.bindLevel(() -> compute(node));
      case EFFECT -> Binding.effect(() -> gauge.setLevel(compute(node)));
      case SETTER ->
          new Gauge() {
            @Override
            public void setLevel(int level) {
              super.setLevel(level);
              gauge.setLevel(level);
            }
          }.bindLevel(() -> compute(node));
      case SLOT -> {
        binding.changed().connect(gauge::setLevel);
        gauge.setLevel(binding.get());
      }
      case INPUT, BINDING -> {}
    }
  }

  /** Connects or closes a slot that sees each value follow from the one before, and may throw. */
  private void toggleListener(int node) {
    if (listeners[node] != null) {
      listeners[node].close();
      listeners[node] = null;
      return;
    }
    heard[node] = expected()[node];
    BiConsumer<Integer, Integer> slot =
        (previous, current) -> {
          assertWithMessage("before %s", node).that(previous).isEqualTo(heard[node]);
          assertThat(current).isNotEqualTo(previous);
          heard[node] = current;
          if (random.nextInt(10) == 0) {
            thrown++;
            throw new ArithmeticException();
          }
        };
    listeners[node] =
        random.nextBoolean()
            ? signals.get(node).connectWithPrevious(slot)
            : signals.get(node).connect(current -> slot.accept(heard[node], current));
  }

  private void setAnInput() {
    int node = random.nextInt(INPUTS);
    inputs[node] = random.nextInt(5);
    gauges[node].setLevel(inputs[node]);
  }

  /** Returns how many of the deliberate exceptions came out; any other fails the test. */
  private static int failuresOf(Runnable change) {
    try {
      change.run();
      return 0;
    } catch (ArithmeticException e) {
      return count(e);
    }
  }

  private static int count(Throwable failure) {
    if (!(failure instanceof ArithmeticException)) {
      throw new AssertionError(failure);
    }
    return 1 + Stream.of(failure.getSuppressed()).mapToInt(RandomSideEffectsTest::count).sum();
  }

  private void batch(boolean isPure) {
    Binding.batch(
        () -> {
          for (int i = 0; i < 4; i++) {
            setAnInput();
            int node = random.nextInt(NODES);
            int value = actual(node);
            assertThat(!isPure || value == expected()[node]).isTrue();
          }
        });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void comesToRestWhereTheModelDoes(int seed) {
    random = new Random(seed);
    boolean isPure = seed % 4 == 0;
    for (int node = 0; node < NODES; node++) {
      formulas[node] =
          node < INPUTS
              ? null
              : new Formula(random.nextInt(node), random.nextInt(node), random.nextInt(node));
      add(
          node,
          node < INPUTS
              ? Kind.INPUT
              : Kind.values()[1 + random.nextInt(isPure ? 2 : 2 + seed % 4)]);
    }
    for (int i = 0; i < 150; i++) {
      toggleListener(random.nextInt(NODES));
      Arrays.fill(runs, 0);
      thrown = 0;
      switch (random.nextInt(4)) {
        case 0 -> assertThat(failuresOf(() -> batch(isPure))).isEqualTo(thrown);
        case 1 -> {
          failuresOf(() -> fault.setLevel(INPUTS + random.nextInt(NODES - INPUTS)));
          failuresOf(this::setAnInput);
          failuresOf(() -> batch(false));
          failuresOf(() -> fault.setLevel(0));
        }
        default -> {
          assertThat(failuresOf(this::setAnInput)).isEqualTo(thrown);
          assertThat(!isPure || IntStream.of(runs).allMatch(count -> count <= 1)).isTrue();
        }
      }
      int[] expected = expected();
      for (int node = 0; node < NODES; node++) {
        String what = "step " + i + ", node " + node + ", " + kinds[node];
        if (listeners[node] != null) {
          assertWithMessage("heard in %s", what).that(heard[node]).isEqualTo(expected[node]);
        }
        if (kinds[node] != Kind.BINDING || random.nextInt(4) == 0) {
          assertWithMessage(what).that(actual(node)).isEqualTo(expected[node]);
        }
      }
    }
  }
}
