package dev.propwire.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Declaration;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.NumberTag;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits the nested codec of a property class: the table that describes it, and the hot methods. */
final class CodecEmitter {
  private final ClassModel model;
  private final Scope scope;
  private final Access access;
  private final List<Property> indexed;
  private final CodecTable parts;
  private final ClassName name;
  private final boolean isHot;
  private final TypeSpec.Builder type;

  CodecEmitter(ClassModel model, Scope scope) {
    this.model = model;
    this.scope = scope;
    this.access = new Access(model);
    this.indexed = model.indexed();
    this.parts = new CodecTable(indexed, model.type());
    this.name = Names.codec(model.className());
    this.isHot = HotCode.suits(model);
    this.type =
        Code.hidden(name, "the code that the formats run")
            .addTypeVariables(model.typeVariables())
            .superclass(RuntimeTypes.of(RuntimeTypes.OBJECT_CODEC, model.type()));
  }

  TypeSpec emit() {
    addKeys();
    if (isHot) {
      addHotMethods();
    }
    addConstruction();
    addTable();
    addNumberTag();
    new OperationsEmitter(model, parts, type).emit();
    return type.build();
  }

  private void addHotMethods() {
    ValueCode values = new ValueCode(parts);
    HotCode hot = new HotCode(model, scope, values);
    type.addMethods(new KeyedEmitter(hot).emit()).addMethods(new PositionalEmitter(hot).emit());
    if (!hot.stored().isEmpty()) {
      type.addMethod(hot.buildMethod()).addMethods(values.helpers()).addTypes(hot.slotsClass());
    }
  }

  private void addKeys() {
    Property children = model.defaultProperty();
    List<CodeBlock> infos =
        indexed.stream().map(property -> describe(property, property.equals(children))).toList();
    List<CodeBlock> arguments =
        new ArrayList<>(
            List.of(
                CodeBlock.of(
                    "$S, $L",
                    model.name(),
                    model.tagKey() == null
                        ? "null"
                        : CodeBlock.of("$T.of($S)", RuntimeTypes.KEY, model.tagKey()))));
    if (infos.size() <= Code.MAX_CASES) {
      arguments.addAll(infos);
    } else {
      List<CodeBlock> calls = new ArrayList<>();
      for (int from = 0; from < infos.size(); from += Code.MAX_CASES) {
        CodeBlock page =
            CodeBlock.join(
                infos.subList(from, Math.min(infos.size(), from + Code.MAX_CASES)), ",\n");
        type.addMethod(
            MethodSpec.methodBuilder("properties" + calls.size())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(ArrayTypeName.of(RuntimeTypes.PROPERTY_INFO))
                .addStatement("return new $T[] {\n$L}", RuntimeTypes.PROPERTY_INFO, page)
                .build());
        calls.add(CodeBlock.of("properties$L()", calls.size()));
      }
      arguments.add(CodeBlock.of("$T.concat($L)", RuntimeTypes.KEYS, Code.list(calls)));
    }
    type.addField(
        Code.constant(
            RuntimeTypes.KEYS,
            "KEYS",
            Modifier.PRIVATE,
            CodeBlock.of(
                "new $T($>$>$L$<$<)", RuntimeTypes.KEYS, CodeBlock.join(arguments, ",\n"))));
  }

