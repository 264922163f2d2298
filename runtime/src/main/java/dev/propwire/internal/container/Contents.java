package dev.propwire.internal.container;

import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.codec.Codec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks into any value, without knowing its declared type. */
public final class Contents {
  private Contents() {}

  /** Returns whether {@link #of} can give anything for such a value. */
  public static boolean canHold(@Nullable Object value) {
    return value != null
        && (value instanceof Object[]
            || value instanceof Optional
            || value instanceof Collection
            || value instanceof Map
            || codecOf(value) != null);
  }

  /**
   * Returns what a value holds directly: its items, its keys and values, or the values of its
   * properties.
   */
  public static Collection<?> of(Object value) {
    Codec<?> codec = codecOf(value);
    if (codec != null) {
      return codec.propertyValues(value);
    } else if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> all = new ArrayList<>(map.keySet());
      all.addAll(map.values());
      return all;
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof Collection || value instanceof Object[]
        ? SequenceCodec.itemsOf(value)
        : List.of();
  }

  /**
   * Returns {@code root} and all that it holds at any depth, as far as they can hold others, by
   * identity.
   */
  public static Set<Object> reachableFrom(@Nullable Object root) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>(Collections.singleton(root));
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (next != null && canHold(next) && found.add(next)) {
        pending.addAll(of(next));
      }
    }
    return found;
  }

  private static @Nullable Codec<?> codecOf(Object value) {
    return !(value instanceof Enum)
            && GeneratedTypes.codecOf(value.getClass()) instanceof Codec<?> codec
        ? codec
        : null;
  }
}
