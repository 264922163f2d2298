package dev.propwire.signal;

import static dev.propwire.signal.Computation.CHECKING;
import static dev.propwire.signal.Computation.FRESH;
import static dev.propwire.signal.Computation.PREPARING;
import static dev.propwire.signal.Computation.RUNNING;
import static dev.propwire.signal.Computation.STALE;
import static dev.propwire.signal.Computation.SUSPECT;
import static dev.propwire.signal.Computation.WRITING;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The half of a {@link Wave} that decides which computations run, and when. A change makes its
 * direct dependents stale and queues them. What lies further downstream is marked only when
 * somebody reads a computed value that is not known to be up to date. No step recurses along the
 * graph.
 */
abstract class Scheduler {
  /**
   * Beyond this many functions inside one another, a computation brings all its old sources up to
   * date before it runs.
   */
  private static final int MAX_NESTING = 64;

  final long threadId = Wave.threadId();

  /** The last number given out to a run, a check or an epoch. */
  long stamp;

  /** Changes with each write that is not a computation's own result. */
  long epoch;

  /** The computation that is running; null inside {@link Binding#untracked}. */
  @Nullable Computation running;

  /** What has left the fresh state since the last settling, in that order. */
  private final Worklist queue;

  /**
   * The dependents of a lone change, which stand before the queue. They run from here without being
   * marked, which saves a pass over a wide fan, unless {@link #warnDownstream} moves them into the
   * queue.
   */
  private Computation[] front = Worklist.NONE;

  private int nextInFront;

  /** The queued computations before this index have warned their dependents. */
  private int warned;

  /** The computations that wait for a source, outermost first. */
  private final Worklist stack = new Worklist(0);

  private int nesting;

  /** Made when settling meets a write or a loop, as only then can it go on for ever. */
  private @Nullable Turns turns;

  /** The turn that is the cause of what is marked now. */
  private int turn = Turns.NONE;

  /**
   * Whether a loop was found. Its members may catch the exception and go on, so every turn counts
   * as disturbed then.
   */
  private boolean metLoop;

  private boolean settling;

  Scheduler(long firstStamp, int capacity) {
    stamp = firstStamp;
    epoch = firstStamp;
    queue = new Worklist(capacity);
  }

  abstract Wave wave();

  /** Takes a change to a cell. */
  final void changed(Cell cell) {
    Computation own = cell.computation;
    // If anything was checked during its run, a setter may have led that to the old value.
    if (own == null || own.state != WRITING || own.runId != stamp) {
      epoch = ++stamp;
    }
    computed(cell);
  }

  /**
   * Takes a change to a cell that is no part of a batch, so that {@link #settle} follows at once.
   */
  final void changedAlone(Cell cell) {
    epoch = ++stamp;
    front = cell.dependents();
    nextInFront = 0;
  }

  /**
   * Takes a change that the cell's own computation made, and that nobody can have read too early.
   */
  final void computed(Cell cell) {
    for (Link link = cell.firstDependent; link != null; link = link.next) {
      mark(link.reader, STALE);
    }
  }

  /** Makes a computation run, as if a source had changed. */
  final void restart(Computation computation) {
    epoch = ++stamp;
    mark(computation, STALE);
  }

  /** Makes a computation suspect or stale. One that is busy finds out by the epoch. */
  final void mark(Computation computation, int state) {
    computation.cause = turn;
    if (computation.state != FRESH && !isLeftOver(computation)) {
      computation.state = Math.max(computation.state, state);
      return;
    }
    computation.state = state;
    computation.lastThread = threadId;
    queue.add(computation);
  }

  /**
   * Returns whether another thread left a computation unfinished, and is gone. If it is still at
   * work, that is reported.
   */
  private boolean isLeftOver(Computation computation) {
    if (computation.lastThread == threadId) {
      return false;
    } else if (Wave.isActiveOn(computation.lastThread)) {
      wave().report(Failures.twoThreads(computation.cell.describe(null)));
      return false;
    }
    return true;
  }

  /**
   * Marks everything downstream of the queued computations. After this, a live one that is fresh is
   * up to date.
   */
  final void warnDownstream() {
    for (; nextInFront < front.length; nextInFront++) {
      if (front[nextInFront].isBusy() && front[nextInFront].lastThread == threadId) {
        queue.add(front[nextInFront]); // It is running, and its dependents need the warning.
      } else {
        mark(front[nextInFront], SUSPECT);
      }
    }
    int present = turn;
    while (warned < queue.size()) {
      Computation next = queue.get(warned++);
      if (next.state != FRESH) {
        turn = next.cause;
        next.warnDependents(this);
      }
    }
    turn = present;
  }

