package dev.propwire.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Creator;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads one property class. */
final class ClassReader {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final FieldReader fieldReader;
  private final TypeElement type;
  private final Problems problems;

  ClassReader(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.fieldReader = new FieldReader(catalog, mirrors);
    this.type = type;
    this.problems = problems;
  }

  static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getNestingKind() != NestingKind.TOP_LEVEL
        && !Mirrors.has(type, Modifier.STATIC)
        && !Mirrors.ownerOf(type).getKind().isInterface();
  }

  ClassModel read() {
    TypeElement parent = catalog.parentOf(type);
    checkDeclaration(parent);
    List<Field> fields = fieldReader.read(type);
    if (fields.isEmpty() && Getters.annotatedIn(type).isEmpty()) {
      checkNothingIsForgotten();
    }
    AccessorReader accessors = new AccessorReader(mirrors, type, parent, fields);
    HierarchyReader hierarchy = new HierarchyReader(catalog, mirrors, type, problems);
    Creator creator =
        isInner(type) ? null : new CreatorReader(mirrors, type, fields, problems).read();
    List<Field> inherited = parent == null ? List.of() : fieldReader.read(parent);
    return new ClassModel(
        type,
        ClassName.get(type),
        Mirrors.isPublic(type),
        Catalog.nameOf(type),
        kind(),
        typeVariables(type),
        parent == null ? null : ClassName.get(parent),
        inherited.stream().map(Field::declaration).toList(),
        inherited.stream().map(field -> Mirrors.typeName(field.type())).toList(),
        parent == null ? List.of() : argumentsOf(parent),
        fields.stream().map(field -> property(field, accessors, creator)).toList(),
        creator,
        hierarchy.readTagKey(),
        new NumberTagReader(catalog, hierarchy, type, problems).read(),
        hierarchy.readSubtypes(),
        new SignallingReader(mirrors).read(type, fields),
        new OperationReader(catalog, mirrors, type, problems).read(),
        new EmitsReader(catalog, mirrors, type, problems).read());
  }

  private List<WireType> argumentsOf(TypeElement parent) {
    DeclaredType parentType =
        Objects.requireNonNull(
            mirrors.supertype(type.asType(), parent.getQualifiedName().toString()));
    TypeResolver resolver = new TypeResolver(catalog, mirrors, type, type, "", problems);
    return parentType.getTypeArguments().stream().map(resolver::resolveOrOpaque).toList();
  }

  private static List<TypeVariableName> typeVariables(TypeElement type) {
    return type.getTypeParameters().stream()
        .map(
            parameter ->
                TypeVariableName.get(
                    Mirrors.simpleName(parameter),
                    parameter.getBounds().stream().map(Mirrors::typeName).toArray(TypeName[]::new)))
        .toList();
  }

  private ClassModel.Kind kind() {
    if (type.getKind() != ElementKind.CLASS) {
      return type.getKind() == ElementKind.RECORD
          ? ClassModel.Kind.RECORD
          : ClassModel.Kind.INTERFACE;
    } else if (Catalog.isAbstract(type)) {
      return ClassModel.Kind.ABSTRACT_CLASS;
    }
    return Mirrors.has(type, Modifier.FINAL)
        ? ClassModel.Kind.FINAL_CLASS
        : ClassModel.Kind.OPEN_CLASS;
  }

  private void checkNothingIsForgotten() {
    boolean hasState =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .anyMatch(FieldReader::holdsState);
    if (hasState && Annotation.isOn(type, "PropertyClass")) {
      problems.add(
          Tag.NO_PROPERTIES,
          type,
          Mirrors.simpleName(type)
              + " has fields, but none is marked, so nothing would be stored. Mark them with @Property, use @PropertyClass(allFields = true), or make them transient.");
    }
  }

  private void checkDeclaration(@Nullable TypeElement parent) {
    String name = Mirrors.simpleName(type);
    if (isInner(type)) {
      problems.add(
          Tag.INNER_CLASS,
          type,
          name
              + " is an inner class, and reading has no outer object to create it in. Make it static.");
    }
    for (TypeElement above = type; above != null; above = Mirrors.superclassOf(above)) {
      if (Mirrors.findUnresolved(above.getSuperclass()) != null) {
        problems.add(
            Tag.UNRESOLVED_TYPE,
            type,
            name
                + " has a superclass that does not exist, and that no processor generated. Check its name and its import.");
      }
    }
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      parameter
          .getBounds()
          .forEach(
              new TypeResolver(catalog, mirrors, type, type, "A bound of " + name, problems)
                  ::isNameable);
    }
    if (parent != null && !catalog.hasSerializer(parent)) {
      problems.add(Tag.NOT_GENERATED, type, Catalog.notGenerated(parent));
    } else if (parent != null && !Mirrors.isAccessible(parent, Mirrors.packageOf(type))) {
      problems.add(
          Tag.INACCESSIBLE_TYPE,
          type,
          name
              + " inherits properties from "
              + parent.getSimpleName()
              + ", which generated code in this package cannot reach. Make it public, or mark a public class between the two with @PropertyClass.");
    }
    Annotation options = Annotation.on(type, "PropertyClass");
    if (options != null && options.flag("allFields")) {
      checkPlainSuperclasses(parent);
    }
  }

  /** Whoever asks for all fields would not expect inherited ones to be dropped. */
  private void checkPlainSuperclasses(@Nullable TypeElement parent) {
    for (TypeElement above = Mirrors.superclassOf(type);
        above != null && !above.equals(parent);
        above = Mirrors.superclassOf(above)) {
      String name = above.getQualifiedName().toString();
      boolean hasState =
          ElementFilter.fieldsIn(above.getEnclosedElements()).stream()
              .anyMatch(
                  field ->
                      !Mirrors.has(field, Modifier.STATIC)
                          && !Mirrors.has(field, Modifier.TRANSIENT));
      if (hasState && !JdkSuperclasses.isJdk(above) && !name.equals(SignallingReader.NOTIFIER)) {
        problems.add(
            Tag.UNREACHABLE_FIELDS,
            type,
            type.getSimpleName()
                + " asks for allFields, but the fields of its superclass "
                + above.getSimpleName()
                + " would be lost. Mark that with @PropertyClass, with or without allFields, or mark the fields here one by one.");
      }
    }
  }

  private Property property(Field field, AccessorReader accessors, @Nullable Creator creator) {
    Element origin = field.element() != null ? field.element() : type;
    String subject = type.getSimpleName() + "." + field.name();
    Problems found = new Problems();
    WireType wire =
        new TypeResolver(catalog, mirrors, type, origin, subject, found)
            .resolve(field.type(), field.converter());
    for (Problems.Problem problem : found.all()) {
      if (field.is(Trait.TRANSIENT)
          && (problem.tag() == Tag.UNSUPPORTED_TYPE || problem.tag() == Tag.INVALID_MAP_KEY)) {
        wire = new WireType.Opaque(Mirrors.typeName(field.type()));
      } else if (field.element() != null || !isReportedOnParent(field, problem.tag())) {
        problems.add(problem.tag(), origin, problem.message());
      }
    }
    List<AnnotationSpec> nullness =
        field.type().getAnnotationMirrors().stream()
            .filter(mirror -> Annotation.nameOf(mirror).endsWith(".Nullable"))
            .map(AnnotationSpec::get)
            .toList();
    boolean refillable =
        field.is(Trait.FINAL)
            && !field.is(Trait.GETTER)
            && !(wire instanceof WireType.Converted)
            && !(wire instanceof WireType.Opaque)
            && isRefillable(field.type(), new HashSet<>());
    return new Property(
        field.declaration(),
        origin,
        field.element() == null,
        Mirrors.typeName(field.type()),
        nullness,
        wire,
        refillable,
        field.is(Trait.GETTER)
            && field.is(Trait.FINAL)
            && creator != null
            && !creator.takes(field.name()),
        accessors.read(field));
  }

  /** Returns whether the superclass has the same fault in this property, and reports it there. */
  private boolean isReportedOnParent(Field inherited, Tag tag) {
    TypeElement parent = Objects.requireNonNull(catalog.parentOf(type));
    Problems found = new Problems();
    for (Field field :
        catalog.isBeingCompiled(parent) ? fieldReader.read(parent) : List.<Field>of()) {
      if (field.name().equals(inherited.name())) {
        new TypeResolver(catalog, mirrors, parent, parent, "", found)
            .resolve(field.type(), field.converter());
      }
    }
    return found.has(tag);
  }

  /** Returns whether a value of this type can be given any content in place. */
  private boolean isRefillable(TypeMirror candidate, Set<TypeElement> enclosing) {
    if (candidate.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = Mirrors.elementOf(candidate);
    if (!catalog.isPropertyClass(element)) {
      return !Annotation.isOn(element, "ConvertWith")
          && (mirrors.supertype(candidate, "java.util.Collection") != null
              || mirrors.supertype(candidate, "java.util.Map") != null);
    } else if (element.getKind() != ElementKind.CLASS
        || !HierarchyReader.listed(element).isEmpty()
        || !enclosing.add(element)) {
      return false;
    }
    boolean mutable =
        fieldReader.read(element).stream()
            .allMatch(
                field ->
                    !field.is(Trait.FINAL)
                        || field.is(Trait.FIXED)
                        || field.is(Trait.TRANSIENT)
                        || (field.is(Trait.GETTER)
                            ? !CreatorReader.mayTake(element, field, mirrors)
                            : field.converter() == null && isRefillable(field.type(), enclosing)));
    enclosing.remove(element);
    return mutable;
  }
}
