package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.ConvertedModel;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.TypeModel;
import dev.propwire.processor.model.WireType;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads the annotated types of one round. */
public final class ModelReader {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final SilentSetters silentSetters;
  private final UntrackedReads untrackedReads;

  /**
   * Takes the qualified names of the top-level types that are being compiled, in this round or an
   * earlier one.
   */
  public ModelReader(ProcessingEnvironment environment, Set<String> compiled) {
    this.mirrors = new Mirrors(environment.getTypeUtils());
    this.catalog = new Catalog(environment.getElementUtils(), mirrors, compiled);
    this.silentSetters = new SilentSetters(environment);
    this.untrackedReads = new UntrackedReads(environment);
  }

  /** Returns whether a type or one of its members has an annotation of ours. */
  public static boolean isOurs(TypeElement type) {
    return hasAnnotationFrom(type, Annotation.PACKAGE);
  }

  /** Returns whether a type implements the {@code Properties} interface for {@code name}. */
  public static boolean namesInterface(TypeElement type, ClassName name) {
    return SignallingReader.namesInterface(type, name);
  }

  /** Returns whether Lombok will add members to a type. */
  public static boolean usesLombok(TypeElement type) {
    return hasAnnotationFrom(type, "lombok.");
  }

  private static boolean hasAnnotationFrom(TypeElement type, String prefix) {
    return Stream.concat(
            Stream.of(type),
            type.getEnclosedElements().stream().filter(member -> !(member instanceof TypeElement)))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(mirror -> Annotation.nameOf(mirror).startsWith(prefix));
  }

  /** Returns the model of a type, or null if there is nothing to generate for it. */
  public @Nullable TypeModel read(TypeElement type, Problems problems) {
    Annotation convertWith = Annotation.on(type, "ConvertWith");
    boolean annotated = catalog.isAnnotated(type);
    checkPlacement(type, annotated, problems);
    if (type.getKind() != ElementKind.ENUM) {
      new GetterChecks(catalog, mirrors, type, problems).run();
    }
    if (convertWith != null || !annotated || type.getKind() == ElementKind.ENUM) {
      NumberTagReader.refuseStreamAs(type, problems);
    }
    if (convertWith == null && !annotated) {
      return null;
    }
    String name = Mirrors.simpleName(type);
    if (!Mirrors.isAccessible(type, Mirrors.packageOf(type))) {
      problems.add(
          Tag.INACCESSIBLE_CLASS,
          type,
          name
              + " is private, or lies in a private class, so generated code cannot reach it. Give it package access at least.");
      return null;
    } else if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      problems.add(
          Tag.INVALID_CLASS_OPTION,
          type,
          name
              + " is an annotation type, which has no objects to store. Remove the annotation, or use a record.");
      return null;
    } else if (convertWith != null) {
      if (annotated) {
        problems.add(
            Tag.INVALID_CONVERTER,
            type,
            name
                + " has @ConvertWith, so its other annotations have no effect. Remove them, or move the converter to the fields that hold it.");
      }
      WireType wire =
          new TypeResolver(catalog, mirrors, type, type, name, problems)
              .resolveConverted((DeclaredType) type.asType(), convertWith, false);
      return new ConvertedModel(type, ClassName.get(type), Mirrors.isPublic(type), wire);
    }
    return type.getKind() == ElementKind.ENUM
        ? EnumReader.read(type, problems)
        : new ClassReader(catalog, mirrors, type, problems).read();
  }

  /** Adds the warnings that need more of the source than a model, without errors, holds. */
  public void warn(TypeModel model, Problems problems) {
    if (model instanceof ClassModel type) {
      new IgnoredAnnotations(catalog, mirrors, type.origin(), problems).checkClass(type);
      JdkSuperclasses.check(type.origin(), catalog.parentOf(type.origin()), problems);
      silentSetters.check(type, problems);
      untrackedReads.check(type, problems);
    } else if (model instanceof EnumModel type) {
      new IgnoredAnnotations(catalog, mirrors, type.origin(), problems).checkEnum(type);
    }
  }

  /** Reports annotations that stand where they would silently do nothing. */
  private static void checkPlacement(TypeElement type, boolean annotated, Problems problems) {
    boolean isEnum = type.getKind() == ElementKind.ENUM;
    for (Element member : type.getEnclosedElements()) {
      String subject = type.getSimpleName() + "." + member.getSimpleName();
      if (isEnum
          && (Catalog.isMarked(member)
              || Catalog.OTHER_MEMBERS.stream().anyMatch(name -> Annotation.isOn(member, name))
              || (member.getKind() == ElementKind.METHOD
                  && Getters.ANNOTATIONS.stream()
                      .anyMatch(name -> Annotation.isOn(member, name))))) {
        problems.add(
            Tag.INVALID_ENUM_VALUE,
            member,
            type.getSimpleName()
                + " is an enum, which is stored by the names of its constants alone. Remove the annotation, or use @EnumValue on a constant.");
      } else if (member instanceof VariableElement field && field.getKind().isField()) {
        boolean hasOption =
            Annotation.isOn(field, "ConvertWith") || Annotation.isOn(field, "StreamAs");
        if (Annotation.isOn(field, "EnumValue") && field.getKind() != ElementKind.ENUM_CONSTANT) {
          problems.add(
              Tag.INVALID_ENUM_VALUE,
              field,
              subject + " is not an enum constant. Remove @EnumValue, or use @Property.");
        } else if (Catalog.isMarked(field) && Mirrors.has(field, Modifier.STATIC)) {
          problems.add(
              Tag.STATIC_PROPERTY,
              field,
              subject
                  + " is static, but a property belongs to an object. Remove static, or the annotation.");
        } else if (hasOption && !(annotated && FieldReader.isProperty(field))) {
          problems.add(
              Tag.NOT_A_PROPERTY,
              field,
              subject + " is not a property, so its annotation has no effect. Add @Property.");
        }
      }
    }
  }
}
