package dev.propwire.internal.json;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import java.util.Arrays;

/**
 * Reads arrays of numbers into a scratch buffer, so that the result is allocated once, at its exact
 * size.
 */
final class JsonArrays {
  private JsonArrays() {}

  static int[] readInts(JsonReader in) {
    if (in.beginArray() == 0) {
      return ByteSource.NO_INTS;
    }
    long[] longs = readIntegers(in, Integer.SIZE);
    int[] values = new int[(int) longs[0]];
    for (int i = 0; i < values.length; i++) {
      values[i] = (int) longs[i + 1];
    }
    return values;
  }

  static long[] readLongs(JsonReader in) {
    if (in.beginArray() == 0) {
      return new long[0];
    }
    long[] longs = readIntegers(in, Long.SIZE);
    return Arrays.copyOfRange(longs, 1, 1 + (int) longs[0]);
  }

  /**
   * Reads the items of an array that has begun. Returns a buffer that holds the count and then the
   * values.
   */
  private static long[] readIntegers(JsonReader in, int bits) {
    long[] longs = in.scratch().longs();
    int count = 0;
    for (boolean more = true; more; more = in.nextItem()) {
      if (++count == longs.length) {
        longs = in.scratch().grow(longs);
      }
      try {
        longs[count] = JsonNumbers.readInteger(in, bits);
      } catch (Failure e) {
        throw Failure.inIndex(e, count - 1L);
      }
    }
    longs[0] = count;
    return longs;
  }

  static double[] readDoubles(JsonReader in) {
    long[] bits = in.scratch().longs();
    int count = 0;
    for (boolean more = in.beginArray() != 0; more; more = in.nextItem()) {
      if (count == bits.length) {
        bits = in.scratch().grow(bits);
      }
      try {
        bits[count] = Double.doubleToRawLongBits(in.readDouble());
      } catch (Failure e) {
        throw Failure.inIndex(e, count);
      }
      count++;
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = Double.longBitsToDouble(bits[i]);
    }
    return values;
  }
}
