package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** A type that is marked {@code @ConvertWith}. */
public record ConvertedModel(
    TypeElement origin, ClassName className, boolean isPublic, WireType wire) implements TypeModel {
  @Override
  public List<WireType> wireTypes() {
    return List.of(wire);
  }
}
