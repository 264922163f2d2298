package dev.propwire.bench;

/** A group of contenders that do the same work and share a table. */
enum Suite {
  JSON("Typed JSON"),
  STREAM("Positional binary"),
  CBOR("CBOR"),
  VARIANTS("JSON to and from a tree"),
  INDENTED("Reading indented JSON"),
  SHUFFLED("Reading JSON with shuffled keys"),
  UNKNOWN("Reading JSON with an unknown key after every third"),
  INPUT_STREAM("Reading JSON from an InputStream"),
  BUSY("JSON in a JVM that has first used all formats and thirty other classes"),
  SIGNALS("Setting an int property"),
  BINDINGS("A change through bindings"),
  START("The first write and read in a fresh JVM");

  final String title;

  Suite(String title) {
    this.title = title;
  }

  /** If false, each contender reads the bytes that it wrote, and those are checked by reading. */
  boolean exchangesJson() {
    return this != STREAM && this != CBOR;
  }

  boolean onlyReads() {
    return this == INDENTED || this == SHUFFLED || this == UNKNOWN || this == INPUT_STREAM;
  }
}
