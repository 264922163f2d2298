package dev.propwire.internal.container;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.scalar.PrimitiveCodec;
import dev.propwire.internal.scalar.StringCodec;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
 *
 * <p>Comparing two keys searches the hash tables within them, so the counts of nested tables
 * multiply, and the limit is on their product.
 */
public final class CollisionLimit {
  private static final int MAX_ALIKE = 1_000;

  private final boolean needed;
  private @Nullable Map<Integer, Integer> counts;

  /** Makes a limit for a hash table whose keys may be of any kind. */
  public CollisionLimit() {
    needed = true;
  }

  /** Makes a limit for any container, which does nothing where nothing can go wrong. */
  CollisionLimit(Object container, Codec<?> key) {
    needed = isHashed(container) && !(key instanceof StringCodec || key instanceof PrimitiveCodec);
  }

  private static boolean isHashed(Object container) {
    return !(container instanceof SortedSet
            || container instanceof SortedMap
            || container instanceof EntryList)
        && (container instanceof Set || container instanceof Map);
  }

  public <K> void add(Set<K> set, @Nullable K item) {
    if (set.add(item) && needed) {
      added(set, item);
    }
  }

  public <K, V> void put(Map<K, V> map, @Nullable K key, @Nullable V value) {
    int size = map.size();
    map.put(key, value);
    if (needed && map.size() > size) {
      added(map.keySet(), key);
    }
  }

  private void added(Set<?> keys, @Nullable Object key) {
    if (counts != null) {
      count(counts, key);
    } else if (keys.size() > MAX_ALIKE || (keys.size() > 1 && Contents.canHold(key))) {
      counts = new HashMap<>();
      for (Object earlier : keys) {
        count(counts, earlier);
      }
    }
  }

  private static void count(Map<Integer, Integer> counts, @Nullable Object key) {
    long alike = counts.merge(Objects.hashCode(key), 1, Integer::sum);
    if (alike > 1
        && alike * alikeWithin(key, Collections.newSetFromMap(new IdentityHashMap<>(4)))
            > MAX_ALIKE) {
      throw new Failure(
          "is one of more than "
              + MAX_ALIKE
              + " keys with the same hash code"
              + (alike > MAX_ALIKE ? "" : ", counting those of the sets and maps within it")
              + ". If the data is sound, use a list, a sorted type or a better hashCode()");
    }
  }

  /**
   * Returns the greatest product of the counts of keys with one hash code, along any way down from
   * {@code value}.
   */
  private static long alikeWithin(@Nullable Object value, Set<Object> visited) {
    if (value == null || !Contents.canHold(value) || !visited.add(value)) {
      return 1;
    }
    long inner = 1;
    for (Object held : Contents.of(value)) {
      inner = Math.max(inner, alikeWithin(held, visited));
    }
    long own =
        isHashed(value)
            ? mostAlike(value instanceof Map<?, ?> map ? map.keySet() : (Set<?>) value)
            : 1;
    return Math.min(inner * own, MAX_ALIKE);
  }

  private static int mostAlike(Set<?> keys) {
    Map<Integer, Integer> counts = new HashMap<>();
    int most = 1;
    for (Object key : keys) {
      if (!(key instanceof String)) {
        most = Math.max(most, counts.merge(Objects.hashCode(key), 1, Integer::sum));
      }
    }
    return most;
  }
}
