package dev.propwire.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A connection that holds others, so that one call ends them all. Any thread may use it. */
public final class Connections implements Connection {
  /** Null once this is closed. */
  private @Nullable List<Connection> held = new ArrayList<>();

  /** Creates a connection that holds none yet. */
  public Connections() {}

  /**
   * Holds {@code connection} until this is closed. If this is closed already, it closes the
   * connection at once.
   */
  public void add(Connection connection) {
    Objects.requireNonNull(connection, "connection");
    synchronized (this) {
      if (held != null) {
        held.add(connection);
        return;
      }
    }
    connection.close();
  }

  /** Closes all that were added, the last first. If one throws, the others are still closed. */
  @Override
  public void close() {
    List<Connection> all;
    synchronized (this) {
      all = held != null ? held : List.of();
      held = null;
    }
    Throwable failure = null;
    for (int i = all.size() - 1; i >= 0; i--) {
      try {
        all.get(i).close();
      } catch (RuntimeException e) {
        failure = Failures.merge(failure, e);
      }
    }
    Failures.rethrow(failure);
  }
}
