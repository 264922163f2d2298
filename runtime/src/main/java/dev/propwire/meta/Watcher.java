package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.RankTree;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.signal.SignalInternals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows all that happens within an object. A change is only noted when it is made; after its
 * batch, a <i>round</i> brings the graph up to date, one holder at a time, and tells each edit.
 *
 * <p>The graph is guarded by this object's lock, against a close from another thread.
 */
@SuppressWarnings("ReferenceEquality") // An equal object is still another one.
abstract class Watcher extends WatchGraph implements Connection {
  private final Set<Watched> pending = new LinkedHashSet<>();
  private final Runnable trigger = SignalInternals.oncePerBatch("a watcher", this::afterBatch);
  long round = 1;

  /** Whether a change has been made since a subclass last cleared this. */
  boolean hasNews;

  volatile boolean isClosed;

  /** Returns how many of a class's properties are watched. */
  abstract int countIn(Keys keys);

  abstract @Nullable Object read(ClassCodec<Object> codec, Object object, int index);

  /** Returns whether an edge that leads to nothing watched still stands for {@code value}. */
  abstract boolean isUnchanged(Watched.Edge edge, @Nullable Object value);

  /** Called after an edge was added, replaced or moved, and before one is removed. */
  void edited(String operation, Watched.Edge edge, int from) {}

  abstract void afterBatch();

  Connection start(Object root, @Nullable Codec<?> shape) {
    try {
      Binding.untracked(() -> load(root, shape));
      return this;
    } catch (RuntimeException e) {
      close();
      throw e instanceof Failure failure ? failure.toException() : e;
    }
  }

  private synchronized Watched load(Object root, @Nullable Codec<?> shape) {
    Watched node = open(root, shape != null ? shape : ClassCodec.nearest(root.getClass()));
    node.edges().forEach(this::attach);
    sweep();
    return node;
  }

  Watched open(Object value, @Nullable Codec<?> shape) {
    Watched node = new Watched(value, shape);
    if (shape instanceof ClassCodec<?> codec) {
      for (int i = 0; i < countIn(codec.keys()); i++) {
        if (!codec.keys().property(i).is(PropertyInfo.FIXED)) {
          node.keyed.put(i, new Watched.Edge(node, i, read(codec.untyped(), value, i)));
        }
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> node.keyed.put(key, new Watched.Edge(node, key, item)));
    } else {
      SequenceCodec.itemsOf(value).forEach(item -> node.insert(node.items.size(), item));
    }
    nodes.put(value, node);
    node.comparedIn = round;
    if (value instanceof Notifying notifying) {
      node.connections.add(SignalInternals.observe(notifying, name -> noteProperty(node, name)));
    } else if (SignalInternals.isObservable(value)) {
      node.connections.add(SignalInternals.observeEdits(value, edit -> noteEdit(node, edit)));
    }
    return node;
  }

  private synchronized void noteProperty(Watched node, String name) {
    hasNews = true;
    for (Watched.Edge edge : node.keyed.values()) {
      PropertyInfo property = edge.property();
      if (property == null || !property.name().equals(name)) {
        continue;
      } else if (edge.target != null && edge.echoed != edge.target.editCount) {
        edge.echoed = edge.target.editCount; // The property passes on its collection's edit.
      } else {
        edge.isOwnNews = true;
      }
      if (!edge.isNews) {
        edge.isNews = true;
        node.news.add(edge);
      }
      pending.add(node);
      trigger.run();
    }
  }

  private synchronized void noteEdit(Watched node, Object edit) {
    hasNews = true;
    if (!node.note(edit)) { // An item that has left and returned may have changed meanwhile.
      node.needsComparing = true;
    }
    pending.add(node);
    trigger.run();
  }

  /** Has this round compare all that is within a node, for changes that nothing has signalled. */
  final void compareLater(@Nullable Watched node) {
    if (node != null && node.comparedIn != round) {
      node.comparedIn = round;
      node.needsComparing = true;
      pending.add(node);
    }
  }

  /** Runs a round. The caller holds the lock, and tracks no reads. */
  final void catchUp() {
    round++;
    while (!pending.isEmpty()) {
      Watched node = pending.iterator().next();
      pending.remove(node);
      if (isWatched(node)) {
        try {
          update(node);
        } finally {
          sweep();
        }
      }
    }
  }

  void update(Watched node) {
    List<Object> news = List.copyOf(node.news);
    boolean compares = node.needsComparing;
    node.news.clear();
    node.needsComparing = false;
    for (Object edit : news) {
      replay(node, edit);
    }
    if (compares) {
      compare(node, true);
    }
  }

