package dev.propwire.signal;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What generated setters and signal accessors call. Not API.
 *
 * <p>A setter calls {@code changed} after every store; whether the value differs is decided here,
 * and only if somebody listens. The notifier is null when a superclass constructor calls a setter
 * before the field that holds the notifier is assigned.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has known @hidden since JDK 9.
public final class Wiring {
  private Wiring() {}

  /** Returns the signal of the property {@code key} of {@code owner}, the same one each time. */
  @SuppressWarnings("unchecked") // Generated code asks for the type of the key's field.
  public static <V extends @Nullable Object> ChangeSignal<V> signal(
      Notifier notifier, Object owner, NotifyKey key) {
    return (ChangeSignal<V>) cell(notifier, owner, key);
  }

  /** Implemented by generated interfaces. */
  public interface Owner {
    /** Not API: lists the keys of the object's {@code @Notify} properties. */
    void forEachNotifyKey(Consumer<NotifyKey> action);
  }

  /**
   * Returns a notifier that {@code owner} holds, after telling it so, for the sake of observable
   * collections.
   */
  public static @Nullable Notifier held(@Nullable Notifier notifier, Owner owner) {
    if (notifier != null && NotifierState.of(notifier).holder == null) {
      NotifierState.of(notifier).holder = owner;
    }
    return notifier;
  }

  /**
   * Called by a getter before it reads the field: brings a bound property up to date, and notes the
   * dependency.
   */
  public static void read(Notifying owner, NotifyKey key) {
    Wave wave = Wave.current();
    if (wave != null && !wave.rereads(owner, key)) {
      read(wave, owner, key);
    }
  }

  /** Called by a setter before it stores: fails if the object is confined to another thread. */
  public static void changing(@Nullable Notifier notifier) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.requireItsThread(null);
    }
  }

  private static void read(Wave wave, Notifying owner, NotifyKey key) {
    Notifier notifier = owner.notifier();
    NotifierState state = stateOf(notifier);
    // Making a cell is rare. As a branch of its own, the JIT leaves it out of the code of every
    // binding.
    PropertyCell known = state == null ? null : state.find(key);
    if (known != null && known.serves(owner, key)) {
      wave.read(known);
    } else if (notifier != null && (wave.running != null || state != null)) {
      wave.read(cell(notifier, owner, key));
    }
  }

  /** Stands between the two halves of a binding's run. */
  public interface Gate {
    /** Ends the tracking of reads, and returns whether the result is still wanted. */
    boolean open();

    /**
     * Reports that the step has changed a primitive field, in place of a setter that nothing
     * overrides. Returns whether {@link #signal} must follow, so that only then is anything boxed.
     */
    boolean changed();

    /** Signals the change that {@link #changed} has reported. */
    void signal(Object previous, Object current);

    /** Does the same without boxing. */
    void signal(int previous, int current);

    /** Does the same without boxing. */
    void signal(long previous, long current);

    /** Does the same without boxing. */
    void signal(double previous, double current);

    /** Reports that the step has stored to a field of a reference type, in place of the setter. */
    void stored(@Nullable Object previous, @Nullable Object current);
  }

  /**
   * Binds a property. {@code step} calls the supplier, the gate and the setter; it is generated for
   * each property, so that the JIT can inline both calls and drop the box between them.
   */
  public static Connection bind(Notifying owner, NotifyKey key, Consumer<Gate> step) {
    PropertyCell cell = cell(owner.notifier(), owner, key);
    cell.requireItsThread();
    return new PropertyBinding(cell, step).start(owner);
  }

  /** Returns the signal of a {@code @Computed} method, the same one each time. */
  @SuppressWarnings("unchecked") // A name stands for one method.
  public static <V extends @Nullable Object> ChangeSignal<V> computed(
      Notifying owner, String name, Supplier<V> method) {
    Supplier<V> supplier =
        () -> {
          if (owner instanceof Owner keys) {
            keys.forEachNotifyKey(key -> read(owner, key));
          }
          return method.get();
        };
    Object binding =
        SignalInternals.attachment(
            owner.notifier(),
            name,
            () -> new Binding<>(owner.getClass().getSimpleName() + "." + name, supplier));
    return ((Binding<V>) Objects.requireNonNull(binding)).changed();
  }

  /**
   * Announces a change in place to {@code value}, unless it is a collection that has done so
   * itself.
   */
  public static void changedInPlace(ChangeSignal<?> signal, @Nullable Object value) {
    if (CollectionCell.of(value) == null) {
      signal.emit();
    }
  }

  /**
   * Called before reading assigns the properties of a new object: until {@link #restored}, its
   * setters end no binding.
   */
  public static void restoring(Notifying object) {
    NotifierState state = stateOf(object.notifier());
    if (state != null) {
      state.isRestoring = true;
    }
  }

  /**
   * Called when reading has assigned the fields of a new object, so that the bindings its
   * constructor made catch up.
   */
  public static void restored(Notifying object) {
    NotifierState state = stateOf(object.notifier());
    if (state != null) {
      state.restored();
    }
  }

  private static PropertyCell cell(@Nullable Notifier notifier, Object owner, NotifyKey key) {
    if (notifier == null) {
      throw new IllegalStateException(
          key.name()
              + "Changed() was called before the Notifier field of "
              + owner.getClass().getName()
              + " was assigned. Declare that field first, and connect after super() has returned.");
    }
    return NotifierState.of(notifier).cell(owner, key);
  }

  /** Reports a store to a {@code boolean} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, boolean previous, boolean current) {
    changedBits(notifier, key, PropertyValues.BOOLEAN, previous ? 1 : 0, current ? 1 : 0);
  }

  /** Reports a store to a {@code byte} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, byte previous, byte current) {
    changedBits(notifier, key, PropertyValues.BYTE, previous, current);
  }

  /** Reports a store to a {@code short} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, short previous, short current) {
    changedBits(notifier, key, PropertyValues.SHORT, previous, current);
  }

  /** Reports a store to a {@code char} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, char previous, char current) {
    changedBits(notifier, key, PropertyValues.CHAR, previous, current);
  }

  /** Reports a store to an {@code int} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, int previous, int current) {
    changedBits(notifier, key, PropertyValues.INT, previous, current);
  }

  /** Reports a store to a {@code long} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, long previous, long current) {
    changedBits(notifier, key, PropertyValues.LONG, previous, current);
  }

  /** Reports a store to a {@code float} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, float previous, float current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(
          key, PropertyValues.FLOAT, Float.floatToIntBits(previous), Float.floatToIntBits(current));
    }
  }

  /** Reports a store to a {@code double} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, double previous, double current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(
          key,
          PropertyValues.DOUBLE,
          Double.doubleToLongBits(previous),
          Double.doubleToLongBits(current));
    }
  }

  /** Reports a store to a property of a reference type. */
  public static void changed(
      @Nullable Notifier notifier,
      NotifyKey key,
      @Nullable Object previous,
      @Nullable Object current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(key, previous, current);
    }
  }

  private static void changedBits(
      @Nullable Notifier notifier, NotifyKey key, int type, long previous, long current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(key, type, previous, current);
    }
  }

  private static @Nullable NotifierState stateOf(@Nullable Notifier notifier) {
    return notifier == null ? null : notifier.notifierState;
  }
}
