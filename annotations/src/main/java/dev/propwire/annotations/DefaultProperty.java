package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field or getter the property that takes an object's children: a collection, or one
 * object. A bare array that stands where the object is expected goes into it.
 *
 * <p>It is inherited. A subclass may name its own, of the same type.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DefaultProperty {}