  private void replay(Watched node, Object edit) {
    if (edit instanceof Watched.Edge property) {
      boolean deep = property.isOwnNews;
      property.isNews = false;
      property.isOwnNews = false;
      refresh(property, currentOf(property), deep);
    } else if (edit instanceof ObservableList.Change<?> change) {
      splice(node, change.index(), change.removed().size(), change.added());
    } else if (edit instanceof SignalInternals.Move move) {
      RankTree.Entry<Watched.Edge> position = node.items.get(move.from());
      node.items.remove(position);
      position.value().position = node.items.insert(move.to(), position.value());
      edited("move", position.value(), move.from());
    } else if (edit instanceof ObservableMap.Change<?, ?> change) {
      for (Object key : change.removed().keySet()) {
        if (!change.added().containsKey(key)) {
          remove(Objects.requireNonNull(node.keyed.remove(key)));
        }
      }
      change.added().forEach((key, value) -> put(node, key, value, true));
    } else if (edit instanceof ObservableSet.Change<?> change) {
      change.removed().forEach(item -> remove(Objects.requireNonNull(node.keyed.remove(item))));
      splice(node, node.items.size(), 0, new ArrayList<>(change.added()));
    }
  }

  final @Nullable Object currentOf(Watched.Edge property) {
    ClassCodec<?> codec = (ClassCodec<?>) Objects.requireNonNull(property.holder.shape);
    return read(codec.untyped(), property.holder.value, property.index());
  }

  /**
   * Looks for what has changed in a node without a signal; with {@code deep}, also further down.
   */
  final void compare(Watched node, boolean deep) {
    if (node.shape instanceof ClassCodec) {
      node.edges().forEach(edge -> refresh(edge, currentOf(edge), deep));
    } else if (SignalInternals.isObservable(node.value)) {
      node.edges().forEach(edge -> refresh(edge, edge.value, deep));
    } else if (node.value instanceof Map<?, ?> map) {
      for (Watched.Edge edge : node.edges()) {
        if (!map.containsKey(edge.key)) {
          node.keyed.remove(edge.key);
          remove(edge);
        }
      }
      map.forEach((key, value) -> put(node, key, value, deep));
    } else {
      List<Watched.Edge> edges = node.edges();
      List<?> items = new ArrayList<>(SequenceCodec.itemsOf(node.value));
      int start = 0;
      int end = edges.size();
      int growth = items.size() - end;
      while (start < Math.min(end, end + growth)
          && keeps(edges.get(start), items.get(start), deep)) {
        start++;
      }
      while (start < Math.min(end, end + growth)
          && keeps(edges.get(end - 1), items.get(end - 1 + growth), deep)) {
        end--;
      }
      splice(node, start, end - start, items.subList(start, end + growth));
    }
  }

  /** Returns whether an edge still stands for {@code held}. */
  private boolean keeps(Watched.Edge edge, @Nullable Object held, boolean deep) {
    Object value = OptionalCodec.unwrap(held);
    if (edge.target == null && isUnchanged(edge, value)) {
      edge.value = value;
      return true;
    } else if (edge.target == null || edge.value != value) {
      return false;
    } else if (deep && edge.round != round) {
      compareLater(edge.target);
    }
    return true;
  }

  private void refresh(Watched.Edge edge, @Nullable Object held, boolean deep) {
    if (!keeps(edge, held, deep)) {
      detach(edge);
      edge.value = OptionalCodec.unwrap(held);
      arrive("replace", edge);
    }
  }

  private void arrive(String operation, Watched.Edge edge) {
    edge.round = round;
    attach(edge);
    edited(operation, edge, -1);
  }

  private void put(Watched node, @Nullable Object key, @Nullable Object value, boolean deep) {
    Watched.Edge edge = node.keyed.get(key);
    if (edge != null) {
      refresh(edge, value, deep);
    } else {
      edge = new Watched.Edge(node, key, value);
      node.keyed.put(key, edge);
      arrive("add", edge);
    }
  }

  private void remove(Watched.Edge edge) {
    edited("remove", edge, -1);
    detach(edge);
    if (edge.position != null) {
      edge.holder.items.remove(edge.position);
    }
  }

  private void splice(Watched node, int index, int count, List<?> added) {
    for (int i = count - 1; i >= added.size(); i--) {
      remove(node.items.get(index + i).value());
    }
    for (int i = 0; i < added.size(); i++) {
      if (i < count) {
        refresh(node.items.get(index + i).value(), added.get(i), true);
      } else {
        arrive("add", node.insert(index + i, added.get(i)));
      }
    }
  }

  @Override
  public final void close() {
    List<Watched> all;
    synchronized (this) {
      isClosed = true;
      all = List.copyOf(nodes.values());
      nodes.clear();
      pending.clear();
    }
    all.forEach(node -> node.connections.close());
  }
}
