package dev.propwire.processor.read;

import dev.propwire.processor.model.Creator;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Picks the constructor or factory of one class. */
final class CreatorReader {
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Map<String, Field> fields = new HashMap<>();
  private final Problems problems;

  CreatorReader(Mirrors mirrors, TypeElement type, List<Field> fields, Problems problems) {
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
    fields.stream()
        .filter(field -> !field.is(Trait.FIXED))
        .forEach(field -> this.fields.put(field.name(), field));
  }

  /**
   * Returns whether the creator of some class may take a property. A class file need not have the
   * names of parameters, and then only their types tell.
   */
  static boolean mayTake(TypeElement type, Field field, Mirrors mirrors) {
    return type.getEnclosedElements().stream()
        .filter(
            member ->
                member.getKind() == ElementKind.CONSTRUCTOR || Annotation.isOn(member, "Creator"))
        .flatMap(creator -> ((ExecutableElement) creator).getParameters().stream())
        .anyMatch(
            parameter ->
                Mirrors.simpleName(parameter).matches("arg\\d+")
                    ? mirrors.fits(field.type(), parameter.asType())
                    : parameter.getSimpleName().contentEquals(field.name()));
  }

  /** Returns the creator, or null for an abstract class and after an error. */
  @Nullable Creator read() {
    List<ExecutableElement> marked =
        type.getEnclosedElements().stream()
            .filter(member -> Annotation.isOn(member, "Creator"))
            .map(ExecutableElement.class::cast)
            .toList();
    if (marked.size() > 1) {
      problems.add(
          Tag.AMBIGUOUS_CREATOR,
          marked.get(1),
          type.getSimpleName() + " has more than one @Creator. Keep one.");
      return null;
    } else if (marked.size() == 1) {
      String fault = faultOf(marked.get(0));
      if (fault != null) {
        problems.add(
            Tag.INVALID_CREATOR,
            marked.get(0),
            "The @Creator of " + type.getSimpleName() + " " + fault);
        return null;
      }
      return model(marked.get(0));
    }
    return Catalog.isAbstract(type) ? null : choose();
  }

  private @Nullable Creator choose() {
    List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    Comparator<ExecutableElement> best =
        Comparator.<ExecutableElement>comparingLong(constructor -> -countFinals(constructor))
            .thenComparingInt(constructor -> constructor.getParameters().size());
    List<ExecutableElement> candidates =
        constructors.stream()
            .filter(constructor -> faultOf(constructor) == null)
            .sorted(best)
            .toList();
    if (candidates.isEmpty()) {
      String why =
          constructors.size() == 1
              ? "The one that it has " + faultOf(constructors.get(0))
              : "Add one whose parameters have the names and types of properties, or mark a static factory with @Creator.";
      problems.add(
          Tag.NO_CREATOR,
          type,
          type.getSimpleName() + " has no constructor that reading can call. " + why);
      return null;
    } else if (candidates.size() > 1 && best.compare(candidates.get(0), candidates.get(1)) == 0) {
      Optional<ExecutableElement> canonical =
          candidates.stream().filter(this::isCanonical).findFirst();
      if (canonical.isPresent()) {
        return model(canonical.get());
      }
      problems.add(
          Tag.AMBIGUOUS_CREATOR,
          candidates.get(1),
          type.getSimpleName()
              + " has two constructors that fit equally well. Mark one with @Creator.");
      return null;
    }
    return model(candidates.get(0));
  }

  private boolean isCanonical(ExecutableElement constructor) {
    return type.getKind() == ElementKind.RECORD
        && namesAndTypes(constructor.getParameters())
            .equals(namesAndTypes(type.getRecordComponents()));
  }

  private static List<String> namesAndTypes(List<? extends Element> elements) {
    return elements.stream()
        .map(element -> Mirrors.typeName(element.asType()) + " " + element.getSimpleName())
        .toList();
  }

  private long countFinals(ExecutableElement constructor) {
    return constructor.getParameters().stream()
        .map(parameter -> fields.get(Mirrors.simpleName(parameter)))
        .filter(field -> field != null && field.is(Trait.FINAL))
        .count();
  }

  /** Returns why this cannot be the creator, and the way out; or null if it can. */
  private @Nullable String faultOf(ExecutableElement creator) {
    boolean factory = creator.getKind() == ElementKind.METHOD;
    if (Mirrors.has(creator, Modifier.PRIVATE)) {
      return "is private. Give it package access at least.";
    } else if (Catalog.isAbstract(type)) {
      return "is never called, as the class is abstract. Move it to a subtype.";
    } else if (factory
        && (!Mirrors.has(creator, Modifier.STATIC)
            || !Mirrors.same(
                mirrors.substitute(creator.getReturnType(), bindingsOf(creator)), type.asType()))) {
      return "is not a factory. Make it static, and have it return "
          + Names.brief(type.asType())
          + ".";
    } else if (creator.getTypeParameters().size() != bindingsOf(creator).size()) {
      return "has type parameters that are not those of the class. Remove them.";
    } else if (!mirrors.throwsOnlyExceptions(creator)) {
      return "declares a Throwable. Declare an Exception instead.";
    }
    for (VariableElement parameter : creator.getParameters()) {
      Field field = fields.get(Mirrors.simpleName(parameter));
      if (field == null) {
        return "takes "
            + parameter.getSimpleName()
            + ", which is not the name of a property. Rename the parameter, or mark the field.";
      } else if (Mirrors.findUnresolved(field.type()) == null
          && (Mirrors.findUnresolved(parameter.asType()) != null
              || !mirrors.fits(field.type(), typeOf(parameter, creator)))) {
        return "takes "
            + parameter.getSimpleName()
            + " as "
            + Names.brief(parameter.asType())
            + ", but the property is "
            + Names.brief(field.type())
            + ". Give the parameter that type.";
      }
    }
    return null;
  }

  /**
   * Pairs the type parameters of a factory with those of the class, by their places in its return
   * type.
   */
  private Map<String, TypeMirror> bindingsOf(ExecutableElement creator) {
    Map<String, TypeMirror> bindings = new HashMap<>();
    if (Mirrors.isClass(creator.getReturnType(), type.getQualifiedName().toString())) {
      List<? extends TypeMirror> arguments =
          ((DeclaredType) creator.getReturnType()).getTypeArguments();
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).getKind() == TypeKind.TYPEVAR) {
          bindings.put(
              Mirrors.typeName(arguments.get(i)).toString(),
              type.getTypeParameters().get(i).asType());
        }
      }
    }
    return bindings;
  }

  private TypeMirror typeOf(VariableElement parameter, ExecutableElement creator) {
    return mirrors.substitute(parameter.asType(), bindingsOf(creator));
  }

  private Creator model(ExecutableElement creator) {
    List<Creator.Parameter> parameters =
        creator.getParameters().stream()
            .map(
                parameter ->
                    new Creator.Parameter(
                        Mirrors.simpleName(parameter),
                        Mirrors.typeName(typeOf(parameter, creator))))
            .toList();
    return new Creator(
        creator.getKind() == ElementKind.METHOD ? Mirrors.simpleName(creator) : null, parameters);
  }
}
