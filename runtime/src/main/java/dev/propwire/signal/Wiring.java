package dev.propwire.signal;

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
    if (notifier == null) {
      throw new IllegalStateException(
          key.name
              + "Changed() was called before the Notifier field of "
              + owner.getClass().getName()
              + " was assigned. Declare that field first, and connect after super() has returned.");
    }
    return (ChangeSignal<V>) NotifierState.of(notifier).cell(owner, key);
  }

  /** Reports a store to a {@code boolean} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, boolean previous, boolean current) {
    changedBits(notifier, key, Values.BOOLEAN, previous ? 1 : 0, current ? 1 : 0);
  }

  /** Reports a store to a {@code byte} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, byte previous, byte current) {
    changedBits(notifier, key, Values.BYTE, previous, current);
  }

  /** Reports a store to a {@code short} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, short previous, short current) {
    changedBits(notifier, key, Values.SHORT, previous, current);
  }

  /** Reports a store to a {@code char} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, char previous, char current) {
    changedBits(notifier, key, Values.CHAR, previous, current);
  }

  /** Reports a store to an {@code int} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, int previous, int current) {
    changedBits(notifier, key, Values.INT, previous, current);
  }

  /** Reports a store to a {@code long} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, long previous, long current) {
    changedBits(notifier, key, Values.LONG, previous, current);
  }

  /** Reports a store to a {@code float} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, float previous, float current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(
          key, Values.FLOAT, Float.floatToIntBits(previous), Float.floatToIntBits(current));
    }
  }

  /** Reports a store to a {@code double} property. */
  public static void changed(
      @Nullable Notifier notifier, NotifyKey key, double previous, double current) {
    NotifierState state = stateOf(notifier);
    if (state != null) {
      state.changed(
          key, Values.DOUBLE, Double.doubleToLongBits(previous), Double.doubleToLongBits(current));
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
