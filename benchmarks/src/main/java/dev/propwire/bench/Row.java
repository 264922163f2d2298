package dev.propwire.bench;

import java.util.List;
import java.util.Map;

/** One row of a table: a benchmark method, and its parameters apart from the contender. */
record Row(String label, Class<?> benchmark, String method, Map<String, String> parameters) {
  /** A method of {@link DocumentBenchmark}, by name. */
  enum Operation {
    READ,
    WRITE
  }

  static Row of(Operation operation, Document document) {
    return new Row(
        Settings.nameOf(operation) + " " + Settings.nameOf(document),
        DocumentBenchmark.class,
        Settings.nameOf(operation),
        Map.of("document", document.name()));
  }

  static List<Row> of(Suite suite, Settings settings) {
    return switch (suite) {
      case SIGNALS ->
          List.of(
              new Row("no slot", SignalBenchmark.class, "set", Map.of("slots", "0")),
              new Row("one slot", SignalBenchmark.class, "set", Map.of("slots", "1")));
      case BINDINGS ->
          List.of(
              new Row("a chain of 100", BindingBenchmark.class, "set", Map.of("chain", "true")),
              new Row("a fan of 1,000", BindingBenchmark.class, "set", Map.of("chain", "false")));
      case START -> List.of(new Row("small", FirstUse.class, "main", Map.of()));
      default ->
          settings.operations.stream()
              .filter(operation -> operation == Operation.READ || !suite.onlyReads())
              .flatMap(
                  operation -> settings.documents.stream().map(document -> of(operation, document)))
              .toList();
    };
  }
}
