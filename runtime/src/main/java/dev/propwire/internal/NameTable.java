package dev.propwire.internal;

import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a number for a name, given as a string or as UTF-8 in a buffer. Filled once, then
 * read-only.
 */
public final class NameTable {
  /** What a look-up gives for a name that is not in the table. */
  public static final int ABSENT = -1;

  private final Map<String, Integer> byName = new HashMap<>();
  private final @Nullable PackedBytes[] slots;
  private final int[] numbers;
  private final String[] names;
  private final int shift;

  /** Makes a table for at most {@code capacity} names. */
  public NameTable(int capacity) {
    int size = Integer.highestOneBit(capacity + 1) * 8;
    slots = new PackedBytes[size];
    numbers = new int[size];
    names = new String[capacity];
    shift = Long.numberOfLeadingZeros(size - 1L);
  }

  public void put(String name, int number) {
    byName.put(name, number);
    if (number >= 0) {
      names[number] = name;
    }
    byte[] bytes = Utf8.encode(name);
    int slot = slotOf(bytes, 0, bytes.length);
    while (slots[slot] != null) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = PackedBytes.of(bytes);
    numbers[slot] = number;
  }

  /** Returns the last name that was put with {@code number}, which is below the capacity. */
  public String nameOf(int number) {
    return names[number];
  }

  public int find(String name) {
    return byName.getOrDefault(name, ABSENT);
  }

  public int find(byte[] utf8, int from, int to) {
    for (int slot = slotOf(utf8, from, to); ; slot = (slot + 1) & (slots.length - 1)) {
      PackedBytes name = slots[slot];
      if (name == null) {
        return ABSENT;
      }
      if (name.length() == to - from && name.matches(utf8, from)) {
        return numbers[slot];
      }
    }
  }

  private int slotOf(byte[] bytes, int from, int to) {
    return (int) (hash(bytes, from, to) >>> shift);
  }

  /** Returns a hash, best in its high bits, of the length and of the first and last eight bytes. */
  static long hash(byte[] bytes, int from, int to) {
    int length = to - from;
    long hash;
    if (length >= 8) {
      hash = Words.getLong(bytes, from) + 31 * Words.getLong(bytes, to - 8) + length;
    } else if (from + 8 <= bytes.length) {
      hash = Words.getLong(bytes, from) & ~(-1L << (length << 3));
    } else {
      hash = Words.getPartial(bytes, from, to);
    }
    return (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
  }
}
