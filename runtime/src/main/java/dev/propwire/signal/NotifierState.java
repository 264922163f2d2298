package dev.propwire.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Notifier} carries once somebody has asked it for a signal, or a binding has
 * read it.
 */
final class NotifierState {
  private static final AtomicReferenceFieldUpdater<Notifier, NotifierState> STATE =
      AtomicReferenceFieldUpdater.newUpdater(Notifier.class, NotifierState.class, "notifierState");
  private static final @Nullable PropertyCell[] NO_CELLS = {};

  // Both are written under this object's lock and read without it. A published array never changes.
  private volatile @Nullable PropertyCell[] cells = NO_CELLS;
  private volatile @Nullable Dispatcher<String> names;

  /**
   * Those that hear the name of a property at once, before any slot: see {@link
   * SignalInternals#observe}.
   */
  private volatile @Nullable Dispatcher<String> observers;

  /** The only thread that may change the object, if it is confined. */
  private volatile @Nullable Thread thread;

  /** The bindings of computed properties by name, and attached objects by their descriptor. */
  private @Nullable Map<Object, Object> extras;

  /** The object that holds the notifier in a field, if it has said so. */
  volatile Wiring.@Nullable Owner holder;

  /** Whether reading is assigning the properties: see {@link Wiring#restoring}. */
  boolean isRestoring;

  private NotifierState() {}

  /** Returns the state of {@code notifier}, which the first call creates. */
  static NotifierState of(Notifier notifier) {
    NotifierState state;
    while ((state = notifier.notifierState) == null) {
      STATE.compareAndSet(notifier, null, new NotifierState());
    }
    return state;
  }

  /** Returns the signal behind {@link Notifier#propertyChanged()}. */
  Signal<String> names(Notifier notifier) {
    followCollections(notifier instanceof Wiring.Owner self ? self : holder);
    Dispatcher<String> signal;
    synchronized (this) {
      signal = names != null ? names : new NameDispatcher();
      names = signal;
    }
    addRules();
    return signal;
  }

  /** Returns the signal that tells each change at once. */
  Signal<String> observers(Notifying object) {
    followCollections(object);
    Dispatcher<String> signal;
    synchronized (this) {
      signal = observers != null ? observers : new NameDispatcher();
      observers = signal;
    }
    addRules();
    return signal;
  }

  /**
   * Tells the cells that a change must look at this state. Called outside the lock, as it takes
   * theirs.
   */
  private void addRules() {
    for (PropertyCell cell : cells) {
      if (cell != null) {
        cell.objectGotRules();
      }
    }
  }

  /** An observable collection knows only of the properties that have a cell. */
  private void followCollections(@Nullable Object object) {
    if (object instanceof Wiring.Owner owner) {
      owner.forEachNotifyKey(
          key -> {
            if (CollectionCell.of(Binding.untracked(() -> key.read(owner))) != null) {
              cell(owner, key);
            }
          });
    }
  }

  void confine(Notifying object) {
    synchronized (this) {
      requireItsThread(null);
      thread = Thread.currentThread();
    }
    addRules();
    followCollections(object);
  }

  /**
   * Fails if the object is confined to another thread. {@code key} is the property that would
   * change, if it is known.
   */
  void requireItsThread(@Nullable NotifyKey key) {
    Thread owner = thread;
    if (owner != null && owner != Thread.currentThread()) {
      throw wrongThread(owner, key);
    }
  }

  private static IllegalStateException wrongThread(Thread owner, @Nullable NotifyKey key) {
    return new IllegalStateException(
        "The thread "
            + Thread.currentThread().getName()
            + " may not change "
            + (key == null
                ? "this object, which"
                : "the property " + key.name() + ", as its object")
            + " is confined to the thread "
            + owner.getName()
            + ". Hand the change to that thread.");
  }

  /** Returns the cell of a property, which the first call creates. */
  PropertyCell cell(Object owner, NotifyKey key) {
    PropertyCell cell = find(key);
    if (cell == null) {
      cell = add(key);
    }
    cell.serve(owner, key);
    return cell;
  }

  /** Takes a store to a primitive property, given as in {@link PropertyValues}. */
  void changed(NotifyKey key, int type, long previous, long current) {
    PropertyCell cell = find(key);
    if (cell != null || isHeard()) {
      (cell != null ? cell : add(key)).stored(type, previous, current);
    }
  }

  /** Takes a store to a property of a reference type. */
  void changed(NotifyKey key, @Nullable Object previous, @Nullable Object current) {
    PropertyCell cell = find(key);
    if (cell != null || names != null || observers != null || thread != null) {
      (cell != null ? cell : add(key)).stored(previous, current);
    }
  }

  void restored() {
    isRestoring = false;
    Wave wave = Wave.enter();
    for (PropertyCell cell : cells) {
      if (cell != null) {
        cell.restored(wave);
      }
    }
    wave.exit();
  }

  void announceName(NotifyKey key) {
    Dispatcher<String> signal = names;
    if (signal != null) {
      signal.send(key.name());
    }
  }

  void tellObservers(NotifyKey key) {
    Dispatcher<String> signal = observers;
    if (signal != null) {
      signal.send(key.name());
    }
  }

  boolean hasObservers() {
    Dispatcher<String> signal = observers;
    return signal != null && signal.hasSlots();
  }

  /** Returns whether anybody listens to all properties. */
  boolean isHeard() {
    Dispatcher<String> signal = names;
    return (signal != null && signal.hasSlots()) || hasObservers();
  }

  /**
   * Returns what is kept under {@code key}, after making it if there is nothing and there is a
   * {@code factory}.
   */
  synchronized @Nullable Object extra(Object key, @Nullable Supplier<?> factory) {
    if (extras == null) {
      extras = new HashMap<>();
    }
    Object value = extras.get(key);
    if (value == null && factory != null) {
      value = Objects.requireNonNull(factory.get(), "the factory returned null");
      extras.put(key, value);
    }
    return value;
  }

  /** Returns the cell of a property, or null if it has none yet. */
  @Nullable PropertyCell find(NotifyKey key) {
    @Nullable PropertyCell[] known = cells;
    return key.index() < known.length ? known[key.index()] : null;
  }

  private synchronized PropertyCell add(NotifyKey key) {
    PropertyCell cell = find(key);
    if (cell == null) {
      cell = new PropertyCell(this, key);
      if (names != null || observers != null || thread != null) {
        cell.objectGotRules();
      }
      @Nullable PropertyCell[] grown =
          Arrays.copyOf(cells, Math.max(cells.length, key.index() + 1));
      grown[key.index()] = cell;
      cells = grown;
    }
    return cell;
  }

  private static final class NameDispatcher extends Dispatcher<String> {
    @Override
    String describe(@Nullable Object value) {
      return "propertyChanged(" + value + ")";
    }
  }
}
