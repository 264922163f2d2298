package dev.propwire.signal;

import java.util.Objects;
import java.util.function.Consumer;

/** Keeps a property equal to a supplier, through the property's setter. */
final class PropertyBinding extends Computation implements Connection {
  private final Consumer<Wiring.Gate> step;
  private volatile boolean ended;

  private PropertyBinding(Cell cell, Consumer<Wiring.Gate> step) {
    super(cell);
    this.step = step;
  }

  /** Replaces the cell's binding. If the first run throws, the property is left unbound. */
  static Connection bind(Cell cell, Consumer<Wiring.Gate> step) {
    PropertyBinding binding = new PropertyBinding(cell, step);
    Binding.batch(() -> binding.start(Objects.requireNonNull(Wave.current())));
    return binding;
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
    step.accept(wave);
    writing = false;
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
