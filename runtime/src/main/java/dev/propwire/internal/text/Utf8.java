package dev.propwire.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * UTF-8 that never substitutes: a decoder that reports bad bytes, and an encoder that keeps a lone
 * surrogate as its own three bytes (the form known as WTF-8).
 */
public final class Utf8 {
  /** What {@link #encodeUnit} gives for a surrogate. */
  public static final int SURROGATE = -1;

  /** Two sequences of three bytes, and the bits that make them so. */
  private static final long TWO_TRIPLES = 0x8080E08080E0L;

  private static final long TWO_TRIPLES_MASK = 0xC0C0F0C0C0F0L;

  /**
   * By its top five bits, whether a character is no value for three bytes: too small, or a
   * surrogate.
   */
  private static final int NO_TRIPLE = 1 | 1 << 27;

  /** Up to here a loop over the characters is quicker than a bulk copy and a check. */
  private static final int SHORT = 24;

  /** Loaded with the first text that is not ASCII. */
  private static final class Prefixes {
    /**
     * For the top ten bits of a character: its bytes without the last six bits and, in the top
     * byte, how far to shift those.
     */
    static final int[] TABLE = new int[1024];

    static {
      for (int top = 0; top < TABLE.length; top++) {
        TABLE[top] =
            top < 2
                ? top << 6
                : top < 32
                    ? 8 << 24 | 0x80C0 | top
                    : top >>> 5 == 27
                        ? SURROGATE
                        : 16 << 24 | 0x8080E0 | top >>> 6 | (top & 0x3F) << 8;
      }
    }
  }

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

  /** Copies {@code text} and returns true if it is ASCII. If not, the range holds anything. */
  public static boolean copyAscii(String text, byte[] out, int at) {
    int length = text.length();
    if (length > SHORT) {
      return copyLatin1(text, out, at) && isAscii(out, at, at + length);
    }
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return false;
      }
      out[at + i] = (byte) c;
    }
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
    byte[] out = new byte[text.length()];
    if (copyAscii(text, out, 0)) {
      return out;
    }
    if (indexOfLoneSurrogate(text, 0) < 0) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    out = new byte[Math.addExact(Math.multiplyExact(text.length(), 3), 1)];
    return Arrays.copyOf(out, encode(text, out, 0, true));
  }

  /**
   * Encodes a string, given room for three bytes to a character and one more. Returns the end, or
   * -1 at a lone surrogate that is not allowed.
   */
  public static int encode(String text, byte[] out, int at, boolean allowSurrogates) {
    int length = text.length();
    int p = at;
    int i = 0;
    while (true) {
      for (;
          i < length;
          i++) { // Counted, so that the JIT drops its checks; the rare case is outside.
        int end = encodeUnit(text.charAt(i), out, p);
        if (end == SURROGATE) {
          break;
        }
        p = end;
      }
      if (i == length) {
        return p;
      }
      char c = text.charAt(i++);
      if (i < length && Character.isSurrogatePair(c, text.charAt(i))) {
        p = encodePair(c, text.charAt(i++), out, p);
      } else if (allowSurrogates) {
        Words.putInt(out, p, 0x8080ED | (c & 0xFC0) << 2 | (c & 0x3F) << 16);
        p += 3;
      } else {
        return -1;
      }
    }
  }

  /**
   * Encodes one character, given room for four bytes, without a branch on its length. Returns the
   * end, or {@link #SURROGATE}.
   */
  public static int encodeUnit(char c, byte[] out, int at) {
    int prefix = Prefixes.TABLE[c >>> 6];
    if (prefix == SURROGATE) {
      return SURROGATE;
    }
    int shift = prefix >>> 24;
    Words.putInt(out, at, prefix | (c & 0x3F) << shift);
    return at + 1 + (shift >>> 3);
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
   * Decodes six bytes into two characters if they are that, as most of East Asian text is. Returns
   * whether they were.
   */
  public static boolean decodeTwo(long word, char[] out, int at) {
    if ((word & TWO_TRIPLES_MASK) != TWO_TRIPLES) {
      return false;
    }
    long both =
        (word & 0x0F00000FL) << 12 | (word & 0x3F00003F00L) >>> 2 | (word & 0x3F00003F0000L) >>> 16;
    out[at] = (char) both;
    out[at + 1] = (char) (both >>> 24);
    return ((NO_TRIPLE >>> ((int) both >>> 11) | NO_TRIPLE >>> (int) (both >>> 35)) & 1) == 0;
  }

  /**
   * Stores the eight bytes of a word as characters. The caller counts only those that are ASCII.
   */
  public static void widen(long word, char[] out, int at) {
    for (int i = 0; i < 8; i++) {
      out[at + i] = (char) ((word >>> (8 * i)) & 0xFF);
    }
  }

  /**
   * Decodes a range into {@code out}, which has room for a character per byte and eight more.
   * Returns the number of characters, or the complement of the index of the first bad sequence.
   */
  public static int decode(byte[] bytes, int from, int to, char[] out, boolean allowSurrogates) {
    int count = 0;
    int i = from;
    while (i < to) {
      long word = bytes.length - i >= 8 ? Words.getLong(bytes, i) : Words.getPartial(bytes, i, to);
      if (decodeTwo(word, out, count) && to - i >= 6) {
        count += 2;
        i += 6;
      } else if ((word & 0x80) == 0) {
        int run = Math.min(to - i, Long.numberOfTrailingZeros(word & Words.HIGH_BITS) >>> 3);
        widen(word, out, count);
        count += run;
        i += run;
      } else {
        int c = decodeSequence((int) word);
        int length = sequenceLength((int) word);
        if (c < 0 || length > to - i || (isSurrogate(c) && !allowSurrogates)) {
          return ~i;
        }
        count += Character.toChars(c, out, count);
        i += length;
      }
    }
    return count;
  }
}
