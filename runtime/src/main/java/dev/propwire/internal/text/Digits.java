package dev.propwire.internal.text;

/** Turns small, non-negative numbers into decimal digits, several at a step. */
final class Digits {
  /** Eight ASCII zeros: added to a word of digits, they make it text. */
  static final long ZEROS = 0x3030303030303030L;

  static final int BLOCK = 100_000_000;

  /**
   * For each number below 1000, its three ASCII digits and, in the top byte, how many bits of them
   * are leading zeros. The length is a power of two so that a mask replaces the bounds check.
   */
  private static final int[] TRIPLES = new int[1024];

  static {
    int n = 0;
    for (int hundreds = '0'; hundreds <= '9'; hundreds++) {
      for (int tens = '0'; tens <= '9'; tens++) {
        int padding = hundreds != '0' ? 0 : tens != '0' ? 8 : 16;
        int triple = padding << 24 | '0' << 16 | tens << 8 | hundreds;
        for (int end = n + 10; n < end; triple += 1 << 16) {
          TRIPLES[n++] = triple;
        }
      }
    }
  }

  private Digits() {}

  /** Returns the two ASCII digits of a number below 100, the first in the lowest byte. */
  static int two(int value) {
    return TRIPLES[value & 1023] >>> 8 & 0xFFFF;
  }

  /** Returns the three ASCII digits of a number below 1000, the first in the lowest byte. */
  static int three(int value) {
    return TRIPLES[value & 1023] & 0xFFFFFF;
  }

  /**
   * Returns the eight digits of a number below {@link #BLOCK} as bytes from 0 to 9, the first in
   * the lowest byte. Each step halves every lane at once, dividing by a reciprocal.
   */
  static long eight(long value) {
    long upper = (value * 109_951_163) >>> 40;
    long fours = (value << 32) - upper * ((10_000L << 32) - 1);
    upper = (fours * 10_486) >>> 20 & 0x0000007F0000007FL;
    long twos = (fours << 16) - upper * ((100 << 16) - 1);
    upper = (twos * 103) >>> 10 & 0x000F000F000F000FL;
    return (twos << 8) - upper * ((10 << 8) - 1);
  }

  /** Divides a non-negative number by {@link #BLOCK}. */
  static long dropBlock(long value) {
    return Math.multiplyHigh(value, 0x55E63B88C230E77FL) >>> 25;
  }

  /** Writes a number below 1000, touching four bytes, and returns its end. */
  static int writeUpToThree(byte[] out, int at, int value) {
    int triple = TRIPLES[value & 1023];
    int padding = triple >>> 24;
    Words.putInt(out, at, triple >>> padding);
    return at + 3 - (padding >>> 3);
  }

  /** Writes a number below {@link #BLOCK}, touching up to eight bytes, and returns its end. */
  static int writeUpToEight(byte[] out, int at, int value) {
    if (value < 1000) {
      return writeUpToThree(out, at, value);
    }
    long digits = eight(value);
    int padding = Long.numberOfTrailingZeros(digits) & 56;
    Words.putLong(out, at, (digits | ZEROS) >>> padding);
    return at + 8 - (padding >>> 3);
  }

  /** Writes a number below {@link #BLOCK} with its leading zeros, and returns its end. */
  static int writeEight(byte[] out, int at, long value) {
    Words.putLong(out, at, eight(value) | ZEROS);
    return at + 8;
  }
}
