package dev.propwire.signal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one signal, and the one implementation of the rules in {@link Signal}.
 *
 * <p>An emission takes no lock and allocates nothing unless a slot re-enters it.
 */
class Dispatcher<T extends @Nullable Object> implements Signal<T> {
  /** How many waiting emissions may cause further ones before that counts as a loop. */
  static final int MAX_ROUNDS = 10_000;

  private static final Slot[] NO_SLOTS = {};

  /** Replaced under this object's lock and never changed, so an emission can keep it. */
  private volatile Slot[] slots = NO_SLOTS;

  // These belong to the emitting thread. There is a backlog only while emitting.
  private boolean emitting;
  private @Nullable Backlog backlog;

  @Override
  public final Connection connect(Consumer<? super T> slot) {
    return add(Slot.of(this, null, Objects.requireNonNull(slot, "slot")));
  }

  @Override
  public final Connection connect(Executor executor, Consumer<? super T> slot) {
    Objects.requireNonNull(executor, "executor");
    return add(Slot.of(this, executor, Objects.requireNonNull(slot, "slot")));
  }

  /** Called once per emission, when it is made. What this throws counts as a slot's exception. */
  void beforeSlots() {}

  /** Called under the lock, before {@code next} becomes visible to emissions. */
  void slotsChanging(Slot[] next) {}

  /** Names this signal, which is emitting {@code value}, for an error message. */
  String describe(@Nullable Object value) {
    return "an Emitter";
  }

  final Slot[] slots() {
    return slots;
  }

  final boolean hasSlots() {
    return slots.length != 0;
  }

  /** Called before a slot is added, outside the lock. */
  void connecting() {}

  /** Called after a slot is removed, outside the lock. */
  void disconnected() {}

  final Connection add(Slot slot) {
    connecting();
    synchronized (this) {
      Slot[] next = Arrays.copyOf(slots, slots.length + 1);
      next[next.length - 1] = slot;
      publish(next);
    }
    Recorder recorder = Recorder.current();
    if (recorder != null) {
      recorder.add(null, slot::close);
    }
    return slot;
  }

  final synchronized void remove(Slot slot) {
    Slot[] present = slots;
    int index = Arrays.asList(present).indexOf(slot);
    if (index >= 0) {
      Slot[] next = Arrays.copyOf(present, present.length - 1);
      System.arraycopy(present, index + 1, next, index, next.length - index);
      publish(next);
    }
  }

  private void publish(Slot[] next) {
    slotsChanging(next);
    slots = next;
  }

  /** Emits a value that has no predecessor. */
  final void send(T value) {
    send(slots, null, value);
  }

  /** Emits to {@code targets}, which is what {@link #slots()} gave when the change was made. */
  final void send(Slot[] targets, @Nullable Object previous, @Nullable Object current) {
    if (emitting) {
      postpone(targets, previous, current);
      beforeSlots();
      return;
    }
    emitting = true;
    int next = 0;
    Throwable thrown = null;
    try {
      beforeSlots();
      if (targets.length == 1) { // The common case, without the set-up of a loop.
        next = 1;
        targets[0].call(previous, current);
      } else {
        while (next < targets.length) {
          targets[next++].call(previous, current);
        }
      }
    } catch (Throwable e) {
      thrown = e;
    }
    if (thrown == null && backlog == null) {
      emitting = false;
    } else {
      finish(targets, next, previous, current, thrown);
    }
  }

  /**
   * Completes an emission in which a slot threw or emitted again; the targets from {@code next} on
   * have not run.
   */
  private void finish(
      Slot[] targets,
      int next,
      @Nullable Object previous,
      @Nullable Object current,
      @Nullable Throwable thrown) {
    Throwable failure;
    try {
      failure = thrown == null ? null : merge(null, thrown, current);
      failure =
          deliver(Arrays.copyOfRange(targets, next, targets.length), previous, current, failure);
      if (backlog != null) {
        failure = drain(backlog, failure);
      }
    } finally {
      emitting = false;
      backlog = null;
    }
    if (failure != null) {
      Dispatcher.<RuntimeException>rethrow(failure);
    }
  }

  /** Calls every target, and returns {@code failure} merged with whatever they throw. */
  private @Nullable Throwable deliver(
      Slot[] targets,
      @Nullable Object previous,
      @Nullable Object current,
      @Nullable Throwable failure) {
    for (Slot slot : targets) {
      try {
        slot.call(previous, current);
      } catch (Throwable thrown) {
        failure = merge(failure, thrown, current);
      }
    }
    return failure;
  }

  private void postpone(Slot[] targets, @Nullable Object previous, @Nullable Object current) {
    if (backlog == null) {
      backlog = new Backlog();
    } else if (backlog.rounds >= MAX_ROUNDS) {
      throw new RunawayException(describe(current));
    }
    backlog.waiting.add(new Emission(targets, previous, current));
  }

  private @Nullable Throwable drain(Backlog backlog, @Nullable Throwable failure) {
    ArrayDeque<Emission> waiting = backlog.waiting;
    // A runaway ends the backlog of every signal that it passes. Otherwise each waiting emission
    // could start the inner loop afresh, and nested loops would multiply their limits.
    while (!waiting.isEmpty() && !(failure instanceof RunawayException)) {
      Emission next = waiting.remove();
      int before = waiting.size();
      failure = deliver(next.targets, next.previous, next.current, failure);
      if (waiting.size() > before) {
        backlog.rounds++;
      }
    }
    return failure;
  }

  /** Returns the exception to report: the first, except that a runaway outranks all others. */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  private Throwable merge(@Nullable Throwable first, Throwable thrown, @Nullable Object value) {
    if (thrown instanceof RunawayException runaway) {
      runaway.passedThrough(describe(value));
      if (first != null && !(first instanceof RunawayException)) {
        runaway.addSuppressed(first);
        return runaway;
      }
    }
    if (first == null) {
      return thrown;
    }
    if (first != thrown) {
      first.addSuppressed(thrown);
    }
    return first;
  }

  @SuppressWarnings("unchecked") // A slot written in another JVM language may throw anything.
  static <X extends Throwable> void rethrow(Throwable failure) throws X {
    throw (X) failure;
  }

  /** The emissions that slots made while an earlier one was under way. */
  private static final class Backlog {
    final ArrayDeque<Emission> waiting = new ArrayDeque<>();

    /** How many of them caused more. A long burst that causes nothing further is no loop. */
    int rounds;
  }

  private static final class Emission {
    final Slot[] targets;
    final @Nullable Object previous;
    final @Nullable Object current;

    Emission(Slot[] targets, @Nullable Object previous, @Nullable Object current) {
      this.targets = targets;
      this.previous = previous;
      this.current = current;
    }
  }
}
