package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwire.live.Gauge.boundTo;
import static dev.propwire.live.Gauge.record;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.signal.Binding;
import dev.propwire.signal.BindingLoopException;
import dev.propwire.signal.ObservableList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tells much honest work, and properties that come to agree, from real cycles. */
final class RunawayTest {
  private static final int MANY = 100_000;

  /** A cycle that nothing has stopped ends by itself here, and fails its test. */
  private static final int TOO_MANY = 8_000_000;

  private final Gauge source = new Gauge();
  private int calls;

  private static List<Gauge> gauges(int count) {
    return Stream.generate(Gauge::new).limit(count).toList();
  }

  /** Makes changes in each of the three places from which they take different ways. */
  private void change(String place, Runnable changes) {
    Gauge trigger = new Gauge();
    if (place.equals("effect")) {
      Binding.effect(
          () -> {
            if (trigger.getLevel() == 1) {
              changes.run();
            }
          });
    } else {
      trigger.levelChanged().connect(unused -> changes.run());
    }
    if (place.equals("slot in a wave")) {
      Binding.batch(() -> trigger.setLevel(1));
    } else {
      trigger.setLevel(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slot", "slot in a wave", "effect"})
  void manyChangesAreNoRunaway(String place) {
    ObservableList<Integer> list = new ObservableList<>();
    list.changed().connect(change -> source.setLevel(change.added().get(0)));
    List<Integer> heard = record(boundTo(source::getLevel).levelChanged());

    change(place, () -> IntStream.rangeClosed(1, MANY).forEach(list::add));

    assertThat(heard).hasSize(MANY);
  }

  @Test
  void slotMayEmitItsOwnSignalManyTimesOnce() {
    source
        .levelChanged()
        .connect(
            level -> IntStream.rangeClosed(2, level == 1 ? MANY : 0).forEach(source::setLevel));
    List<Integer> heard = record(source.levelChanged());

    source.setLevel(1);

    assertThat(heard).hasSize(MANY);
    assertThat(heard).isInStrictOrder();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void longChainIsNoRunawayNorIsWhatFollowsEachStep(boolean ofEffects) {
    List<Gauge> chain = gauges(MANY);
    for (int i = 1; i < MANY; i++) {
      Gauge from = chain.get(i - 1);
      Gauge to = chain.get(i);
      int step = i;
      Consumer<Integer> pass =
          level -> {
            to.setLevel(level);
            source.setLevel(level * step);
          };
      if (ofEffects) {
        Binding.effect(() -> pass.accept(from.getLevel()));
      } else {
        from.levelChanged().connect(pass);
      }
    }
    Gauge progress = new Gauge();
    Binding<Integer> done = Binding.of(source::getLevel);
    Binding.effect(() -> progress.setLevel(done.get()));

    Binding.batch(() -> chain.get(0).setLevel(1));

    assertThat(progress.getLevel()).isEqualTo(MANY - 1);
  }

  /** Joins gauges so that, while the source is not 0, each raises the next ones beyond itself. */
  private List<Gauge> ring(String kind, int size, int branches) {
    List<Gauge> ring = gauges(size);
    for (int i = 0; i < size; i++) {
      int index = i;
      Consumer<Integer> raise =
          level -> {
            for (int b = 1;
                b <= branches && Binding.untracked(source::getLevel) != 0 && calls < TOO_MANY;
                b++) {
              ring.get((index + b) % size).setLevel(++calls);
            }
          };
      switch (kind) {
        case "slots" -> ring.get(i).levelChanged().connect(raise);
        case "effects" -> Binding.effect(() -> raise.accept(ring.get(index).getLevel()));
        default ->
            new Gauge() {
              @Override
              public void setLevel(int level) {
                super.setLevel(level);
                raise.accept(level);
              }
            }.bindLevel(ring.get(i)::getLevel);
      }
    }
    return ring;
  }

  @ParameterizedTest
  @ValueSource(strings = {"slots", "effects", "setters"})
  void realCyclesThrowSoonAndLeaveTheGraphUsable(String kind) {
    for (int[] shape : new int[][] {{1, 1}, {2, 1}, {3, 2}, {50, 3}, {20_000, 1}}) {
      source.setLevel(0);
      Gauge first = ring(kind, shape[0], shape[1]).get(0);
      Gauge follower = boundTo(first::getLevel);
      source.setLevel(1);
      calls = 0;

      assertThrows(IllegalStateException.class, () -> first.setLevel(-1));

      assertWithMessage(Arrays.toString(shape)).that(calls).isLessThan(TOO_MANY);
      assertThat(follower.getLevel()).isEqualTo(first.getLevel());
      source.setLevel(0);
      first.setLevel(-2);
      assertThat(follower.getLevel()).isEqualTo(-2);
    }
  }

  @Test
  void branchingCycleOfSlotsOutsideAWaveThrowsSoon() {
    Gauge first = ring("slots", 4, 3).get(0);
    source.setLevel(1);

    assertThrows(IllegalStateException.class, () -> first.setLevel(-1));

    assertThat(calls).isLessThan(TOO_MANY);
  }

  @Test
  void manyCyclesAtOnceThrowSoon() {
    List<Gauge> firsts = Stream.generate(() -> ring("effects", 2, 1).get(0)).limit(500).toList();
    source.setLevel(1);

    assertThrows(
        BindingLoopException.class,
        () -> Binding.batch(() -> firsts.forEach(first -> first.setLevel(-1))));

    assertThat(calls).isLessThan(TOO_MANY);
  }

  @Test
  void effectsThatComeToRestAreNoRunaway() {
    Gauge other = new Gauge();
    Binding.effect(() -> other.setLevel(Math.max(0, source.getLevel() - 1)));
    Binding.effect(() -> source.setLevel(other.getLevel()));

    source.setLevel(9_000);

    assertThat(source.getLevel()).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slot", "slot in a wave", "effect"})
  void propertiesThatCopyEachOtherSettleAtTheLastValue(String place) {
    for (int size = 2; size <= 4; size++) {
      for (int values = 2; values <= 4; values++) {
        List<Gauge> ring = copyingRing(size);
        int last = values;

        change(place, () -> IntStream.rangeClosed(1, last).forEach(ring.get(0)::setLevel));

        assertWithMessage("%s properties", size)
            .that(ring.stream().map(Gauge::getLevel).toList())
            .isEqualTo(Collections.nCopies(size, last));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slot", "slot in a wave"})
  void copiesSettleWhenTheirOwnSlotSetsSeveralValues(String place) {
    for (int values = 2; values <= 4; values++) {
      List<Gauge> ring = copyingRing(2);
      int last = values;
      ring.get(0)
          .levelChanged()
          .connect(
              level ->
                  IntStream.rangeClosed(1, level == -1 ? last : 0).forEach(ring.get(0)::setLevel));

      change(place, () -> ring.get(0).setLevel(-1));

      assertThat(ring.stream().map(Gauge::getLevel).toList()).containsExactly(last, last);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slot", "slot in a wave", "effect"})
  void copiesSettleWhenASlotClampsOneOfThem(String place) {
    for (int size = 2; size <= 4; size++) {
      for (int clamped = 0; clamped < size; clamped++) {
        List<Gauge> ring = copyingRing(size);
        Gauge gauge = ring.get(clamped);
        gauge.levelChanged().connect(level -> gauge.setLevel(Math.min(gauge.getLevel(), 10)));

        change(place, () -> ring.get(0).setLevel(15));

        assertWithMessage("clamping %s", clamped)
            .that(ring.stream().map(Gauge::getLevel).toList())
            .isEqualTo(Collections.nCopies(size, 10));
      }
    }
  }

  private static List<Gauge> copyingRing(int size) {
    List<Gauge> ring = gauges(size);
    for (int i = 0; i < size; i++) {
      ring.get(i).levelChanged().connect(ring.get((i + 1) % size)::setLevel);
    }
    return ring;
  }
}
