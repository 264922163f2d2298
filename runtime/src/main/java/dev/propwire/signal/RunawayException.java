package dev.propwire.signal;

import java.util.LinkedHashSet;

/**
 * Ends slots that keep a signal emitting. It is thrown from inside the loop, so its stack trace
 * shows the slots, and it collects the name of each signal that it unwinds through.
 */
final class RunawayException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final LinkedHashSet<String> signals = new LinkedHashSet<>();

  RunawayException(String signal) {
    signals.add(signal);
  }

  void passedThrough(String signal) {
    signals.add(signal);
  }

  @Override
  public String getMessage() {
    return "Slots did not settle after "
        + Dispatcher.MAX_ROUNDS
        + " rounds through "
        + String.join(", ", signals)
        + ". Make them agree on a value, or stop one from emitting again.";
  }
}
