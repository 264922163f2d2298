package dev.propwire.internal.text;

import java.util.Arrays;

/**
 * UTF-8 that never substitutes: a decoder that reports bad bytes, and an encoder that keeps a lone
 * surrogate as its own three bytes (the form known as WTF-8).
 */
public final class Utf8 {
  private Utf8() {}

  /** Returns the string of bytes that are known to be ASCII. */
  @SuppressWarnings(
      "deprecation") // The one constructor that is a plain copy, and small enough to inline.
  public static String ascii(byte[] bytes, int from, int length) {
    return new String(bytes, 0, from, length);
  }

  /**
   * Copies {@code text} one byte to a character and returns true, unless a character is beyond
   * Latin-1. For a compact string the JIT proves the check away, which leaves a plain copy.
   */
  @SuppressWarnings("deprecation") // The one way to copy a string's bytes without a new array.
  public static boolean copyLatin1(String text, byte[] out, int at) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    text.getBytes(0, length, out, at);
    return true;
  }

  /** Returns whether all bytes in the range are ASCII. */
  public static boolean isAscii(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length < 8) {
      long word =
          from + 8 <= bytes.length
              ? Words.getLong(bytes, from) & ~(-1L << (length << 3))
              : Words.getPartial(bytes, from, to);
      return (word & Words.HIGH_BITS) == 0;
    }
    long bits = Words.getLong(bytes, to - 8);
    for (int i = from; i < to - 8 && (bits & Words.HIGH_BITS) == 0; i += 8) {
      bits |= Words.getLong(bytes, i);
    }
    return (bits & Words.HIGH_BITS) == 0;
  }

  /** Returns the number of code points that start in the range. */
  public static int countCharacters(byte[] bytes, int from, int to) {
    int continuations = 0;
    int i = from;
    for (; i <= to - 8; i += 8) {
      long word = Words.getLong(bytes, i);
      continuations += Long.bitCount(word & ~(word << 1) & Words.HIGH_BITS);
    }
    long rest = Words.getPartial(bytes, i, to);
    return to - from - continuations - Long.bitCount(rest & ~(rest << 1) & Words.HIGH_BITS);
  }

  /**
   * Returns the index of the first surrogate that is not half of a pair, from {@code from} on, or
   * -1.
   */
  public static int indexOfLoneSurrogate(String text, int from) {
    int i = from;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (Character.isSurrogate(c)) {
        if (Character.isLowSurrogate(c)
            || i == text.length()
            || !Character.isLowSurrogate(text.charAt(i))) {
          return i - 1;
        }
        i++;
      }
    }
    return -1;
  }

  /** Encodes a whole string. */
  public static byte[] encode(String text) {
    byte[] out = new byte[text.length() * 3 + 1];
    return Arrays.copyOf(out, encode(text.toCharArray(), text.length(), out, 0, true));
  }

  /**
   * Encodes {@code count} characters, given room for three bytes each and one more, and returns the
   * end; or -1 at a lone surrogate that is not allowed.
   */
  public static int encode(char[] chars, int count, byte[] out, int at, boolean allowSurrogates) {
    int p = at;
    int i = 0;
    while (i < count) {
      char c = chars[i++];
      if (c < 0x80) {
        out[p++] = (byte) c;
      } else if (Character.isHighSurrogate(c) && i < count && Character.isLowSurrogate(chars[i])) {
        p = encodePair(c, chars[i++], out, p);
      } else if (allowSurrogates || !Character.isSurrogate(c)) {
        p = encodeUnit(c, out, p);
      } else {
        return -1;
      }
    }
    return p;
  }

  /** Encodes one character from U+0080 on, given room for four bytes, and returns the end. */
  public static int encodeUnit(char c, byte[] out, int at) {
    if (c < 0x800) {
      Words.putInt(out, at, 0x80C0 | c >>> 6 | (c & 0x3F) << 8);
      return at + 2;
    }
    Words.putInt(out, at, 0x8080E0 | c >>> 12 | (c & 0xFC0) << 2 | (c & 0x3F) << 16);
    return at + 3;
  }

  /** Encodes a surrogate pair and returns the end. */
  public static int encodePair(char high, char low, byte[] out, int at) {
    int c = Character.toCodePoint(high, low);
    Words.putInt(
        out, at, 0x808080F0 | c >>> 18 | (c >>> 4 & 0x3F00) | (c & 0xFC0) << 10 | (c & 0x3F) << 24);
    return at + 4;
  }

  /** Returns how many bytes the sequence that starts with the non-ASCII {@code lead} claims. */
  public static int sequenceLength(int lead) {
    int unsigned = lead & 0xFF;
    return unsigned < 0xE0 ? 2 : unsigned < 0xF0 ? 3 : 4;
  }

  /**
   * Decodes the multi-byte sequence at the low end of {@code word}. Returns its code point, which
   * may be a surrogate, or -1 if it is malformed or overlong.
   */
  public static int decodeSequence(int word) {
    if ((word & 0xC0C0F0) == 0x8080E0) {
      int c = (word & 0x0F) << 12 | (word & 0x3F00) >>> 2 | (word & 0x3F0000) >>> 16;
      return c >= 0x800 ? c : -1;
    }
    if ((word & 0xC0E0) == 0x80C0) {
      int c = (word & 0x1F) << 6 | (word & 0x3F00) >>> 8;
      return c >= 0x80 ? c : -1;
    }
    if ((word & 0xC0C0C0F8) == 0x808080F0) {
      int c =
          (word & 0x07) << 18
              | (word & 0x3F00) << 4
              | (word & 0x3F0000) >>> 10
              | (word >>> 24 & 0x3F);
      return c >= 0x10000 && c <= Character.MAX_CODE_POINT ? c : -1;
    }
    return -1;
  }

  /** Returns whether a code point is a surrogate, which proper UTF-8 never holds. */
  public static boolean isSurrogate(int codePoint) {
    return (codePoint & ~0x7FF) == 0xD800;
  }

  /**
   * Decodes a range into {@code out}, which has room for a character per byte. Returns the number
   * of characters, or the complement of the index of the first bad sequence.
   */
  public static int decode(byte[] bytes, int from, int to, char[] out, boolean allowSurrogates) {
    int count = 0;
    int i = from;
    while (i < to) {
      byte lead = bytes[i];
      if (lead >= 0) {
        out[count++] = (char) lead;
        i++;
        continue;
      }
      int c =
          decodeSequence(
              to - i >= 4 ? Words.getInt(bytes, i) : (int) Words.getPartial(bytes, i, to));
      if (c < 0 || (isSurrogate(c) && !allowSurrogates)) {
        return ~i;
      }
      if (c < 0x10000) {
        out[count++] = (char) c;
        i += c < 0x800 ? 2 : 3;
      } else {
        out[count++] = Character.highSurrogate(c);
        out[count++] = Character.lowSurrogate(c);
        i += 4;
      }
    }
    return count;
  }
}
