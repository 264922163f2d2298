package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ChangeSignalTest {
  private final Gauge gauge = new Gauge();
  private final List<Object> log = new ArrayList<>();

  private void logPair(Object previous, Object current) {
    log.add(previous + ">" + current);
  }

  private static boolean emits(Object before, Object after) {
    Gauge subject = new Gauge();
    subject.setTag(before);
    List<Object> values = new ArrayList<>();
    List<String> names = new ArrayList<>();
    subject.tagChanged().connect(values::add);
    subject.propertyChanged().connect(names::add);
    subject.setTag(after);
    assertThat(names).hasSize(values.size());
    return !values.isEmpty();
  }

  @Test
  void slotHearsOnlyRealChangesOfItsOwnProperty() {
    gauge.levelChanged().connect(log::add);
    gauge.setLevel(1);
    gauge.setLevel(1);
    gauge.setTag("other property");
    new Gauge().setLevel(9);
    gauge.setLevel(2);
    assertThat(log).containsExactly(1, 2).inOrder();
  }

  @Test
  void objectsAreComparedByEquals() {
    assertThat(emits(List.of(1), new ArrayList<>(List.of(1)))).isFalse();
    assertThat(emits(null, null)).isFalse();
    assertThat(emits(Double.NaN, Double.NaN)).isFalse();
    assertThat(emits("a", "b")).isTrue();
    assertThat(emits("a", null)).isTrue();
    assertThat(emits(null, "a")).isTrue();
  }

  @Test
  void arraysAreComparedByDeepContent() {
    assertThat(emits(new int[][] {{1}, null}, new int[][] {{1}, null})).isFalse();
    assertThat(emits(new double[] {Double.NaN}, new double[] {Double.NaN})).isFalse();
    assertThat(emits(new int[][] {{1}}, new int[][] {{2}})).isTrue();
    assertThat(emits(new String[] {"a"}, new String[] {"a", "b"})).isTrue();
    assertThat(emits(new int[] {1}, new long[] {1})).isTrue();
    assertThat(emits(new String[] {"a"}, "a")).isTrue();
  }

  @Test
  void notifyingObjectsAreComparedByIdentity() {
    assertThat(new Gauge()).isEqualTo(gauge);
    assertThat(emits(gauge, new Gauge())).isTrue();
    assertThat(emits(gauge, gauge)).isFalse();
    assertThat(emits(new Gauge[] {gauge}, new Gauge[] {new Gauge()})).isTrue();
    assertThat(emits(new Gauge[] {gauge}, new Gauge[] {gauge})).isFalse();
  }

  @Test
  void previousValueComesWithTheNewOne() {
    gauge.setLevel(1);
    gauge.levelChanged().connectWithPrevious(this::logPair);
    gauge.tagChanged().connectWithPrevious(this::logPair);
    gauge.setLevel(2);
    gauge.setTag("a");
    gauge.setTag(null);
    assertThat(log).containsExactly("1>2", "null>a", "a>null").inOrder();
  }

  @Test
  void emitAnnouncesAChangeInPlace() {
    StringBuilder text = new StringBuilder("a");
    gauge.setTag(text);
    gauge.tagChanged().connect(value -> log.add(value.toString()));
    gauge.propertyChanged().connect(log::add);
    text.append('b');
    gauge.tagChanged().emit();
    gauge.tagChanged().emit();
    assertThat(log).containsExactly("tag", "ab", "tag", "ab").inOrder();
  }

  @Test
  void emitReportsTheValueLastSeenOrAnnouncedAsPrevious() {
    ChangeSignal<Integer> signal = gauge.levelChanged();
    gauge.level = 1;
    signal.connectWithPrevious(this::logPair);
    gauge.level = 2;
    signal.emit();
    gauge.setLevel(3);
    gauge.level = 4;
    signal.emit();
    signal.emit();
    assertThat(log).containsExactly("1>2", "2>3", "3>4", "4>4").inOrder();
  }

  @Test
  void previousValueIsNotStaleAfterATimeWithoutSlots() {
    gauge.levelChanged().connectWithPrevious(this::logPair).close();
    gauge.setLevel(5);
    gauge.levelChanged().connectWithPrevious(this::logPair);
    gauge.level = 6;
    gauge.levelChanged().emit();
    assertThat(log).containsExactly("5>6");
  }

  @Test
  void propertyChangedNamesEachRealChange() {
    gauge.propertyChanged().connect(log::add);
    gauge.setTag("a");
    gauge.setTag("a");
    gauge.setLevel(1);
    gauge.setLevel(1);
    gauge.levelChanged().connect(value -> {}).close();
    gauge.setLevel(2);
    assertThat(log).containsExactly("tag", "level", "level").inOrder();
  }

  @Test
  void throwingNameSlotDoesNotSilenceThePropertysOwn() {
    gauge
        .propertyChanged()
        .connect(
            name -> {
              throw new IllegalArgumentException(name);
            });
    gauge.levelChanged().connect(log::add);
    assertThat(assertThrows(IllegalArgumentException.class, () -> gauge.setLevel(1)))
        .hasMessageThat()
        .isEqualTo("level");
    assertThat(log).containsExactly(1);
  }

  @Test
  void slotConnectedByANameSlotWaitsForTheNextChange() {
    gauge.levelChanged().connect(value -> {});
    Connection connector =
        gauge.propertyChanged().connect(name -> gauge.levelChanged().connect(log::add));
    gauge.setLevel(1);
    connector.close();
    gauge.setLevel(2);
    assertThat(log).containsExactly(2);
  }
}
