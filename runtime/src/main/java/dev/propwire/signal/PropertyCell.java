package dev.propwire.signal;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One property of one object, and its signal. The value itself stays in the owner's field. */
final class PropertyCell extends Cell implements ChangeSignal<@Nullable Object> {
  private final NotifierState state;
  private final NotifyKey key;

  /** Null while only setters, which do not say, have used the cell. */
  private volatile @Nullable Object owner;

  /**
   * Whether some slot takes the previous value; if none does, it is neither boxed nor kept. This is
   * set before such a slot is published, so an emission must read the slots first.
   */
  private volatile boolean tracksPrevious;

  /**
   * Whether this or its object has ever had a slot, which is quicker to ask than whether it has.
   */
  volatile boolean wasHeard;

  /** While {@link #tracksPrevious}, the value last announced or seen. */
  private @Nullable Object last;

  /** The observable collection that the property holds, if it holds one. */
  private @Nullable CollectionCell held;

  PropertyCell(NotifierState state, NotifyKey key) {
    super(key.name());
    this.state = state;
    this.key = key;
  }

  @Override
  public Connection connectWithPrevious(BiConsumer<@Nullable Object, @Nullable Object> slot) {
    return add(Slot.withPrevious(this, Objects.requireNonNull(slot, "slot")));
  }

  Object owner() {
    return Objects.requireNonNull(owner);
  }

  private @Nullable Object value() {
    return key.read(owner());
  }

  @Override
  public void emit() {
    Object current = value();
    hold(current);
    announce(last, current, true);
  }

  /**
   * Announces that the collection in the property has changed, unless the field was assigned
   * directly since.
   */
  @SuppressWarnings("ReferenceEquality") // An equal collection is still another one.
  void changedInPlace(Object collection) {
    if (owner == null || value() == collection) {
      announce(collection, collection, true);
    } else {
      hold(value());
    }
  }

  /** Takes a store to a primitive property, given as in {@link PropertyValues}. */
  void stored(int type, long previous, long current) {
    Computation own = computation;
    if (own != null && own.writing) {
      if (previous != current && written(own)) {
        defer(PropertyValues.box(type, previous), PropertyValues.box(type, current));
      }
      return;
    }
    endBindingUnlessItWrites();
    if (previous == current) {
      return;
    }
    Slot[] slots = slots();
    if (slots.length != 0 && !tracksPrevious && !needsWave()) {
      version++;
      send(slots, null, PropertyValues.box(type, current));
    } else if (isHeard()) {
      announce(PropertyValues.box(type, previous), PropertyValues.box(type, current), false);
    } else {
      announce(null, null, false);
    }
  }

  /** Takes a change that the property's own binding made, and returns whether to signal it. */
  boolean written(Computation own) {
    version++;
    if (!own.isAhead && (firstDependent != null || own.wasReadEarly)) {
      Wave.require().written(own);
    }
    return isAwaited();
  }

  private boolean isAwaited() {
    return wasHeard && (isHeard() || pending != NONE);
  }

  /** Signals a change that the property's own binding made, once the wave has settled. */
  void defer(@Nullable Object previous, @Nullable Object current) {
    if (tracksPrevious) {
      last = current;
    }
    Wave.require().defer(this, previous, current, false);
  }

  /** Takes a store to a property of a reference type. */
  void stored(@Nullable Object previous, @Nullable Object current) {
    endBindingUnlessItWrites();
    hold(current);
    // Comparing can cost as much as the value is large, so it waits for someone who cares.
    if ((isHeard() || lastReader != 0) && !PropertyValues.same(previous, current)) {
      Computation own = computation;
      if (own == null || !own.writing) {
        announce(previous, current, false);
      } else if (written(own)) {
        defer(previous, current);
      }
    }
  }

  /**
   * Takes the news that reading has assigned the field, unseen. Bindings catch up, and no slot
   * hears of it.
   */
  void restored(Wave wave) {
    if (owner != null) {
      last = tracksPrevious ? value() : null;
      hold(value());
    }
    version++;
    if (computation != null) {
      computation.mustRun = true;
      wave.mark(computation);
    }
    wave.invalidate(this);
  }

  private void endBindingUnlessItWrites() {
    if (computation instanceof PropertyBinding binding && !binding.writing && !state.isRestoring) {
      Wave wave = Wave.current();
      if (wave != null && wave.isLoading) {
        binding.mustRun = true;
        wave.invalidate(this);
        wave.mark(binding);
      } else {
        binding.end();
      }
    }
  }

  private boolean isHeard() {
    return hasSlots() || state.hasNameSlots();
  }

  private void announce(@Nullable Object previous, @Nullable Object current, boolean forced) {
    Slot[] slots = slots();
    version++;
    if (tracksPrevious) {
      last = current;
    }
    if (!needsWave()) {
      send(slots, previous, current);
      return;
    }
    Wave wave = Wave.enter();
    if (isAwaited()) {
      wave.defer(this, previous, current, forced);
    }
    wave.exitWithChange(this);
  }

  private void hold(@Nullable Object value) {
    CollectionCell next = CollectionCell.of(value);
    if (next != held) {
      if (held != null) {
        held.holders.remove(this);
      }
      held = next;
      if (next != null) {
        next.holders.add(this);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal owner is still another object.
  boolean serves(Object owner, NotifyKey key) {
    return owner == this.owner && key == this.key;
  }

  /**
   * Learns the owner, and throws unless this is the cell of that very property of that very object.
   */
  void serve(Object owner, NotifyKey key) {
    if (!serves(owner, key)) {
      adopt(owner, key);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal owner is still another object.
  private synchronized void adopt(Object owner, NotifyKey key) {
    if (this.owner != null && owner != this.owner) {
      throw new IllegalStateException(
          "This "
              + owner.getClass().getName()
              + " shares its Notifier with another object. Give each its own, and do not clone().");
    }
    if (key != this.key) {
      throw new IllegalStateException(
          "The properties "
              + this.key.name()
              + " and "
              + key.name()
              + " were compiled for the same position. Recompile "
              + owner.getClass().getName()
              + " against its present superclass.");
    }
    this.owner = owner;
    hold(value());
  }

  @Override
  void beforeSlots() {
    state.announceName(key);
  }

  @Override
  void slotsChanging(Slot[] next) {
    wasHeard = true;
    boolean wanted = false;
    for (Slot slot : next) {
      wanted |= slot.takesPrevious();
    }
    if (wanted != tracksPrevious) {
      last = wanted ? value() : null;
      tracksPrevious = wanted;
    }
  }

  @Override
  String describe(@Nullable Object value) {
    Object known = owner;
    return known == null ? key.name() : known.getClass().getSimpleName() + "." + key.name();
  }
}
