package dev.propwire.internal.codec;

import dev.propwire.internal.Failure;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Fills one set or map, and refuses input whose keys were made to share a hash code. A hash table
 * keeps such keys in a tree only if they are of one class that compares with itself, as strings and
 * numbers are; any others would take quadratic time.
 */
public final class HashGuard {
  private static final int MAX_ALIKE = 1_000;

  private final boolean needed;
  private @Nullable Map<Integer, Integer> counts;

  /** Makes a guard for a hash table whose keys may be of any kind. */
  public HashGuard() {
    needed = true;
  }

  /** Makes a guard for any container, which does nothing where nothing can go wrong. */
  public HashGuard(Object container, Codec<?> key) {
    needed =
        !(container instanceof SortedSet<?>
            || container instanceof SortedMap<?, ?>
            || key instanceof StringCodec
            || key instanceof PrimitiveCodec);
  }

  public <K> void add(Set<K> set, @Nullable K item) {
    if (set.add(item) && needed && set.size() > MAX_ALIKE) {
      added(set, item);
    }
  }

  public <K, V> void put(Map<K, V> map, @Nullable K key, @Nullable V value) {
    int size = map.size();
    map.put(key, value);
    if (needed && size >= MAX_ALIKE && map.size() > size) {
      added(map.keySet(), key);
    }
  }

  private void added(Set<?> keys, @Nullable Object key) {
    if (counts != null) {
      count(counts, key);
      return;
    }
    counts = new HashMap<>();
    for (Object earlier : keys) {
      count(counts, earlier);
    }
  }

  private static void count(Map<Integer, Integer> counts, @Nullable Object key) {
    if (counts.merge(Objects.hashCode(key), 1, Integer::sum) > MAX_ALIKE) {
      throw new Failure(
          "is one of more than "
              + MAX_ALIKE
              + " keys with the same hash code. If the data is sound, use a list, a sorted type or a better hashCode()");
    }
  }
}
