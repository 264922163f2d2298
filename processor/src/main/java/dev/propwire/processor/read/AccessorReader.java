package dev.propwire.processor.read;

import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the getters and setters that a class has of its own. */
final class AccessorReader {

  private final TypeElement type;
  private final Set<String> propertyNames;
  private final Map<String, List<ExecutableElement>> methods = new HashMap<>();

  /**
   * Looks at the class and its superclasses below {@code parent}, whose own accessors its generated
   * code calls.
   */
  AccessorReader(
      Mirrors mirrors, TypeElement type, @Nullable TypeElement parent, List<Field> fields) {

    this.type = type;
    this.propertyNames = fields.stream().map(Field::name).collect(Collectors.toSet());
    for (TypeElement owner = type;
        owner != null && !owner.equals(parent);
        owner = Mirrors.superclassOf(owner)) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        boolean callable =
            Mirrors.has(method, Modifier.PUBLIC)
                || (!Mirrors.has(method, Modifier.PRIVATE)
                    && Mirrors.packageOf(method).equals(Mirrors.packageOf(type)));
        if (callable
            && !Mirrors.has(method, Modifier.STATIC)
            && mirrors.throwsOnlyExceptions(method)) {
          methods
              .computeIfAbsent(Mirrors.simpleName(method), unused -> new ArrayList<>())
              .add(method);
        }
      }
    }
  }

  @Nullable String getter(Field field) {
    if (type.getKind() == ElementKind.RECORD) {
      return field.name();
    }
    String suffix = Names.capitalize(field.name());
    List<String> names = new ArrayList<>(List.of("get" + suffix));
    if (isBoolean(field)) {
      names.add(0, "is" + suffix);
    }
    if (bareName(field) != null) {
      names.add(field.name());
    }
    return find(
        field,
        names,
        method ->
            method.getParameters().isEmpty() && Mirrors.same(method.getReturnType(), field.type()));
  }

  @Nullable String setter(Field field) {
    List<String> names = new ArrayList<>(List.of("set" + Names.capitalize(field.name())));
    if (bareName(field) != null) {
      names.add("set" + bareName(field));
    }
    return field.is(Trait.FINAL)
        ? null
        : find(
            field,
            names,
            method ->
                method.getParameters().size() == 1
                    && Mirrors.same(method.getParameters().get(0).asType(), field.type()));
  }

  private static boolean isBoolean(Field field) {
    return Mirrors.typeName(field.type()).box().equals(TypeName.BOOLEAN.box());
  }

  /**
   * Returns {@code Open} for a boolean {@code isOpen}, whose accessors IDEs and Lombok call {@code
   * isOpen} and {@code setOpen}.
   */
  private @Nullable String bareName(Field field) {
    String name = field.name();
    boolean prefixed =
        isBoolean(field)
            && name.length() > 2
            && name.startsWith("is")
            && Character.isUpperCase(name.charAt(2));
    return prefixed
            && !propertyNames.contains(Character.toLowerCase(name.charAt(2)) + name.substring(3))
        ? name.substring(2)
        : null;
  }

  private @Nullable String find(
      Field field, List<String> names, Predicate<ExecutableElement> fits) {
    for (String name : names) {
      for (ExecutableElement method : methods.getOrDefault(name, List.of())) {
        // A superclass knows nothing of a field declared here, whatever its methods are called.
        if (fits.test(method)
            && (field.element() == null || type.equals(method.getEnclosingElement()))) {
          return name;
        }
      }
    }
    return null;
  }
}
