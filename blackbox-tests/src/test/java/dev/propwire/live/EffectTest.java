package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Connections;
import dev.propwire.signal.ObservableSet;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Effects, and the ways to end connections. */
final class EffectTest {
  private final Gauge source = new Gauge();
  private final List<String> log = new ArrayList<>();

  @Test
  void effectRunsNowAndOncePerBatchBeforeTheSlotsUntilClosed() {
    source.levelChanged().connect(level -> log.add("slot"));
    Connection effect = Binding.effect(() -> log.add(source.getLabel() + source.getLevel()));

    Binding.batch(
        () -> {
          source.setLevel(1);
          source.setLabel("a");
        });
    Binding.batch(
        () -> {
          source.setLabel("b");
          effect.close();
        });

    assertThat(log).containsExactly("0", "a1", "slot").inOrder();
  }

  @Test
  void effectWhoseFirstRunThrowsIsNotConnected() {
    assertThrows(
        ArithmeticException.class, () -> Binding.effect(() -> log.add("" + 6 / source.getLevel())));
    source.setLevel(1);
    assertThat(log).isEmpty();
  }

  @Test
  void effectGoesOnAfterALaterRunThrew() {
    Binding.effect(() -> log.add("" + 6 / (1 - source.getLevel())));

    assertThrows(ArithmeticException.class, () -> source.setLevel(1));
    source.setLevel(2);

    assertThat(log).containsExactly("6", "-6").inOrder();
  }

  @Test
  void effectMayCloseItself() {
    Connections own = new Connections();
    own.add(
        Binding.effect(
            () -> {
              if (source.getLevel() == 1) {
                own.close();
              }
              log.add(source.getLabel());
            }));

    source.setLevel(1);
    source.setLabel("late");

    assertThat(log).containsExactly("", "");
  }

  @Test
  void dependFollowsAPropertyOrAComputedValueWithoutReadingIt() {
    Binding<Integer> tens = Binding.of(() -> source.getLevel() / 10);
    Binding.effect(
        () -> {
          source.labelChanged().depend();
          tens.changed().depend();
          log.add(Binding.untracked(source::caption));
        });

    source.setLabel("a");
    source.setLevel(5);
    source.setLevel(10);

    assertThat(log).containsExactly(":0", "a:0", "a:10").inOrder();
  }

  @Test
  void connectionsCloseOnceInReverseDespiteAFailureAndCloseLatecomers() {
    Connections all = new Connections();
    all.add(() -> log.add("first"));
    all.add(
        () -> {
          throw new ArithmeticException();
        });
    all.add(() -> log.add("last"));

    assertThrows(ArithmeticException.class, all::close);
    all.close();
    all.add(() -> log.add("late"));

    assertThat(log).containsExactly("last", "first", "late").inOrder();
  }

  @Test
  void weakConnectionEndsWithItsOwner() {
    Gauge owner = new Gauge();
    source.labelChanged().connectWeakly(owner, (gauge, label) -> log.add(label + gauge.getLevel()));
    System.gc();
    source.setLabel("a");
    WeakReference<Gauge> reference = new WeakReference<>(owner);
    owner = null;

    assertThat(BindingTest.isCollected(reference)).isTrue();
    source.setLabel("b");

    assertThat(log).containsExactly("a0");
  }

  @Test
  void setSignalsEachCallOnceWithWhatReallyChanged() {
    ObservableSet<Integer> set = new ObservableSet<>(List.of(1, 2));
    List<ObservableSet.Change<Integer>> changes = Gauge.record(set.changed());
    Binding.effect(() -> log.add(set.toString()));

    set.addAll(List.of(2, 3, 4));
    set.add(1);
    set.retainAll(List.of(2, 4, 5));

    assertThat(changes)
        .containsExactly(
            new ObservableSet.Change<>(Set.of(), Set.of(3, 4)),
            new ObservableSet.Change<>(Set.of(1, 3), Set.of()))
        .inOrder();
    assertThat(log).containsExactly("[1, 2]", "[1, 2, 3, 4]", "[2, 4]").inOrder();
  }
}
