package dev.propwire.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constructor or static factory that makes an object.
 *
 * @param factory the name of the factory, or null for a constructor
 */
public record Creator(@Nullable String factory, List<Parameter> parameters) {
  /** A parameter, which has the name of a property. */
  public record Parameter(String name, TypeName type) {}

  public boolean takes(String property) {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(property));
  }
}
