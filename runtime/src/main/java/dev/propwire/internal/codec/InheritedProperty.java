package dev.propwire.internal.codec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a property on its generated accessor. The processor reads it when it compiles a
 * subclass against class files, which promise neither private fields nor an order.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface InheritedProperty {
  int index();

  String name();

  String key();

  String[] aliases() default {};

  /** The names of the property's traits, as the processor's model has them. */
  String[] traits() default {};

  /** The text of {@code @Default}, if it has one. */
  String[] defaultText() default {};

  /** The class of {@code @ConvertWith}, if it has one. */
  Class<?>[] converter() default {};

  /** The constant of {@code @StreamAs}, if it has one. */
  String[] streamAs() default {};

  /** The {@code count} of {@code @StreamAs}. */
  String streamCount() default "NATURAL";

  /** The {@code length} of {@code @StreamAs}. */
  int streamLength() default -1;

  /** The revision that added the property. */
  int since() default 0;
}
