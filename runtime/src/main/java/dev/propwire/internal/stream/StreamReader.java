package dev.propwire.internal.stream;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.text.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link StreamWriter} writes. It asks its source only for bytes that the value must
 * have.
 */
public final class StreamReader extends ByteSource {
  /** What {@link #beginCollection} gives for a null. */
  public static final int NULL_COLLECTION = -1;

  private static final NameReference[] NO_NAMES = {};

  /** The reader of Qt's layout, or null for our own. */
  public final @Nullable QtInput qt;

  public final UserTypes userTypes;

  /** The revision of the value at hand. In our own layout, each fingerprint sets it anew. */
  public int revision = Revisions.LATEST;

  private NameReference[] names = NO_NAMES;
  private int nameCount;

  public StreamReader(Limits limits, @Nullable QtLayout layout, UserTypes userTypes) {
    super(limits);
    this.qt = layout == null ? null : new QtInput(this, layout);
    this.userTypes = userTypes;
  }

  /** Starts a message, and returns the fingerprint of the type that it was written from. */
  public long readHeader() {
    long start = offset();
    long header = fill(Long.BYTES) ? readFixed(Long.BYTES) : 0;
    if ((header & 0xFF) != StreamWriter.MAGIC) {
      throw new Failure(
              "does not start with the header of DataStream.DEFAULT; Qt's streams are read with DataStream.QT_6, QT_5 or qt(version)")
          .at(start);
    } else if ((header >>> 8 & 0xFF) != StreamWriter.VERSION) {
      throw new Failure(
              "has the stream format version "
                  + (header >>> 8 & 0xFF)
                  + ", but this release of Propwire reads version "
                  + StreamWriter.VERSION)
          .at(start + 1);
    }
    nameCount = 0;
    return header >>> 16;
  }

  /** Goes on in the revision that has this fingerprint, and returns whether the type has one. */
  public boolean takeRevision(Revisions known, long fingerprint) {
    revision = known.revisionOf(fingerprint);
    return revision != Revisions.UNKNOWN;
  }

  /** Returns whether the stream lacks the properties that the revision {@code since} added. */
  public boolean lacks(int since) {
    return since > revision;
  }

  /** Returns the failure for data whose fingerprint is not that of the type. */
  public static Failure otherShape(String typeName) {
    return new Failure(
        "was written from a type of another shape than "
            + typeName
            + ": keys, order or types differ. If properties were added, mark them with @Property(since = ...). Otherwise read it with the class that wrote it, and use Cbor for data that outlives such changes");
  }

  /** Reads {@code count} bytes, the lowest first. */
  public long readFixed(int count) {
    byte[] b = require(count);
    int p = pos;
    pos = p + count;
    return limit - p >= 8
        ? Words.getLong(b, p) & -1L >>> (64 - 8 * count)
        : Words.getPartial(b, p, p + count);
  }

  public long readVarint() {
    int p = pos;
    if (limit - p >= 8) {
      long word = Words.getLong(buf, p);
      if ((word & 1) != 0) {
        pos = p + 1;
        return (word & 0xFF) >>> 1;
      }
      int more = Long.numberOfTrailingZeros(word);
      if (more < 8) {
        pos = p + 1 + more;
        return word << (56 - 8 * more) >>> (57 - 7 * more);
      }
    }
    return readAnyVarint();
  }

  private long readAnyVarint() {
    byte[] b = require(1);
    int more = Integer.numberOfTrailingZeros(b[pos] | 0x100);
    if (more == 8) {
      pos++;
      return readFixed(Long.BYTES);
    }
    return readFixed(more + 1) >>> (more + 1);
  }

  /** Reads whether a value follows. */
  public boolean present() {
    return qt != null || readBoolean();
  }

  /**
   * Returns whether the input may end between the properties of the object that was just entered.
   */
  public boolean mayEndEarly() {
    return qt != null && qt.mayEndEarly(depth);
  }

  /** Starts an object and returns true, or reads a null. {@link #leave} ends it. */
  public boolean beginObject() {
    if (!present()) {
      return false;
    }
    enter();
    return true;
  }

  /**
   * Starts an array, a collection or a map, and returns the size that it claims; or reads a null.
   * {@link #leave} ends it.
   */
  public int beginCollection() {
    long size = qt == null ? readVarint() - 1 : qt.readCount();
    return size == NULL_COLLECTION ? NULL_COLLECTION : beginCollection(size);
  }

  /** Starts a collection whose unsigned size is known, and returns that. */
  public int beginCollection(long size) {
    if (size >>> 31 != 0) {
      throw fail("declares " + Long.toUnsignedString(size) + " items, more than Java can hold");
    } else if (qt != null) {
      qt.beginCollection(depth + 1);
    }
    enter();
    return (int) size;
  }

  public boolean readBoolean() {
    int value = readByte();
    if ((value & ~1) != 0 && qt == null) {
      pos--;
      throw fail("needs a flag of 0 or 1, found " + (value & 0xFF));
    }
    return value != 0;
  }

  public byte readByte() {
    byte[] b = require(1);
    return b[pos++];
  }

  public short readShort() {
    long value = readSigned(Short.BYTES);
    if ((short) value != value) {
      throw outOfRange("a short", value);
    }
    return (short) value;
  }

