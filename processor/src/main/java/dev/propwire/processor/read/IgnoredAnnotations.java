package dev.propwire.processor.read;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of the annotations and options that leave no trace in the model, so that only the source
 * shows them.
 */
final class IgnoredAnnotations {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Problems problems;

  IgnoredAnnotations(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
  }

  void checkClass(ClassModel model) {
    model.declared().forEach(this::propertyIsStored);
    model.declared().stream().filter(Property::derived).forEach(this::noSetterIsPassedOver);
    Annotation options = Annotation.on(type, "PropertyClass");
    if (options != null) {
      namingMakesAKey(options, model);
      allFieldsFindsAField(options, model);
      discriminatorIsUsed(options, model);
      subtypesAreListedOnce(options);
    }
  }

  /** A bare {@code @EnumValue} has an effect only where nothing else asks for a serializer. */
  void checkEnum(EnumModel model) {
    List<Element> marked =
        model.constants().stream()
            .map(EnumModel.Constant::origin)
            .filter(constant -> Annotation.isOn(constant, "EnumValue"))
            .toList();
    List<Element> bare = marked.stream().filter(IgnoredAnnotations::setsNothing).toList();
    if (bare.size() < marked.size() || Annotation.isOn(type, "PropertyClass")) {
      for (Element constant : bare) {
        problems.add(
            Tag.NO_EFFECT,
            constant,
            "@EnumValue on "
                + nameOf(constant)
                + " sets nothing. Give it a name, a number or fallback = true, or remove it.");
      }
    }
  }

  private static boolean setsNothing(Element constant) {
    Annotation value = Annotation.on(constant, "EnumValue");
    return value != null
        && value.text("name", "").isEmpty()
        && value.value("number") == null
        && !value.flag("fallback");
  }

  private void propertyIsStored(Property property) {
    if (!property.isStored() && Annotation.isOn(property.origin(), "Property")) {
      problems.add(
          Tag.NO_EFFECT,
          property.origin(),
          nameOf(property.origin())
              + " is transient, so no document has a key for it, and @Property has no effect. Remove transient to store it, or remove @Property.");
    }
  }

  private void noSetterIsPassedOver(Property derived) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals("set" + derived.capitalized())
          && method.getParameters().size() == 1
          && !Suppressions.cover(derived.origin(), Tag.NO_EFFECT)) {
        problems.add(
            Tag.NO_EFFECT,
            method,
            nameOf(method)
                + " is no setter that reading can call, so "
                + derived.name()
                + " is written and never read back. Make it an instance method that takes "
                + Names.brief(derived.type())
                + ", with package access at least, or rename it.");
      }
    }
  }

  private void namingMakesAKey(Annotation options, ClassModel model) {
    String naming = options.enumName("naming");
    List<Property> stored = model.declared().stream().filter(Property::isStored).toList();
    if (naming == null || naming.equals("AS_IS")) {
      return;
    } else if (stored.isEmpty()) {
      report(
          "naming",
          "it applies only to the stored properties that a type declares itself, and this has none. "
              + moveOrRemove(model));
    } else if (stored.stream().allMatch(IgnoredAnnotations::statesItsKey)) {
      report(
          "naming", "every property states its own key. Remove naming, or the names in @Property.");
    }
  }

  private static boolean statesItsKey(Property property) {
    Annotation options = Annotation.on(property.origin(), "Property");
    return options != null && !options.text("name", "").isEmpty();
  }

  private void allFieldsFindsAField(Annotation options, ClassModel model) {
    if (!options.flag("allFields")) {
      return;
    } else if (type.getKind() == ElementKind.RECORD) {
      report("allFields", "every component of a record is a property anyway. Remove it.");
    } else if (ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .noneMatch(FieldReader::holdsState)) {
      report(
          "allFields",
          "it takes only the fields that a type declares itself, and this has none to store. "
              + moveOrRemove(model));
    }
  }

  private static String moveOrRemove(ClassModel model) {
    return model.isAbstract() || !model.subtypes().isEmpty()
        ? "Set it on each subtype instead."
        : "Set it on the class that declares the fields, or remove it.";
  }

  private void discriminatorIsUsed(Annotation options, ClassModel model) {
    if (!(options.value("discriminator") instanceof String key)) {
      return;
    } else if (key.isEmpty()) {
      report(
          "discriminator",
          "it is empty, so the tag keeps the key \""
              + model.tagKey()
              + "\". Name a key, or remove it.");
    } else if (new HierarchyReader(catalog, mirrors, type, problems).inheritsTagKey()) {
      report("discriminator", "the root of its hierarchy sets the key of the tag. Remove it here.");
    }
  }

  private void subtypesAreListedOnce(Annotation options) {
    Set<String> seen = new HashSet<>();
    for (String subtype : options.texts("subtypes")) {
      if (!seen.add(subtype)) {
        report(
            "The second " + Names.brief(subtype) + " in subtypes",
            "it is listed already. Remove it, or name the class that you meant.");
      }
    }
  }

  private void report(String option, String why) {
    problems.add(
        Tag.NO_EFFECT, type, option + " has no effect on " + type.getSimpleName() + ": " + why);
  }

  private String nameOf(Element member) {
    return type.getSimpleName() + "." + member.getSimpleName();
  }
}
