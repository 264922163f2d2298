package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a final field of the type {@code Emitter<T>} a signal of its class, as Qt's {@code signals}
 * section does. For a field {@code finished}, the generated {@code Properties} interface, which the
 * class implements, gets {@code Signal<T> finished()}, and {@code MetaClass.signals()} lists it.
 * The field is no property, and is never stored.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Emits {}
