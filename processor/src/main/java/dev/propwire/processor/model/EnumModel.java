package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** An enum with annotations. */
public record EnumModel(
    TypeElement origin,
    ClassName className,
    boolean isPublic,
    String name,
    List<Constant> constants)
    implements TypeModel {
  /** A constant, with the text and number that it is stored as. */
  public record Constant(
      Element origin, String javaName, String text, long number, boolean fallback) {}

  @Override
  public List<WireType> wireTypes() {
    return List.of();
  }
}
