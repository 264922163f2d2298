package dev.propwire.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One thread's work on one change or batch, in three steps. A change <i>marks</i> everything
 * downstream stale. When the outermost batch ends, the observed ones <i>settle</i>: each pulls its
 * sources first, and runs only if one of them really changed. Only then are the signals
 * <i>delivered</i>, so no slot sees a mix of old and new values.
 *
 * <p>No step recurses along the graph, and no state is shared between threads. A wave is a new
 * object each time, as storing into a young object is the cheapest for the collector.
 */
final class Wave {
  /**
   * Beyond this many suppliers inside one another, a binding brings all its old sources up to date
   * before it runs.
   */
  private static final int MAX_NESTING = 64;

  /** How many threads have a wave. While none has, a getter looks no further. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  private static final ThreadLocal<PerThread> THREADS = new ThreadLocal<>();

  /**
   * The wave that began last, which saves most threads the look-up. A race only loses that saving.
   */
  private static @Nullable Wave latest;

  private static final class PerThread {
    @Nullable Wave wave;

    /** Starts at random, so that the stamps of different threads do not meet. */
    long stamp = ThreadLocalRandom.current().nextLong(1, 1L << 62);
  }

  /** A signal that waits for delivery. */
  static final class Emission {
    final Cell cell;
    final @Nullable Object previous;
    @Nullable Object current;

    /** Whether to emit even if the value ends as it began. */
    boolean forced;

    Slot[] slots;

    Emission(Cell cell, @Nullable Object previous) {
      this.cell = cell;
      this.previous = previous;
      this.slots = cell.slots();
    }
  }

  private final Thread thread = Thread.currentThread();
  private final PerThread owner;
  final long threadId = threadId();
  final long id;

  /** The last number given out to a run or an epoch. */
  long stamp;

  /**
   * Changes whenever a value may have, so that an unobserved binding is checked once in between.
   */
  long epoch;

  /** The computation whose supplier is reading. */
  @Nullable Computation running;

  private int depth;
  private int nesting;
  private boolean settling;
  private boolean delivering;
  private final ArrayList<Computation> marked = new ArrayList<>();
  private final ArrayList<Computation> stack = new ArrayList<>();
  private final ArrayList<Emission> unsealed = new ArrayList<>();
  private final ArrayDeque<Emission> sealed = new ArrayDeque<>(1);
  private @Nullable Throwable failure;

  private Wave(PerThread owner) {
    this.owner = owner;
    this.id = this.epoch = this.stamp = owner.stamp + 1;
  }

  @SuppressWarnings("deprecation") // Its successor, threadId(), came after Java 17.
  static long threadId() {
    return Thread.currentThread().getId();
  }

  /** Returns this thread's wave, or null. */
  static @Nullable Wave current() {
    return ACTIVE.get() == 0 ? null : find();
  }

  private static @Nullable Wave find() {
    Wave wave = latest;
    if (wave != null && wave.thread == Thread.currentThread() && wave.owner.wave == wave) {
      return wave;
    }
    PerThread own = THREADS.get();
    return own == null ? null : own.wave;
  }

  /** Begins a batch, in a new wave if there is none. {@link #exit} must follow. */
  static Wave enter() {
    Wave wave = current();
    if (wave == null) {
      PerThread own = THREADS.get();
      if (own == null) {
        own = new PerThread();
        THREADS.set(own);
      }
      wave = new Wave(own);
      own.wave = wave;
      latest = wave;
      ACTIVE.incrementAndGet();
    }
    wave.depth++;
    return wave;
  }

  /**
   * Ends a batch. The outermost settles and delivers, and then throws the first thing that went
   * wrong.
   */
  void exit() {
    if (depth > 1) {
      depth--;
      return;
    }
    boolean outermost =
        !delivering; // Else a slot made this change, and its signals wait their turn.
    try {
      settle();
      seal();
      depth = 0;
      if (outermost) {
        deliver();
      }
    } finally {
      depth = 0;
      if (outermost) {
        owner.wave = null;
        owner.stamp = stamp;
        latest = null;
        ACTIVE.decrementAndGet();
      }
    }
    if (outermost && failure != null) {
      Dispatcher.<RuntimeException>rethrow(failure);
    }
  }

  /** Ends a batch whose body threw, and adds to that exception what else goes wrong. */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  void exitAfter(Throwable thrown) {
    try {
      exit();
    } catch (Throwable also) {
      if (also != thrown) {
        thrown.addSuppressed(also);
      }
    }
  }

  boolean isSettling() {
    return settling;
  }

  /** Marks everything downstream of a cell that has changed, or may. */
  void invalidate(Cell cell) {
    Computation own = cell.computation;
    boolean pulled =
        own != null && own.writing; // Then a busy reader is about to compare versions anyway.
    if (!pulled) {
      epoch = ++stamp;
    }
    int next = marked.size();
    markDependents(cell, pulled);
    for (; next < marked.size(); next++) {
      markDependents(marked.get(next).cell, pulled);
    }
  }

