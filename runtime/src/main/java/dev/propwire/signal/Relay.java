package dev.propwire.signal;

import org.jspecify.annotations.Nullable;

/**
 * The short way of a lone change: it is handed along, without marking, for as long as a cell's only
 * dependent is a bound property.
 *
 * <p>Whatever else the change reaches lies behind that property, so the binding's other sources are
 * up to date, and it can run at once. If it does anything but repeat its reads and write its
 * property, {@link Wave#catchUp} makes the marks that are owed, and the relay ends. A relay passes
 * each binding once and is never nested, so it keeps less account than {@link Computation#run}.
 */
final class Relay {
  private Relay() {}

  /** Takes a change as far as a relay can, and marks whatever lies beyond. */
  static void start(Wave wave, Cell changed) {
    wave.epoch = ++wave.stamp;
    Cell reached;
    try {
      reached = run(wave, changed);
    } catch (Throwable thrown) {
      Computation binding = wave.running;
      if (binding == null || !binding.busy) { // The stack overflowed between two bindings.
        throw thrown;
      }
      binding.fail(thrown);
      wave.reportFailureOf(binding);
      end(binding);
      reached = binding.cell; // An overridden setter may have stored before it threw.
    } finally {
      wave.running = null;
    }
    if (reached != null) {
      wave.invalidate(reached);
    }
  }

  /** Returns the last cell that changed, or null if no dependent of it is left to mark. */
  private static @Nullable Cell run(Wave wave, Cell changed) {
    Cell cell = changed;
    for (Link link; (link = cell.firstDependent) != null && link.next == null; ) {
      Computation binding = link.reader;
      if (!binding.relays || !binding.isEager()) {
        break;
      }
      cell = binding.cell;
      long version = cell.version;
      wave.running = binding;
      binding.beginRun(wave);
      binding.lastThread = wave.threadId;
      binding.busy = true;
      binding.isAhead = true;
      binding.evaluate(wave);
      boolean caughtUp = !binding.isAhead;
      end(binding);
      if (caughtUp || cell.version == version) {
        return null;
      }
    }
    return cell;
  }

  private static void end(Computation binding) {
    binding.isAhead = false;
    binding.busy = false;
    binding.dropUnreadLinks();
  }
}
