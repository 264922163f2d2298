package dev.propwire.signal;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final int MAX_PRESIZE = 1024;

  /** How many threads have a wave. While none has, a getter looks no further. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  /**
   * Weak, so that an idle thread does not keep this library's class loader alive. A wave holds its
   * own strongly.
   */
  private static final ThreadLocal<WeakReference<PerThread>> THREADS = new ThreadLocal<>();

  /**
   * The wave that began last, which saves most threads the look-up. A race only loses that saving.
   */
  private static @Nullable Wave latest;

  private static final class PerThread {
    @Nullable Wave wave;

    /** How many computations and signals the last wave had, which the next one makes room for. */
    int marks;

    int signals;

    /** Starts at random, so that the stamps of different threads do not meet. */
    long stamp = ThreadLocalRandom.current().nextLong(1, 1L << 62);
  }

  /** A signal that waits for delivery. */
  static final class Emission {
    final Cell cell;
    final @Nullable Object previous;
    @Nullable Object current;

    /** Whether to emit even if the value ends as it began; once sealed, whether to emit at all. */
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

  /** The computation that is running; null inside {@link Binding#untracked}. */
  @Nullable Computation running;

  /** Whether setters leave bindings in place: see {@link Wiring#load}. */
  boolean isLoading;

  private int depth;
  private int nesting;
  private boolean settling;
  private boolean delivering;
  private final Worklist marked;
  private final Worklist stack = new Worklist(2);

  /**
   * The signals in order: first the delivered ones, then the sealed ones, then those that may still
   * merge.
   */
  private final ArrayList<Emission> emissions;

  private int sealed;
  private @Nullable Throwable failure;

  private Wave(PerThread owner) {
    this.owner = owner;
    this.marked = new Worklist(owner.marks);
    this.emissions = new ArrayList<>(owner.signals);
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

  /** Returns this thread's wave, which it is known to have. */
  static Wave require() {
    return Objects.requireNonNull(find());
  }

  private static @Nullable Wave find() {
    Wave wave = latest;
    if (wave != null && wave.thread == Thread.currentThread()) {
      return wave;
    }
    PerThread own = perThread();
    return own == null ? null : own.wave;
  }

  private static @Nullable PerThread perThread() {
    WeakReference<PerThread> known = THREADS.get();
    return known == null ? null : known.get();
  }

  /** Begins a batch, in a new wave if there is none. {@link #exit} must follow. */
  static Wave enter() {
    Wave wave = current();
    if (wave == null) {
      PerThread own = perThread();
      if (own == null) {
        own = new PerThread();
        THREADS.set(new WeakReference<>(own));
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
        owner.signals = Math.min(emissions.size(), MAX_PRESIZE);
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

  /** Does what {@link #invalidate} does, for a cell that its own binding has just written. */
  void written(Computation binding) {
    Cell cell = binding.cell;
    if (binding.wasReadEarly) {
      binding.wasReadEarly = false;
      epoch = ++stamp;
    }
    for (Link link = cell.firstDependent; link != null; link = link.next) {
      if (!link.reader.stale
          && !link.reader.busy) { // Rare: the change that made it run marked them.
        invalidate(cell);
        return;
      }
    }
  }

  /** Takes a change to a property, and ends the batch that was entered for it. */
  void exitWithChange(Cell cell) {
    try {
      if (depth == 1) {
        Relay.start(this, cell);
      } else {
        invalidate(cell);
      }
    } finally {
      exit();
    }
  }

  /** Ends a {@link Relay}. Call this before trusting that a computation is not stale. */
  void catchUp() {
    Computation binding = running;
    if (binding != null && binding.isAhead) {
      binding.isAhead = false;
      invalidate(binding.cell);
    }
  }

  /** Marks everything downstream of a cell that has changed, or may. */
  void invalidate(Cell cell) {
    catchUp();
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
    Computation reader = running != null && !running.writing ? running : null;
    if (reader != null && reader.isAhead && reader.dependAgain(cell)) {
      return;
    }
    Computation source = cell.computation;
    if (source != null) {
      readComputed(cell, source, reader);
    } else if (reader != null) {
      reader.depend(cell);
    }
  }

  private void readComputed(Cell cell, Computation source, @Nullable Computation reader) {
    catchUp();

    if (!source.busy && source.needsCheck(this)) {
      refresh(source);
    }
    if (reader != null) {
      reader.depend(cell); // Also in a loop, so that the reader runs again when the loop is gone.
    }
    source.wasReadEarly |= source.writing;
    if (source.busy && !source.writing) {
      throw loopThrough(source);
    } else if (reader != null
        && source.failure instanceof BindingLoopException loop
        && !source.writing) {
      reader.metLoop();
      throw loop;
    }
  }

  private BindingLoopException loopThrough(Computation start) {
    StringBuilder names = new StringBuilder("Bindings form a loop: ");
    List<Computation> path = new ArrayList<>(stack.toList());
    if (!path.contains(start)) {
      path.add(0, start); // It runs alone, below the stack.
    }
    for (Computation step : path.subList(path.indexOf(start), path.size())) {
      step.metLoop();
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
        stack.cut(stack.size() - 1);
        if (stack.size() == base) {
          return;
        }
        top = stack.get(stack.size() - 1);
      }
    } finally {
      nesting--;
      while (stack.size() > base) { // Only if the thread's stack overflowed in here.
        Computation abandoned = stack.get(stack.size() - 1);
        stack.cut(stack.size() - 1);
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
      if (computation.stale && computation.firstSourceChanged()) {
        runAlone(computation);
      } else if (computation.stale) {
        refresh(computation);
      }
      reportFailureOf(computation);
    }
    settling = false;

    owner.marks = Math.min(marked.size(), MAX_PRESIZE);
    marked.cut(0);
  }

  void reportFailureOf(Computation computation) {
    if (computation.failureIsNew) {
      computation.failureIsNew = false;
      report(computation.failure);
    }
  }

  /** The short form of {@link #refresh}, for a computation that is known to need a run. */
  private void runAlone(Computation computation) {
    computation.beginCheck(this);
    try {
      computation.run(this);
    } finally {
      computation.busy = false;
    }
  }

  /** Notes a change for the cell's slots. Several in one batch become one. */
  void defer(Cell cell, @Nullable Object previous, @Nullable Object current, boolean forced) {
    Emission emission;
    // A wave that died of a stack overflow may have left its index behind.
    if (cell.pending < sealed
        || cell.pending >= emissions.size()
        || emissions.get(cell.pending).cell != cell) {
      cell.pending = emissions.size();
      emission = new Emission(cell, previous);
      emissions.add(emission);
    } else {
      emission = emissions.get(cell.pending);
    }
    emission.current = current;
    emission.forced |= forced;
    emission.slots = cell.slots();
  }

  /** Notes an event, which merges with no other. */
  void deferEvent(Cell cell, Object event) {
    cell.pending = Cell.NONE;
    defer(cell, null, event, true);
  }

  private void seal() {
    for (; sealed < emissions.size(); sealed++) {
      Emission emission = emissions.get(sealed);
      emission.cell.pending = Cell.NONE;
      emission.forced =
          emission.forced || !PropertyValues.same(emission.previous, emission.current);
    }
  }

  private void deliver() {
    delivering = true;
    Map<Cell, Integer> rounds = null; // How often each signal has caused more.
    for (int i = 0; i < sealed; i++) {
      Emission next = emissions.get(i);
      if (!next.forced) {
        continue;
      }
      int waiting = sealed;
      try {
        next.cell.send(next.slots, next.previous, next.current);
      } catch (Throwable thrown) {
        report(thrown);
      }
      if (sealed > waiting) {
        rounds = rounds != null ? rounds : new IdentityHashMap<>();
        if (rounds.merge(next.cell, 1, Integer::sum) > Dispatcher.MAX_ROUNDS) {
          RunawayException runaway = new RunawayException(next.cell.describe(next.current));
          emissions
              .subList(i + 1, sealed)
              .forEach(dropped -> runaway.passedThrough(dropped.cell.describe(dropped.current)));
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
