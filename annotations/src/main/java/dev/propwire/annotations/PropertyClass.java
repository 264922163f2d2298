package dev.propwire.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class, record, enum or interface serializable, and sets its options. It is optional where
 * a field is marked.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PropertyClass {
  /** The name in subtype tags and type registries. Empty means the simple name of the class. */
  String name() default "";

  /** Whether every field that is neither static nor transient is a property, marked or not. */
  boolean allFields() default false;

  /** How the names of the fields that this class declares become keys. */
  Naming naming() default Naming.AS_IS;

  /** The subtypes that may stand where this type is declared. A sealed type needs no list. */
  Class<?>[] subtypes() default {};

  /** The key of the tag that names the subtype. It is set on the root of a hierarchy. */
  String discriminator() default "type";

  /**
   * The tag of this subtype in Qt streams, in place of its name. It is a {@code qint32}, or what
   * {@link StreamAs} on the root of the hierarchy says. Either every concrete class of a hierarchy
   * has a number, or none has.
   */
  long number() default Long.MIN_VALUE;
}
