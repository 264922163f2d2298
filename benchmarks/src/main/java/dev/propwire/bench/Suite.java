package dev.propwire.bench;

/** A group of contenders that do the same work and share a table. */
enum Suite {
  JSON("Typed JSON", /* exchangesJson= */ true);

  final String title;

  /** If false, each contender reads the bytes that it wrote, and those are checked by reading. */
  final boolean exchangesJson;

  Suite(String title, boolean exchangesJson) {
    this.title = title;
    this.exchangesJson = exchangesJson;
  }
}
