package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field a stored property, or sets the options of one. A record component is a property
 * without it.
 *
 * <p>On a getter named {@code getX}, {@code isX} or {@code x}, it declares a property {@code x}
 * that has no field. Reading gives it its value through {@code setX} or the creator. With neither,
 * the property is <i>derived</i>: it is written to documents, skipped on reading, and absent from
 * streams. The other annotations of a property may stand on a getter too.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Property {
  /**
   * The key in documents, variant maps and error paths. Empty means the field's name under the
   * class's {@link Naming}. Signals and meta-objects always use the field's name.
   */
  String name() default "";

  /** Other keys that are accepted when reading, such as former names. */
  String[] aliases() default {};

  /** Whether a missing key is an error, and a null too, whether a format reads or writes it. */
  boolean required() default false;

  /**
   * Whether this property tells the rows of a list apart, alone or with others that are marked. An
   * update, a merge patch and a settings file then change a matching row in place.
   */
  boolean identity() default false;

  /**
   * The revision that added this property, counted from 1. One counter serves all the classes of a
   * message. A stream of an earlier revision lacks the property, which then counts as a missing
   * key. Documents ignore it.
   */
  int since() default 0;
}
