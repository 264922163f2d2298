package dev.propwire.internal.cbor;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads CBOR, with definite and indefinite lengths. It asks its source only for bytes that the
 * value must have.
 */
public final class CborReader extends KeyedReader {
  private static final int INDEFINITE = -1;
  private static final int FIRST_CAPACITY = 10;

  /**
   * The items or entries of the innermost container that are not yet begun; negative if it ends
   * with a break.
   */
  private int remaining;

  /** The same for the containers around it, by depth. */
  private int[] outerRemaining = new int[8];

  public CborReader(Limits limits, int options) {
    super(limits, options);
  }

  /** Returns the first byte of the next item. */
  int peek() {
    return require(1)[pos] & 0xFF;
  }

  /** Takes a head, and returns its argument, which is unsigned. */
  long takeArgument() {
    int info = peek() & 0x1F;
    int p = pos;
    if (info < Head.ONE_BYTE) {
      pos = p + 1;
      return info;
    } else if (info < Head.ONE_BYTE + 4 && limit - p > 8) {
      int bytes = 1 << (info & 3);
      pos = p + 1 + bytes;
      return Long.reverseBytes(Words.getLong(buf, p + 1)) >>> (64 - 8 * bytes);
    }
    return takeAnyArgument(info);
  }

  private long takeAnyArgument(int info) {
    if (info >= Head.ONE_BYTE + 4) {
      throw fail("is not well-formed CBOR at the byte 0x" + HexFormat.of().toHexDigits(buf[pos]));
    }
    int bytes = 1 << (info & 3);
    require(1 + bytes);
    pos += 1 + bytes;
    return Long.reverseBytes(Words.getPartial(buf, pos - bytes, pos)) >>> (64 - 8 * bytes);
  }

  /**
   * Steps over the tags that leave a value's meaning as it is, and returns the first byte after
   * them.
   */
  int peekPastHints() {
    while ((peek() & Head.MAJOR_MASK) == Head.TAG) {
      long start = offset();
      int size = (peek() & 0x1F) < Head.ONE_BYTE ? 1 : 1 + (1 << (peek() & 3));
      require(
          (peek() & 0x1F) < Head.ONE_BYTE + 4
              ? size
              : 1); // So that the tag is still at hand if it must be put back.
      if (!CborScalars.isHint(takeArgument())) {
        pos = indexOf(start);
        break;
      }
    }
    return peek();
  }

  /** Enters a container, and returns whether it has a first item. */
  private boolean begin(int major, String wanted) {
    int head = peek();
    if ((head & Head.MAJOR_MASK) != major
        && ((head = peekPastHints()) & Head.MAJOR_MASK) != major) {
      throw mismatch(wanted);
    }
    enter();
    if (head == major) {
      pos++;
      depth--;
      return false;
    }
    if (depth >= outerRemaining.length) {
      outerRemaining = Arrays.copyOf(outerRemaining, 2 * depth);
    }
    outerRemaining[depth] = remaining;
    if (head == (major | Head.INDEFINITE)) {
      pos++;
      remaining = INDEFINITE;
    } else {
      long count = takeArgument();
      if (count >>> 31 != 0) {
        throw fail("declares " + Long.toUnsignedString(count) + " items, more than Java can hold");
      }
      remaining = (int) count;
    }
    return nextItem();
  }

  @Override
  public boolean nextItem() {
    if (remaining > 0) {
      remaining--;
      return true;
    } else if (remaining < 0) {
      if (peek() != Head.BREAK) {
        remaining = INDEFINITE;
        return true;
      }
      pos++;
    }
    remaining = outerRemaining[depth--];
    return false;
  }

  @Override
  protected void abandonObject() {
    remaining = outerRemaining[depth--];
  }

  @Override
  public int beginArray() {
    if (!begin(Head.ARRAY, "an array")) {
      return 0;
    }
    return remaining < 0 ? FIRST_CAPACITY : capacityFor(remaining + 1);
  }

  @Override
  protected boolean beginObject() {
    return begin(Head.MAP, "an object");
  }

  @Override
  protected boolean nextMember() {
    return nextItem();
  }

  private boolean takeBytesOf(Key key) {
    PackedBytes bytes = key.cbor();
    if (limit - pos >= bytes.length() && bytes.matches(buf, pos) && !tracksKeys) {
      pos += bytes.length();
      return true;
    }
    return false;
  }

  /** Takes {@code key} if it is the next of this object. Never fails. */
  @Override
  public boolean takeKey(Key key) {
    if (remaining != 0 && takeBytesOf(key)) {
      remaining--;
      return true;
    }
    return false;
  }

  @Override
  public int firstKey(Keys keys, Key first) {
    return !beginObject() ? END : takeBytesOf(first) ? 0 : resolve(keys, true);
  }

  @Override
  public int firstKey(Keys keys) {
    return beginObject() ? resolve(keys, true) : END;
  }

  @Override
  public int nextKey(Keys keys, int last) {
    return nextItem() ? resolve(keys, false) : END;
  }

  /**
   * Returns the end of the next item if it is an ASCII string under 256 bytes that is at hand, else
   * -1.
   */
  private int plainEnd() {
    int info = peek() - Head.TEXT;
    if (info < 0 || info > Head.ONE_BYTE || limit - pos < 2) {
      return -1;
    }
    int start = textStart();
    int end = start + (info == Head.ONE_BYTE ? buf[pos + 1] & 0xFF : info);
    return end <= limit && end - start <= limits.maxStringBytes() && Utf8.isAscii(buf, start, end)
        ? end
        : -1;
  }

  private int textStart() {
    return pos + (buf[pos] == (Head.TEXT | Head.ONE_BYTE) ? 2 : 1);
  }

