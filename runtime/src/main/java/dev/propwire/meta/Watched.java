package dev.propwire.meta;

import dev.propwire.internal.RankTree;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Connections;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.signal.ObservableSet;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One object or container within a watched object, with what it held when the {@link Watcher} last
 * caught up. There is one for each, however many hold it.
 */
final class Watched {
  /** A property, an item or an entry. */
  static final class Edge {
    final Watched holder;

    /** The index of a property, or the key of an entry. */
    final @Nullable Object key;

    RankTree.@Nullable Entry<Edge> position;
    @Nullable Object value;
    @Nullable Watched target;

    /** For patches: the document of a value that is stored as a whole. */
    @Nullable Variant stored;

    /** The round in which it got its value. */
    long round;

    /** How many edits of its target its property has signalled for. */
    int echoed;

    /** Whether its property has signalled since the last round, and whether for more than that. */
    boolean isNews;

    boolean isOwnNews;

    Edge(Watched holder, @Nullable Object key, @Nullable Object value) {
      this.holder = holder;
      this.key = key;
      this.value = OptionalCodec.unwrap(value);
    }

    int index() {
      return position != null ? position.index() : key instanceof Integer index ? index : 0;
    }

    @Nullable PropertyInfo property() {
      return holder.shape instanceof ClassCodec<?> codec ? codec.keys().property(index()) : null;
    }

    /** Returns the declared type, which only the holders of a watcher for patches know. */
    Codec<Object> type() {
      return holder.shape instanceof ClassCodec<?> codec
          ? codec.part(index())
          : holder.shape instanceof MapCodec map
              ? map.value()
              : ((SequenceCodec) Objects.requireNonNull(holder.shape)).element();
    }
  }

  final Object value;

  /** Null for a container whose declared type does not matter. */
  final @Nullable Codec<?> shape;

  /** The edges that lead here. They form no cycle, so what has none is out of reach. */
  final Set<Edge> holders = new LinkedHashSet<>(2);

  /** The edges that lead here from below, and so would close a cycle. */
  final Set<Edge> backEdges = new LinkedHashSet<>(0);

  /** The properties by index, the entries by key, or the items of a set by identity. */
  final Map<@Nullable Object, Edge> keyed;

  final RankTree<Edge> items = new RankTree<>();
  final Connections connections = new Connections();

  /** What has happened since the watcher caught up: edits, or the edges of properties. */
  final List<Object> news = new ArrayList<>(0);

  int editCount;

  /** The round in which all that it holds was last compared, or is to be. */
  long comparedIn;

  boolean needsComparing;

  /** Whether the walk that finds new objects is within this one. */
  boolean isOpen;

  Watched(Object value, @Nullable Codec<?> shape) {
    this.value = value;
    this.shape = shape;
    this.keyed = value instanceof ObservableSet ? new IdentityHashMap<>() : new LinkedHashMap<>(4);
  }

  boolean isSequence() {
    return !(shape instanceof ClassCodec || value instanceof Map);
  }

  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>(isSequence() ? List.of() : keyed.values());
    for (int i = 0; i < items.size(); i++) {
      edges.add(items.get(i).value());
    }
    return edges;
  }

  Edge insert(int index, @Nullable Object item) {
    Edge edge = new Edge(this, null, item);
    edge.position = items.insert(index, edge);
    if (value instanceof ObservableSet) {
      keyed.put(item, edge);
    }
    return edge;
  }

  /** Returns this and all that hold it, at any distance. */
  Set<Watched> withAncestors() {
    Set<Watched> found = new LinkedHashSet<>(List.of(this));
    for (Deque<Watched> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
      for (Edge edge : pending.pop().holders) {
        if (found.add(edge.holder)) {
          pending.push(edge.holder);
        }
      }
    }
    return found;
  }

  /**
   * Returns up to {@code limit} paths from the root to here, over the edges that {@code ways}
   * gives.
   */
  List<String> paths(
      Function<Watched, Iterator<Edge>> ways, Function<Edge, String> spelling, int limit) {
    if (holders.isEmpty()) {
      return List.of("");
    }
    List<String> paths = new ArrayList<>();
    Deque<String> steps = new ArrayDeque<>();
    Deque<Iterator<Edge>> choices = new ArrayDeque<>(List.of(ways.apply(this)));
    while (!choices.isEmpty() && paths.size() < limit) {
      if (!choices.getFirst().hasNext()) {
        choices.pop();
        steps.poll();
        continue;
      }
      Edge edge = choices.getFirst().next();
      steps.push(spelling.apply(edge));
      choices.push(ways.apply(edge.holder));
      if (edge.holder.holders.isEmpty()) {
        paths.add(String.join("", steps));
      }
    }
    return paths;
  }

  /** Notes an edit, and returns false if it only takes the last one back. */
  boolean note(Object edit) {
    editCount++;
    if (!news.isEmpty() && undoes(edit, news.get(news.size() - 1))) {
      news.remove(news.size() - 1);
      return false;
    }
    return news.add(edit);
  }

  private static boolean undoes(Object edit, Object last) {
    if (edit instanceof ObservableList.Change<?> a && last instanceof ObservableList.Change<?> b) {
      return a.index() == b.index() && same(a.added(), b.removed()) && same(a.removed(), b.added());
    } else if (edit instanceof ObservableMap.Change<?, ?> a
        && last instanceof ObservableMap.Change<?, ?> b) {
      return b.added().keySet().containsAll(b.removed().keySet()) // Else the order has changed.
          && a.added().keySet().equals(b.removed().keySet())
          && a.removed().keySet().equals(b.added().keySet())
          && a.added().size() <= 1
          && same(a.added().values(), b.removed().values());
    }
    return edit instanceof SignalInternals.Move move
        && last.equals(new SignalInternals.Move(move.to(), move.from()));
  }

  @SuppressWarnings("ReferenceEquality") // An equal item is still another one.
  private static boolean same(Collection<?> one, Collection<?> other) {
    Iterator<?> others = other.iterator();
    return one.size() == other.size() && one.stream().allMatch(item -> item == others.next());
  }
}
