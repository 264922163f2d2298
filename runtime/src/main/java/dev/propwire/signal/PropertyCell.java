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

  /** How many slots take the previous value. Guarded by this object's lock. */
  private int slotsWithPrevious;

  /**
   * Whether this or its object has ever had a slot, which is quicker to ask than whether it has.
   */
  private volatile boolean wasHeard;

  /**
   * Whether the object has ever had a listener to all its properties, or a thread of its own. Until
   * then a change need not look at {@link #state}, which would be one more load from memory.
   */
  private volatile boolean objectHasRules;

  /** The only slot, if the new value is all that a change needs to tell anybody. */
  private volatile @Nullable Slot loneSlot;

  /** While {@link #tracksPrevious}, the value last announced or seen. */
  private @Nullable Object last;

  /** The observable collection that the property holds, if it holds one. */
  private @Nullable CollectionCell held;

  /**
   * Serves the changes that a binding makes to a primitive, again and again: see {@link
   * Cascade#addPrimitive}.
   */
  private volatile @Nullable Emission reusedEmission;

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
  public void depend() {
    read();
  }

  void requireItsThread() {
    if (objectHasRules) {
      state.requireItsThread(key);
    }
  }

  @Override
  public void emit() {
    requireItsThread();
    Object current = Binding.untracked(this::value);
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
    endBindingUnlessItWrites();
    if (previous == current) {
      return;
    }
    Slot lone = loneSlot;
    if (lone != null && !isEmitting() && !needsWave()) {
      version++;
      sendTo(lone, PropertyValues.box(type, current));
    } else if (wasHeard) {
      announce(PropertyValues.box(type, previous), PropertyValues.box(type, current), false);
    } else {
      announce(null, null, false);
    }
  }

  /** Takes a store to a property of a reference type. */
  @SuppressWarnings("ReferenceEquality") // An equal value is still another object.
  void stored(@Nullable Object previous, @Nullable Object current) {
    endBindingUnlessItWrites();
    hold(current);
    // Comparing can cost as much as the value is large, so it waits for someone who cares.
    if (previous == current || !(isHeard() || lastReader != 0)) {
      return;
    } else if (!PropertyValues.same(previous, current)) {
      announce(previous, current, false);
    } else if (state.hasObservers() || PropertyValues.replacesLiveObjects(previous, current)) {
      Binding.batch(() -> replacedByEqual(previous, current));
    }
  }

  /**
   * No slot hears of an equal value, but what follows the objects within it must turn to the new
   * ones.
   */
  private void replacedByEqual(@Nullable Object previous, @Nullable Object current) {
    if (PropertyValues.replacesLiveObjects(previous, current)) {
      version++;
      Wave.require().changed(this);
    }
    state.tellObservers(key);
  }

  /**
   * Takes a change that the property's binding made to the field itself, and returns whether to
   * {@link #defer} its signal.
   */
  boolean storedByBinding() {
    version++;
    if (firstDependent != null) {
      Wave.require().computed(this);
    }
    return wasHeard;
  }

  /** Signals a change once the wave has settled. */
  void defer(Wave wave, @Nullable Object previous, @Nullable Object current, boolean forced) {
    if (!isHeard() && !wave.emissions.isOpen(this)) {
      return;
    }
    if (tracksPrevious) {
      last = current;
    }
    wave.emissions.merge(this, previous, current, forced);
    if (objectHasRules) {
      state.tellObservers(key);
    }
  }

  /** Does the same for a primitive, given as in {@link PropertyValues}. */
  void defer(int type, long previous, long current) {
    Wave wave = Wave.require();
    Emission reused = reusedEmission;
    if (reused == null
        || reused.loneSlot == null
        || isEmitting()
        || !wave.emissions.addPrimitive(reused, type, previous, current)) {
      defer(wave, PropertyValues.box(type, previous), PropertyValues.box(type, current), false);
      if (loneSlot != null && (reused == null || reused.loneSlot == null)) {
        renewEmission();
      }
    }
  }

  private synchronized void renewEmission() {
    Emission emission = null;
    if (loneSlot != null && computation != null) {
      emission = new Emission(this, null, slots(), null, null, false);
      emission.loneSlot = loneSlot;
    }
    reusedEmission = emission;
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
      wave.restart(computation);
    }
    wave.changed(this);
  }

  private void endBindingUnlessItWrites() {
    if (computation instanceof PropertyBinding binding
        && binding.state != Computation.WRITING
        && !state.isRestoring) {
      Wave wave = Wave.current();
      if (wave != null && wave.isLoading) {
        wave.restart(binding);
      } else {
        binding.end();
      }
    }
  }

  private boolean isHeard() {
    return hasSlots() || (objectHasRules && state.isHeard());
  }

  /** Returns whether a change has only slots to call, and can do that at once. */
  private boolean isAlone() {
    return !needsWave() && !(objectHasRules && state.hasObservers());
  }

  private void announce(@Nullable Object previous, @Nullable Object current, boolean forced) {
    Slots slots = slots();
    version++;
    if (isAlone()) {
      if (tracksPrevious) {
        last = current;
      }
      send(slots, previous, current, forced);
      return;
    }
    Wave wave = Wave.enter();
    try {
      if (wave.isOutermostBatch()) {
        wave.changedAlone(this);
      } else {
        wave.changed(this);
      }
      if (wasHeard) {
        defer(wave, previous, current, forced);
      }
    } catch (Throwable thrown) {
      wave.report(thrown);
    }
    wave.exit();
  }

  private void hold(@Nullable Object value) {
    CollectionCell next = CollectionCell.of(value);
    if (next != held) {
      if (held != null) {
        held.release(this);
      }
      held = next;
      if (next != null) {
        next.holdBy(this);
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
    hold(Binding.untracked(this::value));
  }

  @Override
  void beforeSlots() {
    if (objectHasRules) {
      state.announceName(key);
    }
  }

  @Override
  void addingSlot(Slot slot) {
    wasHeard = true;
    loneSlot = null;
    reusedEmission = null;
    if (slot.takesPrevious() && slotsWithPrevious++ == 0) {
      last = Binding.untracked(this::value);
      tracksPrevious = true;
    }
  }

  @Override
  void slotsChanged(boolean closedOneWithPrevious) {
    if (closedOneWithPrevious && --slotsWithPrevious == 0) {
      tracksPrevious = false;
      last = null;
    }
    loneSlot = tracksPrevious || objectHasRules ? null : slots().only;
    renewEmission();
  }

  /**
   * Takes the news that the object has a listener to all its properties, or a thread of its own.
   */
  synchronized void objectGotRules() {
    wasHeard = true;
    objectHasRules = true;
    loneSlot = null;
    reusedEmission = null;
  }

  @Override
  String describe(@Nullable Object value) {
    Object known = owner;
    return known == null ? key.name() : known.getClass().getSimpleName() + "." + key.name();
  }
}
