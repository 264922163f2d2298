package dev.propwire.internal.stream;

import org.jspecify.annotations.Nullable;

/** Reads the numbers, strings and sizes of a QDataStream. */
public final class QtInput {
  private static final long EXTENDED_SIZE = 0xFFFF_FFFEL;

  /** How many objects without properties a stream may have beyond one for each of its bytes. */
  private static final int MAX_EMPTY_OBJECTS = 1 << 16;

  private final StreamReader in;
  private final QtLayout layout;
  private long emptyObjects;
  private long valueStart;
  private int outermostCollection = Integer.MAX_VALUE;

  QtInput(StreamReader in, QtLayout layout) {
    this.in = in;
    this.layout = layout;
  }

  public boolean isLittleEndian() {
    return layout.littleEndian();
  }

  public int version() {
    return layout.version();
  }

  /** Starts a value at the top level. */
  public void beginValue() {
    valueStart = in.offset();
  }

  public long readUnsigned(int bytes) {
    long bits = in.readFixed(bytes);
    return layout.littleEndian() ? bits : Long.reverseBytes(bits) >>> (64 - 8 * bytes);
  }

  public long readSigned(int bytes) {
    return readUnsigned(bytes) << (64 - 8 * bytes) >> (64 - 8 * bytes);
  }

  double readFloating(boolean isDouble) {
    return layout.isWide(isDouble)
        ? Double.longBitsToDouble(readUnsigned(Long.BYTES))
        : Float.intBitsToFloat((int) readUnsigned(Integer.BYTES));
  }

  /** Returns a length or count, or -1 for Qt's null. */
  private long readSize() {
    long size = readUnsigned(Integer.BYTES);
    if (size == EXTENDED_SIZE && layout.version() >= QtLayout.QT_6_7) {
      size = readSigned(Long.BYTES);
      return size < 0 ? Long.MAX_VALUE : size;
    }
    return size == QtLayout.NULL_SIZE ? -1 : size;
  }

  /** Takes note of a container that lies at {@code depth}. */
  void beginCollection(int depth) {
    outermostCollection = Math.min(outermostCollection, depth);
  }

  /** Returns a length or count that cannot be null. */
  public long readCount() {
    long count = readSize();
    return count < 0 ? QtLayout.NULL_SIZE : count;
  }

  public @Nullable String readString() {
    long size = readSize();
    if (size < 0) {
      return null;
    } else if (size % 2 != 0) {
      throw in.fail(
          "declares "
              + size
              + " bytes, but a QString has an even number; a QByteArray of text needs @StreamAs(UTF8)");
    }
    int length = in.requireClaimed(size) / 2;
    char[] units = in.scratch().chars(length);
    byte[] b = in.buf;
    int high = layout.littleEndian() ? 1 : 0;
    for (int i = 0, p = in.pos; i < length; i++, p += 2) {
      units[i] = (char) (b[p + high] << 8 | (b[p + 1 - high] & 0xFF));
    }
    in.pos += 2 * length;
    return new String(units, 0, length);
  }

  public byte @Nullable [] readBytes() {
    long size = readSize();
    return size < 0 ? null : in.takeBytes(in.requireClaimed(size));
  }

  public @Nullable String readUtf8() {
    long size = readSize();
    return size < 0 ? null : in.takeUtf8(in.requireClaimed(size), false);
  }

  /**
   * Counts an object that takes no bytes, so that a huge count of them is refused like any other
   * false count.
   */
  public void countEmptyObject() {
    if (++emptyObjects > MAX_EMPTY_OBJECTS + in.offset()) {
      throw in.fail("has more objects without properties than the size of the input can justify");
    }
  }

  /**
   * Returns whether the object that was just entered, at {@code depth}, may end early. One within a
   * container may not.
   */
  boolean mayEndEarly(int depth) {
    if (outermostCollection >= depth) {
      outermostCollection = Integer.MAX_VALUE;
    }
    return layout.optionalTail() && outermostCollection == Integer.MAX_VALUE;
  }

  /** Returns whether the input ends here, after at least one byte of the value. */
  public boolean endsHere() {
    return in.offset() > valueStart && !in.fill(1);
  }
}
