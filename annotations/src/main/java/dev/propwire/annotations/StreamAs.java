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
 *
 * <p>On the root of a hierarchy, it sets the integer type of the {@linkplain PropertyClass#number
 * numbers} that tag the subtypes.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface StreamAs {
  /** The type on the Qt side. */
  StreamType value() default StreamType.NATURAL;

  /**
   * The integer type of the length that stands before a collection, a map or bytes. Where these are
   * nested, it applies to the outermost.
   */
  StreamType count() default StreamType.NATURAL;

  /** A fixed number of items or bytes, with no length before them. It excludes {@link #count}. */
  int length() default -1;
}
