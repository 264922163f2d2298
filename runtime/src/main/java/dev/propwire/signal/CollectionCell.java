package dev.propwire.signal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The signal of an observable collection, and the properties that hold the collection. */
final class CollectionCell extends Cell {
  /** A property is listed here by whichever thread first connects to it. */
  final List<PropertyCell> holders = new CopyOnWriteArrayList<>();

  CollectionCell(String name) {
    super(name);
  }

  /** Returns the cell of an observable collection, or null for any other value. */
  static @Nullable CollectionCell of(@Nullable Object value) {
    return value instanceof ObservableList<?> list
        ? list.cell
        : value instanceof ObservableMap<?, ?> map ? map.cell : null;
  }

  /** Announces a change in place. {@code event} may be null if there are no slots. */
  void changed(Object collection, @Nullable Object event) {
    version++;
    if (needsWave() || !holders.isEmpty()) {
      Wave wave = Wave.enter();
      wave.invalidate(this);
      if (event != null) {
        wave.deferEvent(this, event);
      }
      for (PropertyCell holder : holders) {
        holder.changedInPlace(collection);
      }
      wave.exit();
    } else if (event != null) {
      send(event);
    }
  }
}
