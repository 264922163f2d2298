package dev.propwire.signal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the order of a sorted view rests on, beyond what its rows have read. A comparator may read
 * something, such as a direction, only for rows that differ. Nothing tells which rows that
 * concerns, so after a change to it the view sorts them all.
 */
final class SortOrder extends Computation {
  /** More cells than this are not a few settings, but belong to rows, which may have left. */
  private static final int FEW = 16;

  private final ViewUpdater updater;
  private final Set<Cell> known = new HashSet<>();
  private ViewUpdater.@Nullable Row first;
  private ViewUpdater.@Nullable Row second;
  private boolean isInDoubt;
  private int departures;

  SortOrder(ViewUpdater updater) {
    super(updater.cell);
    this.updater = updater;
    setLive(true);
  }

  /** Compares two rows. A failure counts as a tie, and puts the order in doubt. */
  <S extends @Nullable Object> int compare(
      ListView<S, ?> view,
      Comparator<? super S> comparator,
      ViewUpdater.Row first,
      ViewUpdater.Row second) {
    Wave wave = Wave.require();
    Computation outer = wave.running;
    this.first = first;
    this.second = second;
    state = RUNNING;
    runId = ++wave.stamp;
    wave.running = this;
    try {
      return comparator.compare(view.elementOf(first), view.elementOf(second));
    } catch (Throwable thrown) {
      isInDoubt = true;
      updater.rowFailed(thrown);
      return 0;
    } finally {
      wave.running = outer;
      state = FRESH;
      this.first = null;
      this.second = null;
    }
  }

  @Override
  void depend(Cell source) {
    if (!Objects.requireNonNull(first).dependsOn(source)
        && !Objects.requireNonNull(second).dependsOn(source)
        && known.add(source)) {
      super.depend(source);
    }
  }

  /** Notes that a row has left, whose cells this may still hold. */
  void rowLeft() {
    isInDoubt |= known.size() > FEW && ++departures > updater.rows.size();
  }

  /** Returns whether all rows must be sorted again, and if so starts afresh. */
  boolean takeDoubt() {
    if (!isInDoubt) {
      return false;
    }
    isInDoubt = false;
    departures = 0;
    known.clear();
    dropLinksFrom(0);
    state = FRESH;
    return true;
  }

  @Override
  void warnDependents(Scheduler scheduler) {
    isInDoubt = true;
    updater.wake(scheduler);
  }

  @Override
  boolean isEager() {
    return false;
  }

  @Override
  void retireIfIdle() {}

  @Override
  void evaluate(Wave wave) {
    throw new AssertionError("It has no result, so nothing reads it.");
  }
}
