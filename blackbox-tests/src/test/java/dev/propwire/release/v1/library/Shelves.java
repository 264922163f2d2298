package dev.propwire.release.v1.library;

import dev.propwire.annotations.PropertyClass;
import dev.propwire.value.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The containers for which the processor writes loops of its own. */
@PropertyClass
@SuppressWarnings("ArrayRecordComponent") // Compared through variants, never by equals.
public record Shelves(
    String[] words,
    List<Integer> numbers,
    Set<Point> points,
    Map<Level, List<String>> byLevel,
    Map<Point, Money> byPoint,
    Map<String, Ticket> tickets) {
  /** Returns one whose array outgrows the room that a reader first gives it. */
  public static Shelves full() {
    return new Shelves(
        IntStream.range(0, 1100).mapToObj(Integer::toString).toArray(String[]::new),
        List.of(1, -2),
        Set.of(new Point(1, 2)),
        Map.of(Level.LOW, List.of("x")),
        Map.of(new Point(3, 4), new Money(5)),
        Map.of("first", new Ticket("opera", 1, Optional.of("aisle"))));
  }
}
