package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets {@code MetaClass.invoke} call a method by name, with variants or Java objects as its
 * arguments and result, and lists it in {@code MetaClass.methods()}.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Invokable {}
