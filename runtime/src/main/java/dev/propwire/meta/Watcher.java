package dev.propwire.meta;

import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Listens to one object or container within a watched object, and keeps a watcher on each that it
 * holds. A path is worked out when there is something to report, from what the containers hold
 * then: so it follows an element that moves, and one that has left unseen falls silent.
 */
final class Watcher implements Connection {
  private final Object value;
  private final @Nullable ClassCodec<Object> codec;
  private final @Nullable Watcher parent;
  private final Consumer<String> report;
  private final IdentityHashMap<Object, Watcher> children = new IdentityHashMap<>();
  private @Nullable Connection connection;
  private volatile boolean closed;

  Watcher(Object value, @Nullable Watcher parent, Consumer<String> report) {
    this.value = value;
    this.codec = ClassCodec.nearest(value.getClass());
    this.parent = parent;
    this.report = report;
    if (value instanceof Notifying notifying) {
      connection = notifying.notifier().propertyChanged().connect(this::propertyChanged);
    } else if (value instanceof ObservableList<?> list) {
      connection =
          list.changed()
              .connect(
                  change -> contentChanged(change.removed().isEmpty() ? change.added() : null));
    } else if (value instanceof ObservableMap<?, ?> map) {
      connection =
          map.changed()
              .connect(
                  change ->
                      contentChanged(change.removed().isEmpty() ? change.added().values() : null));
    }
    synchronize();
  }

  private void propertyChanged(String name) {
    synchronize();
    reportAt("." + name);
  }

  /** Takes the items that came, or null if some also went. */
  private void contentChanged(@Nullable Collection<?> onlyAdded) {
    if (onlyAdded == null) {
      synchronize();
    } else {
      onlyAdded.forEach(this::watch);
    }
    if (parent != null && !parent.signalsFor(value)) {
      reportAt("");
    }
  }

  /** Returns whether a property of this object signals for a collection by itself. */
  @SuppressWarnings("ReferenceEquality") // An equal collection is still another one.
  private boolean signalsFor(Object collection) {
    for (int i = 0; codec != null && i < codec.keys().propertyCount(); i++) {
      if (codec.keys().property(i).is(PropertyInfo.NOTIFY)
          && LiveObjects.get(codec, value, i) == collection) {
        return true;
      }
    }
    return false;
  }

  private void reportAt(String tail) {
    StringBuilder path = new StringBuilder(tail);
    for (Watcher at = this; at.parent != null; at = at.parent) {
      String step = at.parent.stepTo(at.value);
      if (step == null) {
        at.parent.synchronize();
        return;
      }
      path.insert(0, step);
    }
    if (!closed) {
      report.accept(path.substring(1));
    }
  }

  /** Returns what this holds, in the order of {@link #stepTo}. */
  private Collection<?> content() {
    if (codec != null) {
      List<@Nullable Object> values = new ArrayList<>();
      for (int i = 0; i < codec.keys().propertyCount(); i++) {
        values.add(LiveObjects.get(codec, value, i));
      }
      return values;
    }
    return value instanceof Map<?, ?> map ? map.values() : SequenceCodec.itemsOf(value);
  }

  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private @Nullable String stepTo(Object child) {
    int index = 0;
    for (Object item : content()) {
      if (OptionalCodec.unwrap(item) == child) {
        return codec != null
            ? "." + codec.keys().property(index).name()
            : "[" + (value instanceof Map<?, ?> map ? map.keySet().toArray()[index] : index) + "]";
      }
      index++;
    }
    return null;
  }

  private void synchronize() {
    Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object item : content()) {
      present.add(OptionalCodec.unwrap(item));
      watch(item);
    }
    List<Watcher> gone = new ArrayList<>();
    synchronized (children) {
      children.values().removeIf(child -> !present.contains(child.value) && gone.add(child));
    }
    gone.forEach(Watcher::close);
  }

  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private void watch(@Nullable Object item) {
    Object child = OptionalCodec.unwrap(item);
    if (child == null
        || child instanceof Variant
        || !(child instanceof Collection
            || child instanceof Map
            || child instanceof Object[]
            || ClassCodec.nearest(child.getClass()) != null)) {
      return;
    }
    for (Watcher above = this; above != null; above = above.parent) {
      if (above.value == child) {
        return; // A reference back up.
      }
    }
    synchronized (children) { // Against a close from another thread.
      if (!closed && !children.containsKey(child)) {
        children.put(child, new Watcher(child, this, report));
      }
    }
  }

  @Override
  public void close() {
    synchronized (children) {
      closed = true;
      children.values().forEach(Watcher::close);
      children.clear();
    }
    if (connection != null) {
      connection.close();
    }
  }
}
