package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Knows which types have serializers: those being compiled by their annotations, the others by what
 * was generated.
 */
final class Catalog {
  /** The annotations that make a field a property. */
  static final List<String> MARKS =
      List.of("Property", "Notify", "Constant", "Default", "DefaultProperty");

  private final Elements elements;
  private final Set<String> compiled;
  private final Map<TypeElement, Boolean> marked = new HashMap<>();

  /** Takes the qualified names of the top-level types that are being compiled. */
  Catalog(Elements elements, Set<String> compiled) {
    this.elements = elements;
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
    return marked.computeIfAbsent(
        type,
        unused ->
            Annotation.isOn(type, "PropertyClass")
                || type.getEnclosedElements().stream()
                    .anyMatch(
                        member ->
                            isMarked(member)
                                || Stream.of("Creator", "Computed", "Invokable")
                                    .anyMatch(name -> Annotation.isOn(member, name))
                                || (member.getKind() == ElementKind.ENUM_CONSTANT
                                    && Annotation.isOn(member, "EnumValue"))));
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
