package dev.propwire.variant;

import dev.propwire.internal.QtTypes;
import org.jspecify.annotations.Nullable;

/** An integer that fits a long. Larger ones are {@link ObjectVariant}s. */
final class LongVariant implements Variant {
  private static final int MIN_CACHED = -128;
  private static final int MAX_CACHED = 1023;

  // Filled on demand. A race is harmless, as the fields of an instance are final.
  private static final LongVariant[] UNTYPED = new LongVariant[MAX_CACHED - MIN_CACHED + 1];
  private static final LongVariant[] INTS = new LongVariant[MAX_CACHED - MIN_CACHED + 1];

  final long value;
  final int qtType;

  LongVariant(long value, int qtType) {
    this.value = value;
    this.qtType = qtType;
  }

  static LongVariant untyped(long value) {
    return cached(UNTYPED, value, 0);
  }

  static LongVariant ofInt(int value) {
    return cached(INTS, value, QtTypes.INT);
  }

  private static LongVariant cached(LongVariant[] cache, long value, int qtType) {
    if (value < MIN_CACHED || value > MAX_CACHED) {
      return new LongVariant(value, qtType);
    }
    int slot = (int) value - MIN_CACHED;
    LongVariant variant = cache[slot];
    if (variant == null) {
      variant = new LongVariant(value, qtType);
      cache[slot] = variant;
    }
    return variant;
  }

  @Override
  public Kind kind() {
    return Kind.INTEGER;
  }

  @Override
  public long toLong(long fallback) {
    return value;
  }

  @Override
  public double toDouble(double fallback) {
    double nearest = (double) value;
    // The largest long rounds up to 2^63, which the cast back would hide by saturating.
    return (long) nearest == value && value != Long.MAX_VALUE ? nearest : fallback;
  }

  @Override
  public Object toJava() {
    if (qtType == QtTypes.LONG_LONG || value != (int) value) {
      return value;
    }
    if (qtType == QtTypes.SHORT && value == (short) value) {
      return (short) value;
    }
    if (qtType == QtTypes.SIGNED_CHAR && value == (byte) value) {
      return (byte) value;
    }
    return (int) value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LongVariant that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
