package dev.propwire.processor.read;

import dev.propwire.processor.model.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What makes a method the getter of a property, and which method is its setter. */
final class Getters {
  /** The annotations that a property may have. */
  static final List<String> ANNOTATIONS =
      Stream.concat(Catalog.MARKS.stream(), Stream.of("ConvertWith", "StreamAs")).toList();

  private Getters() {}

  /** Returns the methods of a type that have an annotation of a property. */
  static List<ExecutableElement> annotatedIn(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> ANNOTATIONS.stream().anyMatch(name -> Annotation.isOn(method, name)))
        .toList();
  }

  /**
   * Returns the name of the property: {@code x} for {@code getX}, but {@code URL} for {@code
   * getURL}.
   */
  static String propertyName(ExecutableElement getter) {
    String name = Mirrors.simpleName(getter);
    boolean isBoolean =
        getter.getReturnType().getKind() == TypeKind.BOOLEAN
            || Mirrors.isClass(getter.getReturnType(), "java.lang.Boolean");
    int prefix = name.startsWith("get") ? 3 : isBoolean && name.startsWith("is") ? 2 : 0;
    String rest = name.substring(prefix);
    if (prefix == 0 || rest.isEmpty() || !Character.isUpperCase(rest.charAt(0))) {
      return name;
    }
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** Returns whether a method has the form and the name of a getter of this property. */
  static boolean reads(ExecutableElement method, String property) {
    return method.getParameters().isEmpty()
        && !Mirrors.has(method, Modifier.STATIC)
        && (method.getSimpleName().contentEquals(property)
            || Names.capitalize(propertyName(method)).equals(Names.capitalize(property)));
  }

  /** Returns the field whose property a method reads, if its own class declares one. */
  static @Nullable VariableElement fieldOf(ExecutableElement method) {
    return ElementFilter.fieldsIn(Mirrors.ownerOf(method).getEnclosedElements()).stream()
        .filter(field -> FieldReader.isProperty(field) && reads(method, Mirrors.simpleName(field)))
        .min(
            Comparator.comparing(
                field -> !method.getSimpleName().contentEquals(field.getSimpleName())))
        .orElse(null);
  }

  /** Returns why a method cannot declare a property, and the way out; or null if it can. */
  static @Nullable String faultOf(ExecutableElement method, Mirrors mirrors) {
    if (!method.getParameters().isEmpty() || method.getReturnType().getKind() == TypeKind.VOID) {
      return "a getter has a result and no parameters. Move the annotation to the getter or the field.";
    } else if (Annotation.isOn(method, "Notify") && !method.getThrownTypes().isEmpty()) {
      return "its signal calls it, and cannot pass an exception on. Remove the throws clause.";
    }
    return OperationReader.whyUncallable(method, mirrors);
  }

  /**
   * Returns the setter of a property without a field, if generated code for a class can call one.
   */
  static @Nullable String setterOf(
      TypeElement type, String property, TypeMirror valueType, Mirrors mirrors) {
    String name = "set" + Names.capitalize(property);
    List<DeclaredType> owners = new ArrayList<>(List.of((DeclaredType) type.asType()));
    owners.addAll(mirrors.supertypes(type));
    for (DeclaredType ownerType : owners) {
      TypeElement owner = Mirrors.elementOf(ownerType);
      Map<String, TypeMirror> bindings = mirrors.bind(owner.getTypeParameters(), ownerType);
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(name)
            && method.getParameters().size() == 1
            && mirrors.isCallable(method, type)
            && Mirrors.same(
                mirrors.substitute(method.getParameters().get(0).asType(), bindings), valueType)) {
          return name;
        }
      }
    }
    return null;
  }
}
