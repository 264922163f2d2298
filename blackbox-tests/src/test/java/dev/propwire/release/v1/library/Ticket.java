package dev.propwire.release.v1.library;

import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Property;
import java.util.Optional;

/** A record that a factory makes. */
public record Ticket(
    @Property(required = true) String event, @Default("4") int row, Optional<String> note) {
  @Creator
  public static Ticket of(String event, int row, Optional<String> note) {
    if (row < 0) {
      throw new IllegalArgumentException("a row is not negative");
    }
    return new Ticket(event, row, note);
  }
}
