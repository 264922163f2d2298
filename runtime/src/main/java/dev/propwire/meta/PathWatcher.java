package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.signal.Signal;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the path of each signal within an object, for {@link MetaClass#watch}. */
@SuppressWarnings("ReferenceEquality") // An equal object is still another one.
final class PathWatcher extends Watcher {
  /**
   * Shared objects that hold shared objects multiply the paths. One change reports no more than
   * this many, and one for each object that is watched.
   */
  private static final int SPARE_PATHS = 1000;

  private final Consumer<String> report;

  /** Whether only the first path of each batch is reported. */
  private final boolean tellsOnce;

  PathWatcher(Consumer<String> report, boolean tellsOnce) {
    this.tellsOnce = tellsOnce;
    this.report = report;
  }

  @Override
  int countIn(Keys keys) {
    return keys.propertyCount();
  }

  @Override
  @Nullable Object read(ClassCodec<Object> codec, Object object, int index) {
    return LiveObjects.get(codec, object, index);
  }

  private static boolean canHold(@Nullable Object value) {
    return value != null
        && !(value instanceof Variant)
        && (value instanceof Collection
            || value instanceof Map
            || value instanceof Object[]
            || ClassCodec.nearest(value.getClass()) != null);
  }

  @Override
  boolean leadsOn(Watched.Edge edge) {
    return canHold(edge.value);
  }

  @Override
  boolean isUnchanged(Watched.Edge edge, @Nullable Object value) {
    return !canHold(value);
  }

  @Override
  void metAgain(Watched node) {}

  @Override
  Watched open(Watched.Edge edge) {
    Object value = Objects.requireNonNull(edge.value);
    return open(value, ClassCodec.nearest(value.getClass()));
  }

  @Override
  Watched open(Object value, @Nullable Codec<?> shape) {
    Watched node = super.open(value, shape);
    Signal<?> signal = null;
    if (value instanceof Notifying notifying) {
      signal = notifying.notifier().propertyChanged();
    } else if (value instanceof ObservableList<?> list) {
      signal = list.changed();
    } else if (value instanceof ObservableMap<?, ?> map) {
      signal = map.changed();
    } else if (value instanceof ObservableSet<?> set) {
      signal = set.changed();
    }
    if (signal != null) {
      node.connections.add(
          signal.connect(news -> signalled(node, news instanceof String name ? "." + name : "")));
    }
    return node;
  }

  @Override
  synchronized void afterBatch() {
    Binding.untracked(
        () -> {
          catchUp();
          return this;
        });
  }

  private void signalled(Watched node, String tail) {
    for (String path : Binding.untracked(() -> pathsTo(node, tail.isEmpty()))) {
      if (!isClosed && (hasNews || !tellsOnce)) {
        hasNews = false;
        report.accept((path + tail).substring(1));
      }
    }
  }

  private synchronized List<String> pathsTo(Watched node, boolean isCollection) {
    catchUp();
    for (Watched at : node.withAncestors()) {
      if (at == node && !isCollection) {
        look(node);
      }
      for (Watched.Edge edge : List.copyOf(at.holders)) {
        if (edge.target == at && !stillHolds(edge)) {
          look(edge.holder);
        }
      }
    }
    if (!isWatched(node)) {
      return List.of();
    }
    return node.paths(
        at -> firstOfEachHolder(at, isCollection && at == node),
        PathWatcher::spell,
        SPARE_PATHS + nodes.size());
  }

  /** Finds what has been put into a node, moved or taken out without a signal. */
  private void look(Watched node) {
    if (isWatched(node)) {
      compare(node, false);
      sweep();
    }
  }

  private boolean stillHolds(Watched.Edge edge) {
    Object holder = edge.holder.value;
    Object held;
    if (edge.property() != null) {
      held = currentOf(edge);
    } else if (SignalInternals.isObservable(holder)) {
      return true;
    } else if (holder instanceof Map<?, ?> map) {
      held = map.get(edge.key);
    } else if (SequenceCodec.itemsOf(holder) instanceof List<?> list) {
      held = edge.index() < list.size() ? list.get(edge.index()) : null;
    } else {
      return holder instanceof Set<?> set
          && set.size() == edge.holder.items.size()
          && set.contains(edge.value);
    }
    return OptionalCodec.unwrap(held) == edge.value;
  }

  /** With {@code unsignalled}, it leaves out the holders that signal for the node themselves. */
  private static Iterator<Watched.Edge> firstOfEachHolder(Watched node, boolean unsignalled) {
    Map<Watched, Watched.Edge> first = new LinkedHashMap<>();
    for (Watched.Edge edge : node.holders) {
      first.merge(edge.holder, edge, (one, other) -> other.index() < one.index() ? other : one);
    }
    for (Watched.Edge edge : node.holders) {
      PropertyInfo property = edge.property();
      if (unsignalled && property != null && property.is(PropertyInfo.NOTIFY)) {
        first.remove(edge.holder);
      }
    }
    return first.values().iterator();
  }

  private static String spell(Watched.Edge edge) {
    PropertyInfo property = edge.property();
    return property != null
        ? "." + property.name()
        : "[" + (edge.position != null ? String.valueOf(edge.index()) : edge.key) + "]";
  }
}
