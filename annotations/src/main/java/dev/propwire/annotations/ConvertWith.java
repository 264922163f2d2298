package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a value as another type, through a {@code Converter}. On a type it applies wherever that
 * type is used. On a field or getter it applies to the property or, if that is what the converter
 * takes, to the elements, keys or values inside it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface ConvertWith {
  /** A class that implements {@code Converter<T, R>} and has a constructor without parameters. */
  Class<?> value();
}
