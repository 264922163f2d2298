package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the type that a number, enum or string has in Qt streams. On a collection, array, map or
 * {@code Optional} it applies to the values inside. A value out of range is an error. Other formats
 * ignore it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface StreamAs {
  /** The type on the Qt side. */
  StreamType value();
}
