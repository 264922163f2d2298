package dev.propwire.variant;

import org.jspecify.annotations.Nullable;

/**
 * Text that remembers no Qt type. It is the commonest variant, and a second field would make it
 * half as large again, so text with a type is an {@link ObjectVariant}.
 */
final class TextVariant implements Variant {
  final String value;

  TextVariant(String value) {
    this.value = value;
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }

  @Override
  public String toText(String fallback) {
    return value;
  }

  @Override
  public Object toJava() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && that.kind() == Kind.TEXT
        && value.equals(that.toText(""));
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return VariantText.quote(value);
  }
}
