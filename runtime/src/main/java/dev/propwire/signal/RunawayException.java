package dev.propwire.signal;

import java.util.LinkedHashSet;
import java.util.Set;

/** Ends slots that keep a signal emitting. It collects the name of each signal of the loop. */
final class RunawayException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final LinkedHashSet<String> signals;

  private final String effort;

  RunawayException(Set<String> signals, String effort) {
    this.effort = effort;
    this.signals = new LinkedHashSet<>(signals);
  }

  void passedThrough(String signal) {
    signals.add(signal);
  }

  @Override
  public String getMessage() {
    return "Slots did not settle after "
        + effort
        + " through "
        + String.join(", ", signals)
        + ". Make them agree on a value, or stop one from emitting again.";
  }
}
