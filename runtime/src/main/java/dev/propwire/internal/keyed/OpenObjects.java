package dev.propwire.internal.keyed;

import dev.propwire.internal.Failure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a reader remembers about the keys of the objects that it is inside, by depth. Ordinary input
 * needs none of it.
 */
final class OpenObjects {
  private final List<BitSet> properties = new ArrayList<>();
  private final List<Set<String>> names = new ArrayList<>();
  private final Map<Integer, Map<Integer, Failure>> suspectsByDepth = new HashMap<>();

  /** Starts to track the keys of a new object. */
  void open(int depth) {
    while (properties.size() <= depth) {
      properties.add(new BitSet());
      names.add(new HashSet<>());
    }
    properties.get(depth).clear();
    if (!names.get(depth).isEmpty()) {
      names.set(depth, new HashSet<>());
    }
  }

  /** Notes a map's key, and returns whether it is new to the map. */
  boolean add(int depth, String name) {
    return names.get(depth).add(name);
  }

  /** Notes a property's index, and returns whether it is new to the object. */
  boolean add(int depth, int index) {
    boolean isNew = !contains(depth, index);
    properties.get(depth).set(index);
    return isNew;
  }

  boolean contains(int depth, int index) {
    return properties.get(depth).get(index);
  }

  /**
   * Notes a failure that stands unless the object turns out to have the property at {@code index}.
   */
  void suspect(int depth, int index, Failure failure) {
    suspectsByDepth
        .computeIfAbsent(depth, unused -> new LinkedHashMap<>())
        .putIfAbsent(index, failure);
  }

  boolean hasSuspects() {
    return !suspectsByDepth.isEmpty();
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
