package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

final class EmitterTest {
  private final Emitter<String> emitter = new Emitter<>();
  private final List<String> log = new ArrayList<>();
  private final List<Runnable> posted = new ArrayList<>();

  private Consumer<String> logAs(String slot) {
    return value -> log.add(slot + ":" + value);
  }

  private static Consumer<String> throwing(RuntimeException failure) {
    return value -> {
      throw failure;
    };
  }

  @Test
  void slotsRunInConnectionOrderForEveryValue() {
    emitter.emit("unheard");
    emitter.connect(logAs("a"));
    emitter.connect(logAs("b"));
    emitter.emit("x");
    emitter.emit("x");
    emitter.emit(null);
    assertThat(log).containsExactly("a:x", "b:x", "a:x", "b:x", "a:null", "b:null").inOrder();
  }

  @Test
  void closingTwiceEndsOnlyThatConnection() {
    Consumer<String> twice = logAs("twice");
    emitter.connect(logAs("a"));
    Connection first = emitter.connect(twice);
    emitter.connect(logAs("b"));
    emitter.connect(twice);
    first.close();
    first.close();
    emitter.emit("x");
    assertThat(log).containsExactly("a:x", "b:x", "twice:x").inOrder();
  }

  @Test
  void slotOutlivesItsDroppedConnection() {
    emitter.connect(logAs("a"));
    System.gc();
    emitter.emit("x");
    assertThat(log).containsExactly("a:x");
  }

  @Test
  void slotClosedDuringAnEmissionIsNotCalledAgain() {
    List<Connection> doomed = new ArrayList<>();
    doomed.add(
        emitter.connect(
            value -> {
              log.add("closer:" + value);
              emitter.emit("waiting");
              doomed.forEach(Connection::close);
            }));
    doomed.add(emitter.connect(logAs("closed")));
    emitter.connect(logAs("kept"));
    emitter.emit("x");
    assertThat(log).containsExactly("closer:x", "kept:x", "kept:waiting").inOrder();
  }

  @Test
  void slotConnectedDuringAnEmissionHearsOnlyLaterOnes() {
    emitter.connect(
        value -> {
          if (value.equals("x")) {
            emitter.emit("before");
            emitter.connect(logAs("late"));
            emitter.emit("after");
          }
        });
    emitter.emit("x");
    assertThat(log).containsExactly("late:after");
  }

  @Test
  void firstExceptionReachesTheCallerAfterAllSlotsRan() {
    RuntimeException first = new IllegalArgumentException("first");
    Error second = new AssertionError("second");
    emitter.connect(throwing(first));
    emitter.connect(logAs("a"));
    emitter.connect(
        value -> {
          throw second;
        });
    emitter.connect(throwing(first));
    emitter.connect(logAs("b"));
    Throwable thrown = assertThrows(IllegalArgumentException.class, () -> emitter.emit("x"));
    assertThat(thrown).isSameInstanceAs(first);
    assertThat(thrown.getSuppressed()).asList().containsExactly(second);
    assertThat(log).containsExactly("a:x", "b:x").inOrder();
  }

  @Test
  void exceptionLosesNeitherWaitingNorLaterEmissions() {
    emitter.connect(
        value -> {
          if (value.equals("x")) {
            emitter.emit("waiting");
            throw new IllegalArgumentException();
          }
        });
    emitter.connect(logAs("a"));
    assertThrows(IllegalArgumentException.class, () -> emitter.emit("x"));
    emitter.emit("later");
    assertThat(log).containsExactly("a:x", "a:waiting", "a:later").inOrder();
  }

  @Test
  void executorSlotRunsWhenTheExecutorRunsIt() {
    emitter.connect(posted::add, logAs("a"));
    emitter.emit("x");
    emitter.emit("y");
    assertThat(log).isEmpty();
    posted.forEach(Runnable::run);
    assertThat(log).containsExactly("a:x", "a:y").inOrder();
  }

  @Test
  void executorSlotDoesNotRunAfterClose() {
    Connection connection = emitter.connect(posted::add, logAs("a"));
    emitter.emit("x");
    connection.close();
    emitter.emit("y");
    assertThat(posted).hasSize(1);
    posted.forEach(Runnable::run);
    assertThat(log).isEmpty();
  }

  @Test
  void rejectingExecutorCountsAsAThrowingSlot() {
    emitter.connect(
        task -> {
          throw new RejectedExecutionException();
        },
        logAs("rejected"));
    emitter.connect(logAs("a"));
    assertThrows(RejectedExecutionException.class, () -> emitter.emit("x"));
    assertThat(log).containsExactly("a:x");
  }

  @Test
  void nullSlotOrExecutorIsRefusedOnConnection() {
    assertThrows(NullPointerException.class, () -> emitter.connect(null));
    assertThrows(NullPointerException.class, () -> emitter.connect(null, logAs("a")));
    assertThrows(NullPointerException.class, () -> emitter.connect(Runnable::run, null));
    assertThrows(
        NullPointerException.class, () -> new Gauge().tagChanged().connectWithPrevious(null));
  }
}
