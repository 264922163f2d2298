package dev.propwire.processor.check;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules for the properties of one class. A fault that lies wholly in a superclass is reported
 * there.
 */
final class PropertyChecks {
  private final ClassModel model;
  private final Problems problems;

  PropertyChecks(ClassModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void run() {
    namesAreDistinct();
    defaultPropertyIsSound();
    for (Property property : model.properties()) {
      finalIsRestorable(property);
      defaultFitsCreator(property);
      if (!property.inherited()) {
        modifiersFitAnnotations(property);
        defaultIsSound(property);
        new StreamChecks(model, property, problems).run();
      }
    }
  }

  private void report(Tag tag, Property property, String message) {
    problems.add(tag, property.origin(), nameOf(property) + " " + message);
  }

  private String nameOf(Property property) {
    return model.className().simpleName() + "." + property.name();
  }

  private void namesAreDistinct() {
    Set<String> names = new HashSet<>();
    Map<String, Property> byKey = new HashMap<>();
    for (Property property : model.properties()) {
      if (!names.add(property.name())) {
        if (!property.inherited()) {
          report(
              Tag.DUPLICATE_NAME,
              property,
              property.is(Trait.GETTER)
                  ? "has two marked getters. Keep the annotations on one."
                  : "hides an inherited property of the same name. Rename the field.");
        }
        continue;
      }
      List<String> keys =
          property.isStored()
              ? Stream.concat(Stream.of(property.key()), property.declaration().aliases().stream())
                  .toList()
              : List.of();
      for (String key : keys) {
        Property other = byKey.putIfAbsent(key, property);
        if (key.equals(model.tagKey())) {
          report(
              Tag.TAG_CLASH,
              property,
              "has the key \""
                  + key
                  + "\", which holds the subtype tag. Rename it with @Property(name = ...), or set another discriminator on the root.");
        } else if (property.equals(other) && !property.inherited()) {
          report(
              Tag.DUPLICATE_NAME, property, "has the key \"" + key + "\" twice. Remove the alias.");
        } else if (other != null && !property.inherited()) {
          problems.add(
              Tag.DUPLICATE_NAME,
              property.origin(),
              nameOf(other)
                  + " and "
                  + nameOf(property)
                  + " both serialize as \""
                  + key
                  + "\". Rename one with @Property(name = ...).");
        }
      }
    }
  }

  private void modifiersFitAnnotations(Property property) {
    if (property.is(Trait.CONSTANT) && property.is(Trait.NOTIFY)) {
      report(
          Tag.NOTIFY_FINAL,
          property,
          "is @Constant, so it has no change to signal. Remove @Notify or @Constant.");
    } else if (property.is(Trait.CONSTANT) && !property.is(Trait.FINAL)) {
      report(
          Tag.CONSTANT_NOT_FINAL,
          property,
          property.is(Trait.GETTER)
              ? "is @Constant but has a setter. Remove the setter, or use @Property."
              : "is @Constant but not final. Make it final, or use @Property.");
    } else if (property.is(Trait.NOTIFY) && model.kind() == ClassModel.Kind.RECORD) {
      report(
          Tag.NOTIFY_FINAL,
          property,
          "is in a record, so it has no change to signal. Remove @Notify, or use a class.");
    } else if (property.is(Trait.NOTIFY)
        && property.is(Trait.FINAL)
        && !property.is(Trait.GETTER)
        && !property.is(Trait.READ_ONLY)
        && !property.isObservable()) {
      report(
          Tag.NOTIFY_FINAL,
          property,
          "is final, so it has no setter to signal from. Remove final, make it an ObservableList, ObservableSet or ObservableMap, or use @Notify(readOnly = true) and emit the signal yourself.");
    }
    if (!property.isStored() && !property.is(Trait.NOTIFY)) {
      report(
          Tag.TRANSIENT_PROPERTY,
          property,
          "is transient, so it is not stored, and without @Notify it does not signal. Remove transient, or the annotation.");
    } else if (!property.isStored()
        && (property.is(Trait.REQUIRED) || property.is(Trait.CHILDREN))) {
      report(
          Tag.TRANSIENT_PROPERTY,
          property,
          "is transient, so it is never read. Remove transient, or "
              + (property.is(Trait.REQUIRED) ? "required." : "@DefaultProperty."));
    }
  }

  private void finalIsRestorable(Property property) {
    boolean restorable =
        !property.is(Trait.FINAL)
            || !property.isStored()
            || property.is(Trait.FIXED)
            || property.refillable()
            || model.creatorTakes(property);
    if (model.creator() != null && !restorable && !(property.wire() instanceof WireType.Opaque)) {
      report(
          Tag.FINAL_NOT_RESTORABLE,
          property,
          "is final, and reading cannot give it a value. Add a constructor parameter named "
              + property.name()
              + ", or remove final.");
    }
  }

  private void defaultIsSound(Property property) {
    String text = property.declaration().defaultText();
    if (!property.is(Trait.DEFAULT)) {
      return;
    } else if (property.is(Trait.REQUIRED)) {
      report(
          Tag.INVALID_DEFAULT,
          property,
          "is required, so its default would never be used. Remove @Default or required.");
    } else if (text == null && model.isAbstract()) {
      report(
          Tag.INVALID_DEFAULT,
          property,
          "has a bare @Default, which is read from a fresh instance, but the class is abstract. Take it in the constructor and write @Default(\"...\"), or remove @Default.");
    } else if (text != null) {
      String wanted = DefaultText.whatIsWanted(property.wire(), text);
      if (wanted != null) {
        report(
            Tag.INVALID_DEFAULT, property, "cannot have the default \"" + text + "\". " + wanted);
      }
    }
  }

  private void defaultFitsCreator(Property property) {
    if (!property.is(Trait.DEFAULT) || model.creator() == null) {
      return;
    }
    boolean hasText = property.declaration().defaultText() != null;
    if (model.creatorTakes(property) && !hasText) {
      report(
          Tag.INVALID_DEFAULT,
          property,
          "is taken by the creator, so it has no initializer to use as its default. State one: @Default(\"...\").");
    } else if (!model.creatorTakes(property)
        && hasText
        && !(property.inherited() && property.is(Trait.FINAL))) {
      report(
          Tag.INVALID_DEFAULT,
          property,
          "is not taken by the creator, so its default is the field's initializer. Use a bare @Default, or add a constructor parameter named "
              + property.name()
              + ".");
    }
  }

  private void defaultPropertyIsSound() {
    Property previous = null;
    for (Property property : model.properties()) {
      if (!property.is(Trait.CHILDREN)) {
        continue;
      }
      if (!property.inherited()) {
        WireType wire = property.wire();
        boolean list = wire instanceof WireType.Sequence sequence && !sequence.isArray();
        if (!list
            && !(wire instanceof WireType.Nested
                || wire instanceof WireType.Variable
                || wire instanceof WireType.Opaque)) {
          report(
              Tag.INVALID_DEFAULT_PROPERTY,
              property,
              "cannot take children. Make it a collection or a property class, or use @Property.");
        } else if (previous != null && !previous.inherited()) {
          report(
              Tag.INVALID_DEFAULT_PROPERTY,
              property,
              "is a second @DefaultProperty, after "
                  + previous.name()
                  + ". Use @Property for one of them.");
        } else if (previous != null && !previous.type().equals(property.type())) {
          report(
              Tag.INVALID_DEFAULT_PROPERTY,
              property,
              "replaces the inherited default property "
                  + previous.name()
                  + ", but has another type. Make it a "
                  + Names.brief(previous.type())
                  + ".");
        }
      }
      previous = property;
    }
  }
}
