package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.text.Words;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Reads the retired binary JSON of Qt 5, so that what {@code QJsonDocument::toBinaryData} wrote can
 * move to {@link Cbor}.
 */
public final class BinaryJson {
  private static final int MAGIC = 'q' | 'b' << 8 | 'j' << 16 | 's' << 24;
  private static final int CONTAINER_HEADER = 12;

  private final byte[] bytes;

  /**
   * Offsets may point at the same data again and again, so the work is held to what the size
   * allows.
   */
  private long budget;

  private BinaryJson(byte[] bytes) {
    this.bytes = bytes;
    this.budget = bytes.length;
  }

  /**
   * Returns the document's map or list. The format has one kind of number, so a whole one up to
   * 2<sup>53</sup> is read as an integer.
   *
   * @throws SerializationException if the bytes are not such a document
   */
  public static Variant read(byte[] bytes) {
    try {
      BinaryJson in = new BinaryJson(bytes);
      if (bytes.length < 8 || Words.getInt(bytes, 0) != MAGIC || Words.getInt(bytes, 4) != 1) {
        throw new Failure("does not start with \"qbjs\" and version 1, as Qt's binary JSON does")
            .at(0);
      }
      Variant document = in.container(8, bytes.length, 0);
      if (8 + in.word(8, bytes.length) != bytes.length) {
        throw new Failure("is followed by more data").at(8 + in.word(8, bytes.length));
      }
      return document;
    } catch (Failure | StackOverflowError e) {
      throw Failure.of(e).toException();
    }
  }

  /** Returns {@code at} as an index, if {@code length} bytes from there lie before {@code end}. */
  private static int within(long at, long length, long end) {
    if (at + length > end) {
      throw new Failure("has a size or offset that points beyond its container")
          .at(Math.min(at, end));
    }
    return (int) at;
  }

  private long word(long at, long end) {
    return Integer.toUnsignedLong(Words.getInt(bytes, within(at, 4, end)));
  }

  private void spend(long size, long at) {
    budget -= size;
    if (budget < 0) {
      throw new Failure("has entries that overlap").at(at);
    }
  }

  private Variant container(long start, long outerEnd, int depth) {
    long size = word(start, outerEnd);
    long end = within(start, size, outerEnd) + size;
    long countAndKind = word(start + 4, end);
    long count = countAndKind >>> 1;
    long table = within(start + word(start + 8, end), 4 * count, end);
    spend(CONTAINER_HEADER + 4 * count, start);
    if (depth == Limits.DEFAULT.maxDepth()) {
      throw Failure.tooDeep(depth).at(start);
    }
    Variant result = (countAndKind & 1) == 0 ? new VariantList() : new VariantMap();
    for (int i = 0; i < count; i++) {
      long slot = word(table + 4L * i, end);
      long value = result instanceof VariantMap ? word(start + slot, end) : slot;
      String key =
          result instanceof VariantMap ? text(start + slot + 4, end, (value & 0x10) != 0) : null;
      try {
        if (key == null) {
          result.toList().add(value(value, start, end, depth));
        } else {
          result.toMap().put(key, value(value, start, end, depth));
        }
      } catch (Failure e) {
        throw key == null ? Failure.inIndex(e, i) : Failure.inKey(e, key);
      }
    }
    return result;
  }

  private Variant value(long word, long start, long end, int depth) {
    boolean compact = (word & 0x08) != 0;
    long data = start + (word >>> 5);
    return switch ((int) word & 7) {
      case 0 -> Variant.NULL;
      case 1 -> Variant.of(word >>> 5 != 0);
      case 2 ->
          compact
              ? VariantInternals.integer((int) word >> 5)
              : number(Double.longBitsToDouble(Words.getLong(bytes, within(data, 8, end))));
      case 3 -> Variant.of(text(data, end, compact));
      case 4, 5 -> container(data, end, depth + 1);
      default -> throw new Failure("has a value of the unknown kind " + (word & 7)).at(start);
    };
  }

  private static Variant number(double value) {
    boolean whole = Math.abs(value) <= 0x1p53 && Double.compare((double) (long) value, value) == 0;
    return whole ? VariantInternals.integer((long) value) : Variant.of(value);
  }

  private String text(long at, long end, boolean latin1) {
    long length =
        latin1 ? Words.getPartial(bytes, within(at, 2, end), (int) at + 2) : 2 * word(at, end);
    int from = within(at + (latin1 ? 2 : 4), length, end);
    spend(length, at);
    return latin1
        ? new String(bytes, from, (int) length, StandardCharsets.ISO_8859_1)
        : ByteBuffer.wrap(bytes, from, (int) length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asCharBuffer()
            .toString();
  }
}
