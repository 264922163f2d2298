package dev.propwire.processor.shapes;

import static dev.propwire.processor.shapes.Draw.pick;

import java.lang.reflect.Array;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Every supported collection, map and array. */
final class Containers {
  private Containers() {}

  /** Returns some container. Those that take no null or need an order hold scalars instead. */
  @SuppressWarnings("JdkObsolete") // LinkedList is a supported type.
  static RandomType around(Random random, RandomType item) {
    RandomType key = pick(random, Scalars.TEXTUAL).neverNull();
    RandomType sorted = pick(random, Scalars.SORTABLE).neverNull();
    RandomType day = Scalars.DAY.neverNull();
    return switch (random.nextInt(14)) {
      case 0, 1 -> list(item);
      case 2 -> collection(List.class, "? extends ", item, ArrayList::new);
      case 3 ->
          collection(any(random, Collection.class, ArrayList.class), "", item, ArrayList::new);
      case 4 ->
          random.nextBoolean()
              ? collection(LinkedList.class, "", item, LinkedList::new)
              : collection(CopyOnWriteArrayList.class, "", item, CopyOnWriteArrayList::new);
      case 5 ->
          collection(
              any(random, Set.class, HashSet.class, LinkedHashSet.class),
              "",
              key,
              LinkedHashSet::new);
      case 6 ->
          collection(
              any(random, SortedSet.class, NavigableSet.class, TreeSet.class),
              "",
              sorted,
              TreeSet::new);
      case 7 ->
          collection(
              any(random, Queue.class, Deque.class, ArrayDeque.class), "", key, ArrayDeque::new);
      case 8 -> collection(EnumSet.class, "", day, () -> EnumSet.noneOf(DayOfWeek.class));
      case 9 -> map(Map.class, Scalars.STRING.neverNull(), item, LinkedHashMap::new);
      case 10 ->
          map(
              any(random, Map.class, HashMap.class, LinkedHashMap.class),
              key,
              item,
              LinkedHashMap::new);
      case 11 ->
          map(
              any(random, SortedMap.class, NavigableMap.class, TreeMap.class),
              sorted,
              item,
              TreeMap::new);
      case 12 -> map(EnumMap.class, day, item, () -> new EnumMap<>(DayOfWeek.class));
      default ->
          map(
              any(random, ConcurrentMap.class, ConcurrentHashMap.class),
              key,
              sorted,
              ConcurrentHashMap::new);
    };
  }

  private static Class<?> any(Random random, Class<?>... types) {
    return pick(random, List.of(types));
  }

  static RandomType list(RandomType item) {
    return collection(List.class, "", item, ArrayList::new);
  }

  static RandomType optional(RandomType item) {
    return RandomType.of(
            Optional.class,
            "<" + item.source() + ">",
            draw -> Optional.ofNullable(item.valueOrNull(draw)))
        .neverNull();
  }

  static RandomType array(RandomType item) {
    return new RandomType(
        item.source() + "[]",
        true,
        draw -> item.erasure().apply(draw).arrayType(),
        draw -> {
          Object array = Array.newInstance(item.erasure().apply(draw), draw.random().nextInt(4));
          for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, item.valueOrNull(draw));
          }
          return array;
        });
  }

  @SuppressWarnings("unchecked") // The items are of the type that the collection was made for.
  private static RandomType collection(
      Class<?> type, String wildcard, RandomType item, Supplier<Collection<?>> empty) {
    return RandomType.of(
        type,
        "<" + wildcard + item.source() + ">",
        draw -> {
          Collection<Object> items = (Collection<Object>) empty.get();
          for (int left = draw.random().nextInt(4); left > 0; left--) {
            items.add(item.valueOrNull(draw));
          }
          return items;
        });
  }

  @SuppressWarnings("unchecked") // The entries are of the types that the map was made for.
  static RandomType map(
      Class<?> type, RandomType key, RandomType value, Supplier<Map<?, ?>> empty) {
    return RandomType.of(
        type,
        "<" + key.source() + ", " + value.source() + ">",
        draw -> {
          Map<Object, Object> entries = (Map<Object, Object>) empty.get();
          for (int left = draw.random().nextInt(4); left > 0; left--) {
            entries.put(key.value(draw), value.valueOrNull(draw));
          }
          return entries;
        });
  }
}
