package dev.propwire.signal;

import org.jspecify.annotations.Nullable;

/**
 * Keeps the connections to one object's properties. A class with {@code @Notify} fields extends
 * this class or, if it has another superclass, holds one instance in a final field.
 *
 * <p>Until somebody asks for a signal, a notifier is a single null reference. A notifier serves one
 * object, so copy such an object through a constructor: {@code Object.clone()} would make the copy
 * share the connections of the original.
 */
public class Notifier implements Notifying {
  /** Written once, by {@link NotifierState#of}. Transient, so that reflective mappers skip it. */
  transient volatile @Nullable NotifierState notifierState;

  /** Creates a notifier that nobody listens to. */
  public Notifier() {}

  /** Returns this object. */
  @Override
  public final Notifier notifier() {
    return this;
  }

  /**
   * Returns the signal that carries the field name of whichever property changed. It emits just
   * before the property's own signal, so names arrive in the order of the changes.
   */
  public final Signal<String> propertyChanged() {
    return NotifierState.of(this).names(this);
  }
}
