package dev.propwire.internal.json;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.text.NumberText;
import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON. {@link Indenter} lays it out afterwards, so that this class has no white
 * space to think of.
 */
public final class JsonWriter extends KeyedWriter {
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

  /**
   * Strings are encoded in pieces of this many characters, which bounds the room that one needs.
   */
  private static final int PIECE = 2048;

  private static final int LONGEST_ESCAPE = 6;

  /**
   * What precedes the next key or item. An opening bracket waits here, so that no comma needs a
   * branch.
   */
  private byte separator = ',';

  public JsonWriter(Limits limits, int options) {
    super(limits, options);
  }

  @Override
  public void beginObject(int size) {
    enter();
    separator = '{';
  }

  @Override
  public JsonWriter key(Key key) {
    return key(key.json());
  }

  private JsonWriter key(PackedBytes text) {
    byte[] b = reserve(text.length() + 1 + PackedBytes.SLACK);
    int p = pos;
    b[p] = separator;
    text.copyTo(b, p + 1);
    pos = p + 1 + text.length();
    separator = ',';
    return this;
  }

  @Override
  public JsonWriter key(String key) {
    item().writeString(key);
    put(':');
    return this;
  }

  /** The keys of a tree repeat, so their bytes come from a cache. */
  @Override
  public JsonWriter variantKey(String key) {
    PackedBytes text = scratch.keys().encoded(key);
    return text != null ? key(text) : key(key);
  }

  @Override
  public void endObject() {
    end('}');
  }

  @Override
  public void beginArray(int size) {
    enter();
    separator = '[';
  }

  @Override
  public JsonWriter item() {
    put(separator);
    separator = ',';
    return this;
  }

  @Override
  public void endArray() {
    end(']');
  }

  private void end(char bracket) {
    byte[] b = reserve(2);
    int p = pos;
    if (separator != ',') {
      b[p++] = separator;
      separator = ',';
    }
    b[p] = (byte) bracket;
    pos = p + 1;
    leave();
  }

  @Override
  public void writeNull() {
    byte[] b = reserve(4);
    Words.putInt(b, pos, NULL);
    pos += 4;
  }

  @Override
  public void writeBoolean(boolean value) {
    byte[] b = reserve(8);
    Words.putLong(b, pos, value ? TRUE : FALSE);
    pos += value ? 4 : 5;
  }

  @Override
  public void writeInt(int value) {
    byte[] b = reserve(NumberText.MAX_BYTES);
    pos = NumberText.writeInt(b, pos, value);
  }

  @Override
  public void writeLong(long value) {
    byte[] b = reserve(NumberText.MAX_BYTES);
    pos = NumberText.writeLong(b, pos, value);
  }

  @Override
  public void writeFloat(float value) {
    if (Float.isFinite(value)) {
      byte[] b = reserve(NumberText.MAX_BYTES);
      pos = NumberText.writeFloat(b, pos, value);
    } else {
      writeString(NumberText.toString(value));
    }
  }

  @Override
  public void writeDouble(double value) {
    if (Double.isFinite(value)) {
      byte[] b = reserve(NumberText.MAX_BYTES);
      pos = NumberText.writeDouble(b, pos, value);
    } else {
      writeString(NumberText.toString(value));
    }
  }

  @Override
  public void writeString(@Nullable String value) {
    if (value == null) {
      writeNull();
    } else {
      writeText(value);
    }
  }

  private void writeText(String text) {
    int length = text.length();
    if (length <= PIECE) {
      byte[] b = reserve(length + 10);
      int start = pos + 1;
      if (Utf8.copyLatin1(text, b, start)) {
        int end = start + length;
        b[start - 1] = '"';
        b[end] = '"'; // Also stops the scan.
        int i = start;
        long stops;
        while ((stops = JsonStrings.stops(Words.getLong(b, i))) == 0) {
          i += 8;
        }
        i += Long.numberOfTrailingZeros(stops) >>> 3;
        if (i == end) {
          pos = end + 1;
        } else {
          pos = i;
          writeRest(text, i - start);
        }
        return;
      }
    }
    put('"');
    writeRest(text, 0);
  }

  /** Writes the characters from {@code start} on, and the closing quote. */
  private void writeRest(String text, int start) {
    int from = start;
    while (from < text.length()) {
      int to = from + Math.min(text.length() - from, PIECE);
      if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      byte[] b = reserve((to - from) * LONGEST_ESCAPE);
      pos = encode(text, from, to, b, pos);
      from = to;
    }
    put('"');
  }

  private static int encode(String text, int from, int to, byte[] out, int at) {
    int p = at;
    int i = from;
    while (true) {
      for (;
          i < to;
          i++) { // Counted, so that the JIT drops its checks; the rare cases are outside.
        char c = text.charAt(i);
        int end = c < ' ' || c == '"' || c == '\\' ? Utf8.SURROGATE : Utf8.encodeUnit(c, out, p);
        if (end == Utf8.SURROGATE) {
          break;
        }
        p = end;
      }
      if (i == to) {
        return p;
      }
      char c = text.charAt(i++);
      p =
          i < to && Character.isSurrogatePair(c, text.charAt(i))
              ? Utf8.encodePair(c, text.charAt(i++), out, p)
              : escape(c, out, p);
    }
  }

  private static int escape(char c, byte[] out, int at) {
    if (c == '"' || c == '\\' || c == '\n') {
      out[at] = '\\';
      out[at + 1] = (byte) (c == '\n' ? 'n' : c);
      return at + 2;
    }
    String escape = Key.jsonEscape(c);
    for (int i = 0; i < escape.length(); i++) {
      out[at + i] = (byte) escape.charAt(i);
    }
    return at + escape.length();
  }

  @Override
  public void writeBytes(byte[] value) {
    put('"');
    put(Base64.getEncoder().encode(value));
    put('"');
  }

  @Override
  public void writeBigInteger(BigInteger value) {
    put(value.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    put(value.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void writeIntArray(int @Nullable [] values) {
    if (values == null) {
      writeNull();
    } else if (values.length == 0 && canEnter()) {
      byte[] b = reserve(4);
      Words.putInt(b, pos, '[' | ']' << 8);
      pos += 2;
    } else {
      writeInts(values);
    }
  }

  private void writeInts(int[] values) {
    beginArray(values.length);
    for (int value : values) {
      item().writeInt(value);
    }
    endArray();
  }

  @Override
  public void writeLongArray(long @Nullable [] values) {
    if (values == null) {
      writeNull();
      return;
    }
    beginArray(values.length);
    for (long value : values) {
      item().writeLong(value);
    }
    endArray();
  }

  @Override
  public void writeDoubleArray(double @Nullable [] values) {
    if (values == null) {
      writeNull();
      return;
    }
    beginArray(values.length);
    for (double value : values) {
      item().writeDouble(value);
    }
    endArray();
  }
}
