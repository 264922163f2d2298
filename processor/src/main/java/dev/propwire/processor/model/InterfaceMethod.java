package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A method of the generated {@code Properties} interface. The checks and the emitter share this
 * list.
 */
public record InterfaceMethod(
    Role role, Property property, String name, List<TypeName> parameters) {
  /** What the method does. */
  public enum Role {
    GET,
    SET,
    CHANGED,
    BIND,
    RESET,
    ADD_CHILD,
    SET_CHILD
  }

  /** Returns the methods for one property. */
  public static List<InterfaceMethod> of(Property property) {
    if (property.is(Trait.GETTER)) {
      return besideGetter(property);
    }
    List<InterfaceMethod> methods = new ArrayList<>();
    String suffix = property.capitalized();
    methods.add(
        new InterfaceMethod(
            Role.GET, property, getterName(property.name(), property.type()), List.of()));
    if (property.isWritable()) {
      methods.add(
          new InterfaceMethod(Role.SET, property, "set" + suffix, List.of(property.type())));
    }
    if (property.is(Trait.NOTIFY)) {
      methods.add(changed(property));
    }
    if (property.is(Trait.NOTIFY) && property.isWritable()) {
      methods.add(
          new InterfaceMethod(
              Role.BIND,
              property,
              "bind" + suffix,
              List.of(
                  ParameterizedTypeName.get(
                      ClassName.get(Supplier.class),
                      WildcardTypeName.subtypeOf(
                          property.type().box().annotated(property.nullness()))))));
    }
    if (property.is(Trait.DEFAULT)
        && (property.isWritable()
            || (property.refillable() && property.declaration().defaultText() == null))) {
      methods.add(reset(property));
    }
    if (property.is(Trait.CHILDREN)
        && property.wire() instanceof WireType.Sequence list
        && !list.isArray()) {
      methods.add(
          new InterfaceMethod(
              Role.ADD_CHILD, property, "addChild", List.of(list.element().type())));
    } else if (property.is(Trait.CHILDREN) && property.isWritable() && !suffix.equals("Child")) {
      methods.add(
          new InterfaceMethod(Role.SET_CHILD, property, "setChild", List.of(property.type())));
    }
    return methods;
  }

  /** The class has written the getter and the setter itself, and no field is within reach. */
  private static List<InterfaceMethod> besideGetter(Property property) {
    List<InterfaceMethod> methods = new ArrayList<>();
    if (property.is(Trait.NOTIFY)) {
      methods.add(changed(property));
    }
    if (property.is(Trait.DEFAULT) && property.isWritable()) {
      methods.add(reset(property));
    }
    return methods;
  }

  private static InterfaceMethod changed(Property property) {
    return new InterfaceMethod(Role.CHANGED, property, property.name() + "Changed", List.of());
  }

  private static InterfaceMethod reset(Property property) {
    return new InterfaceMethod(Role.RESET, property, "reset" + property.capitalized(), List.of());
  }

  /** Returns the name of the generated getter of a property. */
  public static String getterName(String property, TypeName type) {
    return (type.equals(TypeName.BOOLEAN) ? "is" : "get") + Names.capitalize(property);
  }

  /** Returns the name and the erased parameter types, which tell one method from another. */
  public String signature() {
    return signature(name, parameters);
  }

  public static String signature(String name, List<TypeName> parameters) {
    return parameters.stream()
        .map(type -> WireType.erase(type).toString())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
