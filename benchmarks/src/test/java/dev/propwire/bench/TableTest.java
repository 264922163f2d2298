package dev.propwire.bench;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.bench.Cell.Operation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void showsRatiosToTheFirstContenderAndGeometricMeans() {
    Map<Cell, List<Sample>> rows = new LinkedHashMap<>();
    rows.put(new Cell(Operation.READ, Document.SMALL), List.of(new Sample(1, 0), new Sample(2, 0)));
    rows.put(
        new Cell(Operation.WRITE, Document.CITM), List.of(new Sample(4, 0), new Sample(32, 0)));

    String table = new Table(List.of("a", "b"), rows).times();

    assertThat(table).contains("| write citm | 4.0 | 32.0 | 8.00 |\n");
    assertThat(table).containsMatch("geometric mean \\| 2\\.0+ \\| 8\\.0+ \\| 4\\.00 ");
  }
}