  private CodeBlock describe(Property property, boolean isChildren) {
    CodeBlock key = CodeBlock.of("$T.of($S)", RuntimeTypes.KEY, property.key());
    if (isHot && property.isStored()) {
      type.addField(
          Code.constant(RuntimeTypes.KEY, scope.constant(property, "_KEY"), Modifier.PRIVATE, key));
      key = CodeBlock.of("$L", scope.constant(property, "_KEY"));
    }
    Declaration declaration = property.declaration();
    boolean taken = model.creatorTakes(property);
    Map<String, Boolean> flags = new LinkedHashMap<>();
    Stream.of(
            Trait.REQUIRED,
            Trait.IDENTITY,
            Trait.FINAL,
            Trait.FIXED,
            Trait.NOTIFY,
            Trait.READ_ONLY,
            Trait.TRANSIENT)
        .forEach(trait -> flags.put(trait.name(), property.is(trait)));
    flags.put("DERIVED", property.derived());
    flags.put("CREATOR", taken);
    flags.put("REFILLED", model.refills(property));
    flags.put("ORDERED", model.keepsOrderOf(property));
    flags.put("INITIAL_DEFAULT", property.is(Trait.DEFAULT) && declaration.defaultText() == null);
    flags.put("CHILDREN", isChildren);
    List<CodeBlock> set =
        flags.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(flag -> CodeBlock.of("$T.$L", RuntimeTypes.PROPERTY_INFO, flag.getKey()))
            .toList();
    CodeBlock.Builder info =
        CodeBlock.builder()
            .add(
                "new $T($S, $L, $L)",
                RuntimeTypes.PROPERTY_INFO,
                property.name(),
                key,
                set.isEmpty() ? "0" : CodeBlock.join(set, " | "));
    if (!declaration.aliases().isEmpty()) {
      info.add(".aliases($L)", Code.strings(declaration.aliases()));
    }
    if (property.is(Trait.DEFAULT) && declaration.defaultText() != null) {
      info.add(".defaultText($S)", declaration.defaultText());
    }
    if (declaration.since() != 0) {
      info.add(".since($L)", declaration.since());
    }
    return info.build();
  }

