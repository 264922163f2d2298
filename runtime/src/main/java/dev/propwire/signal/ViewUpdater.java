package dev.propwire.signal;

import dev.propwire.internal.RankTree;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a view that its sources refer to. It knows the view only weakly while nothing listens
 * to that, so that an unused view can be collected; it then leaves the graph with the next change.
 */
final class ViewUpdater extends Computation {
  /**
   * The updaters whose view is gone. Making a view ends those of its thread, so a list that never
   * changes does not fill up with them.
   */
  private static final ReferenceQueue<ListView<?, ?>> ORPHANS = new ReferenceQueue<>();

  private static final class Handle extends WeakReference<ListView<?, ?>> {
    final ViewUpdater updater;

    Handle(ListView<?, ?> view, ViewUpdater updater) {
      super(view, ORPHANS);
      this.updater = updater;
    }
  }

  /** The cell of a view, which keeps the view alive for whoever listens. */
  static final class ViewCell extends CollectionCell {
    private @Nullable Handle handle;

    @SuppressWarnings("UnusedVariable") // Being here is its job.
    private volatile @Nullable ListView<?, ?> pinned;

    ViewCell() {
      super("a view of an ObservableList");
    }

    /** Inside a batch the view may lag, and whoever connects now must not hear of that. */
    @Override
    void connecting() {
      dependentAdded();
      catchUp();
    }

    @Override
    void disconnected() {
      if (!isHeard()) {
        pinned = null;
      }
    }

    @Override
    void dependentAdded() {
      pinned = handle == null ? null : handle.get();
    }

    @Override
    void dependentRemoved() {
      disconnected();
    }
  }

  /** One element of the source, and what the view's function read for it. */
  static final class Row extends Computation {
    private final ViewUpdater updater;
    final @Nullable Object element;

    /** What the function gave last. */
    @Nullable Object result;

    /** Whether the function has run since the view last looked. */
    boolean hasNews;

    /** Its places in the source, until it leaves that, and in the view, while it is shown. */
    RankTree.@Nullable Entry<Row> inSource;

    RankTree.@Nullable Entry<Row> inView;

    /** What the view has for it. */
    @Nullable Object shown;

    Row(ViewUpdater updater, @Nullable Object element) {
      super(updater.cell);
      this.updater = updater;
      this.element = element;
      setLive(true);
      state = STALE;
    }

    @Override
    boolean isEager() {
      return false;
    }

    @Override
    void retireIfIdle() {}

    @Override
    void evaluate(Wave wave) {
      result = Objects.requireNonNull(updater.handle.get()).apply(this);
      hasNews = true;
    }

    @Override
    void failed(Wave wave, Throwable thrown) {
      updater.rowFailed(thrown);
    }

    @Override
    void warnDependents(Scheduler scheduler) {
      updater.outdated.add(this);
      updater.wake(scheduler);
    }
  }

  /** The rows, in the order of the source. */
  final RankTree<Row> rows = new RankTree<>();

  /** The rows whose function may give something else, and the new ones. */
  final List<Row> outdated = new ArrayList<>();

  /** The edits of the source that the view has not seen yet. */
  final List<Object> edits = new ArrayList<>();

  final SortOrder order = new SortOrder(this);

  /** Whether there is news that the view has not taken in. */
  private boolean isAwake = true;

  private final Handle handle;
  private final Cell source;
  private final Connection observation;
  private @Nullable Throwable rowFailure;

  ViewUpdater(ListView<?, ?> view, ViewCell cell, ObservableList<?> list) {
    super(cell);
    for (Object orphan; (orphan = ORPHANS.poll()) != null; ) {
      ViewUpdater updater = ((Handle) orphan).updater;
      if (updater.isOnItsThread() && !updater.isBusy()) {
        updater.end();
      }
    }
    handle = new Handle(view, this);
    cell.handle = handle;
    source = list.cell;
    edits.add(
        new ObservableList.Change<>(0, List.of(), Binding.untracked(() -> new ArrayList<>(list))));
    observation = list.cell.observe(this::sourceEdited);
  }

  /** Fills the view. If its function throws, the view ends. */
  void start() {
    Binding.batch(
        () -> {
          cell.computation = this;
          setLive(true);
          Wave.require().restart(this);
          Wave.require().update(this);
          if (failure != null) {
            end();
            Failures.rethrow(failure);
          }
          cell.version++;
        });
  }

  private void sourceEdited(Object edit) {
    edits.add(edit);
    wake(Wave.require()); // Also for equal elements, which the source's version does not show.
  }

  /** Makes it run, for a reason that a check of its source would not find. */
  void wake(Scheduler scheduler) {
    isAwake = true;
    scheduler.mark(this, state == CHECKING ? PREPARING : STALE);
  }

  /** Keeps what a function threw, while the other rows go on. */
  void rowFailed(Throwable thrown) {
    rowFailure = Failures.merge(rowFailure, thrown);
  }

  @Override
  boolean isEager() {
    return true;
  }

  @Override
  void failed(Wave wave, Throwable thrown) {
    if (cell.version != 0) { // Else start() throws it.
      wave.report(thrown);
    }
  }

  @Override
  void evaluate(Wave wave) {
    ListView<?, ?> view = handle.get();
    if (view == null) {
      end();
      return;
    }
    wave.read(source);
    for (int round = 0; hasWork(wave); round++) {
      if (round > Cascade.MAX_ROUNDS) {
        outdated.forEach(row -> row.state = FRESH);
        outdated.clear();
        throw new BindingLoopException("The function of a view keeps changing what it reads.");
      }
      isAwake = false;
      view.update(wave);
    }
    state = WRITING;
    if (cell.version != 0) {
      view.announce();
    } else {
      view.forgetEdits();
    }
    Throwable thrown = rowFailure;
    rowFailure = null;
    Failures.rethrow(thrown);
  }

  private boolean hasWork(Wave wave) {
    wave.warnDownstream();
    return isAwake;
  }

  private void end() {
    observation.close();
    disconnect();
    order.disconnect();
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).value().disconnect();
    }
  }
}
