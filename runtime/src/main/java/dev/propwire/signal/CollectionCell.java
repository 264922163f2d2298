package dev.propwire.signal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The signal of an observable collection, those that observe its edits, and the properties that
 * hold it.
 */
class CollectionCell extends Cell {
  private static final PropertyCell[] NO_HOLDERS = {};

  /**
   * Guarded by this object's lock, as a property is listed by whichever thread first connects to
   * it.
   */
  private @Nullable Set<PropertyCell> holders;

  /** The holders for a change to go through, or null if they have changed since. */
  private volatile PropertyCell @Nullable [] snapshot = NO_HOLDERS;

  private volatile @Nullable Dispatcher<Object> observers;

  CollectionCell(String name) {
    super(name);
  }

  /** Returns the cell of an observable collection, or null for any other value. */
  static @Nullable CollectionCell of(@Nullable Object value) {
    if (value instanceof ObservableList<?> list) {
      return list.cell;
    }
    return value instanceof ObservableMap<?, ?> map
        ? map.cell
        : value instanceof ObservableSet<?> set ? set.cell : null;
  }

  final void holdBy(PropertyCell holder) {
    connecting();
    synchronized (this) {
      holders = holders != null ? holders : new LinkedHashSet<>();
      holders.add(holder);
      snapshot = null;
    }
  }

  final void release(PropertyCell holder) {
    synchronized (this) {
      Objects.requireNonNull(holders).remove(holder);
      snapshot = null;
    }
    disconnected();
  }

  private PropertyCell[] holders() {
    PropertyCell[] known = snapshot;
    if (known == null) {
      synchronized (this) {
        snapshot = known = Objects.requireNonNull(holders).toArray(NO_HOLDERS);
      }
    }
    return known;
  }

  final Connection observe(Consumer<Object> observer) {
    connecting();
    Connection connection;
    synchronized (this) {
      Dispatcher<Object> signal = observers != null ? observers : new Dispatcher<>();
      observers = signal;
      connection = signal.connect(observer);
    }
    return () -> {
      connection.close();
      disconnected();
    };
  }

  final boolean hasObservers() {
    Dispatcher<Object> signal = observers;
    return signal != null && signal.hasSlots();
  }

  /** Brings a view up to date, without making it a dependency. Outside a wave it always is. */
  final void catchUp() {
    Computation updater = computation;
    Wave wave = updater == null ? null : Wave.current();
    if (updater != null && wave != null) {
      wave.update(updater);
    }
  }

  /** Returns whether anything would hear of a change. */
  final synchronized boolean isHeard() {
    return hasSlots()
        || hasObservers()
        || firstDependent != null
        || (holders != null && !holders.isEmpty());
  }

  /**
   * Called before a change: fails if a property of an object that is confined to another thread
   * holds the collection.
   */
  final void changing() {
    for (PropertyCell holder : holders()) {
      holder.requireItsThread();
    }
  }

  /** Announces a change that is also its own exact edit. */
  final void changed(Object collection, Object change) {
    changed(collection, List.of(change), List.of(change));
  }

  /**
   * Announces a change in place.
   *
   * @param events what the slots get; this may be empty if there are none
   * @param edits what the observers get; this may be empty if there are none
   */
  final void changed(Object collection, List<?> events, List<?> edits) {
    version++;
    PropertyCell[] properties = holders();
    if (!needsWave() && properties.length == 0 && !hasObservers()) {
      events.forEach(this::send);
      return;
    }
    Binding.batch(
        () -> {
          Wave wave = Wave.require();
          wave.changed(this);
          if (hasSlots()) {
            events.forEach(event -> wave.emissions.add(this, slots(), null, event, true));
          }
          tellObservers(edits);
          for (PropertyCell holder : properties) {
            holder.changedInPlace(collection);
          }
        });
  }

  /**
   * Takes the news that equal elements have taken the place of others. No slot hears of that, but
   * bindings and observers follow the new ones.
   */
  final void replacedByEqual(List<?> edits, boolean replacesLiveObjects) {
    if (replacesLiveObjects || hasObservers()) {
      Binding.batch(
          () -> {
            if (replacesLiveObjects) {
              version++;
              Wave.require().changed(this);
            }
            tellObservers(edits);
          });
    }
  }

  private void tellObservers(List<?> edits) {
    Dispatcher<Object> signal = observers;
    if (signal != null) {
      edits.forEach(signal::send);
    }
  }
}
