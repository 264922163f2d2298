package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import javax.lang.model.element.Modifier;

/** Emits {@code XMeta}: the meta-class, and a typed constant for each property. */
final class MetaEmitter {
  private final ClassModel model;

  MetaEmitter(ClassModel model) {
    this.model = model;
  }

  TypeSpec emit() {
    TypeSpec.Builder type =
        Code.topLevel(TypeSpec.classBuilder(Names.meta(model.className())), model)
            .addModifiers(Modifier.FINAL)
            .addJavadoc("Describes {@link $T} at run time.\n", model.className())
            .addMethod(Code.privateConstructor());
    TypeName metaClass = RuntimeTypes.of(RuntimeTypes.META_CLASS, model.type());
    ClassName serializer = Names.serializer(model.className());
    if (!model.typeVariables().isEmpty()) {
      MethodSpec.Builder of =
          MethodSpec.methodBuilder("of")
              .returns(metaClass)
              .addJavadoc("Returns the meta-class for these type arguments.\n");
      CodeBlock arguments = Code.list(SerializerEmitter.addSerializerParameters(of, model));
      return type.addMethod(
              of.addStatement(
                      "return $T.metaClass($T.of($L))",
                      RuntimeTypes.META_INTERNALS,
                      serializer,
                      arguments)
                  .build())
          .build();
    }
    type.addField(
        constant(
            metaClass,
            "CLASS",
            "The meta-class.",
            CodeBlock.of("$T.metaClass($T.INSTANCE)", RuntimeTypes.META_INTERNALS, serializer)));
    NameAllocator names = new NameAllocator();
    names.newName("CLASS");
    for (Property property : model.properties()) {
      TypeName metaProperty =
          RuntimeTypes.of(RuntimeTypes.META_PROPERTY, model.type(), property.type().box());
      type.addField(
          constant(
              metaProperty,
              names.newName(Names.constant(property.name())),
              "The property {@code " + property.name() + "}.",
              CodeBlock.of(
                  "$T.property(CLASS, $S)", RuntimeTypes.META_INTERNALS, property.name())));
    }
    return type.build();
  }

  private static FieldSpec constant(TypeName type, String name, String doc, CodeBlock value) {
    return Code.constant(type, name, Modifier.PUBLIC, value).toBuilder()
        .addJavadoc("$L\n", doc)
        .build();
  }
}