  private void markDependents(Cell cell, boolean skipBusy) {
    for (Link link = cell.firstDependent; link != null; link = link.next) {
      if (!(skipBusy && link.reader.busy)) {
        mark(link.reader);
      }
    }
  }

  void mark(Computation computation) {
    if (!computation.stale) {
      computation.stale = true;
      marked.add(computation);
    }
  }

  /** Brings a cell up to date, and makes it a dependency of the running supplier. */
  void read(Cell cell) {
    Computation source = cell.computation;
    Computation reader = running;
    if (source != null && !source.busy && source.needsCheck(this)) {
      refresh(source);
    }
    if (reader != null) {
      reader.depend(cell); // Also in a loop, so that the reader runs again when the loop is gone.
    }
    if (source != null && source.busy && !source.writing) {
      throw loopThrough(source);
    } else if (source != null
        && reader != null
        && source.failure instanceof BindingLoopException loop
        && !source.writing) {
      throw loop;
    }
  }

  private BindingLoopException loopThrough(Computation start) {
    StringBuilder names = new StringBuilder("Bindings form a loop: ");
    for (Computation step : stack.subList(stack.indexOf(start), stack.size())) {
      names.append(step.cell.describe(null)).append(" -> ");
    }
    return new BindingLoopException(
        names
            .append(start.cell.describe(null))
            .append(". Remove one, or read through Binding.untracked.")
            .toString());
  }

  /**
   * Checks a computation and, depth first, the sources that need it; and runs those whose sources
   * changed.
   */
  void refresh(Computation root) {
    int base = stack.size();
    boolean exhaustive = ++nesting > MAX_NESTING;
    try {
      Computation top = root;
      top.beginCheck(this);
      stack.add(top);
      while (true) {
        Computation source = top.nextToCheck(this, exhaustive);
        if (source != null) {
          source.beginCheck(this);
          stack.add(source);
          top = source;
          continue;
        }
        if (top.mustRun) {
          top.run(this);
        }
        top.busy = false;
        stack.remove(stack.size() - 1);
        if (stack.size() == base) {
          return;
        }
        top = stack.get(stack.size() - 1);
      }
    } finally {
      nesting--;
      while (stack.size() > base) { // Only if the thread's stack overflowed in here.
        Computation abandoned = stack.remove(stack.size() - 1);
        abandoned.busy = false;
        abandoned.mustRun = true;
      }
    }
  }

  private void settle() {
    settling = true;
    for (int i = 0; i < marked.size(); i++) {
      Computation computation = marked.get(i);
      if (!computation.isEager()) {
        computation.retireIfIdle();
        continue;
      }
      if (computation.stale) {
        refresh(computation);
      }
      if (computation.failureIsNew) {
        computation.failureIsNew = false;
        report(computation.failure);
      }
    }
    settling = false;
    marked.clear();
  }

  /** Notes a change for the cell's slots. Several in one batch become one. */
  void defer(Cell cell, @Nullable Object previous, @Nullable Object current, boolean forced) {
    Emission emission = cell.pending;
    if (emission == null) {
      cell.pending = emission = new Emission(cell, previous);
      unsealed.add(emission);
    }
    emission.current = current;
    emission.forced |= forced;
    emission.slots = cell.slots();
  }

  /** Notes an event, which merges with no other. */
  void deferEvent(Cell cell, Object event) {
    cell.pending = null;
    defer(cell, null, event, true);
  }

  private void seal() {
    for (Emission emission : unsealed) {
      emission.cell.pending = null;
    }
    for (Emission emission : unsealed) {
      if (emission.forced || !Values.same(emission.previous, emission.current)) {
        sealed.add(emission);
      }
    }
    unsealed.clear();
  }

  private void deliver() {
    delivering = true;
    Map<Cell, Integer> rounds = null; // How often each signal has caused more.
    for (Emission next = sealed.poll(); next != null; next = sealed.poll()) {
      int waiting = sealed.size();
      try {
        next.cell.send(next.slots, next.previous, next.current);
      } catch (Throwable thrown) {
        report(thrown);
      }
      if (sealed.size() > waiting) {
        rounds = rounds != null ? rounds : new IdentityHashMap<>();
        if (rounds.merge(next.cell, 1, Integer::sum) > Dispatcher.MAX_ROUNDS) {
          RunawayException runaway = new RunawayException(next.cell.describe(next.current));
          sealed.forEach(dropped -> runaway.passedThrough(dropped.cell.describe(dropped.current)));
          report(runaway);
          return;
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // One exception may come through many bindings.
  private void report(@Nullable Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    } else if (thrown != null
        && thrown != failure
        && !Arrays.asList(failure.getSuppressed()).contains(thrown)) {
      failure.addSuppressed(thrown);
    }
  }
}
