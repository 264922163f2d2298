package dev.propwire.internal.text;

/**
 * The leading 128 bits of each power of ten that printing or parsing a double needs, rounded down:
 * 10<sup>n</sup> is {@code high(n):low(n)} times 2<sup>{@code floorLog2(n)} - 127</sup>.
 *
 * <p>The table is computed, not stored. That takes a few shifts for each entry, and keeps 11 KB
 * that would not compress out of the jar. The powers that everyday numbers need come first, and the
 * rest when one of them is asked for.
 */
final class PowersOfTen {
  static final int MIN = -342;
  static final int MAX = 324;

  // Powers are carried in three limbs of 60 bits. Each step loses at most the last of the 180, so
  // the error stays far below the 128 that are kept.
  private static final int LIMB = 60;
  private static final long LIMB_MASK = (1L << LIMB) - 1;

  private static final int NEAR = 48;
  private static final long[] NEAR_TABLE = table(-NEAR, NEAR);

  /** Class initialization makes this table lazy and safe to share, at no cost for each read. */
  private static final class Far {
    static final long[] TABLE = table(MIN, MAX);
  }

  private PowersOfTen() {}

  /** Returns the first 64 bits, of which the highest is always set. */
  static long high(int n) {
    return n >= -NEAR && n <= NEAR ? NEAR_TABLE[2 * (n + NEAR)] : Far.TABLE[2 * (n - MIN)];
  }

  /** Returns the second 64 bits, which are never all set. */
  static long low(int n) {
    return n >= -NEAR && n <= NEAR ? NEAR_TABLE[2 * (n + NEAR) + 1] : Far.TABLE[2 * (n - MIN) + 1];
  }

  /** Returns the exponent of the highest power of two that is at most 10<sup>n</sup>. */
  static int floorLog2(int n) {
    return (n * 1_741_647) >> 19;
  }

  /** Returns the upper half of an unsigned 128-bit product. */
  static long multiplyHighUnsigned(long a, long b) {
    return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
  }

  /** Returns 1 if the unsigned addition that gave {@code sum} overflowed, and otherwise 0. */
  static long carry(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >>> 63;
  }

  private static long[] table(int min, int max) {
    long[] table = new long[2 * (max - min + 1)];
    fillUpwards(table, -2 * min);
    fillDownwards(table, -2 * min);
    return table;
  }

  private static void fillUpwards(long[] table, int indexOfOne) {
    long top = 1L << (LIMB - 1);
    long middle = 0;
    long bottom = 0;
    for (int i = indexOfOne; i < table.length; i += 2) {
      table[i] = top << 4 | middle >>> 56;
      table[i + 1] = middle << 8 | bottom >>> 52;
      bottom *= 5;
      middle = middle * 5 + (bottom >>> LIMB);
      top = top * 5 + (middle >>> LIMB);
      int excess = top < 4L << LIMB ? 2 : 3;
      bottom = (middle << (LIMB - excess) | (bottom & LIMB_MASK) >>> excess) & LIMB_MASK;
      middle = (top << (LIMB - excess) | (middle & LIMB_MASK) >>> excess) & LIMB_MASK;
      top >>>= excess;
    }
  }

  private static void fillDownwards(long[] table, int indexOfOne) {
    long top = 1L << (LIMB - 1);
    long middle = 0;
    long bottom = 0;
    for (int i = indexOfOne - 2; i >= 0; i -= 2) {
      int room = top < 5L << (LIMB - 3) ? 3 : 2;
      top = top << room | middle >>> (LIMB - room);
      middle = (top % 5) << LIMB | (middle << room & LIMB_MASK) | bottom >>> (LIMB - room);
      bottom = ((middle % 5) << LIMB | (bottom << room & LIMB_MASK)) / 5;
      middle /= 5;
      top /= 5;
      table[i] = top << 4 | middle >>> 56;
      table[i + 1] = middle << 8 | bottom >>> 52;
    }
  }
}