  /** Adds the constructor, which comes after the hot methods have asked for their parts. */
  private void addConstruction() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    CodeBlock version =
        CodeBlock.of(
            "$T.requireContract($L, $T.class)",
            RuntimeTypes.LINKAGE,
            RuntimeTypes.CONTRACT,
            model.className());
    if (model.typeVariables().isEmpty()) {
      type.addField(
          Code.constant(name, "INSTANCE", Modifier.PUBLIC, CodeBlock.of("new $T()", name)));
      constructor.addStatement(
          "super($L, KEYS, $L)", version, needsNewPart() ? parts.count() : parts.builtInClasses());
    } else {
      CodeBlock plain =
          Code.list(
              model.typeVariables().stream()
                  .map(unused -> CodecTable.builtIn(ClassName.OBJECT))
                  .toList());
      type.addField(
          Code.constant(
              RuntimeTypes.anyOf(RuntimeTypes.OBJECT_CODEC),
              "INSTANCE",
              Modifier.PUBLIC,
              CodeBlock.of("new $T<>($L)", name, plain)));
      constructor
          .addParameter(ArrayTypeName.of(RuntimeTypes.anyOf(RuntimeTypes.CODEC)), "arguments")
          .varargs()
          .addStatement("super($L, KEYS, $L, arguments)", version, parts.count());
      type.addMethod(
          Code.override("with", Modifier.PUBLIC)
              .returns(RuntimeTypes.anyOf(RuntimeTypes.OBJECT_CODEC))
              .addParameter(ArrayTypeName.of(RuntimeTypes.anyOf(RuntimeTypes.CODEC)), "arguments")
              .varargs()
              .addStatement("return new $T(arguments)", model.parameterize(name))
              .build());
    }
    if (model.parent() != null) {
      int layout = InheritanceEmitter.layoutOf(model.parentDeclarations(), model.parentTypes());
      constructor.addStatement(
          "$T.requireInherited($L, $T.layout(), $T.class)",
          RuntimeTypes.LINKAGE,
          layout,
          Names.access(model.parent()),
          model.className());
    }
    type.addMethod(constructor.build());
  }

  private boolean needsNewPart() {
    return !model.typeVariables().isEmpty() || parts.builtInClasses() == null;
  }

  private void addTable() {
    if (needsNewPart()) {
      type.addMethods(
          Code.dispatch(
              Code.override("newPart", Modifier.PROTECTED)
                  .returns(RuntimeTypes.anyOf(RuntimeTypes.CODEC))
                  .addParameter(int.class, "index")
                  .build(),
              parts.cases()));
    }
    type.addMethods(
        Code.dispatch(getter("get", Modifier.PUBLIC), cases(property -> true, access::get)));
    type.addMethods(
        Code.dispatch(
            getter("getFromSubclass", Modifier.PROTECTED),
            cases(
                access::hasOtherGetter,
                property -> access.getFromSubclass(property, indexed.indexOf(property))),
            CodeBlock.of("get(object, index)")));
    type.addMethods(
        Code.dispatch(
            getter("field", Modifier.PUBLIC),
            cases(
                property ->
                    (property.refillable() || model.keepsOrderOf(property))
                        && model.kind() != ClassModel.Kind.RECORD,
                access::getHeld)));
    type.addMethods(
        Code.dispatch(
            setter("store", Modifier.PROTECTED),
            cases(
                property -> !property.is(Trait.FINAL),
                property -> access.set(property, value(property)))));
    type.addMethods(
        Code.dispatch(
            setter("assign", Modifier.PUBLIC),
            cases(
                property ->
                    property.isWritable()
                        && !property.is(Trait.GETTER)
                        && (property.is(Trait.NOTIFY)
                            || (property.accessors().hasGeneratedSetter()
                                && property.accessors().setter() == null)),
                property ->
                    CodeBlock.of("object.set$L($L)", property.capitalized(), value(property))),
            CodeBlock.of("store(object, index, value)")));
    type.addMethods(
        Code.dispatch(
            onProperty("signal", Modifier.PUBLIC)
                .returns(RuntimeTypes.anyOf(RuntimeTypes.CHANGE_SIGNAL))
                .build(),
            cases(
                property -> property.is(Trait.NOTIFY),
                property -> CodeBlock.of("object.$LChanged()", property.name()))));
    if (model.isAbstract()) {
      type.addMethod(
          Code.override("isAbstract", Modifier.PROTECTED)
              .returns(boolean.class)
              .addStatement("return true")
              .build());
    } else {
      CodeBlock create =
          access.create(
              property -> CodeBlock.of("values[$L]", indexed.indexOf(property)),
              property -> ClassName.OBJECT);
      type.addMethod(
          Code.override("create", Modifier.PROTECTED)
              .returns(model.type())
              .addParameter(Object[].class, "values")
              .addException(Exception.class)
              .addStatement("return $L", create)
              .build());
    }
    if (!model.subtypes().isEmpty()) {
      TypeName codecs = ArrayTypeName.of(RuntimeTypes.anyOf(RuntimeTypes.OBJECT_CODEC));
      type.addMethod(
          Code.override("subtypes", Modifier.PROTECTED)
              .returns(codecs)
              .addStatement(
                  "return new $T {$L}",
                  codecs,
                  Code.list(model.subtypes().stream().map(parts::create).toList()))
              .build());
    }
  }

  private void addNumberTag() {
    NumberTag tag = model.numberTag();
    if (tag != null) {
      type.addMethod(
          Code.override("tagType", Modifier.PROTECTED)
              .returns(String.class)
              .addStatement("return $S", tag.type())
              .build());
      type.addMethod(
          Code.override("tagNumber", Modifier.PROTECTED)
              .returns(long.class)
              .addStatement("return $LL", tag.number())
              .build());
    }
  }

  private static CodeBlock value(Property property) {
    return Code.fromObject(property.type(), CodeBlock.of("value"));
  }

  private MethodSpec.Builder onProperty(String method, Modifier visibility) {
    return Code.override(method, visibility)
        .addParameter(model.type(), "object")
        .addParameter(int.class, "index");
  }

  private MethodSpec getter(String method, Modifier visibility) {
    return onProperty(method, visibility)
        .returns(Object.class)
        .addException(Exception.class)
        .build();
  }

  private MethodSpec setter(String method, Modifier visibility) {
    return onProperty(method, visibility)
        .addParameter(Object.class, "value")
        .addException(Exception.class)
        .build();
  }

  private SortedMap<Integer, CodeBlock> cases(
      Predicate<Property> which, Function<Property, CodeBlock> code) {
    SortedMap<Integer, CodeBlock> cases = new TreeMap<>();
    for (int i = 0; i < indexed.size(); i++) {
      if (which.test(indexed.get(i))) {
        cases.put(i, code.apply(indexed.get(i)));
      }
    }
    return cases;
  }
}
