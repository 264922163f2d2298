package dev.propwire.signal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** All that a {@link Notifier} carries once somebody has asked it for a signal. */
final class NotifierState {
  private static final AtomicReferenceFieldUpdater<Notifier, NotifierState> STATE =
      AtomicReferenceFieldUpdater.newUpdater(Notifier.class, NotifierState.class, "notifierState");
  private static final @Nullable PropertyCell[] NO_CELLS = {};

  // Both are written under this object's lock and read without it. A published array never changes.
  private volatile @Nullable PropertyCell[] cells = NO_CELLS;
  private volatile @Nullable Dispatcher<String> names;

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
  synchronized Signal<String> names() {
    Dispatcher<String> signal = names;
    if (signal == null) {
      signal = new NameDispatcher();
      names = signal;
    }
    return signal;
  }

  /** Returns the cell of a property, which the first call creates. */
  PropertyCell cell(Object owner, NotifyKey key) {
    PropertyCell cell = find(key);
    if (cell == null) {
      cell = add(owner, key);
    }
    cell.checkServes(owner, key);
    return cell;
  }

  /** Announces a store to a primitive property, given as in {@link Values}, if it is a change. */
  void changed(NotifyKey key, int type, long previous, long current) {
    if (previous == current) {
      return;
    }
    PropertyCell cell = find(key);
    if (cell == null) {
      announceName(key);
    } else {
      cell.changed(type, previous, current);
    }
  }

  /** Announces a store to a property of a reference type, if it is a change. */
  void changed(NotifyKey key, @Nullable Object previous, @Nullable Object current) {
    PropertyCell cell = find(key);
    // Comparing can cost as much as the value is large, so it waits for a listener.
    boolean heard = (cell != null && cell.hasSlots()) || hasNameSlots();
    if (!heard || Values.same(previous, current)) {
      return;
    }
    if (cell == null) {
      announceName(key);
    } else {
      cell.changed(previous, current);
    }
  }

  void announceName(NotifyKey key) {
    Dispatcher<String> signal = names;
    if (signal != null) {
      signal.send(key.name);
    }
  }

  private boolean hasNameSlots() {
    Dispatcher<String> signal = names;
    return signal != null && signal.hasSlots();
  }

  private @Nullable PropertyCell find(NotifyKey key) {
    @Nullable PropertyCell[] known = cells;
    return key.index < known.length ? known[key.index] : null;
  }

  private synchronized PropertyCell add(Object owner, NotifyKey key) {
    PropertyCell cell = find(key);
    if (cell == null) {
      cell = new PropertyCell(this, owner, key);
      @Nullable PropertyCell[] grown = Arrays.copyOf(cells, Math.max(cells.length, key.index + 1));
      grown[key.index] = cell;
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