  /** Runs every observed computation that needs it, and returns how many were queued. */
  final int settle() {
    settling = true;
    int next = 0;
    try {
      settleFront();
      for (; next < queue.size(); next++) {
        Computation computation = queue.get(next);
        if (computation.state == STALE && computation.isEager() && turns == null) {
          runAtOnce(computation);
        } else if (computation.state != FRESH) {
          settleSlowly(computation, next);
        }
      }
      return next;
    } finally {
      for (; next < queue.size(); next++) { // Only if the thread's stack overflowed in here.
        queue.get(next).state = FRESH;
      }
      settling = false;
      running = null;
      turns = null;
      turn = Turns.NONE;
      front = Worklist.NONE;
      warned = 0;
      queue.cut(0);
    }
  }

  private void settleFront() {
    Computation[] dependents = front;
    long start = epoch;
    for (int i = 0; i < dependents.length; i++) {
      Computation computation = dependents[i];
      nextInFront = i;
      if (computation.state != FRESH || computation.checkedAt == start || !computation.isEager()) {
        warnDownstream();
        break;
      }
      computation.lastThread = threadId;
      runAtOnce(computation);
      if (nextInFront != i || epoch != start) { // The rest is in the queue, or must go there.
        nextInFront = Math.max(nextInFront, i + 1);
        warnDownstream();
        break;
      }
    }
    nextInFront = dependents.length;
  }

  private void runAtOnce(Computation computation) {
    computation.checkedAt = epoch;
    run(computation);
    finish(computation);
  }

  private void settleSlowly(Computation computation, int index) {
    if (!computation.isEager()) {
      warnDownstream(); // It runs if one of those reads it.
      computation.retireIfIdle();
    } else if (isInALoop(index)) {
      computation.state = FRESH;
      fail(
          computation,
          new BindingLoopException(
              "The binding of "
                  + computation.cell.describe(null)
                  + " keeps changing what it reads."));
    } else {
      refresh(computation);
    }
  }

  private boolean isInALoop(int index) {
    Turns noted = turns;
    if (noted == null) {
      return false;
    }
    warnDownstream(); // So that it knows its cause, also through a binding that has yet to run.
    turn = index;
    return noted.begin(index);
  }

  /**
   * Notes the read of a property and returns true, if the running computation read it at this point
   * last time and it is known to be up to date. This spares a getter the search for its cell.
   */
  final boolean rereads(Object owner, NotifyKey key) {
    Computation reader = running;
    if (reader == null || reader.state != RUNNING) {
      return false;
    }
    Link link = reader.atCursor();
    if (link != null && link.source instanceof PropertyCell cell && cell.serves(owner, key)) {
      Computation source = cell.computation;
      if (source == null || (source.isSettledIn(epoch) && source.failure == null)) {
        reader.confirm(link);
        return true;
      }
    }
    return false;
  }

  /** Brings a cell up to date, and makes it a dependency of the running computation. */
  final void read(Cell cell) {
    Computation reader = running != null && running.state == RUNNING ? running : null;
    Computation source = cell.computation;
    if (source != null) {
      update(source);
    }
    if (reader != null) {
      reader.depend(cell); // Also in a loop, so that the reader runs again when the loop is gone.
    }
    if (source == null || source.state == WRITING) {
      return;
    } else if (source.isBusy()) {
      throw source.lastThread == threadId
          ? loopThrough(source)
          : Failures.twoThreads(cell.describe(null));
    } else if (reader != null && source.failure instanceof BindingLoopException loop) {
      throw loop;
    }
  }

  /** Brings a computation up to date, unless it is busy. */
  final void update(Computation computation) {
    if (needsCheck(computation)) {
      refresh(computation);
    }
  }

  private boolean needsCheck(Computation computation) {
    if (computation.isBusy() || computation.isSettledIn(epoch)) {
      return false;
    }
    warnDownstream();
    if (computation.state == FRESH && computation.isLive()) {
      computation.checkedAt = epoch;
      return false;
    } else if (computation.state != FRESH
        && computation.isLive()
        && computation.lastThread != threadId
        && Wave.isActiveOn(computation.lastThread)) {
      throw Failures.twoThreads(computation.cell.describe(null));
    }
    return true;
  }

