package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import org.jspecify.annotations.Nullable;

/** How a Qt stream tells the number of items or bytes: as Qt does, as another integer, or not. */
public final class QtCount {
  /** Qt's own count. */
  public static final QtCount NATURAL = new QtCount(null, -1);

  private final @Nullable QtInteger type;

  /** The fixed number, or -1. */
  public final int length;

  private QtCount(@Nullable QtInteger type, int length) {
    this.type = type;
    this.length = length;
  }

  /** Takes the {@code count} and {@code length} of {@code @StreamAs}. */
  public static QtCount of(String count, int length) {
    if (!count.equals("NATURAL")) {
      return new QtCount(QtInteger.valueOf(count), -1);
    }
    return length < 0 ? NATURAL : new QtCount(null, length);
  }

  public boolean isNatural() {
    return this == NATURAL;
  }

  /** Writes the number of some {@code units}, and fails if the layout cannot have that many. */
  public void write(QtOutput out, int size, String units) {
    QtInteger written = type == null ? QtInteger.UINT32 : type;
    Variant number = VariantInternals.integer(size);
    if (length >= 0 ? size != length : !written.holds(number)) {
      throw new Failure(
          "has "
              + size
              + " "
              + units
              + ", but its "
              + (length >= 0 ? "fixed length is " + length : "count is only " + written));
    } else if (length < 0) {
      written.write(out, number);
    }
  }

  /** Returns the number that the input claims, which is not negative. */
  public long read(QtInput in) {
    if (type == null) {
      return length >= 0 ? length : in.readCount();
    }
    Variant number = type.read(in);
    long size = VariantInternals.isLong(number) ? number.toLong(0) : -1;
    if (size < 0) {
      throw Failure.mismatch("a count", VariantInternals.describe(number));
    }
    return size;
  }

  /** Does what {@link StreamWriter#beginCollection} does, with this count in a Qt stream. */
  public void begin(StreamWriter out, int size) {
    if (isNatural() || out.qt == null) {
      out.beginCollection(size);
    } else {
      write(out.qt, size, "items");
      out.enter();
    }
  }

  /** Does what {@link StreamReader#beginCollection()} does, with this count in a Qt stream. */
  public int begin(StreamReader in) {
    return isNatural() || in.qt == null ? in.beginCollection() : in.beginCollection(read(in.qt));
  }

  /** Qt 6 counts the bits of a QBitArray in 64 bits. */
  private QtCount ofBits(int version) {
    return isNatural() ? of(version < QtLayout.QT_6_0 ? "UINT32" : "UINT64", -1) : this;
  }

  /** Writes a QBitArray with this count. */
  public void writeBits(StreamWriter out, QtOutput qt, boolean[] bits) {
    ofBits(qt.version()).write(qt, bits.length, "bits");
    byte[] bytes = new byte[(bits.length + 7) >>> 3];
    for (int i = 0; i < bits.length; i++) {
      bytes[i >>> 3] |= (byte) (bits[i] ? 1 << (i & 7) : 0);
    }
    out.put(bytes);
  }

  /** Reads a QBitArray with this count. Like Qt, it refuses set bits beyond the last. */
  public boolean[] readBits(StreamReader in, QtInput qt) {
    int size = in.beginCollection(ofBits(qt.version()).read(qt));
    in.leave();
    byte[] bytes = in.takeBytes(in.requireClaimed((size + 7L) >>> 3));
    if (size % 8 != 0 && (bytes[bytes.length - 1] & 0xFF) >>> (size % 8) != 0) {
      throw in.fail("has set bits beyond the " + size + " that it declares");
    }
    boolean[] bits = new boolean[size];
    for (int i = 0; i < size; i++) {
      bits[i] = (bytes[i >>> 3] >>> (i & 7) & 1) != 0;
    }
    return bits;
  }
}
