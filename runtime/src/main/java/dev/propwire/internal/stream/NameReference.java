package dev.propwire.internal.stream;

import dev.propwire.internal.NameTable;

/** A name that a message has spelled out, with the last look-up of it. */
public final class NameReference {
  private final String text;
  private final long shape;
  private NameTable table;
  private int number;

  NameReference(String text, long shape, NameTable table, int number) {
    this.text = text;
    this.shape = shape;
    this.table = table;
    this.number = number;
  }

  public String text() {
    return text;
  }

  /** Returns the fingerprint that came with a subtype's name. */
  public long shape() {
    return shape;
  }

  /** Returns the name's number in {@code names}, or {@link NameTable#ABSENT}. */
  public int numberIn(NameTable names) {
    if (names != table) {
      table = names;
      number = names.find(text);
    }
    return number;
  }
}
