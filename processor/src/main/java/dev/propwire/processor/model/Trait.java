package dev.propwire.processor.model;

/**
 * A yes-or-no fact about a property. The names are stored in class files, for subclasses to read.
 */
public enum Trait {
  REQUIRED,
  IDENTITY,
  FINAL,
  PRIVATE,
  TRANSIENT,
  NOTIFY,
  READ_ONLY,
  /** Marked {@code @Constant}. */
  CONSTANT,
  /** A compile-time constant. */
  FIXED,
  /** Marked {@code @Default}, with or without text. */
  DEFAULT,
  /** Marked {@code @DefaultProperty}. */
  CHILDREN,
  /** Declared by a getter, with no field. It is {@link #FINAL} too while it has no setter. */
  GETTER
}