  public char readChar() {
    long value = qt == null ? readVarint() : qt.readUnsigned(Character.BYTES);
    if ((char) value != value) {
      throw outOfRange("a char", value);
    }
    return (char) value;
  }

  public int readInt() {
    long value = readSigned(Integer.BYTES);
    if ((int) value != value) {
      throw outOfRange("an int", value);
    }
    return (int) value;
  }

  private Failure outOfRange(String wanted, long value) {
    return fail("needs " + wanted + ", found " + value);
  }

  public long readLong() {
    return readSigned(Long.BYTES);
  }

  private long readSigned(int bytes) {
    if (qt != null) {
      return qt.readSigned(bytes);
    }
    long zigzag = readVarint();
    return zigzag >>> 1 ^ -(zigzag & 1);
  }

  public float readFloat() {
    return qt != null
        ? (float) qt.readFloating(false)
        : Float.intBitsToFloat((int) readFixed(Float.BYTES));
  }

  public double readDouble() {
    return qt != null ? qt.readFloating(true) : Double.longBitsToDouble(readFixed(Double.BYTES));
  }

  public @Nullable Boolean readBoxedBoolean() {
    return present() ? readBoolean() : null;
  }

  public @Nullable Integer readBoxedInt() {
    return present() ? readInt() : null;
  }

  public @Nullable Long readBoxedLong() {
    return present() ? readLong() : null;
  }

  public @Nullable Double readBoxedDouble() {
    return present() ? readDouble() : null;
  }

  public @Nullable String readString() {
    if (qt != null) {
      return qt.readString();
    }
    long prefix = readVarint();
    return prefix == 0 ? null : takeUtf8(requireClaimed(prefix - 1), true);
  }

  public byte @Nullable [] readBytes() {
    if (qt != null) {
      return qt.readBytes();
    }
    long prefix = readVarint();
    return prefix == 0 ? null : takeBytes(requireClaimed(prefix - 1));
  }

  /**
   * Reads the name of an enum constant or, {@code withShape}, of a subtype; most likely one in
   * {@code known}.
   */
  public @Nullable NameReference readName(NameTable known, boolean withShape) {
    if (qt != null) {
      String text = Objects.requireNonNullElse(qt.readString(), "");
      return new NameReference(text, StreamName.NO_SHAPE, known, known.find(text));
    }
    long code = readVarint();
    if (code == 0) {
      return null;
    } else if (code != 1) {
      if (code < 0 || code - 2 >= nameCount) {
        throw fail("refers to a name that the stream has not spelled out");
      }
      return names[(int) code - 2];
    }
    int length = requireClaimed(readVarint() - 1);
    int number = known.find(buf, pos, pos + length);
    String text;
    if (number == NameTable.ABSENT) {
      text = takeUtf8(length, true);
    } else {
      text = known.nameOf(number);
      pos += length;
    }
    long shape = withShape ? readFixed(StreamWriter.FINGERPRINT_BYTES) : StreamName.NO_SHAPE;
    if (nameCount == names.length) {
      names = Arrays.copyOf(names, 2 * nameCount + 4);
    }
    names[nameCount] = new NameReference(text, shape, known, number);
    return names[nameCount++];
  }

  /** Returns a capacity for {@code size} items that the bytes at hand can justify. */
  private int capacity(int size, int minBytesEach) {
    return Math.min(size, Math.max((limit - pos) / minBytesEach, 16));
  }

  public int @Nullable [] readIntArray() {
    int size = beginCollection();
    if (size == NULL_COLLECTION) {
      return null;
    }
    int[] values = size == 0 ? NO_INTS : new int[capacity(size, 1)];
    for (int i = 0; i < size; i++) {
      if (i == values.length) {
        values = Arrays.copyOf(values, grown(i, size));
      }
      try {
        values[i] = readInt();
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
    leave();
    return values;
  }

  public long @Nullable [] readLongArray() {
    int size = beginCollection();
    if (size == NULL_COLLECTION) {
      return null;
    }
    long[] values = new long[capacity(size, 1)];
    for (int i = 0; i < size; i++) {
      if (i == values.length) {
        values = Arrays.copyOf(values, grown(i, size));
      }
      try {
        values[i] = readLong();
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
    leave();
    return values;
  }

  public double @Nullable [] readDoubleArray() {
    byte[] b = buf;
    int p = pos;
    if (p < limit && qt == null && (b[p] & 1) != 0 && canEnter()) { // A size of one byte.
      int size = ((b[p++] & 0xFF) >>> 1) - 1;
      if (size >= 0 && limit - p >= Double.BYTES * size) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
          values[i] = Double.longBitsToDouble(Words.getLong(b, p + Double.BYTES * i));
        }
        pos = p + Double.BYTES * size;
        return values;
      }
    }
    return readAnyDoubleArray();
  }

  private double @Nullable [] readAnyDoubleArray() {
    int size = beginCollection();
    if (size == NULL_COLLECTION) {
      return null;
    }
    double[] values = new double[capacity(size, Float.BYTES)];
    for (int i = 0; i < size; i++) {
      if (i == values.length) {
        values = Arrays.copyOf(values, grown(i, size));
      }
      try {
        values[i] = readDouble();
      } catch (Failure e) {
        throw Failure.inIndex(e, i);
      }
    }
    leave();
    return values;
  }
}
