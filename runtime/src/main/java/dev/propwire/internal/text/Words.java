package dev.propwire.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian, unaligned, bounds-checked access to several bytes at once. */
public final class Words {
  /** The high bit of each byte of a word. */
  public static final long HIGH_BITS = 0x8080808080808080L;

  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long getLong(byte[] bytes, int at) {
    return (long) LONG.get(bytes, at);
  }

  public static int getInt(byte[] bytes, int at) {
    return (int) INT.get(bytes, at);
  }

  public static void putLong(byte[] bytes, int at, long word) {
    LONG.set(bytes, at, word);
  }

  public static void putInt(byte[] bytes, int at, int word) {
    INT.set(bytes, at, word);
  }

  /** Returns the up to eight bytes from {@code at} to {@code end} as a word, padded with zeros. */
  public static long getPartial(byte[] bytes, int at, int end) {
    long word = 0;
    for (int i = Math.min(end, at + 8) - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }
}
