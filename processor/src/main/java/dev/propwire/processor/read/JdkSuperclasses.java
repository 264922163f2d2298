package dev.propwire.processor.read;

import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Warns of the state that {@code allFields} cannot take from a superclass in the JDK. */
final class JdkSuperclasses {
  private JdkSuperclasses() {}

  static boolean isJdk(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return name.startsWith("java.") || name.startsWith("javax.");
  }

  /** Looks at the superclasses below {@code parent}, which answers for those above it. */
  static void check(TypeElement type, @Nullable TypeElement parent, Problems problems) {
    Annotation options = Annotation.on(type, "PropertyClass");
    if (options == null || !options.flag("allFields")) {
      return;
    }
    for (TypeElement above = Mirrors.superclassOf(type);
        above != null && !above.equals(parent);
        above = Mirrors.superclassOf(above)) {
      if (isJdk(above) && (showsState(above) || hidesState(above))) {
        problems.add(
            Tag.LOST_FIELDS,
            type,
            type.getSimpleName()
                + " asks for allFields, but the fields of its superclass "
                + above.getQualifiedName()
                + " are not stored. Keep that state in a field of your own, or store the class through @ConvertWith. If it need not be stored, add @SuppressWarnings(\"LostFields\").");
        return;
      }
    }
  }

  private static boolean showsState(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .anyMatch(FieldReader::holdsState);
  }

  /**
   * Asks the JDK that runs the compiler, as {@code --release} leaves private fields out of the
   * elements. In a serializable class such as {@code Date} a transient field counts too: the JDK
   * marks so what it writes by hand. Elsewhere, as in {@code AbstractList}, it is bookkeeping.
   */
  private static boolean hidesState(TypeElement type) {
    try {
      Class<?> loaded =
          Class.forName(binaryName(type), false, ClassLoader.getPlatformClassLoader());
      int stateless =
          Modifier.STATIC | (Serializable.class.isAssignableFrom(loaded) ? 0 : Modifier.TRANSIENT);
      return Stream.of(loaded.getDeclaredFields())
          .anyMatch(field -> (field.getModifiers() & stateless) == 0);
    } catch (ClassNotFoundException | LinkageError e) {
      return false; // A library in javax, whose elements show all its fields.
    }
  }

  private static String binaryName(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? binaryName(outer) + "$" + type.getSimpleName()
        : type.getQualifiedName().toString();
  }
}
