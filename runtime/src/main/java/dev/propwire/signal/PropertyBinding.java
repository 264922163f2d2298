package dev.propwire.signal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a property equal to a supplier, through the property's setter. */
final class PropertyBinding extends Computation implements Connection, Wiring.Gate {
  private final Consumer<Wiring.Gate> step;
  private final PropertyCell property;
  private volatile boolean ended;

  private PropertyBinding(PropertyCell cell, Consumer<Wiring.Gate> step) {
    super(cell);
    this.property = cell;
    this.step = step;
  }

  /** Replaces the cell's binding. If the first run throws, the property is left unbound. */
  static Connection bind(PropertyCell cell, Consumer<Wiring.Gate> step) {
    PropertyBinding binding = new PropertyBinding(cell, step);
    Computation displaced = cell.computation;
    Binding.batch(() -> binding.start(Wave.require()));
    Recorder recorder = Recorder.current();
    if (recorder != null) {
      recorder.add(cell.owner(), () -> binding.giveWayTo(displaced));
    }
    return binding;
  }

  /**
   * Ends the binding. If it was made on an object that stays, the one that it replaced there goes
   * on.
   */
  private void giveWayTo(@Nullable Computation displaced) {
    boolean holds = cell.computation == this;
    close();
    if (holds && displaced instanceof PropertyBinding earlier) {
      earlier.ended = false;
      earlier.mustRun = true;
      Binding.batch(() -> earlier.start(Wave.require()));
    }
  }

  private void start(Wave wave) {
    if (cell.computation instanceof PropertyBinding old) {
      old.end();
    }
    cell.computation = this;
    live = true;
    wave.invalidate(cell); // So that a loop through the dependents shows in the first run.
    wave.refresh(this);
    Throwable thrown = failure;
    if (thrown != null) {
      end();
      cell.version++; // Whoever met the loop runs again, without it.
      wave.invalidate(cell);
      Dispatcher.<RuntimeException>rethrow(thrown);
    }
  }

  @Override
  boolean isEager() {
    return !ended;
  }

  @Override
  void evaluate(Wave wave) {
    step.accept(this);
    writing = false;
  }

  @Override
  public boolean open() {
    writing = true;
    return !ended;
  }

  @Override
  public boolean changed() {
    return property.written(this);
  }

  @Override
  public void signal(Object previous, Object current) {
    property.defer(previous, current);
  }

  @Override
  public void stored(@Nullable Object previous, @Nullable Object current) {
    property.stored(previous, current);
  }

  @Override
  void retireIfIdle() {
    if (ended) {
      end();
    }
  }

  /** Ends the binding, on its own thread. */
  void end() {
    ended = true;
    if (cell.computation == this) {
      cell.computation = null;
    }
    setLive(false);
    dropLinksFrom(0);
  }

  @Override
  public void close() {
    ended = true;
    if (isOnItsThread()) { // Else the next change finds it ended.
      end();
    }
  }
}
