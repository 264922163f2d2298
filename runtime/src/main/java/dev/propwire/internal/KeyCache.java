package dev.propwire.internal;

import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the keys in recent trees, which mostly repeat. Every entry is only a short cut:
 * a collision replaces it, and costs nothing but the saving.
 */
public final class KeyCache {
  private static final int BITS = 10;

  private static final int MAX_LENGTH = 40;
  private static final int MIN_SIZE = 2;
  private static final int MAX_SIZE = 64;

  private record Entry(PackedBytes bytes, String text) {}

  private final @Nullable Entry[] read = new Entry[1 << BITS];
  private final @Nullable Entry[] written = new Entry[1 << BITS];

  /** A key gets an entry when it is seen the second time, so that a map of ids allocates none. */
  private final int[] lastMiss = new int[1 << BITS];

  private final byte[] sizes = new byte[1 << BITS];

  private int collisions;

  KeyCache() {}

  private boolean isRepeated(int slot, int hash, int length) {
    boolean repeated = lastMiss[slot] == hash;
    lastMiss[slot] = hash;
    return repeated && length <= MAX_LENGTH;
  }

  private static int slotOf(String key) {
    return (key.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - BITS);
  }

  /** Returns the string of a range that is ASCII. */
  public String get(byte[] ascii, int from, int to) {
    int hash = (int) (NameTable.hash(ascii, from, to) >>> Integer.SIZE);
    int slot = hash >>> (Integer.SIZE - BITS);
    Entry entry = read[slot];
    if (entry != null && entry.bytes.length() == to - from && entry.bytes.matches(ascii, from)) {
      return entry.text;
    }
    String text = Utf8.ascii(ascii, from, to - from);
    if (isRepeated(slot, hash, to - from) && replaces(entry)) {
      read[slot] = new Entry(PackedBytes.of(Arrays.copyOfRange(ascii, from, to)), text);
    }
    return text;
  }

  /** Returns a key in quotes and with its colon, or null if that is not at hand. */
  public @Nullable PackedBytes encoded(String key) {
    int slot = slotOf(key);
    Entry entry = written[slot];
    if (entry != null && entry.text.equals(key)) {
      return entry.bytes;
    }
    if (isRepeated(slot, key.hashCode(), key.length()) && replaces(entry) && needsNoEscape(key)) {
      written[slot] = new Entry(PackedBytes.of(Utf8.encode('"' + key + "\":")), key);
    }
    return null;
  }

  /**
   * Two busy keys with one slot would replace each other all the time, so an entry goes only now
   * and then.
   */
  private boolean replaces(@Nullable Entry entry) {
    return entry == null || (++collisions & 63) == 0;
  }

  private static boolean needsNoEscape(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a capacity for a map that starts with this key. */
  public int likelySize(String firstKey) {
    return Math.max(sizes[slotOf(firstKey)], MIN_SIZE);
  }

  public void noteSize(String firstKey, int size) {
    sizes[slotOf(firstKey)] = (byte) Math.min(size, MAX_SIZE);
  }
}
