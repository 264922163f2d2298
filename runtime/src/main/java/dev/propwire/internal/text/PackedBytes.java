package dev.propwire.internal.text;

import java.util.Arrays;

/**
 * A short byte string that is compared and copied a word at a time. It is a record because the JIT
 * treats the fields of a constant record as constants, so that a key in a {@code static final}
 * field compiles to a few immediate operands.
 *
 * @param tail the last eight bytes, or the last four if there are fewer than eight
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record PackedBytes(
    byte[] bytes, int length, long word0, long word1, long word2, long word3, long tail) {
  /** How far {@link #copyTo} may write beyond the end. */
  public static final int SLACK = 8;

  public static PackedBytes of(byte[] bytes) {
    int n = bytes.length;
    return new PackedBytes(
        bytes,
        n,
        Words.getPartial(bytes, 0, n),
        Words.getPartial(bytes, 8, n),
        Words.getPartial(bytes, 16, n),
        Words.getPartial(bytes, 24, n),
        Words.getPartial(bytes, Math.max(0, n - (n < 8 ? 4 : 8)), n));
  }

  /**
   * Returns whether all of these bytes stand at {@code at}. The caller has checked that {@link
   * #length} bytes are there.
   */
  public boolean matches(byte[] in, int at) {
    int n = length;
    if (n < 8) {
      return n < 4
          ? Words.getPartial(in, at, at + n) == word0
          : Words.getInt(in, at) == (int) word0 && Words.getInt(in, at + n - 4) == (int) tail;
    }
    return Words.getLong(in, at) == word0
        && (n == 8 || Words.getLong(in, at + n - 8) == tail)
        && (n <= 16 || middleMatches(in, at));
  }

  private boolean middleMatches(byte[] in, int at) {
    int n = length;
    return Words.getLong(in, at + 8) == word1
        && (n <= 24 || Words.getLong(in, at + 16) == word2)
        && (n <= 32 || Words.getLong(in, at + 24) == word3)
        && (n <= 40 || Arrays.equals(in, at, at + n, bytes, 0, n));
  }

  /** Copies these bytes to {@code at}, given room for them and {@link #SLACK} more. */
  public void copyTo(byte[] out, int at) {
    Words.putLong(out, at, word0);
    if (length > 8) {
      Words.putLong(out, at + 8, word1);
      if (length > 16) {
        copyRest(out, at);
      }
    }
  }

  private void copyRest(byte[] out, int at) {
    Words.putLong(out, at + 16, word2);
    if (length > 24) {
      Words.putLong(out, at + 24, word3);
      if (length > 40) {
        System.arraycopy(bytes, 32, out, at + 32, length - 32);
      } else if (length > 32) {
        Words.putLong(out, at + length - 8, tail);
      }
    }
  }
}
