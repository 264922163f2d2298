package dev.propwire.variant;

import org.jspecify.annotations.Nullable;

/**
 * Null or undefined. {@link Variant}'s initializer needs this class, whose own needs {@code
 * Variant}. That cannot deadlock as long as nothing else is the first to use it: so it has no
 * static member and shares no superclass.
 */
final class EmptyVariant implements Variant {
  private final Kind kind;
  final int qtType;
  final @Nullable Object original;

  EmptyVariant(Kind kind, int qtType) {
    this(kind, qtType, null);
  }

  EmptyVariant(Kind kind, int qtType, @Nullable Object original) {
    this.original = original;
    this.kind = kind;
    this.qtType = qtType;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public @Nullable Object toJava() {
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EmptyVariant that && kind == that.kind;
  }

  @Override
  public int hashCode() {
    return isNull() ? 0 : -1;
  }

  @Override
  public String toString() {
    return isNull() ? "null" : "undefined";
  }
}
