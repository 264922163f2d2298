package dev.propwire.variant;

import dev.propwire.internal.QtTypes;
import dev.propwire.internal.text.NumberText;
import org.jspecify.annotations.Nullable;

/** A double, or a float widened to one. */
final class DoubleVariant implements Variant {
  final double value;
  final int qtType;

  DoubleVariant(double value, int qtType) {
    this.value = value;
    this.qtType = qtType;
  }

  @Override
  public Kind kind() {
    return Kind.DOUBLE;
  }

  @Override
  public long toLong(long fallback) {
    return value >= -0x1p63 && value < 0x1p63 && value == Math.rint(value)
        ? (long) value
        : fallback;
  }

  @Override
  public double toDouble(double fallback) {
    return value;
  }

  @Override
  public Object toJava() {
    if (isFloat()) {
      return (float) value;
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DoubleVariant that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return isFloat() ? NumberText.toString((float) value) : NumberText.toString(value);
  }

  /** A stream gives a float eight bytes, so what calls itself one may not fit one. */
  private boolean isFloat() {
    return qtType == QtTypes.FLOAT && Double.compare((float) value, value) == 0;
  }
}
