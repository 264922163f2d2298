package dev.propwire.processor.read;

import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reports the annotations of a property that stand on a method which declares none. */
final class GetterChecks {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Problems problems;

  GetterChecks(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
  }

  void run() {
    for (ExecutableElement method : Getters.annotatedIn(type)) {
      VariableElement field = Getters.fieldOf(method);
      String fault = Getters.faultOf(method, mirrors);
      if (field != null) {
        agreesWithField(method, field);
      } else if (catalog.readsInheritedProperty(method)) {
        repeatsTheOverridden(method);
      } else if (!Catalog.isMarked(method)) {
        report(
            Tag.NOT_A_PROPERTY,
            method,
            "is not a property, so its annotation has no effect. Add @Property.");
      } else if (fault != null) {
        report(Tag.INVALID_METHOD, method, "cannot be a property: " + fault);
      }
    }
  }

  private void agreesWithField(ExecutableElement getter, VariableElement field) {
    if (!Mirrors.same(getter.getReturnType(), field.asType())) {
      report(
          Tag.INVALID_METHOD,
          getter,
          "cannot be a property: the field "
              + field.getSimpleName()
              + " is one of that name, with another type. Rename one, or move the annotation to the field.");
    } else if (!catalog.isAnnotated(type) && Catalog.isMarked(getter)) {
      report(
          Tag.NO_EFFECT,
          getter,
          "is the accessor of a record that is no property class, so its annotation has no effect. Mark the record with @PropertyClass.");
    }
    for (String name : Getters.ANNOTATIONS) {
      Annotation own = Annotation.on(getter, name);
      Annotation onField = Annotation.on(field, name);
      if (own != null && onField != null && !own.isSameAs(onField)) {
        report(
            Tag.NO_EFFECT,
            getter,
            "reads a field that has its own @"
                + name
                + ", so this one has no effect. Keep the options in one place.");
      }
    }
  }

  /** A copy of the overridden method's annotation, as AutoValue makes, asks for nothing new. */
  private void repeatsTheOverridden(ExecutableElement getter) {
    List<ExecutableElement> overridden =
        mirrors.supertypes(type).stream()
            .flatMap(parent -> Getters.annotatedIn(parent.asElement()).stream())
            .filter(method -> Getters.reads(method, Getters.propertyName(getter)))
            .toList();
    for (String name : Getters.ANNOTATIONS) {
      Annotation own = Annotation.on(getter, name);
      if (own != null
          && overridden.stream().noneMatch(method -> own.isSameAs(Annotation.on(method, name)))) {
        report(
            Tag.NO_EFFECT,
            getter,
            "reads an inherited property, which keeps its options, so @"
                + name
                + " has no effect. Move it to the superclass, or remove it.");
      }
    }
  }

  private void report(Tag tag, ExecutableElement method, String message) {
    problems.add(
        tag, method, type.getSimpleName() + "." + method.getSimpleName() + "() " + message);
  }
}
