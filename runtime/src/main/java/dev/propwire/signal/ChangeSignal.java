package dev.propwire.signal;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The signal of one property, which carries its new value.
 *
 * <p>A setter always stores, but emits only if the value differs from the old one. PropertyValues
 * are compared by {@code equals} (so NaN equals NaN, and 0.0 differs from -0.0), arrays by their
 * content at any depth, and {@link Notifying} objects and observable collections by identity.
 *
 * @param <T> the property's type, boxed
 */
public interface ChangeSignal<T extends @Nullable Object> extends Signal<T> {
  /**
   * Calls {@code slot} with the previous value and then the new one, on each change from now on.
   */
  Connection connectWithPrevious(BiConsumer<? super T, ? super T> slot);

  /**
   * Announces the property's present value, here and through {@link Notifier#propertyChanged()},
   * whether or not it has changed. Call it after assigning the field, or after changing the value
   * in place.
   *
   * <p>The previous value is the last one that this signal announced or, before any, the one that
   * it saw on connection. It is not a copy: after a change in place, both are the same object.
   */
  void emit();

  /**
   * Makes the running binding depend on this property or computed value, without reading it.
   * Outside a binding it does nothing. A hand-written getter calls this, as a generated one does by
   * itself.
   *
   * @throws UnsupportedOperationException if this signal is not one of Propwire's, which no binding
   *     can follow
   */
  default void depend() {
    throw new UnsupportedOperationException("A binding cannot follow a " + getClass().getName());
  }
}
