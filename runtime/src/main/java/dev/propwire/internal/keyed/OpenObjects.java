package dev.propwire.internal.keyed;

import dev.propwire.internal.Failure;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a reader remembers about the keys of the objects that it is inside, by depth. Ordinary input
 * needs none of it.
 */
final class OpenObjects {
  private final Map<Integer, Set<Object>> keysByDepth = new HashMap<>();
  private final Map<Integer, Map<Integer, Failure>> suspectsByDepth = new HashMap<>();

  /** Starts to track the keys of a new object. */
  void open(int depth) {
    keysByDepth.put(depth, new HashSet<>());
  }

  /** Notes a key, or a property's index, and returns whether it is new to the object. */
  boolean add(int depth, Object key) {
    return Objects.requireNonNull(keysByDepth.get(depth)).add(key);
  }

  boolean contains(int depth, Object key) {
    return Objects.requireNonNull(keysByDepth.get(depth)).contains(key);
  }

  /**
   * Notes a failure that stands unless the object turns out to have the property at {@code index}.
   */
  void suspect(int depth, int index, Failure failure) {
    suspectsByDepth
        .computeIfAbsent(depth, unused -> new LinkedHashMap<>())
        .putIfAbsent(index, failure);
  }

  /** Throws the first failure that stands, given the properties that the object had. */
  void close(int depth, BitSet seen) {
    Map<Integer, Failure> suspects = suspectsByDepth.remove(depth);
    if (suspects != null) {
      for (Map.Entry<Integer, Failure> suspect : suspects.entrySet()) {
        if (!seen.get(suspect.getKey())) {
          throw suspect.getValue();
        }
      }
    }
  }
}
