package dev.propwire.internal.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * What a reader remembers about the keys of the objects that it is inside, by depth. Ordinary input
 * needs none of it.
 */
final class OpenObjects {
  private final List<BitSet> properties = new ArrayList<>();
  private final List<Set<String>> names = new ArrayList<>();
  private final Map<Integer, NearMisses> nearMissesByDepth = new HashMap<>();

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

  NearMisses nearMisses(int depth) {
    return nearMissesByDepth.computeIfAbsent(depth, unused -> new NearMisses());
  }

  boolean hasNearMisses() {
    return !nearMissesByDepth.isEmpty();
  }

  /** Checks the near misses of an object that is over, given the properties that it had. */
  void close(int depth, IntPredicate present) {
    NearMisses nearMisses = nearMissesByDepth.remove(depth);
    if (nearMisses != null) {
      nearMisses.check(present);
    }
  }
}
