package dev.propwire.internal;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Work buffers that one reader or writer borrows for one call.
 *
 * <p>Borrowing empties a slot of a small shared pool, so a call that re-enters gets other buffers,
 * and a million virtual threads keep no more than a few platform threads do. Large buffers are kept
 * weakly: a run of large documents reuses them, and the next collection frees them.
 */
public final class Scratch {
  private static final int SLOTS = 32;
  private static final int SLOT_STRIDE = 16; // One cache line for each slot.
  private static final int FIRST_BYTES = 8 << 10;
  private static final int MAX_KEPT_BYTES = 1 << 20;
  private static final int MAX_KEPT_ITEMS = 16 << 10;
  private static final AtomicReferenceArray<@Nullable Scratch> POOL =
      new AtomicReferenceArray<>(SLOTS * SLOT_STRIDE);

  private final int slot;
  private byte @Nullable [] bytes;
  private @Nullable WeakReference<byte[]> largeBytes;
  private char[] chars = new char[256];
  private long[] longs = new long[32];

  private @Nullable KeyCache keys;

  private Scratch(int slot) {
    this.slot = slot;
  }

  @SuppressWarnings("deprecation") // Its successor, threadId(), came after Java 17.
  static Scratch borrow() {
    int slot = ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SLOT_STRIDE;
    Scratch scratch = POOL.getAndSet(slot, null);
    return scratch != null ? scratch : new Scratch(slot);
  }

  void giveBack() {
    POOL.lazySet(slot, this);
  }

  /** Returns a byte buffer that holds anything and has some room. */
  byte[] bytes() {
    if (bytes == null) {
      bytes = new byte[FIRST_BYTES];
    }
    return bytes;
  }

  /**
   * Returns a buffer of at least {@code capacity} bytes that starts with the given range of {@code
   * old}.
   */
  byte[] grow(byte[] old, int from, int length, int capacity) {
    byte[] grown = largeBytes != null && capacity > MAX_KEPT_BYTES ? largeBytes.get() : null;
    if (grown == null || grown.length < capacity) {
      grown = new byte[capacity];
      if (capacity > MAX_KEPT_BYTES) {
        largeBytes = new WeakReference<>(grown);
      } else {
        bytes = grown;
      }
    }
    System.arraycopy(old, from, grown, 0, length);
    return grown;
  }

  /** Returns a buffer of at least {@code capacity} characters. */
  public char[] chars(int capacity) {
    return capacity <= chars.length ? chars : grow(chars, 0, capacity);
  }

  /**
   * Returns a buffer of at least {@code capacity} characters that starts with the first {@code
   * used} of {@code old}.
   */
  public char[] grow(char[] old, int used, int capacity) {
    char[] grown = new char[Math.max(capacity, ByteSink.doubled(old.length))];
    System.arraycopy(old, 0, grown, 0, used);
    if (grown.length <= MAX_KEPT_ITEMS) {
      chars = grown;
    }
    return grown;
  }

  /** Returns a buffer in which to collect numbers whose count is not yet known. */
  public long[] longs() {
    return longs;
  }

  /** Returns a longer copy of {@code full}. */
  public long[] grow(long[] full) {
    long[] grown = Arrays.copyOf(full, ByteSink.doubled(full.length));
    if (grown.length <= MAX_KEPT_ITEMS) {
      longs = grown;
    }
    return grown;
  }

  public KeyCache keys() {
    if (keys == null) {
      keys = new KeyCache();
    }
    return keys;
  }
}
