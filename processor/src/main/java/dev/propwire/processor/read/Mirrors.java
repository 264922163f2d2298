package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types and elements that the compiler's API leaves to us. */
final class Mirrors {
  private final Types types;

  Mirrors(Types types) {
    this.types = types;
  }

  static TypeElement elementOf(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  /** Returns the qualified name of a class type, without arguments or annotations. */
  static String nameOf(TypeMirror type) {
    return elementOf(type).getQualifiedName().toString();
  }

  static boolean isClass(TypeMirror type, String qualifiedName) {
    return type.getKind() == TypeKind.DECLARED && nameOf(type).equals(qualifiedName);
  }

  static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  static String simpleName(Element element) {
    return element.getSimpleName().toString();
  }

  /** Returns the superclass, or null at the top and for one that is not resolved. */
  static @Nullable TypeElement superclassOf(TypeElement type) {
    return type.getSuperclass().getKind() == TypeKind.DECLARED
        ? elementOf(type.getSuperclass())
        : null;
  }

  static Element ownerOf(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement());
  }

  static String packageOf(Element element) {
    Element outer = element;
    while (!(outer instanceof PackageElement)) {
      outer = ownerOf(outer);
    }
    return ((PackageElement) outer).getQualifiedName().toString();
  }

  /** Returns whether an element, and each class around it, is public. */
  static boolean isPublic(Element element) {
    return !(element.getEnclosingElement() instanceof TypeElement outer && !isPublic(outer))
        && has(element, Modifier.PUBLIC);
  }

  /** Returns whether a generated class in {@code packageName} can name the element. */
  static boolean isAccessible(Element element, String packageName) {
    boolean visible =
        has(element, Modifier.PUBLIC)
            || (!has(element, Modifier.PRIVATE) && packageOf(element).equals(packageName));
    return visible
        && !(element.getEnclosingElement() instanceof TypeElement outer
            && !isAccessible(outer, packageName));
  }

  /** Returns the first part of {@code type}, itself included, that passes the test; or null. */
  static @Nullable TypeMirror findPart(TypeMirror type, Predicate<TypeMirror> test) {
    if (test.test(type)) {
      return type;
    }
    Stream<? extends @Nullable TypeMirror> parts =
        switch (type.getKind()) {
          case DECLARED -> ((DeclaredType) type).getTypeArguments().stream();
          case ARRAY -> Stream.of(((ArrayType) type).getComponentType());
          case WILDCARD ->
              Stream.of(
                  ((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound());
          default -> Stream.empty();
        };
    return parts
        .filter(Objects::nonNull)
        .map(part -> findPart(part, test))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  static @Nullable TypeMirror findUnresolved(TypeMirror type) {
    return findPart(type, part -> part.getKind() == TypeKind.ERROR);
  }

  /**
   * Returns whether the code that is generated for {@code type} can call a method on its objects.
   */
  boolean isCallable(ExecutableElement method, TypeElement type) {
    boolean visible =
        has(method, Modifier.PUBLIC)
            || (!has(method, Modifier.PRIVATE) && packageOf(method).equals(packageOf(type)));
    return visible && !has(method, Modifier.STATIC) && throwsOnlyExceptions(method);
  }

  /** Returns whether a method declares only what generated code can catch. */
  boolean throwsOnlyExceptions(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .allMatch(
            type ->
                type.getKind() != TypeKind.DECLARED
                    || supertype(type, "java.lang.Exception") != null
                    || supertype(type, "java.lang.Error") != null);
  }

  /**
   * Pairs type parameters, by name, with the arguments in {@code type}; or with their erasure if it
   * is raw.
   */
  Map<String, TypeMirror> bind(List<? extends TypeParameterElement> parameters, DeclaredType type) {
    Map<String, TypeMirror> bindings = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      TypeMirror argument =
          type.getTypeArguments().isEmpty()
              ? types.erasure(parameters.get(i).asType())
              : type.getTypeArguments().get(i);
      bindings.put(simpleName(parameters.get(i)), argument);
    }
    return bindings;
  }

  TypeMirror substitute(TypeMirror type, Map<String, TypeMirror> bindings) {
    if (bindings.isEmpty()
        || findUnresolved(type) != null
        || findPart(type, part -> part.getKind() == TypeKind.TYPEVAR) == null) {
      return type;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> bindings.getOrDefault(simpleName(((TypeVariable) type).asElement()), type);
      case ARRAY -> types.getArrayType(substitute(((ArrayType) type).getComponentType(), bindings));
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield types.getWildcardType(
            upper == null ? null : substitute(upper, bindings),
            lower == null ? null : substitute(lower, bindings));
      }
      default ->
          types.getDeclaredType(
              elementOf(type),
              ((DeclaredType) type)
                  .getTypeArguments().stream()
                      .map(argument -> substitute(argument, bindings))
                      .toArray(TypeMirror[]::new));
    };
  }

  /** Returns the direct supertypes that are resolved, with the arguments of {@code type} put in. */
  List<DeclaredType> directSupertypes(DeclaredType type) {
    TypeElement element = elementOf(type);
    Map<String, TypeMirror> bindings = bind(element.getTypeParameters(), type);
    return Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(parent -> (DeclaredType) substitute(parent, bindings))
        .toList();
  }

  /**
   * Returns {@code type} as its supertype of this name, or null if it has none. The compiler's own
   * subtype test is no use here: it takes a class with an unresolved interface for anything.
   */
  @Nullable DeclaredType supertype(TypeMirror type, String qualifiedName) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    } else if (nameOf(type).equals(qualifiedName)) {
      return (DeclaredType) type;
    }
    for (DeclaredType parent : directSupertypes((DeclaredType) type)) {
      DeclaredType found = supertype(parent, qualifiedName);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns all resolved supertypes, each once, the nearest first. */
  List<DeclaredType> supertypes(TypeElement type) {
    Map<String, DeclaredType> found = new LinkedHashMap<>();
    Deque<DeclaredType> pending = new ArrayDeque<>(directSupertypes((DeclaredType) type.asType()));
    while (!pending.isEmpty()) {
      DeclaredType next = pending.remove();
      if (found.putIfAbsent(nameOf(next), next) == null) {
        pending.addAll(directSupertypes(next));
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns the name of a type; that of {@code Object} if it is not resolved or has no name. */
  static TypeName typeName(TypeMirror type) {
    return findUnresolved(type) == null && type.getKind() != TypeKind.INTERSECTION
        ? TypeName.get(type)
        : ClassName.OBJECT;
  }

  static boolean same(TypeMirror first, TypeMirror second) {
    return typeName(first).equals(typeName(second));
  }

  /** Returns whether a value of one type can be passed as the other. */
  boolean fits(TypeMirror from, TypeMirror to) {
    if (same(from, to)) {
      return true;
    }
    boolean classes = from.getKind() == TypeKind.DECLARED && to.getKind() == TypeKind.DECLARED;
    boolean unboxes =
        !from.getKind().isPrimitive() && to.getKind().isPrimitive(); // A null would not pass.
    return !unboxes
        && types.isAssignable(from, to)
        && !(classes && !isClass(to, "java.lang.Object") && supertype(from, nameOf(to)) == null);
  }

  TypeMirror box(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }
}
