package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Knows which types have serializers: those being compiled by their annotations, the others by what
 * was generated.
 */
final class Catalog {
  /** The annotations that make a field or a getter a property. */
  static final List<String> MARKS =
      List.of("Property", "Notify", "Constant", "Default", "DefaultProperty");

  /** The annotations of other members that make a class a property class. */
  static final List<String> OTHER_MEMBERS = List.of("Creator", "Computed", "Invokable", "Emits");

  private final Elements elements;
  private final Mirrors mirrors;
  private final Set<String> compiled;
  private final Map<TypeElement, Boolean> marked = new HashMap<>();
  private final Map<TypeElement, List<String>> propertyNames = new HashMap<>();

  /** Takes the qualified names of the top-level types that are being compiled. */
  Catalog(Elements elements, Mirrors mirrors, Set<String> compiled) {
    this.elements = elements;
    this.mirrors = mirrors;
    this.compiled = compiled;
  }

  boolean isBeingCompiled(TypeElement type) {
    return compiled.contains(ClassName.get(type).topLevelClassName().canonicalName());
  }

  static boolean isMarked(Element field) {
    return MARKS.stream().anyMatch(mark -> Annotation.isOn(field, mark));
  }

  /** Returns whether a type's annotations ask for a serializer of its properties or constants. */
  boolean isAnnotated(TypeElement type) {
    Boolean known = marked.get(type);
    if (known == null) { // Not computeIfAbsent, as the answer may need that for the superclass.
      known =
          Annotation.isOn(type, "PropertyClass")
              || type.getEnclosedElements().stream().anyMatch(this::asksForSerializer);
      marked.put(type, known);
    }
    return known;
  }

  private boolean asksForSerializer(Element member) {
    return (member instanceof ExecutableElement method
            ? declaresProperty(method)
            : isMarked(member))
        || OTHER_MEMBERS.stream().anyMatch(name -> Annotation.isOn(member, name))
        || (member.getKind() == ElementKind.ENUM_CONSTANT && Annotation.isOn(member, "EnumValue"));
  }

  /** Returns whether a method is marked, and is not the getter of a property that exists anyway. */
  boolean declaresProperty(ExecutableElement method) {
    return isMarked(method) && Getters.fieldOf(method) == null && !readsInheritedProperty(method);
  }

  boolean readsInheritedProperty(ExecutableElement method) {
    TypeElement parent = parentOf((TypeElement) Mirrors.ownerOf(method));
    return parent != null
        && propertyNamesOf(parent).stream().anyMatch(name -> Getters.reads(method, name));
  }

  private List<String> propertyNamesOf(TypeElement type) {
    List<String> known = propertyNames.get(type);
    if (known == null) {
      known = new FieldReader(this, mirrors).read(type).stream().map(Field::name).toList();
      propertyNames.put(type, known);
    }
    return known;
  }

  /**
   * Returns whether a type is read only as one of its subtypes. An abstract class of marked getters
   * with a factory for its creator, as with AutoValue, is read as itself.
   */
  static boolean isAbstract(TypeElement type) {
    List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements());
    return Mirrors.has(type, Modifier.ABSTRACT)
        && !(type.getKind() == ElementKind.CLASS
            && methods.stream().anyMatch(Catalog::isMarked)
            && methods.stream().anyMatch(method -> Annotation.isOn(method, "Creator"))
            && HierarchyReader.listed(type).isEmpty());
  }

  boolean isPropertyClass(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM || Annotation.isOn(type, "ConvertWith")) {
      return false;
    }
    return isAnnotated(type)
        || (!isBeingCompiled(type) && generated(type, Names.codec(ClassName.get(type))) != null);
  }

  /** Returns whether the serializer of an annotated type exists, or will. */
  boolean hasSerializer(TypeElement type) {
    return isBeingCompiled(type) || generated(type, Names.serializer(ClassName.get(type))) != null;
  }

  /** Returns the message for an annotated type that was compiled without the processor. */
  static String notGenerated(TypeElement type) {
    return type.getSimpleName()
        + " was compiled without the Propwire processor, so it has no serializer. Compile it with the processor, or in the same run as this class.";
  }

  /** Returns a class that was generated for {@code type} in an earlier compilation, or null. */
  @Nullable TypeElement generated(TypeElement type, ClassName name) {
    javax.lang.model.element.ModuleElement module = elements.getModuleOf(type);
    return module == null
        ? elements.getTypeElement(name.canonicalName())
        : elements.getTypeElement(module, name.canonicalName());
  }

  /** Returns the nearest superclass that is a property class, or null. */
  @Nullable TypeElement parentOf(TypeElement type) {
    TypeElement parent = Mirrors.superclassOf(type);
    return parent == null || isPropertyClass(parent) ? parent : parentOf(parent);
  }

  /** Returns a type's name in tags and registries. */
  static String nameOf(TypeElement type) {
    Annotation options = Annotation.on(type, "PropertyClass");
    return options == null
        ? Mirrors.simpleName(type)
        : options.text("name", Mirrors.simpleName(type));
  }
}
