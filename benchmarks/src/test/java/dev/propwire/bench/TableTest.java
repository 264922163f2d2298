package dev.propwire.bench;

import static com.google.common.truth.Truth.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void showsRatiosToTheFirstContenderAndGeometricMeans() {
    Map<String, List<Sample>> rows = new LinkedHashMap<>();
    rows.put("read small", List.of(new Sample(1, 0), new Sample(2, 0)));
    rows.put("write citm", List.of(new Sample(4, 0), new Sample(32, 0)));

    String table = new Table(List.of("a", "b"), rows).times();

    assertThat(table).contains("| write citm | 4.0 | 32.0 | 8.00 |\n");
    assertThat(table).containsMatch("geometric mean \\| 2\\.0+ \\| 8\\.0+ \\| 4\\.00 ");
  }
}
