package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Binding;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the edits of each round as a JSON Patch, for {@link MetaClass#patches}.
 *
 * <p>The graph always matches the receiver's document after the operations so far, so its paths are
 * right in whatever order holders are updated. A new value is written as it is after the batch, so
 * no later operation of that round goes through its edge.
 */
final class PatchWatcher extends Watcher {
  private final Consumer<VariantList> receiver;
  private VariantList patch = new VariantList();
  private @Nullable Watched root;

  /** The pointers to the holder that is being updated, once they are needed. */
  private @Nullable List<String> pointers;

  /** Whether a value could not be written, so that the receiver needs the whole object. */
  private boolean isBehind;

  PatchWatcher(Consumer<VariantList> receiver) {
    this.receiver = receiver;
  }

  @Override
  int countIn(Keys keys) {
    return keys.size();
  }

  @Override
  @Nullable Object read(ClassCodec<Object> codec, Object object, int index) {
    return Assignment.current(codec, object, index);
  }

  @Override
  boolean leadsOn(Watched.Edge edge) {
    edge.stored = null;
    try {
      if (Place.shapeOf(edge.type(), edge.value) != null) {
        return true;
      }
      edge.stored = document(edge, edge.value);
    } catch (RuntimeException e) {
      isBehind = true;
    }
    return false;
  }

  private static Variant document(Watched.Edge edge, @Nullable Object value) {
    return value == null
        ? Variant.NULL
        : Place.withoutOptional(edge.type()).typed().toVariant(value, 0);
  }

  @Override
  boolean isUnchanged(Watched.Edge edge, @Nullable Object value) {
    try {
      return Place.shapeOf(edge.type(), value) == null && document(edge, value).equals(edge.stored);
    } catch (RuntimeException e) {
      return false;
    }
  }

  @Override
  void metAgain(Watched node) {
    compareLater(node); // It is about to be written with whatever has changed unseen.
  }

  @Override
  Watched open(Watched.Edge edge) {
    return open(Objects.requireNonNull(edge.value), Place.shapeOf(edge.type(), edge.value));
  }

  @Override
  Watched open(Object value, @Nullable Codec<?> shape) {
    Watched node = super.open(value, shape);
    root = root != null ? root : node;
    return node;
  }

  @Override
  void update(Watched node) {
    pointers = null;
    super.update(node);
  }

  @Override
  void edited(String operation, Watched.Edge edge, int from) {
    if (isBehind) {
      return;
    }
    try {
      if (pointers == null) {
        pointers = edge.holder.paths(this::oldEdgesTo, PatchWatcher::spell, Integer.MAX_VALUE);
      }
      for (String pointer : pointers) {
        VariantMap step = new VariantMap().set("op", operation);
        if (from >= 0) {
          step.set("from", pointer + "/" + from);
        }
        step.set("path", pointer + spell(edge));
        if (from < 0 && !operation.equals("remove")) {
          step.put("value", document(edge, edge.value));
        }
        patch.add(step);
      }
    } catch (RuntimeException e) {
      isBehind = true; // Writing the whole object says what is wrong, and where.
    }
  }

  private Iterator<Watched.Edge> oldEdgesTo(Watched node) {
    return node.holders.stream().filter(edge -> edge.round != round).iterator();
  }

  private static String spell(Watched.Edge edge) {
    PropertyInfo property = edge.property();
    String key =
        property != null
            ? property.key().name()
            : edge.holder.shape instanceof MapCodec map
                ? map.textOf(edge.key)
                : String.valueOf(edge.index());
    return "/" + key.replace("~", "~0").replace("/", "~1");
  }

  @Override
  void afterBatch() {
    VariantList next = Binding.untracked(this::nextPatch);
    if (!next.isEmpty() && !isClosed) {
      receiver.accept(next);
    }
  }

  private synchronized VariantList nextPatch() {
    patch = new VariantList();
    try {
      catchUp();
      if (isBehind && !isClosed) {
        Watched whole = Objects.requireNonNull(root);
        Variant value = Objects.requireNonNull(whole.shape).typed().toVariant(whole.value, 0);
        patch.clear();
        patch.add(new VariantMap().set("op", "replace").set("path", "").set("value", value));
        isBehind = false;
      }
      return patch;
    } catch (Failure e) {
      isBehind = true;
      throw e.toException();
    }
  }
}
