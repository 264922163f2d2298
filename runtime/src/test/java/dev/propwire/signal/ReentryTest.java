package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ReentryTest {
  private final Gauge a = new Gauge();
  private final Gauge b = new Gauge();
  private final List<Object> log = new ArrayList<>();

  @Test
  void everySlotSeesEveryChangeInOrder() {
    a.levelChanged().connect(level -> log.add("first " + level));
    a.levelChanged().connect(level -> a.setLevel(Math.min(level, 10)));
    a.levelChanged().connectWithPrevious((was, now) -> log.add("last " + was + ">" + now));
    a.setLevel(15);
    assertThat(log).containsExactly("first 15", "last 0>15", "first 10", "last 15>10").inOrder();
    assertThat(a.level).isEqualTo(10);
  }

  @Test
  void anotherPropertyEmitsAtOnce() {
    a.tagChanged().connect(log::add);
    a.levelChanged()
        .connect(
            level -> {
              a.setTag("inner");
              log.add("returned");
            });
    a.setLevel(1);
    assertThat(log).containsExactly("inner", "returned").inOrder();
  }

  @Test
  void namesArriveInTheOrderOfTheChanges() {
    a.propertyChanged().connect(log::add);
    a.levelChanged()
        .connect(
            level -> {
              a.setLevel(2);
              a.setTag("a");
            });
    a.setLevel(1);
    assertThat(log).containsExactly("level", "level", "tag").inOrder();
  }

  @Test
  void propertiesConnectedToEachOtherSettle() {
    a.levelChanged().connect(b::setLevel);
    b.levelChanged().connect(a::setLevel);
    a.levelChanged().connect(log::add);
    a.setLevel(1);
    b.setLevel(2);
    assertThat(log).containsExactly(1, 2).inOrder();
    assertThat(List.of(a.level, b.level)).containsExactly(2, 2);
  }

  @Test
  void propertiesConnectedToEachOtherSettleOnNaN() {
    a.tagChanged().connect(value -> b.setTag((Double) value + 1));
    b.tagChanged().connect(value -> a.setTag((Double) value - 1));
    b.tagChanged().connect(log::add);
    a.setTag(Double.NaN);
    assertThat(log).containsExactly(Double.NaN);
  }

  @Test
  void longCountdownThatSettlesIsNoLoop() {
    a.levelChanged().connect(level -> a.setLevel(Math.max(level - 1, 0)));
    a.setLevel(10_000);
    assertThat(a.level).isEqualTo(0);
  }

  @Test
  void longBurstFromOneSlotIsNoLoop() {
    a.levelChanged()
        .connect(
            level -> {
              if (level == 1) {
                IntStream.rangeClosed(2, 50_000).forEach(a::setLevel);
              }
            });
    a.levelChanged().connect(log::add);
    a.setLevel(1);
    assertThat(log).isEqualTo(IntStream.rangeClosed(1, 50_000).boxed().toList());
  }

  @Test
  void runawayPingPongNamesBothPropertiesAndLeavesThemUsable() {
    a.levelChanged().connect(b::setTag);
    Connection back = b.tagChanged().connect(tag -> a.setLevel((Integer) tag + 1));
    assertThat(assertThrows(IllegalStateException.class, () -> a.setLevel(1)))
        .hasMessageThat()
        .startsWith("Slots did not settle after 10000 rounds through Gauge.level, Gauge.tag.");
    back.close();
    b.tagChanged().connect(log::add);
    a.setLevel(-1);
    assertThat(log).containsExactly(-1);
  }

  @Test
  void runawayThroughPropertyChangedNamesTheProperty() {
    a.propertyChanged().connect(name -> a.setLevel(a.level + 1));
    assertThat(assertThrows(IllegalStateException.class, () -> a.setLevel(1)))
        .hasMessageThat()
        .contains("propertyChanged(level)");
  }

  @Test
  void runawayThatDoublesEachRoundEnds() {
    Emitter<String> emitter = new Emitter<>();
    emitter.connect(emitter::emit);
    emitter.connect(emitter::emit);
    assertThat(assertThrows(IllegalStateException.class, () -> emitter.emit("x")))
        .hasMessageThat()
        .contains("an Emitter");
  }

  @Test
  void nestedRunawaysDoNotMultiply() {
    b.levelChanged().connect(level -> b.setLevel(level + 1));
    a.levelChanged().connect(level -> a.setLevel(level + 1));
    a.levelChanged().connect(level -> b.setLevel(b.level + 1));
    assertThrows(IllegalStateException.class, () -> a.setLevel(1));
    assertThat(a.level).isEqualTo(2);
  }

  @Test
  void runawayOutranksAnEarlierException() {
    RuntimeException earlier = new IllegalArgumentException();
    a.levelChanged()
        .connect(
            level -> {
              a.setLevel(level + 1);
              throw earlier;
            });
    Throwable thrown = assertThrows(IllegalStateException.class, () -> a.setLevel(1));
    assertThat(thrown.getSuppressed()).asList().containsExactly(earlier);
  }
}
