package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field or getter a property with a default value, which {@code resetX()} restores and
 * {@code omitDefaults()} leaves out.
 *
 * <p>Bare, the default is the field's initializer. It is read from a fresh instance that the
 * creator makes from the object's current values, so <b>the constructor runs again</b> on each
 * reset and on each write that omits defaults.
 *
 * <p>A property that the creator takes has no initializer to read, so it states its default as
 * text: {@code @Default("4")}. The compiler checks the text.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Default {
  /**
   * The default's text form; {@code "[]"} for an empty collection or array, {@code "{}"} for an
   * empty map.
   */
  String value() default "";
}
