package dev.propwire.signal;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One property of one object, and its signal. The value itself stays in the owner's field. */
final class PropertyCell extends Dispatcher<@Nullable Object>
    implements ChangeSignal<@Nullable Object> {
  private final NotifierState state;
  private final Object owner;
  private final NotifyKey key;

  /**
   * Whether some slot takes the previous value; if none does, it is neither boxed nor kept. This is
   * set before such a slot is published, so an emission must read the slots first.
   */
  private volatile boolean tracksPrevious;

  /** While {@link #tracksPrevious}, the value last announced or seen. */
  private @Nullable Object last;

  PropertyCell(NotifierState state, Object owner, NotifyKey key) {
    this.state = state;
    this.owner = owner;
    this.key = key;
  }

  @Override
  public Connection connectWithPrevious(BiConsumer<@Nullable Object, @Nullable Object> slot) {
    return add(Slot.withPrevious(this, Objects.requireNonNull(slot, "slot")));
  }

  @Override
  public void emit() {
    Slot[] slots = slots();
    announce(slots, last, key.read(owner));
  }

  /** Announces a real change of a primitive, given as in {@link Values}. */
  void changed(int type, long previous, long current) {
    Slot[] slots = slots();
    if (slots.length == 0) {
      state.announceName(key);
    } else if (tracksPrevious) {
      announce(slots, Values.box(type, previous), Values.box(type, current));
    } else {
      send(slots, null, Values.box(type, current));
    }
  }

  /** Announces a real change of a reference. */
  void changed(@Nullable Object previous, @Nullable Object current) {
    announce(slots(), previous, current);
  }

  /** Throws unless this is the cell of that very property of that very object. */
  @SuppressWarnings("ReferenceEquality") // An equal owner is still another object.
  void checkServes(Object owner, NotifyKey key) {
    if (owner != this.owner) {
      throw new IllegalStateException(
          "This "
              + owner.getClass().getName()
              + " shares its Notifier with another object. Give each its own, and do not clone().");
    }
    if (key != this.key) {
      throw new IllegalStateException(
          "The properties "
              + this.key.name
              + " and "
              + key.name
              + " were compiled for the same position. Recompile "
              + owner.getClass().getName()
              + " against its present superclass.");
    }
  }

  @Override
  void beforeSlots() {
    state.announceName(key);
  }

  @Override
  void slotsChanging(Slot[] next) {
    boolean wanted = false;
    for (Slot slot : next) {
      wanted |= slot.takesPrevious();
    }
    if (wanted != tracksPrevious) {
      last = wanted ? key.read(owner) : null;
      tracksPrevious = wanted;
    }
  }

  @Override
  String describe(@Nullable Object value) {
    return owner.getClass().getSimpleName() + "." + key.name;
  }

  private void announce(Slot[] slots, @Nullable Object previous, @Nullable Object current) {
    if (tracksPrevious) {
      last = current;
    }
    send(slots, previous, current);
  }
}
