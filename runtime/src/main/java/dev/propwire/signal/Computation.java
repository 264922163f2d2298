package dev.propwire.signal;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A supplier and what its last run read.
 *
 * <p>It is <i>live</i> while something observes it: it drives a property, it has slots, or a live
 * one reads it. A live one is listed by its sources, and a change marks it stale. Any other is
 * listed nowhere, and compares versions whenever it is read.
 */
abstract class Computation {
  private static final Link[] NO_LINKS = {};

  final Cell cell;

  /** In the order of reading. Those before {@link #cursor} are checked or, in a run, read again. */
  private Link[] links = NO_LINKS;

  private int linkCount;
  private int cursor;
  private boolean descended;

  boolean live;

  /** Whether a source may have changed. Invariant: the dependents of a stale one are stale. */
  boolean stale = true;

  boolean mustRun = true;

  /** Whether it is on the wave's stack. */
  boolean busy;

  /** Whether it is handing its result to a setter. */
  boolean writing;

  /** What the last run threw. */
  @Nullable Throwable failure;

  boolean failureIsNew;

  private long checkedAt;
  private long runId;
  private long lastWave;
  private int runsInWave;
  private long lastThread;

  Computation(Cell cell) {
    this.cell = cell;
  }

  /** Returns whether it must run without being read. */
  abstract boolean isEager();

  /** Calls the supplier, ends the tracking of reads, and stores the result. */
  abstract void evaluate(Wave wave);

  /** Takes the news that a run threw. */
  void failed(Wave wave) {}

  /**
   * Ends it for good if it has been told to, from whichever thread, and else if nothing observes
   * it.
   */
  void retireIfIdle() {
    if (live && !busy && !isEager() && cell.firstDependent == null) {
      setLive(false);
    }
  }

  /**
   * Returns whether the calling thread is the one that used it last, and so may change the graph.
   */
  final boolean isOnItsThread() {
    return lastThread == Wave.threadId();
  }

  final boolean needsCheck(Wave wave) {
    return live ? stale : checkedAt != wave.epoch;
  }

  final boolean firstSourceChanged() {
    return linkCount > 0 && links[0].seen != links[0].source.version;
  }

  final void beginCheck(Wave wave) {
    busy = true;
    stale = false;
    descended = false;
    cursor = 0;
    checkedAt = wave.epoch;
    lastThread = wave.threadId;
  }

  /**
   * Goes on comparing versions, and returns a source that must be checked first; or null when
   * {@link #mustRun} is settled. It stops at the first change, as the later reads may lie on a
   * branch that is no longer taken, unless {@code exhaustive}.
   */
  final @Nullable Computation nextToCheck(Wave wave, boolean exhaustive) {
    for (; cursor < linkCount && (!mustRun || exhaustive); cursor++) {
      Link link = links[cursor];
      Computation source = link.source.computation;
      if (source != null && !descended && !source.busy && source.needsCheck(wave)) {
        descended = true;
        return source;
      }
      descended = false;
      // Whether a busy source is a loop shows only when the supplier reads it again.
      mustRun |= link.seen != link.source.version || (source != null && source.busy);
    }
    return null;
  }

  final void run(Wave wave) {
    mustRun = false;
    cursor = 0;
    runId = ++wave.stamp;
    runsInWave = lastWave == wave.id ? runsInWave + 1 : 1;
    lastWave = wave.id;
    Computation outer = wave.running;
    try {
      if (runsInWave > Dispatcher.MAX_ROUNDS && wave.isSettling()) {
        cursor = linkCount;
        throw new BindingLoopException(
            "The binding of " + cell.describe(null) + " keeps changing what it reads.");
      }
      wave.running = this;
      evaluate(wave);
      if (failure != null) {
        failure = null;
      }
    } catch (Throwable thrown) {
      writing = false;
      wave.running = null;
      failure = thrown;
      failureIsNew = true;
      failed(wave);
    } finally {
      wave.running = outer;
      if (cursor != linkCount) {
        dropLinksFrom(cursor);
      }
    }
  }

  /**
   * Notes that the supplier has read {@code source}. A run that reads what the last one did
   * allocates nothing.
   */
  final void depend(Cell source) {
    if (source.lastReader == runId) {
      return;
    }
    source.lastReader = runId;
    if (cursor == linkCount || links[cursor].source != source) {
      insertLink(source);
    }
    links[cursor++].seen = source.version;
  }

  private void insertLink(Cell source) {
    if (linkCount == links.length) {
      links = Arrays.copyOf(links, 2 * linkCount + 1);
    }
    Link link = new Link(source, this);
    links[linkCount++] = links[cursor]; // The displaced one is dropped when the run ends.
    links[cursor] = link;
    if (live) {
      link.attach();
      if (source.computation != null) {
        source.computation.setLive(true);
      }
    }
  }

  final void dropLinksFrom(int kept) {
    if (kept == linkCount) {
      return;
    }
    Link[] dropped = Arrays.copyOfRange(links, kept, linkCount);
    Arrays.fill(links, kept, linkCount, null);
    linkCount = kept;
    cursor = Math.min(cursor, kept);
    for (Link link : dropped) {
      link.detach();
      if (link.source.computation != null) {
        link.source.computation.retireIfIdle();
      }
    }
  }

  /**
   * Lists it with its sources, which it must be up to date with, or takes it off; and so on
   * upstream, without recursion.
   */
  final void setLive(boolean wanted) {
    ArrayDeque<Computation> pending = new ArrayDeque<>(2);
    for (Computation next = this; next != null; next = pending.poll()) {
      if (next.live == wanted) {
        continue;
      }
      next.live = wanted;
      next.stale = false;
      next.checkedAt = 0;
      for (int i = 0; i < next.linkCount; i++) {
        Link link = next.links[i];
        Computation source = link.source.computation;
        if (wanted) {
          link.attach();
        } else {
          link.detach();
        }
        if (source != null
            && (wanted || (link.source.firstDependent == null && !source.isEager()))) {
          pending.add(source);
        }
      }
    }
  }
}
