package dev.propwire.signal;

/** The link between a signal and a slot. It lasts until it is closed, even if nobody keeps it. */
public interface Connection extends AutoCloseable {
  /** Ends the link and lets go of the slot. Any thread may call this, any number of times. */
  @Override
  void close();
}
