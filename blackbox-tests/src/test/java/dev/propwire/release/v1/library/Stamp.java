package dev.propwire.release.v1.library;

import dev.propwire.annotations.Default;
import dev.propwire.annotations.Property;

/** An abstract class whose properties a constructor takes. */
public abstract class Stamp implements StampProperties {
  @Property private final String author;

  @Default("4")
  final int revision;

  protected Stamp(String author, int revision) {
    this.author = author;
    this.revision = revision;
  }
}
