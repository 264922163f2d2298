package dev.propwire.internal.container;

import dev.propwire.internal.codec.Codec;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the order of a sorted collection in a field's initializer. A comparator cannot be stored,
 * so only that collection knows it.
 */
public final class Ordering {
  private Ordering() {}

  /**
   * Returns the codec that reads the items of a sorted type as they come, or {@code codec} for any
   * other type.
   */
  public static Codec<?> unsorted(Codec<?> codec) {
    if (codec instanceof SequenceCodec set && SortedSet.class.isAssignableFrom(set.type())) {
      return set.withType(List.class);
    }
    return codec instanceof MapCodec map && SortedMap.class.isAssignableFrom(map.type())
        ? map.unsorted()
        : codec;
  }

  /**
   * Returns the items that were read as a value of the codec's type, sorted as {@code initial} is
   * unless that would merge some of them.
   */
  public static Object restore(Codec<?> codec, @Nullable Object initial, Object items) {
    Object sorted = sortedLike(initial, items);
    // Where the declared type is no set, equal items count too.
    boolean dropsRepeats =
        sorted instanceof SortedSet<?> set
            && codec instanceof SequenceCodec declared
            && !Set.class.isAssignableFrom(declared.type())
            && set.size() < ((Collection<?>) items).size();
    return sorted != null && !dropsRepeats ? sorted : Containers.asDeclared(codec, items);
  }

  /**
   * Returns whether {@code target} has a comparator that takes two different ones of {@code items}
   * for the same, or refuses one.
   */
  static boolean cannotHold(Object target, Object items) {
    boolean hasComparator =
        target instanceof SortedSet<?> set
            ? set.comparator() != null
            : target instanceof SortedMap<?, ?> map && map.comparator() != null;
    return hasComparator && sortedLike(target, items) == null;
  }

  @SuppressWarnings("unchecked") // The items are of the type that the initializer declares.
  private static @Nullable Object sortedLike(@Nullable Object initial, Object items) {
    try {
      if (initial instanceof SortedMap<?, ?> map) {
        Comparator<Object> order = (Comparator<Object>) map.comparator();
        return putAll(
            map instanceof ConcurrentMap
                ? new ConcurrentSkipListMap<>(order)
                : new TreeMap<>(order),
            (Map<?, ?>) items);
      } else if (initial instanceof SortedSet<?> set) {
        Comparator<Object> order = (Comparator<Object>) set.comparator();
        return addAll(
            set instanceof ConcurrentSkipListSet
                ? new ConcurrentSkipListSet<>(order)
                : new TreeSet<>(order),
            (Collection<?>) items);
      }
      Queue<Object> queue =
          initial instanceof PriorityQueue<?> plain
              ? new PriorityQueue<>((Comparator<Object>) plain.comparator())
              : initial instanceof PriorityBlockingQueue<?> blocking
                  ? new PriorityBlockingQueue<>(1, (Comparator<Object>) blocking.comparator())
                  : null;
      if (queue != null) {
        queue.addAll((Collection<?>) items);
      }
      return queue;
    } catch (RuntimeException e) { // The comparator does not take an item.
      return null;
    }
  }

  private static @Nullable Object addAll(NavigableSet<Object> sorted, Collection<?> items) {
    for (Object item : items) {
      if (!sorted.add(item) && !Objects.equals(sorted.floor(item), item)) {
        return null;
      }
    }
    return sorted;
  }

  private static @Nullable Object putAll(
      java.util.NavigableMap<Object, Object> sorted, Map<?, ?> entries) {
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      Object key = entry.getKey();
      if (sorted.containsKey(key) && !Objects.equals(sorted.floorKey(key), key)) {
        return null;
      }
      sorted.put(key, entry.getValue());
    }
    return sorted;
  }
}