  /**
   * Checks a computation and, depth first, the sources that need it; and runs those whose sources
   * changed.
   */
  private void refresh(Computation root) {
    int base = stack.size();
    Computation outer = running;
    boolean exhaustive = ++nesting > MAX_NESTING;
    try {
      for (Computation next = root; ; ) {
        if (next != null) {
          beginCheck(next);
        } else {
          Computation done = stack.last();
          if (done.state == PREPARING && !done.hasEnded()) {
            run(done);
          }
          stack.cut(stack.size() - 1);
          finish(done);
          if (stack.size() == base) {
            return;
          } else if (sourceChanged(stack.last()) && !exhaustive) {
            continue;
          }
        }
        next = nextToCheck(stack.last(), exhaustive);
      }
    } finally {
      nesting--;
      running = outer;
      for (;
          stack.size() > base;
          stack.cut(
              stack.size() - 1)) { // Only after an overflow of the stack, or for a second thread.
        stack.last().state = FRESH;
        mark(stack.last(), STALE);
      }
    }
  }

  private void beginCheck(Computation computation) {
    computation.state = computation.state == STALE ? PREPARING : CHECKING;
    computation.checkedAt = epoch;
    computation.lastThread = threadId;
    computation.rewind();
    stamp++;
    stack.add(computation);
  }

  /**
   * Goes on comparing versions, and returns a source that must be checked first; or null when it is
   * clear whether to run. It stops at the first change, as the later reads may lie on a branch that
   * is no longer taken, unless {@code exhaustive}.
   */
  private @Nullable Computation nextToCheck(Computation computation, boolean exhaustive) {
    for (Link link; (link = computation.atCursor()) != null; ) {
      Computation source = link.source.computation;
      if (source != null && needsCheck(source)) {
        return source;
      } else if (sourceChanged(computation) && !exhaustive) {
        break;
      }
    }
    return null;
  }

  /** Compares the source at the cursor, which is up to date, and moves on. */
  private static boolean sourceChanged(Computation computation) {
    Link link = computation.atCursor();
    if (link == null) { // It was ended meanwhile.
      return false;
    }
    computation.advance();
    Computation source = link.source.computation;
    // Whether a source is still in a loop shows only when the function reads it again.
    boolean changed =
        link.seen != link.source.version
            || (source != null
                && (source.isBusy() || source.failure instanceof BindingLoopException));
    computation.state = changed ? PREPARING : computation.state;
    return changed;
  }

  /** Runs a computation. The caller restores {@link #running}. */
  private void run(Computation computation) {
    computation.state = RUNNING;
    computation.runId = ++stamp;
    computation.rewind();
    running = computation;
    try {
      computation.evaluate(wave());
      if (computation.failure != null) {
        recover(computation);
      }
    } catch (Throwable thrown) {
      fail(computation, thrown);
    }
    computation.dropUnreadLinks();
  }

  private void recover(Computation computation) {
    if (computation.failure
        instanceof BindingLoopException) { // Its readers threw that too, and may now succeed.
      computation.cell.version++;
      computed(computation.cell);
    }
    computation.failure = null;
  }

  private void fail(Computation computation, Throwable thrown) {
    computation.failure = thrown;
    computation.failed(wave(), thrown);
  }

  /**
   * Ends a computation's turn. If something was written meanwhile, it may have read that too early,
   * and is checked again.
   */
  private void finish(Computation computation) {
    computation.state = FRESH;
    boolean disturbed = computation.checkedAt != epoch && computation.isLive();
    if (disturbed) {
      mark(computation, SUSPECT);
    }
    if ((disturbed || metLoop) && settling && turns == null) {
      turns = new Turns(queue);
    }
  }

  private BindingLoopException loopThrough(Computation start) {
    metLoop = true;
    StringBuilder names = new StringBuilder("Bindings form a loop: ");
    List<Computation> path = new ArrayList<>(stack.toList());
    if (!path.contains(start)) {
      path.add(0, start); // It runs straight from the queue, below the stack.
    }
    for (Computation step : path.subList(path.indexOf(start), path.size())) {
      names.append(step.cell.describe(null)).append(" -> ");
    }
    return new BindingLoopException(
        names
            .append(start.cell.describe(null))
            .append(". Remove one, or read through Binding.untracked.")
            .toString());
  }
}
