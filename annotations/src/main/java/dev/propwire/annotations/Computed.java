package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method without parameters a change signal: {@code fullName()} gets {@code
 * fullNameChanged()}. The method depends on all {@code @Notify} properties of its object, so it may
 * read their fields directly, and on whatever else it reads as a binding would.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Computed {}
