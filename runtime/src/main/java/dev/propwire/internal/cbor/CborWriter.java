package dev.propwire.internal.cbor;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes CBOR as Qt does: definite lengths, the shortest integers, and doubles in eight bytes. */
public final class CborWriter extends KeyedWriter {
  /** Longer strings are not encoded in place, as that would need room for the worst case. */
  private static final int MAX_IN_PLACE = 8192;

  public CborWriter(Limits limits, int options) {
    super(limits, options);
  }

  /** Writes a major type and its unsigned argument. */
  private void writeHead(int major, long argument) {
    byte[] b = reserve(9);
    int p = pos;
    if (argument >= 0 && argument < Head.ONE_BYTE) {
      b[p] = (byte) (major | (int) argument);
      pos = p + 1;
    } else {
      int log =
          argument >>> 16 == 0 ? (argument >>> 8 == 0 ? 0 : 1) : (argument >>> 32 == 0 ? 2 : 3);
      b[p] = (byte) (major | Head.ONE_BYTE | log);
      Words.putLong(b, p + 1, Long.reverseBytes(argument << (64 - (8 << log))));
      pos = p + 1 + (1 << log);
    }
  }

  private static int headSize(int length) {
    return length < Head.ONE_BYTE ? 1 : length < 0x100 ? 2 : 3;
  }

  /** Writes the head of a short string in front of its bytes, which it must not touch. */
  private static void putTextHead(byte[] b, int at, int length) {
    int size = headSize(length);
    b[at + size - 1] = (byte) length;
    if (size == 3) {
      b[at + 1] = (byte) (length >>> 8);
    }
    b[at] = (byte) (Head.TEXT | (size == 1 ? length : Head.ONE_BYTE + size - 2));
  }

  @Override
  public void beginObject(int size) {
    enter();
    writeHead(Head.MAP, size);
  }

  @Override
  public CborWriter key(Key key) {
    PackedBytes bytes = key.cbor();
    byte[] b = reserve(bytes.length() + PackedBytes.SLACK);
    bytes.copyTo(b, pos);
    pos += bytes.length();
    return this;
  }

  @Override
  public CborWriter key(String key) {
    writeString(key);
    return this;
  }

  @Override
  public void endObject() {
    leave();
  }

  @Override
  public void beginArray(int size) {
    enter();
    writeHead(Head.ARRAY, size);
  }

  @Override
  public CborWriter item() {
    return this;
  }

  @Override
  public void endArray() {
    leave();
  }

  @Override
  public void writeNull() {
    put(Head.NULL);
  }

  @Override
  public void writeUndefined() {
    put(Head.UNDEFINED);
  }

  @Override
  public void writeBoolean(boolean value) {
    put(value ? Head.TRUE : Head.FALSE);
  }

  @Override
  public void writeInt(int value) {
    writeLong(value);
  }

  @Override
  public void writeLong(long value) {
    writeHead((int) (value >> 63) & Head.NEGATIVE, value ^ value >> 63);
  }

  @Override
  public void writeFloat(float value) {
    byte[] b = reserve(5);
    b[pos] = (byte) Head.FLOAT;
    Words.putInt(b, pos + 1, Integer.reverseBytes(Float.floatToRawIntBits(value)));
    pos += 5;
  }

  @Override
  public void writeDouble(double value) {
    byte[] b = reserve(9);
    pos = putDouble(b, pos, value);
  }

  private static int putDouble(byte[] b, int at, double value) {
    b[at] = (byte) Head.DOUBLE;
    Words.putLong(b, at + 1, Long.reverseBytes(Double.doubleToRawLongBits(value)));
    return at + 9;
  }

  @Override
  public void writeString(@Nullable String value) {
    if (value == null) {
      writeNull();
      return;
    }
    int length = value.length();
    if (length <= MAX_IN_PLACE) {
      byte[] b = reserve(length + 11);
      int start = pos + headSize(length);
      if (Utf8.copyAscii(value, b, start)) {
        putTextHead(b, pos, length);
        pos = start + length;
        return;
      }
    }
    writeNonAscii(value);
  }

  private void writeNonAscii(String value) {
    int length = value.length();
    if (length > MAX_IN_PLACE) {
      byte[] bytes = requireUnicode(value).getBytes(StandardCharsets.UTF_8);
      writeHead(Head.TEXT, bytes.length);
      put(bytes);
      return;
    }

    byte[] b = reserve(3 * length + 4);
    int guess = pos + headSize(2 * length); // The size is known only after encoding.
    int end = Utf8.encode(value, b, guess, false);
    if (end < 0) {
      throw notUnicode();
    }
    int start = pos + headSize(end - guess);
    if (start != guess) {
      System.arraycopy(b, guess, b, start, end - guess);
    }
    putTextHead(b, pos, end - guess);
    pos = start + end - guess;
  }

