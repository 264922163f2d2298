package dev.propwire.signal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the slots and bindings of one change throw. */
final class Failures {
  /** More than this would only cost time and memory. */
  private static final int MAX_SUPPRESSED = 100;

  private Failures() {}

  /**
   * Returns the exception to report: the first, with the others suppressed on it. A runaway
   * outranks all others.
   */
  @SuppressWarnings("ReferenceEquality") // One may come twice, and cannot suppress itself.
  static Throwable merge(@Nullable Throwable first, Throwable thrown) {
    if (first == null || first == thrown) {
      return thrown;
    } else if (thrown instanceof RunawayException && !(first instanceof RunawayException)) {
      thrown.addSuppressed(first);
      return thrown;
    }
    List<Throwable> suppressed = Arrays.asList(first.getSuppressed());
    if (suppressed.size() < MAX_SUPPRESSED && !suppressed.contains(thrown)) {
      first.addSuppressed(thrown);
    }
    return first;
  }

  /** Throws {@code failure}, unless it is null. */
  static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Failures.<RuntimeException>throwAs(failure);
    }
  }

  @SuppressWarnings("unchecked") // A slot written in another JVM language may throw anything.
  private static <X extends Throwable> void throwAs(Throwable failure) throws X {
    throw (X) failure;
  }

  /** Returns the exception for a second thread that has come upon the work of the first. */
  static IllegalStateException twoThreads(String name) {
    return new IllegalStateException(
        "Two threads are changing "
            + name
            + " at the same time. Make all changes to connected objects on one thread; Binding.confine shows where that is not so.");
  }
}