  @Override
  protected int takeName(Keys keys) {
    int end = plainEnd();
    int index = end < 0 ? NOT_TAKEN : classify(keys, textStart(), end);
    if (index != NOT_TAKEN) {
      pos = end;
    }
    return index;
  }

  @Override
  public int takeString(NameTable names) {
    int end = plainEnd();
    int number = end < 0 ? NameTable.ABSENT : names.find(buf, textStart(), end);
    if (number != NameTable.ABSENT) {
      pos = end;
    }
    return number;
  }

  /**
   * Reads a key. An integer, as other programs write the key of a map of integers, comes as its
   * text.
   */
  @Override
  protected String readName() {
    int major = peek() & Head.MAJOR_MASK;
    if (major == Head.TEXT) {
      return CborScalars.readText(this);
    } else if (major > Head.NEGATIVE) {
      throw mismatch("a string as a key");
    }
    return Conversions.toText(readScalar(), false);
  }

  @Override
  public long valueOffset() {
    return offset();
  }

  @Override
  public boolean atArray() {
    return (peekPastHints() & Head.MAJOR_MASK) == Head.ARRAY;
  }

  @Override
  public boolean takeNull() {
    int head = peek();
    if ((head | 1) == Head.UNDEFINED
        || ((head & Head.MAJOR_MASK) == Head.TAG && (peekPastHints() | 1) == Head.UNDEFINED)) {
      pos++;
      return true;
    }
    return false;
  }

  @Override
  public boolean readBoolean() {
    int head = peek();
    if ((head | 1) == Head.TRUE) {
      pos++;
      return head == Head.TRUE;
    }
    return convertToBoolean();
  }

  @Override
  public int readInt() {
    return (int) readInteger(Integer.SIZE);
  }

  @Override
  public long readLong() {
    return readInteger(Long.SIZE);
  }

  private long readInteger(int bits) {
    int head = peek();
    if (head < Head.BYTES) {
      long start = offset();
      long argument = takeArgument();
      if (argument >>> (bits - 1) == 0) {
        return head < Head.NEGATIVE ? argument : ~argument;
      }
      pos = indexOf(start);
    }
    return convertToInteger(bits);
  }

  @Override
  public float readFloat() {
    return peek() == Head.FLOAT
        ? Float.intBitsToFloat((int) takeArgument())
        : (float) convertToFloating(true);
  }

  @Override
  public double readDouble() {
    int p = pos;
    if (limit - p > 8 && buf[p] == (byte) Head.DOUBLE) {
      pos = p + 9;
      return Double.longBitsToDouble(Long.reverseBytes(Words.getLong(buf, p + 1)));
    }
    return convertToFloating(false);
  }

  @Override
  public @Nullable String readString() {
    if ((peek() & Head.MAJOR_MASK) == Head.TEXT) {
      return CborScalars.readText(this);
    }
    return takeNull() ? null : readOddString();
  }

  /** A tag says what a text means, but to one who wants a string it is still that text. */
  private @Nullable String readOddString() {
    if ((peek() & Head.MAJOR_MASK) != Head.TAG) {
      return convertToString();
    }
    long tag = takeArgument();
    return (peek() & Head.MAJOR_MASK) == Head.TEXT
        ? CborScalars.readText(this)
        : Conversions.toText(CborScalars.readTagged(this, tag), isStrict());
  }

  @Override
  public Variant readScalar() {
    int major = peekPastHints() & Head.MAJOR_MASK;
    return major == Head.MAP
        ? new VariantMap()
        : major == Head.ARRAY ? new VariantList() : CborScalars.read(this);
  }

  @Override
  public Variant readVariant() {
    int major = peekPastHints() & Head.MAJOR_MASK;
    return major == Head.MAP
        ? readVariantMap()
        : major == Head.ARRAY ? readVariantList() : CborScalars.read(this);
  }

  @Override
  protected String readVariantKey() {
    if (peek() < Head.BYTES) {
      throw fail(
          "is a map with an integer key, which a variant cannot hold; read it as a Map<Long, V>");
    }
    return super.readVariantKey();
  }

  @Override
  public void skipValue() {
    while ((peek() & Head.MAJOR_MASK) == Head.TAG) {
      takeArgument();
    }
    switch (peek() & Head.MAJOR_MASK) {
      case Head.ARRAY -> {
        for (boolean more = beginArray() != 0; more; more = nextItem()) {
          skipValue();
        }
      }
      case Head.MAP -> {
        for (boolean more = beginObject(); more; more = nextItem()) {
          skipValue();
          skipMemberValue();
        }
      }
      default -> CborScalars.skip(this);
    }
  }

  @Override
  public int @Nullable [] readIntArray() {
    if (takeNull()) {
      return null;
    }
    int capacity = beginArray();
    int[] values = capacity == 0 ? NO_INTS : new int[capacity];
    int count = 0;
    try {
      for (boolean more = values.length > 0; more; more = nextItem()) {
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count] = readInt();
        count++;
      }
    } catch (Failure e) {
      throw Failure.inIndex(e, count);
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  @Override
  public long @Nullable [] readLongArray() {
    if (takeNull()) {
      return null;
    }
    long[] values = new long[beginArray()];
    int count = 0;
    try {
      for (boolean more = values.length > 0; more; more = nextItem()) {
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count] = readLong();
        count++;
      }
    } catch (Failure e) {
      throw Failure.inIndex(e, count);
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  @Override
  public double @Nullable [] readDoubleArray() {
    if (takeNull()) {
      return null;
    }
    double[] values = new double[beginArray()];
    int count = 0;
    try {
      for (boolean more = values.length > 0; more; more = nextItem()) {
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count] = readDouble();
        count++;
      }
    } catch (Failure e) {
      throw Failure.inIndex(e, count);
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
