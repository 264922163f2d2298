package dev.propwire.signal;

import org.jspecify.annotations.Nullable;

/**
 * A computation that runs after each change to its sources, until it is closed: an effect, or the
 * binding of a property.
 */
abstract class EagerComputation extends Computation implements Connection {
  /**
   * Where it is in its life. Any thread may end it; its own thread then takes it out of the graph.
   */
  private enum Life {
    STARTING,
    ACTIVE,
    ENDED
  }

  private volatile Life life = Life.STARTING;

  EagerComputation(Cell cell) {
    super(cell);
  }

  /**
   * Runs it for the first time, in place of the cell's present computation. If that run throws, it
   * ends.
   *
   * @param owner the object whose property it drives, if any
   */
  final Connection start(@Nullable Object owner) {
    Computation displaced = cell.computation;
    resume();
    Recorder recorder = Recorder.current();
    if (recorder != null) {
      recorder.add(owner, () -> giveWayTo(displaced));
    }
    return this;
  }

  /** Starts it, perhaps after it has ended. */
  final void resume() {
    Binding.batch(
        () -> {
          Wave wave = Wave.require();
          if (cell.computation instanceof EagerComputation old) {
            old.end();
          }
          life = Life.STARTING;
          cell.computation = this;
          setLive(true);
          wave.restart(
              this); // Queued, so that a loop through its dependents shows in the first run.
          wave.update(this);
          Throwable thrown = failure;
          if (thrown != null) {
            end();
            cell.version++; // Whoever met the loop runs again, without it.
            wave.changed(cell);
            Failures.rethrow(thrown);
          } else if (life == Life.STARTING) {
            life = Life.ACTIVE;
          }
        });
  }

  /**
   * Ends it. If it was made on an object that stays, the binding that it replaced there goes on.
   */
  private void giveWayTo(@Nullable Computation displaced) {
    boolean holds = cell.computation == this;
    close();
    if (holds && displaced instanceof EagerComputation earlier) {
      earlier.resume();
    }
  }

  @Override
  final boolean isEager() {
    return life != Life.ENDED;
  }

  @Override
  final boolean hasEnded() {
    return life == Life.ENDED;
  }

  @Override
  final void failed(Wave wave, Throwable thrown) {
    if (life != Life.STARTING) {
      wave.report(thrown);
    }
  }

  @Override
  final void retireIfIdle() {
    if (life == Life.ENDED) {
      end();
    }
  }

  /** Ends it, on its own thread. */
  final void end() {
    life = Life.ENDED;
    if (cell.computation == this) {
      cell.computation = null;
    }
    disconnect();
  }

  @Override
  public final void close() {
    life = Life.ENDED;
    if (isOnItsThread()) { // Else the next change finds it ended.
      end();
    }
  }
}
