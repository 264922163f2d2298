package dev.propwire.signal;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One thread's work on one change or batch. When the outermost batch ends, the computations
 * <i>settle</i>, and only then are the signals <i>delivered</i>, so that no slot sees a mix of old
 * and new values.
 *
 * <p>A wave is a new object each time, as storing into a young object is the cheapest for the
 * collector.
 */
final class Wave extends Scheduler {
  private static final int MAX_PRESIZE = 1024;

  /** How many threads have a wave. While none has, a getter looks no further. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  /**
   * Weak, so that an idle thread does not keep this library's class loader alive. A wave holds its
   * own strongly.
   */
  private static final ThreadLocal<WeakReference<PerThread>> THREADS = new ThreadLocal<>();

  /**
   * Every thread that has lately had a wave, for the rare question of what another one is doing.
   */
  private static final Set<PerThread> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /**
   * The wave that began last, which saves most threads the look-up. A race only loses that saving.
   */
  private static @Nullable Wave latest;

  private static final class PerThread {
    final long threadId = threadId();
    @Nullable Wave wave;

    /** How many computations the last wave had, which the next one makes room for. */
    int computations;

    /**
     * The array of the last wave's emissions. What it still holds goes with this object, at the
     * next collection.
     */
    Emission[] emissions = {};

    /** Starts at random, so that the stamps of different threads do not meet. */
    long stamp = java.util.concurrent.ThreadLocalRandom.current().nextLong(1, 1L << 62);
  }

  private final Thread thread = Thread.currentThread();
  private final PerThread owner;

  /** The signals that wait for the computations to settle. */
  final Cascade emissions;

  /** Whether setters leave bindings in place: see {@link SignalInternals#load}. */
  boolean isLoading;

  private int depth;
  private boolean delivering;
  private @Nullable Throwable failure;

  private Wave(PerThread owner) {
    super(owner.stamp + 1, owner.computations);
    this.owner = owner;
    this.emissions = new Cascade(owner.emissions);
  }

  @Override
  Wave wave() {
    return this;
  }

  @SuppressWarnings("deprecation") // Its successor, threadId(), came after Java 17.
  static long threadId() {
    return Thread.currentThread().getId();
  }

  /** Returns whether the thread with this id is in a wave. */
  static boolean isActiveOn(long threadId) {
    if (ACTIVE.get() < 2) {
      return false;
    }
    synchronized (ALL) {
      return ALL.stream().anyMatch(other -> other.threadId == threadId && other.wave != null);
    }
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
        ALL.add(own);
      }
      wave = new Wave(own);
      own.wave = wave;
      latest = wave;
      ACTIVE.incrementAndGet();
    }
    wave.depth++;
    return wave;
  }

  /** Returns whether the batch that was entered last is the outermost. */
  boolean isOutermostBatch() {
    return depth == 1;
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
      int computations = settle();
      emissions.seal();
      depth = 0;
      if (outermost) {
        owner.computations = Math.min(computations, MAX_PRESIZE);
        deliver();
      }
    } finally {
      depth = 0;
      if (outermost) {
        owner.wave = null;
        owner.stamp = stamp;
        owner.emissions = emissions.array();
        latest = null;
        ACTIVE.decrementAndGet();
      }
    }
    if (outermost) {
      Failures.rethrow(failure);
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

  private void deliver() {
    delivering = true;
    for (Emission next; (next = emissions.next()) != null; ) {
      RunawayException runaway = emissions.runaway();
      if (runaway != null) {
        report(runaway);
        return;
      }
      try {
        next.send();
      } catch (Throwable thrown) {
        report(thrown);
      }
    }
  }

  /** Keeps an exception for whoever began the wave. */
  void report(Throwable thrown) {
    failure = Failures.merge(failure, thrown);
  }
}
