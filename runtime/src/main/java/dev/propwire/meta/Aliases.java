package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Sharing;
import dev.propwire.signal.Notifying;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds out whether a change within a value would also show somewhere else. */
final class Aliases {
  private final Place root;

  /** For each object or collection met so far, whether more than one place holds it. */
  private final IdentityHashMap<Object, Boolean> near = new IdentityHashMap<>();

  private final IdentityHashMap<Object, Boolean> everywhere = new IdentityHashMap<>();
  private final Set<Object> searched = Collections.newSetFromMap(new IdentityHashMap<>());

  Aliases(Place root) {
    this.root = root;
  }

  /** Returns whether every instance of a class above {@code place} starts with its value. */
  static boolean isCommonDefault(Place place) {
    for (Place above = place.parent; above != null; above = above.parent) {
      ClassCodec<Object> codec = above.object();
      if (codec != null && Sharing.defaultsOf(codec, above.content()).contains(place.content())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether another stored property holds the value. An object that cannot signal is looked
   * for everywhere. For anything else the search enters no collection, so that its cost does not
   * grow with the rows; and a row that signals is meant to be seen by all who hold it.
   */
  boolean isHeldElsewhere(Place place) {
    Object content = place.content();
    if (place.object() != null && !(content instanceof Notifying || content instanceof Record)) {
      if (everywhere.isEmpty()) {
        search(root, everywhere, Collections.newSetFromMap(new IdentityHashMap<>()), true);
      }
      return everywhere.getOrDefault(content, false);
    } else if (place.parent == null || place.parent.object() == null) {
      return false;
    }
    for (Place above = place.parent; above != null; above = above.parent) {
      search(above, near, searched, false);
    }
    return near.getOrDefault(content, false);
  }

  private static void search(
      Place start, Map<Object, Boolean> found, Set<Object> seen, boolean entersCollections) {
    Deque<Map.Entry<Object, Codec<?>>> pending = new ArrayDeque<>();
    pending.push(Map.entry(start.content(), Objects.requireNonNull(start.shape)));
    BiConsumer<Codec<?>, @Nullable Object> meet =
        (type, held) -> {
          Object content = OptionalCodec.unwrap(held);
          Codec<?> shape = Place.shapeOf(type, content);
          if (content != null && shape != null) {
            found.put(content, found.containsKey(content));
            pending.push(Map.entry(content, shape));
          }
        };
    while (!pending.isEmpty()) {
      Object value = pending.getFirst().getKey();
      Codec<?> shape = pending.pop().getValue();
      if (!(entersCollections || shape instanceof ClassCodec) || !seen.add(value)) {
        continue;
      }
      if (shape instanceof ClassCodec<?> codec) {
        for (int i = 0; i < codec.keys().size(); i++) {
          if (!codec.keys().property(i).is(PropertyInfo.FIXED) && !codec.part(i).hasText()) {
            meet.accept(codec.part(i), Assignment.current(codec.untyped(), value, i));
          }
        }
      } else if (shape instanceof MapCodec map) {
        ((Map<?, ?>) value).values().forEach(item -> meet.accept(map.value(), item));
      } else if (shape instanceof SequenceCodec items && !items.element().hasText()) {
        SequenceCodec.itemsOf(value).forEach(item -> meet.accept(items.element(), item));
      }
    }
  }
}
