package dev.propwire.internal.container;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.scalar.EnumCodec;
import dev.propwire.internal.scalar.StreamAsCodec;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Makes the collection or map for a declared type. Where the type leaves the choice, it keeps
 * insertion order.
 */
public final class Containers {
  private Containers() {}

  /** Returns a new, empty collection that is a {@code type}, or null if we know of none. */
  @SuppressWarnings("JdkObsolete") // Only for those who declare a LinkedList.
  public static @Nullable Collection<@Nullable Object> newCollection(
      Class<?> type, Codec<?> element) {
    if (type.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    } else if (type.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>();
    } else if (type.isAssignableFrom(TreeSet.class)) {
      return new TreeSet<>();
    } else if (type.isAssignableFrom(ArrayDeque.class)) {
      return new ArrayDeque<>();
    } else if (type == ObservableList.class) {
      return new ObservableList<>();
    } else if (type == ObservableSet.class) {
      return new ObservableSet<>();
    } else if (type == LinkedList.class) {
      return new LinkedList<>();
    } else if (type == CopyOnWriteArrayList.class) {
      return new CopyOnWriteArrayList<>();
    } else if (type == EnumSet.class
        && StreamAsCodec.plain(element) instanceof EnumCodec<?> constants) {
      return untyped(constants.newSet());
    }
    return null;
  }

  /** Returns a new, empty map that is a {@code type}, or null if we know of none. */
  public static @Nullable Map<@Nullable Object, @Nullable Object> newMap(
      Class<?> type, Codec<?> key) {
    if (type.isAssignableFrom(LinkedHashMap.class)) {
      return new LinkedHashMap<>();
    } else if (type.isAssignableFrom(TreeMap.class)) {
      return new TreeMap<>();
    } else if (type.isAssignableFrom(ConcurrentHashMap.class)) {
      return new ConcurrentHashMap<>();
    } else if (type == ObservableMap.class) {
      return new ObservableMap<>();
    } else if (type == EnumMap.class && key instanceof EnumCodec<?> constants) {
      return untyped(constants.newMap());
    }
    return null;
  }

  @SuppressWarnings("unchecked") // The element's codec vouches for what goes in.
  public static Collection<@Nullable Object> untyped(Collection<?> collection) {
    return (Collection<@Nullable Object>) collection;
  }

  @SuppressWarnings("unchecked") // The codecs of key and value vouch for what goes in.
  public static Map<@Nullable Object, @Nullable Object> untyped(Map<?, ?> map) {
    return (Map<@Nullable Object, @Nullable Object>) map;
  }

  static boolean acceptsAll(Codec<?> codec, Collection<?> values) {
    for (Object value : values) {
      if (value != null && !codec.accepts(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns any collection or map as one of the type that {@code codec} declares, and any other
   * value as it is.
   */
  public static Object asDeclared(Codec<?> codec, Object items) {
    if (codec instanceof SequenceCodec sequence
        && !sequence.type().isInstance(items)
        && items instanceof Iterable<?> any) {
      List<@Nullable Object> list = new ArrayList<>();
      any.forEach(list::add);
      return sequence.build(list);
    } else if (codec instanceof MapCodec map
        && !map.type().isInstance(items)
        && items instanceof Map<?, ?> any) {
      MapCodec.Filler filler = map.newFiller();
      for (Map.Entry<?, ?> entry : any.entrySet()) {
        try {
          filler.put(entry.getKey(), entry.getValue());
        } catch (Failure e) {
          throw Failure.inKey(e, entry.getKey());
        }
      }
      return filler.result();
    }
    return items;
  }

  /**
   * Replaces the content of a collection or map with that of another. Returns false if it is
   * unmodifiable.
   */
  public static boolean refill(Object target, Object content) {
    if (Ordering.cannotHold(target, content)) {
      throw new Failure(
          "is a final field whose comparator refuses one of these items, or takes two of them for the same");
    }
    try {
      if (target instanceof Map<?, ?> map) {
        map.clear();
        untyped(map).putAll((Map<?, ?>) content);
      } else {
        ((Collection<?>) target).clear();
        untyped((Collection<?>) target).addAll((Collection<?>) content);
      }
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }
}
