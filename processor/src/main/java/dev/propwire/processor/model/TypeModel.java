package dev.propwire.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** A type for which a serializer is generated. */
public sealed interface TypeModel permits ClassModel, EnumModel, ConvertedModel {
  TypeElement origin();

  ClassName className();

  /** Returns whether code in other packages can name the type. */
  boolean isPublic();

  /** Returns the types that the generated code handles directly. */
  List<WireType> wireTypes();
}
