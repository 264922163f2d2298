package dev.propwire.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Declaration;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.Trait;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Emits the nested class through which subclasses, in any package, jar or module, learn and reach
 * the properties.
 */
final class InheritanceEmitter {
  private final ClassModel model;
  private final Access access;

  InheritanceEmitter(ClassModel model) {
    this.model = model;
    this.access = new Access(model);
  }

  /** Returns a number that changes when the list of properties does, or one of their types. */
  static int layoutOf(List<Declaration> properties, List<TypeName> types) {
    return 31 * types.toString().hashCode()
        + properties.stream()
            .map(
                declared ->
                    declared.name()
                        + declared.key()
                        + declared.aliases()
                        + declared.traits()
                        + declared.defaultText()
                        + declared.converter()
                        + streamOptionsOf(declared))
            .toList()
            .hashCode();
  }

  private static String streamOptionsOf(Declaration declared) {
    StreamLayout layout = declared.streamAs();
    return (layout == null ? "null" : layout.text())
        + (declared.since() == 0 ? "" : " since " + declared.since());
  }

  TypeSpec emit() {
    TypeSpec.Builder type =
        Code.hidden(
                Names.access(model.className()),
                "reaches the properties for the generated code of subclasses")
            .addMethod(Code.privateConstructor());
    type.addMethod(
        MethodSpec.methodBuilder("layout")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(int.class)
            .addStatement(
                "return $L",
                layoutOf(
                    model.properties().stream().map(Property::declaration).toList(),
                    model.properties().stream().map(Property::type).toList()))
            .build());
    for (int i = 0; i < model.properties().size(); i++) {
      Property property = model.properties().get(i);
      type.addMethod(
          accessor(property)
              .addAnnotation(describe(i, property.declaration()))
              .returns(property.type())
              .addStatement("return $L", access.get(property))
              .build());
      if (!property.is(Trait.FINAL)) {
        type.addMethod(
            accessor(property)
                .addParameter(property.type(), "value")
                .addStatement(access.set(property, CodeBlock.of("value")))
                .build());
      }
    }
    return type.build();
  }

  private MethodSpec.Builder accessor(Property property) {
    return MethodSpec.methodBuilder(property.identifier())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(model.typeVariables())
        .addParameter(model.type(), "object")
        .addException(Exception.class);
  }

  private static AnnotationSpec describe(int index, Declaration declaration) {
    AnnotationSpec.Builder facts =
        AnnotationSpec.builder(RuntimeTypes.INHERITED_PROPERTY)
            .addMember("index", "$L", index)
            .addMember("name", "$S", declaration.name())
            .addMember("key", "$S", declaration.key());
    if (!declaration.aliases().isEmpty()) {
      facts.addMember("aliases", "{$L}", Code.strings(declaration.aliases()));
    }
    if (!declaration.traits().isEmpty()) {
      facts.addMember("traits", "{$L}", Code.strings(declaration.traits()));
    }
    if (declaration.defaultText() != null) {
      facts.addMember("defaultText", "$S", declaration.defaultText());
    }
    if (declaration.converter() != null) {
      facts.addMember("converter", "$T.class", declaration.converter());
    }
    if (declaration.since() != 0) {
      facts.addMember("since", "$L", declaration.since());
    }
    StreamLayout layout = declaration.streamAs();
    if (layout != null) {
      facts.addMember("streamAs", "$S", layout.value());
      if (layout.length() != null) {
        facts.addMember("streamLength", "$L", layout.length());
      } else if (layout.isSized()) {
        facts.addMember("streamCount", "$S", layout.count());
      }
    }
    return facts.build();
  }
}