  @Override
  public void writeBytes(byte[] value) {
    writeHead(Head.BYTES, value.length);
    put(value);
  }

  @Override
  public void writeBigInteger(BigInteger value) {
    boolean negative = value.signum() < 0;
    BigInteger magnitude = negative ? value.not() : value;
    if (magnitude.bitLength() <= Long.SIZE) {
      writeHead(negative ? Head.NEGATIVE : Head.UNSIGNED, magnitude.longValue());
    } else {
      byte[] bytes = magnitude.toByteArray();
      writeHead(Head.TAG, negative ? Head.TAG_NEGATIVE_BIGNUM : Head.TAG_BIGNUM);
      writeBytes(bytes[0] == 0 ? Arrays.copyOfRange(bytes, 1, bytes.length) : bytes);
    }
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    writeHead(Head.TAG, Head.TAG_DECIMAL);
    writeHead(Head.ARRAY, 2);
    writeLong(-(long) value.scale());
    writeBigInteger(value.unscaledValue());
  }

  /**
   * Tags what Qt tags, and like Qt always writes milliseconds. A zone's name fits no tag, so it
   * stays plain text.
   */
  @Override
  public void writeValue(Object value, String text) {
    if (value instanceof UUID uuid) {
      writeHead(Head.TAG, Head.TAG_UUID);
      writeBytes(
          ByteBuffer.allocate(16)
              .putLong(uuid.getMostSignificantBits())
              .putLong(uuid.getLeastSignificantBits())
              .array());
    } else if (has(Options.STRICT) && !fitsStandardTag(value, text)) {
      writeString(text);
    } else if (value instanceof URI) {
      writeHead(Head.TAG, Head.TAG_URI);
      writeString(text);
    } else if (value instanceof LocalTime) {
      writeString(withMillis(text, "hh:mm:ss".length()));
    } else if (isDateTime(value) && text.charAt(4) == '-' && !text.endsWith("]")) {
      writeHead(Head.TAG, Head.TAG_DATE_TIME);
      writeString(withMillis(text, "yyyy-mm-ddThh:mm:ss".length()));
    } else {
      writeString(text);
    }
  }

  /**
   * Returns false for what Qt tags and RFC 8949 does not allow to: a date-time without an offset in
   * whole minutes, and a URI with letters beyond ASCII or with brackets outside its host.
   */
  private static boolean fitsStandardTag(Object value, String text) {
    if (value instanceof URI uri) {
      String host = uri.getHost();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) > '~') {
          return false;
        }
      }
      boolean ipv6 = host != null && host.startsWith("[");
      return text.lastIndexOf('[') == (ipv6 ? text.indexOf('[') : -1)
          && text.lastIndexOf(']') == (ipv6 ? text.indexOf(']') : -1);
    }
    return !isDateTime(value)
        || text.endsWith("Z")
        || "+-".indexOf(text.charAt(text.length() - "+hh:mm".length())) >= 0;
  }

  private static boolean isDateTime(Object value) {
    return value instanceof Instant
        || value instanceof OffsetDateTime
        || value instanceof LocalDateTime
        || value instanceof ZonedDateTime
        || value instanceof Date;
  }

  private static String withMillis(String text, int endOfSeconds) {
    return text.startsWith(".", endOfSeconds)
        ? text
        : text.substring(0, endOfSeconds) + ".000" + text.substring(endOfSeconds);
  }

  @Override
  public void writeIntArray(int @Nullable [] values) {
    if (values == null) {
      writeNull();
      return;
    }
    beginArray(values.length);
    for (int value : values) {
      writeLong(value);
    }
    leave();
  }

  @Override
  public void writeLongArray(long @Nullable [] values) {
    if (values == null) {
      writeNull();
      return;
    }
    beginArray(values.length);
    for (long value : values) {
      writeLong(value);
    }
    leave();
  }

  @Override
  public void writeDoubleArray(double @Nullable [] values) {
    if (values != null && values.length < Head.ONE_BYTE && canEnter()) {
      byte[] b = reserve(1 + 9 * values.length);
      int p = pos;
      b[p++] = (byte) (Head.ARRAY | values.length);
      for (double value : values) {
        p = putDouble(b, p, value);
      }
      pos = p;
    } else {
      writeAnyDoubleArray(values);
    }
  }

  private void writeAnyDoubleArray(double @Nullable [] values) {
    if (values == null) {
      writeNull();
      return;
    }
    beginArray(values.length);
    for (double value : values) {
      writeDouble(value);
    }
    leave();
  }
}
