package dev.propwire.signal;

import org.jspecify.annotations.Nullable;

/**
 * One dependency. While its reader is live, it is also an entry in the source's list of dependents.
 */
final class Link {
  final Cell source;
  final Computation reader;

  /** The version of the source that the reader last saw. */
  long seen;

  @Nullable Link next;
  private @Nullable Link previous;
  private boolean attached;

  Link(Cell source, Computation reader) {
    this.source = source;
    this.reader = reader;
  }

  void attach() {
    if (!attached) {
      attached = true;
      source.dependents = null;
      previous = source.lastDependent;
      if (previous == null) {
        source.firstDependent = this;
      } else {
        previous.next = this;
      }
      source.lastDependent = this;
      source.dependentAdded();
    }
  }

  void detach() {
    if (attached) {
      attached = false;
      source.dependents = null;
      if (previous == null) {
        source.firstDependent = next;
      } else {
        previous.next = next;
      }
      if (next == null) {
        source.lastDependent = previous;
      } else {
        next.previous = previous;
      }
      previous = null;
      next = null;
      source.dependentRemoved();
    }
  }
}
