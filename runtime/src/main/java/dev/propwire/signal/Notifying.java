package dev.propwire.signal;

/** An object whose properties signal their changes. It is a {@link Notifier}, or holds one. */
public interface Notifying {
  /** Returns the notifier of this object: always the same, and shared with no other object. */
  Notifier notifier();
}
