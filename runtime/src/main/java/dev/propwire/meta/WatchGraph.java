package dev.propwire.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps one {@link Watched} for each object within reach of a root. Nothing here recurses. */
abstract class WatchGraph {
  final IdentityHashMap<Object, Watched> nodes = new IdentityHashMap<>();

  /** Those that have lost a holder, and may be out of reach. */
  private final Deque<Watched> doubtful = new ArrayDeque<>();

  /**
   * The holder that is getting new values, with its ancestors; null until a value is known already.
   */
  private @Nullable Set<Watched> ancestors;

  /**
   * Called once for each value that an edge gets. Returns whether there is anything to watch in it.
   */
  abstract boolean leadsOn(Watched.Edge edge);

  /** Makes the node for an edge's value: it has its edges, and listens. */
  abstract Watched open(Watched.Edge edge);

  /** Called when an edge leads to what is watched already. */
  abstract void metAgain(Watched node);

  /**
   * Watches the value of an edge, and all within it. {@link #sweep} must follow for each holder.
   */
  final void attach(Watched.Edge first) {
    Deque<Watched> path = new ArrayDeque<>();
    Deque<Iterator<Watched.Edge>> rest = new ArrayDeque<>(List.of(List.of(first).iterator()));
    try {
      while (!path.isEmpty() || rest.getFirst().hasNext()) {
        if (!rest.getFirst().hasNext()) {
          rest.pop();
          path.pop().isOpen = false;
          continue;
        }
        Watched.Edge edge = rest.getFirst().next();
        if (!leadsOn(edge)) {
          continue;
        }
        Watched node = nodes.get(edge.value);
        if (node == null) {
          node = open(edge);
          node.holders.add(edge);
          node.isOpen = true;
          path.push(node);
          rest.push(node.edges().iterator());
        } else {
          (node.isOpen || isAbove(node, first.holder) ? node.backEdges : node.holders).add(edge);
          metAgain(node);
        }
        edge.target = node;
        edge.echoed = node.editCount;
      }
    } finally {
      path.forEach(node -> node.isOpen = false);
    }
  }

  private boolean isAbove(Watched node, Watched holder) {
    ancestors = ancestors != null ? ancestors : holder.withAncestors();
    return ancestors.contains(node);
  }

  /**
   * Takes an edge from its value, which stays watched until the {@link #sweep}, as it may return.
   */
  final void detach(Watched.Edge edge) {
    Watched node = edge.target;
    edge.target = null;
    if (node != null && !node.backEdges.remove(edge) && node.holders.remove(edge)) {
      doubtful.push(node);
    }
  }

  /** Lets go of what is out of reach. */
  final void sweep() {
    List<Watched> gone = new ArrayList<>();
    while (!doubtful.isEmpty()) {
      Watched node = doubtful.pop();
      if (node.holders.isEmpty() && nodes.remove(node.value, node)) {
        node.connections.close();
        node.edges().forEach(this::detach);
        gone.add(node);
      }
    }
    ancestors = null;
    for (Watched node : gone) {
      for (Watched.Edge edge :
          node.backEdges) { // What it was below has stayed, and holds it still.
        attach(edge);
        ancestors = null;
      }
    }
  }

  final boolean isWatched(Watched node) {
    return nodes.get(node.value) == node;
  }
}
