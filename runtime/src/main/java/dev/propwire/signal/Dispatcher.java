package dev.propwire.signal;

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
  private static final long NOBODY = 0;

  /** Replaced under this object's lock and never changed, so an emission can keep it. */
  private volatile Slots slots = Slots.NONE;

  /** The id of the thread that is emitting. */
  private long emitter = NOBODY;

  /** What slots have made this signal emit while it was emitting. */
  private @Nullable Cascade backlog;

  /**
   * Where a cascade last put an emission of this signal. A reference would cost a write barrier.
   */
  int latestEmission;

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

  /** Called under the lock, before emissions can see a new slot. */
  void addingSlot(Slot slot) {}

  /** Called under the lock, after a slot was added or closed. */
  void slotsChanged(boolean closedOneWithPrevious) {}

  /** Names this signal, which is emitting {@code value}, for an error message. */
  String describe(@Nullable Object value) {
    return "an Emitter";
  }

  final Slots slots() {
    return slots;
  }

  final boolean hasSlots() {
    return slots.open != 0;
  }

  final boolean isEmitting() {
    return emitter != NOBODY;
  }

  /** Called before a slot is added, outside the lock. */
  void connecting() {}

  /** Called after a slot is removed, outside the lock. */
  void disconnected() {}

  final Connection add(Slot slot) {
    connecting();
    synchronized (this) {
      slot.isListed = true;
      addingSlot(slot);
      slots = slots.with(slot);
      slotsChanged(false);
    }
    Recorder recorder = Recorder.current();
    if (recorder != null) {
      recorder.add(null, slot::close);
    }
    return slot;
  }

  final synchronized void remove(Slot slot) {
    if (slot.isListed) {
      slot.isListed = false;
      boolean tookPrevious = slot.takesPrevious();
      slot.clear();
      slots = slots.lessOne();
      slotsChanged(tookPrevious);
    }
  }

  /** Emits a value that has no predecessor. */
  final void send(T value) {
    send(slots, null, value, true);
  }

  /**
   * Emits to {@code targets}, which is what {@link #slots()} gave when the change was made.
   *
   * @param forced whether this is an event, and not the change from {@code previous} to {@code
   *     current}
   */
  final void send(
      Slots targets, @Nullable Object previous, @Nullable Object current, boolean forced) {
    if (emitter != NOBODY) {
      postpone(targets, previous, current, forced);
      return;
    }
    emitter = Wave.threadId();
    int next = 0;
    Throwable thrown = null;
    try {
      beforeSlots();
      Slot only = targets.only;
      if (only != null) { // The common case, without the set-up of a loop.
        next = 1;
        only.call(previous, current);
      } else {
        while (next < targets.length) {
          targets.get(next++).call(previous, current);
        }
      }
    } catch (Throwable e) {
      thrown = e;
    }
    if (thrown == null && backlog == null) {
      emitter = NOBODY;
    } else {
      finish(targets, next, previous, current, thrown);
    }
  }

  /**
   * Does what {@link #send} does for a change, given the only slot, and that nothing is emitting or
   * needs {@link #beforeSlots}.
   */
  final void sendTo(Slot only, Object current) {
    emitter = Wave.threadId();
    try {
      only.call(null, current);
    } catch (Throwable thrown) {
      finish(Slots.NONE, 0, null, current, thrown);
      return;
    }
    if (backlog == null) {
      emitter = NOBODY;
    } else {
      finish(Slots.NONE, 0, null, current, null);
    }
  }

  private void postpone(
      Slots targets, @Nullable Object previous, @Nullable Object current, boolean forced) {
    if (emitter != Wave.threadId()) {
      throw Failures.twoThreads(describe(current));
    }
    Cascade waiting = backlog != null ? backlog : new Cascade(new Emission[2]);
    backlog = waiting;
    Failures.rethrow(
        waiting.runaway()); // From inside the loop, so that it passes all its slots and signals.
    waiting.add(this, targets, previous, current, forced);
    beforeSlots();
  }

  /**
   * Completes an emission in which a slot threw or emitted again; the targets from {@code next} on
   * have not run.
   */
  private void finish(
      Slots targets,
      int next,
      @Nullable Object previous,
      @Nullable Object current,
      @Nullable Throwable thrown) {
    Throwable failure = null;
    try {
      failure =
          deliver(
              targets,
              next,
              previous,
              current,
              thrown == null ? null : merge(null, thrown, current));
      Cascade waiting = backlog;
      if (waiting != null) {
        waiting.startedBy(this, current);
        // A runaway ends the backlog of every signal that it passes. Otherwise each waiting
        // emission
        // could start the inner loop afresh, and nested loops would multiply their limits.
        for (Emission later;
            !(failure instanceof RunawayException) && (later = waiting.next()) != null; ) {
          failure = deliver(later.slots, 0, later.previous(), later.current(), failure);
        }
      }
    } finally {
      backlog = null;
      emitter = NOBODY;
    }
    Failures.rethrow(failure);
  }

  /**
   * Calls the targets from {@code first} on, and returns {@code failure} merged with whatever they
   * throw.
   */
  private @Nullable Throwable deliver(
      Slots targets,
      int first,
      @Nullable Object previous,
      @Nullable Object current,
      @Nullable Throwable failure) {
    for (int i = first; i < targets.length; i++) {
      try {
        targets.get(i).call(previous, current);
      } catch (Throwable thrown) {
        failure = merge(failure, thrown, current);
      }
    }
    return failure;
  }

  private Throwable merge(@Nullable Throwable first, Throwable thrown, @Nullable Object value) {
    if (thrown instanceof RunawayException runaway) {
      runaway.passedThrough(describe(value));
    }
    return Failures.merge(first, thrown);
  }
}
