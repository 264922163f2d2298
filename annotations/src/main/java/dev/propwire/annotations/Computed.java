package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method without parameters a change signal: {@code fullName()} gets {@code
 * fullNameChanged()}. {@code MetaClass.computed()} lists it.
 *
 * <pre>
 * &#64;Computed String fullName() { return getFirst() + " " + getLast(); }
 * </pre>
 *
 * <p><b>Read properties through their getters.</b> A call of the method is a plain call, so a
 * binding that makes it follows only what the method reads through getters. If the method read the
 * fields, its own signal would still work, as that follows all {@code @Notify} properties of the
 * object, but such a binding would go stale.
 */
@Documented
@Keep
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Computed {}
