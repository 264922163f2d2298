package dev.propwire.internal.codec;

import dev.propwire.internal.Failure;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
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
    } else if (type == LinkedList.class) {
      return new LinkedList<>();
    } else if (type == CopyOnWriteArrayList.class) {
      return new CopyOnWriteArrayList<>();
    } else if (type == EnumSet.class
        && (element instanceof StreamAsCodec<?> typed ? typed.plain() : element)
            instanceof EnumCodec<?> constants) {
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

  /** Replaces the content of a collection or map with that of another. */
  public static void refill(Object target, Object content) {
    try {
      if (target instanceof Map<?, ?> map) {
        map.clear();
        untyped(map).putAll((Map<?, ?>) content);
      } else {
        ((Collection<?>) target).clear();
        untyped((Collection<?>) target).addAll((Collection<?>) content);
      }
    } catch (UnsupportedOperationException e) {
      throw new Failure(
          "is a final field that holds an unmodifiable collection. Give it a modifiable one, or take it in the constructor",
          e);
    }
  }
}
