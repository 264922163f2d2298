package dev.propwire.variant;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slots of a large map's keys, by hash and by position.
 *
 * <p>A removed key leaves a gap, a null in the map's array, so that no other key moves. A slot is
 * never used twice: the map closes its gaps by making new arrays and a new index.
 */
final class KeyIndex {
  private static final int MAX_PROBES = 16;

  private final String[] keys;

  /** An open-addressed table, at most half full, of slots plus one. 0 is a free cell. */
  private final int[] cells;

  /** Keys that found no free cell in reach. A HashMap stays logarithmic on equal hash codes. */
  private @Nullable Map<String, Integer> overflow;

  /** A Fenwick tree: element i counts the gaps among the lowestOneBit(i) slots before slot i. */
  private int @Nullable [] gapTree;

  private int gaps;

  /** Indexes the first {@code size} keys of an array that has no gaps. */
  KeyIndex(String[] keys, int size) {
    this.keys = keys;
    cells = new int[Integer.highestOneBit(Math.min(keys.length - 1, 1 << 28)) << 2];
    for (int slot = 0; slot < size; slot++) {
      add(slot);
    }
  }

  /** Returns the slot of a key, or -1. */
  int find(String key) {
    int hash = key.hashCode();
    int home = home(hash);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = cells[(home + probe) & (cells.length - 1)] - 1;
      if (slot < 0) {
        return -1;
      }
      String candidate = keys[slot];
      if (candidate != null && candidate.hashCode() == hash && candidate.equals(key)) {
        return slot;
      }
    }
    return overflow == null ? -1 : overflow.getOrDefault(key, -1);
  }

  /** Takes in the new key that the map has put in {@code slot}. */
  void add(int slot) {
    int home = home(keys[slot].hashCode());
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int cell = (home + probe) & (cells.length - 1);
      if (cells[cell] == 0) {
        cells[cell] = slot + 1;
        return;
      }
    }
    if (overflow == null) {
      overflow = new HashMap<>();
    }
    overflow.put(keys[slot], slot);
  }

  /** Counts {@code slot} as a gap, just before the map clears it. Its cell stays taken. */
  void remove(int slot) {
    if (overflow != null) {
      overflow.remove(keys[slot]);
    }
    if (gapTree == null) {
      gapTree = new int[keys.length + 1];
    }
    for (int i = slot + 1; i < gapTree.length; i += Integer.lowestOneBit(i)) {
      gapTree[i]++;
    }
    gaps++;
  }

  int gaps() {
    return gaps;
  }

  /** Returns the slot of the key that has {@code position} keys before it. */
  int slotAt(int position) {
    int[] tree = gapTree;
    if (tree == null) {
      return position;
    }
    int slot = 0;
    int keysToPass = position;
    for (int step = Integer.highestOneBit(keys.length); step > 0; step >>= 1) {
      if (slot + step < tree.length && step - tree[slot + step] <= keysToPass) {
        slot += step;
        keysToPass -= step - tree[slot];
      }
    }
    return slot;
  }

  /** Takes the top bits of a multiple, which scatters the consecutive hashes of "a1", "a2". */
  private int home(int hash) {
    return (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(cells.length - 1);
  }
}
