package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.signal.Binding;
import dev.propwire.signal.ObservableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Edits a list and its rows at random, and compares its views with streams over it. */
final class RandomViewTest {
  private record View(String name, List<?> actual, Supplier<List<?>> expected) {}

  private final ObservableList<Gauge> source = new ObservableList<>();
  private final List<Gauge> pool = Stream.generate(Gauge::new).limit(12).toList();
  private final Gauge threshold = new Gauge();
  private final Gauge direction = new Gauge();
  private final Binding<Integer> limit = Binding.of(() -> threshold.getLevel() / 2);
  private final List<View> views = new ArrayList<>();

  /** These catch up only when a batch ends. */
  private final List<View> followers = new ArrayList<>();

  private Random random;

  /** The level at which the views' functions throw. */
  private int poison = -1;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  private int level(Gauge row) {
    if (row.getLevel() == poison) {
      throw new ArithmeticException();
    }
    return row.getLevel();
  }

  private int directed(int order) {
    return direction.getLevel() % 2 == 0 ? order : -order;
  }

  private Comparator<Gauge> someOrder() {
    Comparator<Gauge> plain = Comparator.comparingInt(this::level).thenComparing(Gauge::getLabel);
    return switch (random.nextInt(5)) {
      case 0 -> plain;
      case 1 -> (a, b) -> directed(plain.compare(a, b));
      case 2 -> (a, b) -> Objects.compare(a, b, plain);
      case 3 -> (a, b) -> directed(Objects.compare(a, b, plain));
      default -> (a, b) -> level(a) == level(b) ? 0 : directed(level(a) - level(b));
    };
  }

  private void addViews(
      String name, ObservableList<Gauge> list, Supplier<Stream<Gauge>> model, int depth) {
    follow(name, list, () -> model.get().toList());
    Function<Gauge, String> text = row -> row.getLabel() + level(row) / 2;
    follow(name + ".mapped", list.mapped(text), () -> model.get().map(text).toList());
    if (depth > 0) {
      Predicate<Gauge> test = row -> (level(row) + depth) % 6 >= limit.get();
      addViews(name + ".filtered", list.filtered(test), () -> model.get().filter(test), depth - 1);
      Comparator<Gauge> order = someOrder();
      addViews(name + ".sorted", list.sorted(order), () -> model.get().sorted(order), depth - 1);
    }
  }

  private void follow(String name, ObservableList<?> view, Supplier<List<?>> expected) {
    views.add(new View(name, view, expected));
    List<Object> copy = new ArrayList<>();
    switch (random.nextInt(4)) {
      case 0 ->
          followers.add(new View(name + " by signal", Replica.bySignal(view).elements, expected));
      case 1 ->
          followers.add(
              new View(name + " by edits", Replica.byExactEdits(view).elements, expected));
      case 2 -> {
        Binding.effect(
            () -> {
              copy.clear();
              directed(limit.get()); // So that it may run before the view has had its turn.
              view.forEach(copy::add);
            });
        followers.add(new View(name + " by effect", copy, expected));
      }
      default -> {}
    }
  }

  private Gauge someRow() {
    return pool.get(random.nextInt(pool.size()));
  }

  private List<Gauge> someRows() {
    return Stream.generate(this::someRow).limit(random.nextInt(6)).toList();
  }

  private void step(int depth) {
    int size = source.size();
    int index = random.nextInt(size + 1);
    switch (random.nextInt(size == 0 ? 2 : 17)) {
      case 0 -> source.add(index, someRow());
      case 1 -> source.addAll(index, someRows());
      case 2 -> source.remove(index % size);
      case 3 -> source.set(index % size, someRow());
      case 4, 5 -> source.move(index % size, random.nextInt(size));
      case 6 -> source.removeAll(List.of(someRow(), someRow()));
      case 7 ->
          source
              .reversed()
              .subList(index / 2, index)
              .replaceAll(row -> random.nextBoolean() ? row : someRow());
      case 8 -> source.sort(Comparator.comparing(Gauge::getLabel));
      case 9 -> threshold.setLevel(random.nextInt(8));
      case 10 -> direction.setLevel(random.nextInt(4));
      case 11 -> someRow().setLabel("" + random.nextInt(3));
      case 12 -> check(views.get(random.nextInt(views.size())));
      case 13 -> {
        if (depth < 2) {
          Binding.batch(() -> IntStream.range(0, 6).forEach(unused -> step(depth + 1)));
        } else {
          source.setAll(someRows());
        }
      }
      default -> someRow().setLevel(random.nextInt(6));
    }
  }

  private void check(View view) {
    if (pool.stream().noneMatch(row -> row.getLevel() == poison)) {
      List<Object> actual = new ArrayList<>();
      view.actual().forEach(actual::add);
      assertWithMessage(view.name()).that(actual).isEqualTo(view.expected().get());
    }
  }

  private void run(int seed, Runnable step) {
    random = new Random(seed);
    source.addAll(someRows());
    Binding.batch(() -> addViews("source", source, source::stream, 2));
    for (int i = 0; i < 200; i++) {
      step.run();
      followers.forEach(this::check);
      views.forEach(this::check);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void viewsAndTheirChangesAgreeWithTheModel(int seed) {
    run(seed, () -> step(0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void viewsRecoverOnceTheirFunctionsStopThrowing(int seed) {
    poison = 7;
    run(
        seed,
        () -> {
          Gauge row = someRow();
          despiteFailures(() -> row.setLevel(poison));
          despiteFailures(() -> step(0));
          despiteFailures(() -> step(0));
          row.setLevel(random.nextInt(6));
        });
  }

  private static void despiteFailures(Runnable change) {
    try {
      change.run();
    } catch (ArithmeticException expected) {
      assertThat(
              Stream.of(expected.getSuppressed()).allMatch(ArithmeticException.class::isInstance))
          .isTrue();
    }
  }
}
