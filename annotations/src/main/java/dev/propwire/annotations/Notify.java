package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field a property with a change signal. The class implements its generated {@code
 * Properties} interface, and extends or holds a {@code Notifier}.
 *
 * <p>The generated setter emits the signal; assigning the field directly does not. A {@code
 * transient} field signals but is not stored.
 *
 * <p>On a getter, it declares a property without a field, as {@link Property} does, and generates
 * only {@code xChanged()}. The class itself calls {@code xChanged().depend()} in the getter, and
 * {@code xChanged().emit()} after each change.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Notify {
  /**
   * Whether to leave out the setter. The class then assigns the field and calls {@code
   * xChanged().emit()}.
   */
  boolean readOnly() default false;
}
