package dev.propwire.internal.json;

import dev.propwire.internal.Encodings;
import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.Key;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.util.HexFormat;

/**
 * Reads JSON strings. The reader stands on the opening quote, and stays there until the string is
 * whole.
 */
final class JsonStrings {
  private JsonStrings() {}

  /**
   * Returns a word whose lowest set bit is the high bit of the first byte that is a quote, a
   * backslash, a control character or not ASCII; or zero. The XOR puts the quote beside the
   * controls.
   */
  static long stops(long word) {
    return (((word ^ 0x0202020202020202L) - 0x2121212121212121L)
            | ((word ^ 0x5C5C5C5C5C5C5C5CL) - 0x0101010101010101L)
            | word)
        & Words.HIGH_BITS;
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /**
   * Returns the index of the first byte from {@code from} on that is not plain ASCII text, or
   * {@code limit}.
   */
  private static int scan(byte[] b, int from, int limit) {
    int i = from;
    while (limit - i >= 8) {
      long stops = stops(Words.getLong(b, i));
      if (stops != 0) {
        return i + (Long.numberOfTrailingZeros(stops) >>> 3);
      }
      i += 8;
    }
    while (i < limit && isPlain(b[i])) {
      i++;
    }
    return i;
  }

  private static boolean closesAt(JsonReader in, int end) {
    return end < in.limit && in.buf[end] == '"' && end - in.pos - 1 <= in.maxStringBytes;
  }

  /** Returns the index of the closing quote if the string is at hand and plain ASCII, else -1. */
  static int plainEnd(JsonReader in) {
    int end = scan(in.buf, in.pos + 1, in.limit);
    return closesAt(in, end) ? end : -1;
  }

  static String read(JsonReader in) {
    return read(in, true);
  }

  static void skip(JsonReader in) {
    int end = plainEnd(in);
    if (end >= 0) {
      in.pos = end + 1;
    } else {
      read(in, false);
    }
  }

  /**
   * Reads any string. Unless {@code keep}, it only checks it and returns an empty one.
   *
   * <p>The plain case is part of this method so that it is too long for HotSpot to inline. A copy
   * for each property is no faster, and makes a wide class take seconds to compile.
   */
  private static String read(JsonReader in, boolean keep) {
    int start = in.pos + 1;
    int plainEnd = scan(in.buf, start, in.limit);
    if (closesAt(in, plainEnd)) {
      in.pos = plainEnd + 1;
      return Utf8.ascii(in.buf, start, plainEnd - start);
    }
    char[] chars = in.scratch().chars(0);
    int count = 0;
    int ahead = 1;
    while (true) {
      byte[] b = in.buf;
      int i = in.pos + ahead;
      int end = i + Math.min(in.limit - i, chars.length - count) - 8;
      while (i < end) {
        long word = Words.getLong(b, i);
        if (Utf8.decodeTwo(word, chars, count)) {
          count += 2;
          i += 6;
          continue;
        }
        int run = Long.numberOfTrailingZeros(stops(word)) >>> 3;
        if (run > 0) {
          Utf8.widen(word, chars, count);
          count += run;
          i += run;
          continue;
        }
        int c = Utf8.decodeSequence((int) word);
        if (c >>> 16 != 0 || Utf8.isSurrogate(c)) {
          break;
        }
        chars[count++] = (char) c;
        i += c < 0x800 ? 2 : 3;
      }
      ahead = i - in.pos;
      if (ahead - 1 > in.maxStringBytes) {
        throw in.locate(Failure.tooLong(in.maxStringBytes), in.offset());
      }
      int c = in.byteAt(ahead);
      if (c == '"') {
        in.pos += ahead + 1;
        return keep ? new String(chars, 0, count) : "";
      }
      if (!keep) {
        count = 0;
      } else if (chars.length - count < 32) {
        chars = in.scratch().grow(chars, count, count + 32);
      }
      if (c == '\\') {
        chars[count++] = unescape(in, ahead);
        ahead += in.byteAt(ahead + 1) == 'u' ? 6 : 2;
      } else if (c >= 0x80) {
        count += Character.toChars(decodeSequence(in, ahead), chars, count);
        ahead += Utf8.sequenceLength(c);
      } else if (c >= ' ') {
        chars[count++] = (char) c;
        ahead++;
      } else if (c == JsonScanner.EOF) {
        throw in.fail("has a string that never ends");
      } else {
        throw failAt(
            in,
            ahead,
            "has a control character in a string, which must be written as "
                + Key.jsonEscape((char) c));
      }
    }
  }

  private static int decodeSequence(JsonReader in, int ahead) {
    int lead = in.byteAt(ahead);
    int word = lead;
    for (int i = 1; i < Utf8.sequenceLength(lead); i++) {
      word |= (in.byteAt(ahead + i) & 0xFF) << (8 * i);
    }
    int c = Utf8.decodeSequence(word);
    if (c < 0 || Utf8.isSurrogate(c)) {
      throw failAt(in, ahead, Encodings.notUtf8(lead));
    }
    return c;
  }

  private static char unescape(JsonReader in, int ahead) {
    int c = in.byteAt(ahead + 1);
    return switch (c) {
      case '"', '\\', '/' -> (char) c;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> unescapeUnit(in, ahead);
      default ->
          throw failAt(
              in,
              ahead,
              "has a backslash before "
                  + JsonScanner.describeByte(c)
                  + ", which is no escape; a backslash itself is written twice");
    };
  }

  private static char unescapeUnit(JsonReader in, int ahead) {
    int unit = 0;
    for (int i = 2; i < 6; i++) {
      int c = in.byteAt(ahead + i);
      if (!HexFormat.isHexDigit(c)) {
        throw failAt(
            in,
            ahead,
            "needs four hexadecimal digits after \\u, found " + JsonScanner.describeByte(c));
      }
      unit = unit << 4 | HexFormat.fromHexDigit(c);
    }
    return (char) unit;
  }

  private static Failure failAt(JsonReader in, int ahead, String problem) {
    return in.locate(new Failure(problem), in.offset() + ahead);
  }
}
