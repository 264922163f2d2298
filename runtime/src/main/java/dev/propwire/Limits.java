package dev.propwire;

import org.jspecify.annotations.Nullable;

/**
 * Bounds on what a format accepts, so that bad input cannot exhaust the stack, the heap or the
 * processor. Immutable.
 */
public final class Limits {
  /** 1,000 levels of nesting, 1,000 characters in a number, 256 MiB in one string or byte array. */
  public static final Limits DEFAULT = new Limits(1_000, 1_000, 256 << 20);

  private final int maxDepth;
  private final int maxNumberLength;
  private final int maxStringBytes;

  private Limits(int maxDepth, int maxNumberLength, int maxStringBytes) {
    if (maxDepth < 1 || maxNumberLength < 1 || maxStringBytes < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.maxDepth = maxDepth;
    this.maxNumberLength = maxNumberLength;
    this.maxStringBytes = maxStringBytes;
  }

  /** Returns how many objects, lists and maps may lie inside one another, read or written. */
  public int maxDepth() {
    return maxDepth;
  }

  /**
   * Returns how many characters a number that is read may have; in a binary format, how many bytes.
   */
  public int maxNumberLength() {
    return maxNumberLength;
  }

  /** Returns how many bytes of input one string or byte array may take. */
  public int maxStringBytes() {
    return maxStringBytes;
  }

  /** Returns these limits with another {@link #maxDepth()}, which must be at least 1. */
  public Limits withMaxDepth(int levels) {
    return new Limits(levels, maxNumberLength, maxStringBytes);
  }

  /** Returns these limits with another {@link #maxNumberLength()}, which must be at least 1. */
  public Limits withMaxNumberLength(int characters) {
    return new Limits(maxDepth, characters, maxStringBytes);
  }

  /** Returns these limits with another {@link #maxStringBytes()}, which must be at least 1. */
  public Limits withMaxStringBytes(int bytes) {
    return new Limits(maxDepth, maxNumberLength, bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && maxDepth == that.maxDepth
        && maxNumberLength == that.maxNumberLength
        && maxStringBytes == that.maxStringBytes;
  }

  @Override
  public int hashCode() {
    return (maxDepth * 31 + maxNumberLength) * 31 + maxStringBytes;
  }

  @Override
  public String toString() {
    return "Limits[maxDepth="
        + maxDepth
        + ", maxNumberLength="
        + maxNumberLength
        + ", maxStringBytes="
        + maxStringBytes
        + "]";
  }
}
