package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets how an enum constant is stored. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface EnumValue {
  /** The constant's text. Empty means its Java name. */
  String name() default "";

  /** The constant's number in Qt streams. Left out, it is the ordinal. */
  long number() default Long.MIN_VALUE;

  /** Whether this constant stands for every name and number that the enum does not know. */
  boolean fallback() default false;
}
