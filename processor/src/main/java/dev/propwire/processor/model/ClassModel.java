package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A property class.
 *
 * @param name the name in tags and registries
 * @param parent the nearest superclass that is a property class
 * @param parentDeclarations the inherited properties, as the parent has them
 * @param parentTypes the types of the inherited properties, before type arguments are put in
 * @param parentArguments the type arguments of the parent
 * @param properties all of them, superclass first and then in declaration order
 * @param creator null for an abstract class, or after an error
 * @param tagKey the key of the subtype tag, if the class is in a hierarchy
 * @param numberTag the tag in Qt streams, if that is not the name
 */
public record ClassModel(
    TypeElement origin,
    ClassName className,
    boolean isPublic,
    String name,
    Kind kind,
    List<TypeVariableName> typeVariables,
    @Nullable ClassName parent,
    List<Declaration> parentDeclarations,
    List<TypeName> parentTypes,
    List<WireType> parentArguments,
    List<Property> properties,
    @Nullable Creator creator,
    @Nullable String tagKey,
    @Nullable NumberTag numberTag,
    List<WireType.Nested> subtypes,
    Signalling signalling,
    List<Operation> operations,
    List<EmittedSignal> signals)
    implements TypeModel {
  /** What can be instantiated, and what extended. */
  public enum Kind {
    RECORD,
    FINAL_CLASS,
    OPEN_CLASS,
    ABSTRACT_CLASS,
    INTERFACE
  }

  public boolean isAbstract() {
    return kind == Kind.ABSTRACT_CLASS || kind == Kind.INTERFACE;
  }

  public boolean hasSubclasses() {
    return kind == Kind.OPEN_CLASS || kind == Kind.ABSTRACT_CLASS;
  }

  /** Returns the class with its own type parameters as arguments. */
  public TypeName type() {
    return parameterize(className);
  }

  /** Returns a generated class with the type parameters of this one as arguments. */
  public TypeName parameterize(ClassName raw) {
    return typeVariables.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, typeVariables.toArray(new TypeName[0]));
  }

  public List<Property> stored() {
    return properties.stream().filter(Property::isStored).toList();
  }

  /** Returns the properties in the order of the runtime's indexes: the stored ones first. */
  public List<Property> indexed() {
    return Stream.concat(
            stored().stream(), properties.stream().filter(property -> !property.isStored()))
        .toList();
  }

  public List<Property> declared() {
    return properties.stream().filter(property -> !property.inherited()).toList();
  }

  public List<Operation> computed() {
    return operations.stream().filter(Operation::isComputed).toList();
  }

  public List<Operation> invokables() {
    return operations.stream().filter(operation -> !operation.isComputed()).toList();
  }

  /** Returns whether the class has a {@code @Notify} property, of its own or inherited. */
  public boolean notifies() {
    return properties.stream().anyMatch(property -> property.is(Trait.NOTIFY));
  }

  public boolean creatorTakes(Property property) {
    return creator != null && creator.takes(property.name());
  }

  /** Returns whether reading refills the object in a final field. */
  public boolean refills(Property property) {
    return property.refillable() && !creatorTakes(property);
  }

  /** Returns whether reading keeps the order of the collection that a field starts with. */
  public boolean keepsOrderOf(Property property) {
    return property.mayBeOrdered() && !creatorTakes(property);
  }

  /** Returns the default property, which is the one declared lowest in the hierarchy. */
  public @Nullable Property defaultProperty() {
    return properties.stream()
        .filter(property -> property.is(Trait.CHILDREN))
        .reduce((first, second) -> second)
        .orElse(null);
  }

  @Override
  public List<WireType> wireTypes() {
    return Stream.of(
            properties.stream().map(Property::wire),
            subtypes.stream(),
            parentArguments.stream(),
            signals.stream().map(EmittedSignal::wire),
            operations.stream().flatMap(operation -> operation.wireTypes().stream()))
        .<WireType>flatMap(wires -> wires)
        .toList();
  }
}
