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

  /** The same as {@code links[0]}: most suppliers read one thing, and this is one step nearer. */
  private @Nullable Link first;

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

  /** Whether its setter has read the old value, maybe for a binding that no change marks. */
  boolean wasReadEarly;

  /**
   * Whether a {@link Relay} may run it: it drives a property, has not failed, and is near no loop.
   */
  boolean relays;

  /** Whether it runs before its dependents are marked. */
  boolean isAhead;

  /** Whether it has ever met a loop, and so may still be among its own sources. */
  private boolean wasInLoop;

  /** What the last run threw. */
  @Nullable Throwable failure;

  boolean failureIsNew;

  private long checkedAt;
  private long runId;
  private long lastWave;
  private int runsInWave;
  long lastThread;

  Computation(Cell cell) {
    this.cell = cell;
  }

  /** Returns whether it must run without being read. */
  abstract boolean isEager();

  /** Calls the supplier, ends the tracking of reads, and stores the result. */
  abstract void evaluate(Wave wave);

  /** Takes the news that a run threw. */
  void failed() {}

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

  final void metLoop() {
    wasInLoop = true;
    relays = false;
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
    beginRun(wave);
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
      if (failure != null) { // A needless store would cost a write barrier.
        failure = null;
      }
      relays = this instanceof PropertyBinding && !wasInLoop;
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      wave.running = outer;
      dropUnreadLinks();
    }
  }

  final void beginRun(Wave wave) {
    cursor = 0;
    runId = ++wave.stamp;
  }

  final void fail(Throwable thrown) {
    writing = false;
    failure = thrown;
    failureIsNew = true;
    relays = false;
    if (thrown instanceof BindingLoopException) { // Their next read of this must throw it too.
      for (Link link = cell.firstDependent; link != null; link = link.next) {
        link.reader.relays = false;
      }
    }
    failed();
  }

  final void dropUnreadLinks() {
    if (cursor != linkCount) {
      dropLinksFrom(cursor);
    }
  }

  /** Notes that the supplier has read {@code source}. */
  final void depend(Cell source) {
    if (!dependAgain(source)) {
      insertLink(source);
      dependAgain(source);
    }
  }

  /**
   * Notes the read and returns true, if this run has made it already or the last run made it at
   * this point. So a run that reads what the last one did allocates nothing.
   */
  final boolean dependAgain(Cell source) {
    if (source.lastReader == runId) {
      return true;
    }
    if (cursor == linkCount || links[cursor].source != source) {
      return false;
    }
    confirm(links[cursor]);
    return true;
  }

  /**
   * Notes the read of a property and returns true, if the last run made it at this point and the
   * property is known to be up to date. This spares a getter the search for its cell.
   */
  final boolean rereads(Object owner, NotifyKey key) {
    Link link = cursor == 0 ? first : cursor < linkCount ? links[cursor] : null;
    if (link != null
        && !writing
        && link.source instanceof PropertyCell source
        && source.serves(owner, key)
        && (isAhead || source.computation == null)) {
      confirm(link);
      return true;
    }
    return false;
  }

  private void confirm(Link link) {
    link.seen = link.source.version;
    link.source.lastReader = runId;
    cursor++;
  }

  private void insertLink(Cell source) {
    if (linkCount == links.length) {
      links = Arrays.copyOf(links, 2 * linkCount + 1);
    }
    Link link = new Link(source, this);
    links[linkCount++] = links[cursor]; // The displaced one is dropped when the run ends.
    links[cursor] = link;
    first = links[0];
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
    first = links[0];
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
