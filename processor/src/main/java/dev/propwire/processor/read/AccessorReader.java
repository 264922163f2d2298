package dev.propwire.processor.read;

import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.Accessors;
import dev.propwire.processor.model.InterfaceMethod;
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
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the getters and setters of a class's properties. */
final class AccessorReader {

  private final Mirrors mirrors;
  private final TypeElement type;
  private final Set<String> propertyNames;

  /**
   * Those of the class and of its superclasses below the parent, whose own accessors its generated
   * code calls.
   */
  private final Map<String, List<ExecutableElement>> methods = new HashMap<>();

  /** Those of all its superclasses too. */
  private final Map<String, List<ExecutableElement>> allMethods = new HashMap<>();

  AccessorReader(
      Mirrors mirrors, TypeElement type, @Nullable TypeElement parent, List<Field> fields) {

    this.mirrors = mirrors;
    this.type = type;
    this.propertyNames = fields.stream().map(Field::name).collect(Collectors.toSet());
    boolean belowParent = true;
    for (TypeElement owner = type; owner != null; owner = Mirrors.superclassOf(owner)) {
      belowParent &= !owner.equals(parent);
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (mirrors.isCallable(method, type)) {
          for (Map<String, List<ExecutableElement>> index :
              belowParent ? List.of(methods, allMethods) : List.of(allMethods)) {
            index
                .computeIfAbsent(Mirrors.simpleName(method), unused -> new ArrayList<>())
                .add(method);
          }
        }
      }
    }
  }

  Accessors read(Field field) {
    if (field.is(Trait.GETTER)) {
      String getter = field.element() == null ? null : Mirrors.simpleName(field.element());
      return new Accessors(
          getter, Getters.setterOf(type, field.name(), field.type(), mirrors), null, false, false);
    } else if (type.getKind() == ElementKind.RECORD) {
      return new Accessors(field.name(), null, field.name(), true, false);
    }
    Predicate<ExecutableElement> isExact =
        method ->
            method.getParameters().isEmpty() && Mirrors.same(method.getReturnType(), field.type());
    boolean generated = hasGeneratedAccessors(field);
    String exact = find(allMethods, field, getterNames(field), isExact);
    if (exact == null && generated) {
      exact = InterfaceMethod.getterName(field.name(), Mirrors.typeName(field.type()));
    }
    return new Accessors(
        find(methods, field, getterNames(field), isExact),
        setter(field),
        exact != null
            ? exact
            : find(allMethods, field, getterNames(field), method -> isOfRelatedType(method, field)),
        exact != null,
        generated && !field.is(Trait.FINAL) && !field.is(Trait.READ_ONLY));
  }

  private List<String> getterNames(Field field) {
    String suffix = Names.capitalize(field.name());
    List<String> names = new ArrayList<>(List.of("get" + suffix));
    if (isBoolean(field)) {
      names.add(0, "is" + suffix);
    }
    if (bareName(field) != null) {
      names.add(field.name());
    }
    return names;
  }

  /**
   * Returns whether a method gives the field's type, a wider or narrower one, or an optional of it.
   */
  private boolean isOfRelatedType(ExecutableElement getter, Field field) {
    TypeMirror result = getter.getReturnType();
    if (!getter.getParameters().isEmpty()
        || result.getKind() == TypeKind.VOID
        || Mirrors.findUnresolved(result) != null
        || Mirrors.findUnresolved(field.type()) != null) {
      return false;
    }
    if (Mirrors.isClass(result, "java.util.Optional")
        && !((DeclaredType) result).getTypeArguments().isEmpty()) {
      TypeMirror content = ((DeclaredType) result).getTypeArguments().get(0);
      result = content.getKind() == TypeKind.WILDCARD ? result : content;
    }
    return mirrors.fits(field.type(), result)
        || mirrors.fits(mirrors.box(result), mirrors.box(field.type()));
  }

  /** Returns whether the class that declares the field implements its generated interface. */
  private boolean hasGeneratedAccessors(Field field) {
    for (TypeElement owner = type; owner != null; owner = Mirrors.superclassOf(owner)) {
      if (ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
          .anyMatch(
              declared ->
                  declared.getSimpleName().contentEquals(field.name())
                      && FieldReader.isProperty(declared))) {
        return SignallingReader.namesInterface(owner);
      }
    }
    // A class file need not show its private fields, but then its interface is resolved.
    String getter = InterfaceMethod.getterName(field.name(), Mirrors.typeName(field.type()));
    return mirrors.supertypes(type).stream()
        .map(Mirrors::elementOf)
        .filter(parent -> Annotation.named(parent, "dev.propwire.internal.codec.Generated") != null)
        .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
        .anyMatch(method -> method.getSimpleName().contentEquals(getter));
  }

  private @Nullable String setter(Field field) {
    List<String> names = new ArrayList<>(List.of("set" + Names.capitalize(field.name())));
    if (bareName(field) != null) {
      names.add("set" + bareName(field));
    }
    return field.is(Trait.FINAL)
        ? null
        : find(
            methods,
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
      Map<String, List<ExecutableElement>> candidates,
      Field field,
      List<String> names,
      Predicate<ExecutableElement> fits) {
    for (String name : names) {
      for (ExecutableElement method : candidates.getOrDefault(name, List.of())) {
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
