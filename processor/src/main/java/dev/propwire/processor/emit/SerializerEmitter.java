package dev.propwire.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.ConvertedModel;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.TypeModel;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/**
 * Emits {@code XSerializer}: the face that users see, around the nested classes that do the work.
 */
final class SerializerEmitter {
  private final TypeModel model;
  private final ClassName name;
  private final TypeSpec.Builder type;

  SerializerEmitter(TypeModel model) {
    this.model = model;
    this.name = Names.serializer(model.className());
    this.type =
        Code.topLevel(TypeSpec.classBuilder(name), model)
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "The serializer of {@link $T}. Pass it to any format.\n", model.className());
  }

  TypeSpec emitClass(ClassModel owner, Scope scope) {
    if (owner.typeVariables().isEmpty()) {
      addInstance(owner.className(), CodeBlock.of("$T.INSTANCE", Names.codec(owner.className())));
      addShortcuts();
    } else {
      addFactory(owner);
    }
    // Only the overloads for released code name these, once each, so they need no import.
    type.alwaysQualify("JsonReader", "JsonWriter", "CborReader", "CborWriter");
    type.addType(new CodecEmitter(owner, scope).emit());
    TypeSpec fields = new FieldsEmitter(owner, scope).emit();
    if (fields != null) {
      type.addType(fields);
    }
    if (owner.hasSubclasses()) {
      type.addType(new InheritanceEmitter(owner).emit());
    }
    return type.build();
  }

  TypeSpec emitEnum(EnumModel owner) {
    CodeBlock.Builder codec =
        CodeBlock.builder()
            .add("new $T<>($L, $S)", RuntimeTypes.ENUM_BUILDER, checkedClass(), owner.name());
    for (int i = 0; i < owner.constants().size(); i++) {
      EnumModel.Constant constant = owner.constants().get(i);
      if (!constant.text().equals(constant.javaName())) {
        codec.add("\n.name($S, $S)", constant.javaName(), constant.text());
      }
      if (constant.number() != i) {
        codec.add("\n.number($S, $LL)", constant.javaName(), constant.number());
      }
      if (constant.fallback()) {
        codec.add("\n.fallback($S)", constant.javaName());
      }
    }
    addInstance(owner.className(), codec.add("\n.build()").build());
    return type.build();
  }

  TypeSpec emitConverted(ConvertedModel owner) {
    WireType.Converted wire = (WireType.Converted) owner.wire();
    CodeBlock stored = new CodecTable(List.of(), null).create(wire.stored());
    addInstance(
        wire.type(),
        CodeBlock.of(
            "$T.convertedLazily($L, $T::new, $L)",
            RuntimeTypes.META_INTERNALS,
            checkedClass(),
            wire.converter(),
            stored));
    return type.build();
  }

  private CodeBlock checkedClass() {
    return CodeBlock.of(
        "$T.requireContract($L, $T.class)",
        RuntimeTypes.LINKAGE,
        RuntimeTypes.CONTRACT,
        model.className());
  }

  private void addInstance(TypeName valueType, CodeBlock codec) {
    type.superclass(RuntimeTypes.of(RuntimeTypes.SERIALIZER, valueType));
    type.addField(
        Code.constant(name, "INSTANCE", Modifier.PUBLIC, CodeBlock.of("new $T()", name)).toBuilder()
            .addJavadoc("The one instance.\n")
            .build());

    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addStatement("super($T.class, $L)", model.className(), codec)
            .build());
  }

  private CodeBlock register(CodeBlock serializer) {
    return CodeBlock.builder()
        .addStatement(
            "$T.register($T.class, $L)", RuntimeTypes.REGISTRY, model.className(), serializer)
        .build();
  }

  /** Adds a parameter with a serializer for each type parameter, and returns their names. */
  static List<CodeBlock> addSerializerParameters(MethodSpec.Builder method, ClassModel owner) {
    NameAllocator names = new NameAllocator();
    List<CodeBlock> parameters = new ArrayList<>();
    for (TypeVariableName variable : owner.typeVariables()) {
      String parameter = names.newName(variable.name().toLowerCase(Locale.ROOT) + "Values");
      method.addParameter(RuntimeTypes.of(RuntimeTypes.SERIALIZER, variable), parameter);
      parameters.add(CodeBlock.of("$L", parameter));
    }
    method.addModifiers(Modifier.PUBLIC, Modifier.STATIC).addTypeVariables(owner.typeVariables());
    return parameters;
  }

  private void addFactory(ClassModel owner) {
    ClassName codec = Names.codec(owner.className());
    type.addTypeVariables(owner.typeVariables())
        .superclass(RuntimeTypes.of(RuntimeTypes.SERIALIZER, owner.type()));
    type.addStaticBlock(
        register(CodeBlock.of("$T.serializerOf($T.INSTANCE)", RuntimeTypes.META_INTERNALS, codec)));
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(RuntimeTypes.anyOf(RuntimeTypes.CODEC), "codec")
            .addStatement("super(codec)")
            .build());
    MethodSpec.Builder of =
        MethodSpec.methodBuilder("of")
            .returns(owner.parameterize(name))
            .addJavadoc(
                "Returns the serializer for these type arguments. Keep it rather than asking for each value.\n");
    List<CodeBlock> codecs =
        addSerializerParameters(of, owner).stream()
            .map(
                parameter -> CodeBlock.of("$T.codecOf($L)", RuntimeTypes.META_INTERNALS, parameter))
            .toList();
    type.addMethod(
        of.addStatement(
                "return new $T($T.INSTANCE.with($L))",
                owner.parameterize(name),
                codec,
                Code.list(codecs))
            .build());
  }

  private void addShortcuts() {
    TypeName value = model.className();
    TypeName values = RuntimeTypes.of(ClassName.get(List.class), value);
    TypeName text = ClassName.get(String.class);
    TypeName bytes = ArrayTypeName.of(TypeName.BYTE);
    addShortcut(
        "toJson",
        text,
        value,
        "value",
        "Returns {@code value} as compact JSON.",
        CodeBlock.of("$T.COMPACT.writeText(INSTANCE, value)", RuntimeTypes.JSON));
    addShortcut(
        "fromJson",
        value,
        text,
        "json",
        "Reads JSON text.",
        CodeBlock.of("$T.COMPACT.read(INSTANCE, json)", RuntimeTypes.JSON));
    addShortcut(
        "fromJson",
        value,
        bytes,
        "json",
        "Reads the bytes of JSON text.",
        CodeBlock.of("$T.COMPACT.read(INSTANCE, json)", RuntimeTypes.JSON));
    addShortcut(
        "toCbor",
        bytes,
        value,
        "value",
        "Returns {@code value} as CBOR.",
        CodeBlock.of("$T.DEFAULT.write(INSTANCE, value)", RuntimeTypes.CBOR));
    addShortcut(
        "fromCbor",
        value,
        bytes,
        "cbor",
        "Reads CBOR.",
        CodeBlock.of("$T.DEFAULT.read(INSTANCE, cbor)", RuntimeTypes.CBOR));
    addShortcut(
        "toStream",
        bytes,
        value,
        "value",
        "Returns {@code value} in the default stream format.",
        CodeBlock.of("$T.DEFAULT.write(INSTANCE, value)", RuntimeTypes.DATA_STREAM));
    addShortcut(
        "fromStream",
        value,
        bytes,
        "bytes",
        "Reads what {@link #toStream} wrote.",
        CodeBlock.of("$T.DEFAULT.read(INSTANCE, bytes)", RuntimeTypes.DATA_STREAM));
    addShortcut(
        "toVariantMap",
        RuntimeTypes.VARIANT_MAP,
        value,
        "value",
        "Returns the properties of {@code value}, by key.",
        CodeBlock.of("$T.toVariantMap(INSTANCE, value)", RuntimeTypes.META_INTERNALS));
    addShortcut(
        "fromVariantMap",
        value,
        RuntimeTypes.VARIANT_MAP,
        "map",
        "Makes an object from its properties, by key.",
        CodeBlock.of("INSTANCE.fromVariant(map)"));
    addShortcut(
        "toVariantList",
        RuntimeTypes.VARIANT_LIST,
        RuntimeTypes.of(ClassName.get(List.class), WildcardTypeName.subtypeOf(value)),
        "values",
        "Returns a variant map for each of {@code values}.",
        CodeBlock.of("$T.toVariantList(INSTANCE, values)", RuntimeTypes.META_INTERNALS));
    addShortcut(
        "fromVariantList",
        values,
        RuntimeTypes.VARIANT_LIST,
        "list",
        "Makes an object from each map in {@code list}.",
        CodeBlock.of("$T.fromVariantList(INSTANCE, list)", RuntimeTypes.META_INTERNALS));
  }

  private void addShortcut(
      String method,
      TypeName returns,
      TypeName takes,
      String parameter,
      String doc,
      CodeBlock body) {
    type.addMethod(
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addJavadoc("$L\n", doc)
            .returns(returns)
            .addParameter(takes, parameter)
            .addStatement("return $L", body)
            .build());
  }
}
