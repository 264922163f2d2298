package dev.propwire.signal;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A function whose result is kept, and what its last run read. docs/signal-engine.md shows how its
 * states follow each other.
 *
 * <p>It is <i>live</i> while something observes it: it drives a property, it has slots, or a live
 * one reads it. A live one is listed by its sources, and hears of their changes. Any other is
 * listed nowhere, and compares versions whenever it is read.
 */
abstract class Computation extends Dependencies {
  // The states are numbers, as storing an enum constant would cost a write barrier.

  /** No source is known to have changed. */
  static final int FRESH = 0;

  /** Something upstream has changed, so a source may follow. */
  static final int SUSPECT = 1;

  /** A source has changed, or it has never run. */
  static final int STALE = 2;

  /** It was suspect, and its sources are being brought up to date. */
  static final int CHECKING = 3;

  /** It will run, once the sources that it is sure to read again are up to date. */
  static final int PREPARING = 4;

  /** Its function is running, and what that reads becomes a dependency. */
  static final int RUNNING = 5;

  /** It is storing its result, perhaps through a setter. Reads are no dependencies now. */
  static final int WRITING = 6;

  /** Where the result goes. */
  final Cell cell;

  int state = STALE;

  /** The epoch in which it was last brought up to date. */
  long checkedAt;

  /** The id of the thread that used it last. */
  long lastThread;

  /** While it is queued, the turn that marked it last: see {@link Turns}. */
  int cause;

  /** What the last run threw. */
  @Nullable Throwable failure;

  Computation(Cell cell) {
    this.cell = cell;
  }

  /** Returns whether it must run without being read. */
  abstract boolean isEager();

  /** Returns whether it was closed, perhaps by another thread, and must not run again. */
  boolean hasEnded() {
    return false;
  }

  /** Calls the function, and stores the result. */
  abstract void evaluate(Wave wave);

  /** Takes the news that a run threw. */
  void failed(Wave wave, Throwable thrown) {
    wave.report(thrown);
  }

  /** Tells whatever reads its result that this may change. */
  void warnDependents(Scheduler scheduler) {
    for (Link link = cell.firstDependent; link != null; link = link.next) {
      scheduler.mark(link.reader, SUSPECT);
    }
  }

  /** Stops being live if nothing observes it. */
  void retireIfIdle() {
    if (isLive() && !isBusy() && !isEager() && cell.firstDependent == null) {
      setLive(false);
    }
  }

  /** Returns whether the scheduler is in the middle of it. */
  final boolean isBusy() {
    return state >= CHECKING;
  }

  /** Returns whether nothing was changed from outside since it was last brought up to date. */
  final boolean isSettledIn(long epoch) {
    return checkedAt == epoch && state == FRESH;
  }

  /**
   * Returns whether the calling thread is the one that used it last, and so may change the graph.
   */
  final boolean isOnItsThread() {
    return lastThread == Wave.threadId();
  }

  @Override
  final Computation reader() {
    return this;
  }

  /**
   * Lists it with its sources, which it must be up to date with, or takes it off; and so on
   * upstream, without recursion.
   */
  final void setLive(boolean wanted) {
    ArrayDeque<Computation> pending = new ArrayDeque<>(2);
    for (Computation next = this; next != null; next = pending.poll()) {
      if (next.isLive() == wanted) {
        continue;
      }
      next.checkedAt = 0;
      if (wanted && !next.isBusy()) {
        next.state = FRESH;
      }
      next.listWithSources(wanted, pending);
    }
  }

  /** Forgets its sources for good. */
  final void disconnect() {
    setLive(false);
    dropLinksFrom(0);
    state = isBusy() ? state : FRESH;
  }
}
