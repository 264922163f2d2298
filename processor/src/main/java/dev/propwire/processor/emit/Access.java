package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Creator;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The expressions that reach a property on {@code object}. */
final class Access {
  private final ClassModel model;

  Access(ClassModel model) {
    this.model = model;
  }

  /** Reads a property as serializers do: through the class's own getter, else from the field. */
  CodeBlock get(Property property) {
    if (property.accessors().getter() != null) {
      return CodeBlock.of("object.$L()", property.accessors().getter());
    }
    return property.inherited()
        ? CodeBlock.of("$L.$L(object)", Code.statics(Names.access(parent())), property.identifier())
        : getField(property, CodeBlock.of("object"));
  }

  /** Assigns a property as serializers do: through the class's own setter, else to the field. */
  CodeBlock set(Property property, CodeBlock value) {
    if (property.accessors().setter() != null) {
      return CodeBlock.of("object.$L($L)", property.accessors().setter(), value);
    }
    return property.inherited()
        ? CodeBlock.of(
            "$L.$L(object, $L)", Code.statics(Names.access(parent())), property.identifier(), value)
        : setField(property, CodeBlock.of("object"), value);
  }

  /** Returns whether a subclass can override a getter that {@link #get} does not call. */
  boolean hasOtherGetter(Property property) {
    return model.hasSubclasses()
        && property.accessors().getter() == null
        && property.accessors().anyGetter() != null;
  }

  /** Reads a property of a subclass's object, through that other getter. */
  CodeBlock getFromSubclass(Property property, int index) {
    CodeBlock call = CodeBlock.of("object.$L()", property.accessors().anyGetter());
    return property.accessors().anyGetterIsExact()
        ? call
        : CodeBlock.of("narrowed($L, $L)", index, call);
  }

  /**
   * Reads what a final or ordered property holds. An inherited one that is not final is within
   * reach only of the superclass's codec.
   */
  CodeBlock getHeld(Property property) {
    return property.inherited() && !property.is(Trait.FINAL)
        ? CodeBlock.of("inheritedField(object, index)")
        : getField(property, CodeBlock.of("object"));
  }

  /** Reads the field itself. An inherited one must be final. */
  CodeBlock getField(Property property, CodeBlock object) {
    if (property.inherited() || property.is(Trait.PRIVATE)) {
      return CodeBlock.of(
          "$L.$L($L)",
          property.inherited()
              ? Code.statics(Names.fields(parent()))
              : CodeBlock.of("$T", Names.fields(model.className())),
          property.name(),
          object);
    }
    return CodeBlock.of("$L.$L", receiver(object), property.name());
  }

  /** Assigns a field that the class declares. */
  CodeBlock setField(Property property, CodeBlock object, CodeBlock value) {
    if (property.is(Trait.PRIVATE)) {
      return CodeBlock.of(
          "$T.$L($L, $L)", Names.fields(model.className()), property.name(), object, value);
    }
    return CodeBlock.of("$L.$L = $L", receiver(object), property.name(), value);
  }

  /** Calls the creator, given each property's value and the type of that expression. */
  CodeBlock create(Function<Property, CodeBlock> valueOf, Function<Property, TypeName> typeOf) {
    Creator creator = Objects.requireNonNull(model.creator());
    Map<String, Property> byName =
        model.properties().stream().collect(Collectors.toMap(Property::name, property -> property));
    List<CodeBlock> arguments = new ArrayList<>();
    for (Creator.Parameter parameter : creator.parameters()) {
      Property property = Objects.requireNonNull(byName.get(parameter.name()));
      CodeBlock value = Code.as(property.type(), typeOf.apply(property), valueOf.apply(property));
      arguments.add(
          Code.as(parameter.type(), property.type(), value)); // The exact type picks the overload.
    }
    if (creator.factory() == null) {
      return CodeBlock.of("new $T($L)", model.type(), Code.list(arguments));
    }
    return CodeBlock.of(
        "$L.$L($L)", Code.statics(model.className()), creator.factory(), Code.list(arguments));
  }

  /** A cast needs parentheses before a dot, though not as an argument. */
  private static CodeBlock receiver(CodeBlock object) {
    return object.toString().startsWith("(") ? CodeBlock.of("($L)", object) : object;
  }

  private ClassName parent() {
    return Objects.requireNonNull(model.parent());
  }
}
