package dev.propwire.internal.codec;

import dev.propwire.internal.container.CollisionLimit;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills one hash set or hash map for generated code, within the limit on keys with one hash code.
 */
public final class HashGuard {
  private final CollisionLimit limit = new CollisionLimit();

  /** Makes the guard of one set or map. */
  public HashGuard() {}

  public <K> void add(Set<K> set, @Nullable K item) {
    limit.add(set, item);
  }

  public <K, V> void put(Map<K, V> map, @Nullable K key, @Nullable V value) {
    limit.put(map, key, value);
  }
}
