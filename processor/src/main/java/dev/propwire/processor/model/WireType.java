package dev.propwire.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/** How a value is stored. */
public sealed interface WireType {
  /** Returns the Java type, with each wildcard replaced by its bound. */
  TypeName type();

  /** Returns the types directly within this one. */
  default List<WireType> parts() {
    return List.of();
  }

  /** Returns whether values may have a text form, as the keys of a map need. */
  default boolean hasText() {
    return false;
  }

  /** A built-in type without type arguments. */
  record Simple(TypeName type, Scalar scalar) implements WireType {
    @Override
    public boolean hasText() {
      return scalar.hasText();
    }
  }

  /** An enum. One with annotations has a generated serializer. */
  record Enumeration(ClassName type, List<String> names, boolean generated) implements WireType {
    @Override
    public boolean hasText() {
      return true;
    }
  }

  /** A collection or an array. */
  record Sequence(TypeName type, WireType element) implements WireType {
    public boolean isArray() {
      return type instanceof ArrayTypeName;
    }

    @Override
    public List<WireType> parts() {
      return List.of(element);
    }
  }

  /** A map. */
  record Mapping(TypeName type, WireType key, WireType value) implements WireType {
    @Override
    public List<WireType> parts() {
      return List.of(key, value);
    }
  }

  /** One of the four optional types. */
  record Maybe(TypeName type, WireType content) implements WireType {
    @Override
    public List<WireType> parts() {
      return List.of(content);
    }
  }

  /** A property class. */
  record Nested(TypeName type, ClassName raw, List<WireType> arguments) implements WireType {
    @Override
    public List<WireType> parts() {
      return arguments;
    }
  }

  /** A type parameter of the class. Whether it has a text form is known only at run time. */
  record Variable(TypeName type, int index) implements WireType {
    @Override
    public boolean hasText() {
      return true;
    }
  }

  /**
   * A type that is stored as another. If the annotation is on the type, that has a generated
   * serializer.
   */
  record Converted(TypeName type, ClassName converter, WireType stored, boolean generated)
      implements WireType {
    @Override
    public List<WireType> parts() {
      return generated ? List.of() : List.of(stored);
    }

    @Override
    public boolean hasText() {
      return stored.hasText();
    }
  }

  /** A type that cannot be stored: that of a transient property, or one with an error. */
  record Opaque(TypeName type) implements WireType {
    @Override
    public boolean hasText() {
      return true;
    } // So that one error does not bring on another.
  }

  /** Returns {@code type} without its type arguments. */
  static TypeName erase(TypeName type) {
    if (type instanceof ParameterizedTypeName parameterized) {
      return parameterized.rawType();
    } else if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erase(array.componentType()));
    } else if (type instanceof TypeVariableName variable) {
      return variable.bounds().isEmpty() ? ClassName.OBJECT : erase(variable.bounds().get(0));
    }
    return type;
  }
}
