package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The items that a property class inherits from a collection or map class. No format has a place
 * for them.
 */
final class InheritedItems {
  private InheritedItems() {}

  /**
   * Returns whether a superclass keeps items of its own. A class that only implements a collection,
   * or extends an abstract one, shows the items of its own fields.
   */
  static boolean arePossibleIn(Class<?> type) {
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      if ((Collection.class.isAssignableFrom(above) || Map.class.isAssignableFrom(above))
          && !java.lang.reflect.Modifier.isAbstract(above.getModifiers())
          && GeneratedTypes.serializerOf(above) == null) {
        return true;
      }
    }
    return false;
  }

  /** Fails if {@code object} has items, unless a stored property has the same ones. */
  static void requireStored(ClassCodec<Object> codec, Object object) {
    List<?> items = itemsOf(object);
    for (int i = 0; !items.isEmpty(); i++) {
      if (i == codec.keys().size()) {
        throw new Failure(
            "holds a "
                + codec.name()
                + " with items that it inherits as a "
                + (object instanceof Map ? "map" : "collection")
                + ", and that no property stores. Keep them in a property instead of a superclass, or use @ConvertWith");
      } else if (items.equals(itemsOf(codec.valueOrFail(object, i)))) {
        return;
      }
    }
  }

  private static List<?> itemsOf(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        ? new ArrayList<>(map.entrySet())
        : value instanceof Collection<?> items ? new ArrayList<>(items) : List.of();
  }
}
