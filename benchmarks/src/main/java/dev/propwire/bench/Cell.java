package dev.propwire.bench;

/** One operation on one document: a row of a table. */
record Cell(Operation operation, Document document) {
  /** A method of {@link DocumentBenchmark}, by name. */
  enum Operation {
    READ,
    WRITE
  }

  String label() {
    return Settings.nameOf(operation) + " " + Settings.nameOf(document);
  }
}
