package dev.propwire.internal.stream;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the layout of {@code DataStream.DEFAULT}, which docs/stream-format.md specifies, or hands
 * each value to {@link #qt}.
 */
public final class StreamWriter extends ByteSink {
  static final int MAGIC = 0xB7;
  static final int VERSION = 1;
  public static final int FINGERPRINT_BYTES = 6;

  /** Up to here, searching the names is quicker than hashing. */
  private static final int FEW_NAMES = 8;

  /** The longest string whose length, plus one, is a varint of two bytes. */
  private static final int MAX_SHORT_STRING = (1 << 14) - 2;

  /** An array shorter than this has a size of one byte. */
  private static final int SHORT_ARRAY = 127;

  /** The writer of Qt's layout, or null for our own. */
  public final @Nullable QtOutput qt;

  /** The revision whose properties are written. */
  public int revision = Revisions.LATEST;

  private StreamName @Nullable [] firstNames;
  private @Nullable Map<StreamName, Integer> laterNames;
  private int nameCount;

  public StreamWriter(Limits limits, @Nullable QtLayout layout) {
    super(limits);
    this.qt = layout == null ? null : new QtOutput(this, layout);
  }

  /** Returns whether the stream lacks the properties that the revision {@code since} added. */
  public boolean lacks(int since) {
    return since > revision;
  }

  public void writeHeader(long fingerprint) {
    writeFixed(MAGIC | VERSION << 8 | fingerprint << 16, Long.BYTES);
  }

  /** Writes the low {@code count} bytes of {@code bits}, the lowest first. */
  public void writeFixed(long bits, int count) {
    byte[] b = reserve(8);
    Words.putLong(b, pos, bits);
    pos += count;
  }

  /** Writes an unsigned number. The trailing zeros of the first byte count the bytes after it. */
  public void writeVarint(long value) {
    byte[] b = reserve(9);
    int p = pos;
    if (value >>> 7 == 0) {
      b[p] = (byte) (value << 1 | 1);
      pos = p + 1;
    } else if (value >>> 56 == 0) {
      int more = ((63 - Long.numberOfLeadingZeros(value)) * 37) >>> 8; // Divides by 7.
      Words.putLong(b, p, (value << 1 | 1) << more);
      pos = p + 1 + more;
    } else {
      b[p] = 0;
      Words.putLong(b, p + 1, value);
      pos = p + 9;
    }
  }

  /** Writes whether {@code value} follows, and returns that. */
  public boolean present(@Nullable Object value) {
    if (qt == null) {
      writeBoolean(value != null);
    } else if (value == null) {
      throw QtOutput.noNull();
    }
    return value != null;
  }

  /** Starts an object and returns true, or writes a null. {@link #leave} ends it. */
  public boolean beginObject(@Nullable Object value) {
    if (!present(value)) {
      return false;
    }
    enter();
    return true;
  }

  /** Starts an array, a collection or a map. {@link #leave} ends it. */
  public void beginCollection(int size) {
    enter();
    if (qt == null) {
      writeVarint(size + 1L);
    } else {
      qt.writeInteger(size, Integer.BYTES);
    }
  }

  public void writeNullCollection() {
    if (qt != null) {
      throw QtOutput.noNull();
    }
    writeVarint(0);
  }

  public void writeBoolean(boolean value) {
    put(value ? 1 : 0);
  }

  public void writeByte(byte value) {
    put(value);
  }

  public void writeShort(short value) {
    writeSigned(value, Short.BYTES);
  }

  public void writeChar(char value) {
    if (qt == null) {
      writeVarint(value);
    } else {
      qt.writeInteger(value, Character.BYTES);
    }
  }

  public void writeInt(int value) {
    writeSigned(value, Integer.BYTES);
  }

  public void writeLong(long value) {
    writeSigned(value, Long.BYTES);
  }

  private void writeSigned(long value, int bytes) {
    if (qt == null) {
      writeVarint(value << 1 ^ value >> 63);
    } else {
      qt.writeInteger(value, bytes);
    }
  }

  public void writeFloat(float value) {
    if (qt == null) {
      writeFixed(Float.floatToRawIntBits(value), Float.BYTES);
    } else {
      qt.writeFloating(value, false);
    }
  }

  public void writeDouble(double value) {
    if (qt == null) {
      writeFixed(Double.doubleToRawLongBits(value), Double.BYTES);
    } else {
      qt.writeFloating(value, true);
    }
  }

  public void writeBoxedBoolean(@Nullable Boolean value) {
    present(value);
    if (value != null) {
      writeBoolean(value);
    }
  }

  public void writeBoxedInt(@Nullable Integer value) {
    present(value);
    if (value != null) {
      writeInt(value);
    }
  }

  public void writeBoxedLong(@Nullable Long value) {
    present(value);
    if (value != null) {
      writeLong(value);
    }
  }

  public void writeBoxedDouble(@Nullable Double value) {
    present(value);
    if (value != null) {
      writeDouble(value);
    }
  }

  public void writeString(@Nullable String value) {
    if (qt != null) {
      qt.writeString(value);
    } else if (value == null) {
      put(1); // The varint 0.
    } else {
      writeText(value);
    }
  }

  private void writeText(String value) {
    int length = value.length();
    if (length <= MAX_SHORT_STRING) {
      byte[] b = reserve(length + 10);
      int p = pos;
      int start = p + headSize(length);
      if (Utf8.copyAscii(value, b, start)) {
        putHead(b, p, length);
        pos = start + length;
        return;
      }
    }
    writeNonAscii(value);
  }

  private static int headSize(int size) {
    return size < 127 ? 1 : 2;
  }

  /** Writes the size of a short string in front of its bytes, which it must not touch. */
  private static void putHead(byte[] b, int at, int size) {
    int more = headSize(size) - 1;
    int head = ((size + 1) << 1 | 1) << more;
    b[at + more] = (byte) (head >>> 8);
    b[at] = (byte) head;
  }

  private void writeNonAscii(String value) {
    int length = value.length();
    if (length > MAX_SHORT_STRING / 3) {
      writeBytes(Utf8.encode(value));
      return;
    }
    byte[] b = reserve(3 * length + 10);
    int guess = pos + headSize(2 * length); // The size is known only after encoding.
    int size = Utf8.encode(value, b, guess, true) - guess;
    int start = pos + headSize(size);
    if (start != guess) {
      System.arraycopy(b, guess, b, start, size);
    }
    putHead(b, pos, size);
    pos = start + size;
  }

  public void writeBytes(byte @Nullable [] value) {
    if (qt != null) {
      qt.writeBytes(value);
      return;
    }
    writeVarint(value == null ? 0 : value.length + 1L);
    if (value != null) {
      put(value);
    }
  }

  /** Writes the name of an enum constant or a subtype, or a null. */
  public void writeName(@Nullable StreamName name) {
    if (qt != null) {
      present(name);
      qt.writeString(Objects.requireNonNull(name).text);
      return;
    } else if (name == null) {
      writeVarint(0);
      return;
    }
    int number = numberOf(name);
    writeVarint(number + 2L);
    if (number < 0) {
      writeString(name.text);
      if (name.shape != StreamName.NO_SHAPE) {
        writeFixed(name.shape, FINGERPRINT_BYTES);
      }
    }
  }

  /**
   * Returns the number of a name that was written before. Else it numbers the name, and returns -1.
   */
  private int numberOf(StreamName name) {
    if (firstNames == null) {
      firstNames = new StreamName[FEW_NAMES];
    }
    for (int i = 0; i < Math.min(nameCount, FEW_NAMES); i++) {
      if (firstNames[i] == name) {
        return i;
      }
    }
    if (nameCount < FEW_NAMES) {
      firstNames[nameCount++] = name;
      return -1;
    }
    if (laterNames == null) {
      laterNames = new HashMap<>();
    }
    Integer number = laterNames.get(name);
    if (number != null) {
      return number;
    }
    laterNames.put(name, nameCount++);
    return -1;
  }

  public void writeIntArray(int @Nullable [] values) {
    if (values == null) {
      writeNullCollection();
      return;
    }
    beginCollection(values.length);
    for (int value : values) {
      writeInt(value);
    }
    leave();
  }

  public void writeLongArray(long @Nullable [] values) {
    if (values == null) {
      writeNullCollection();
      return;
    }
    beginCollection(values.length);
    for (long value : values) {
      writeLong(value);
    }
    leave();
  }

  public void writeDoubleArray(double @Nullable [] values) {
    if (values != null && values.length < SHORT_ARRAY && qt == null && canEnter()) {
      byte[] b = reserve(1 + Double.BYTES * values.length);
      int p = pos;
      b[p++] = (byte) ((values.length + 1) << 1 | 1);
      for (int i = 0; i < values.length; i++) {
        Words.putLong(b, p + Double.BYTES * i, Double.doubleToRawLongBits(values[i]));
      }
      pos = p + Double.BYTES * values.length;
    } else {
      writeAnyDoubleArray(values);
    }
  }

  private void writeAnyDoubleArray(double @Nullable [] values) {
    if (values == null) {
      writeNullCollection();
      return;
    }
    beginCollection(values.length);
    for (double value : values) {
      writeDouble(value);
    }
    leave();
  }
}
