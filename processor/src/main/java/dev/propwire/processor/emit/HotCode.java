package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * What the keyed and the positional emitter share: the variables that hold what was read, and the
 * method that builds the object from them.
 */
final class HotCode {
  /**
   * One bit of a long for each property. A wider class is left to the runtime's loop over its
   * table.
   */
  private static final int MAX_PROPERTIES = Long.SIZE;

  /**
   * With more variables than this alive across a switch, HotSpot's register allocator takes
   * seconds. A wider class keeps what it has read in an object.
   */
  private static final int MAX_VARIABLES = 10;

  private static final String SLOTS = "InternalSlots";

  /** Where values wait until the object is whole. */
  private enum Holder {
    VARIABLES,
    SLOTS,
    /** In the object itself, which is possible if nothing can tell. */
    OBJECT
  }

  private final Holder holder;
  private final ClassModel model;
  private final List<Property> stored;
  private final Scope scope;
  private final Access access;
  private final ValueCode values;

  HotCode(ClassModel model, Scope scope, ValueCode values) {
    this.model = model;
    this.stored = model.stored();
    this.scope = scope;
    this.access = new Access(model);
    this.values = values;
    boolean plain =
        !model.notifies()
            && model.properties().stream().noneMatch(model::creatorTakes)
            && stored.stream()
                .noneMatch(
                    property ->
                        property.is(Trait.FINAL)
                            || mayRunUsersCode(property)
                            || model.keepsOrderOf(property));
    this.holder =
        stored.size() <= MAX_VARIABLES ? Holder.VARIABLES : plain ? Holder.OBJECT : Holder.SLOTS;
  }

  static boolean suits(ClassModel model) {
    return !model.isAbstract()
        && model.subtypes().isEmpty()
        && model.stored().size() <= MAX_PROPERTIES;
  }

  static String bit(int index) {
    return "0x" + Long.toHexString(1L << index) + "L";
  }

  ClassModel model() {
    return model;
  }

  List<Property> stored() {
    return stored;
  }

  /** Returns the indexes of the properties that streams hold. */
  List<Integer> streamed() {
    return IntStream.range(0, stored.size())
        .filter(i -> stored.get(i).isStreamed())
        .boxed()
        .toList();
  }

  /**
   * Returns the latest revision that added a property. A stream that lacks it goes by the rules.
   */
  int lastChange() {
    return stored.stream()
        .filter(Property::isStreamed)
        .mapToInt(property -> property.declaration().since())
        .max()
        .orElse(0);
  }

  String keyOf(int index) {
    return scope.constant(stored.get(index), "_KEY");
  }

  CodeBlock write(FastPath format, int index, CodeBlock out) {
    Property property = stored.get(index);
    CodeBlock value = Code.as(property.wire().type(), property.type(), access.get(property));
    if (!property.type().isPrimitive() && property.is(Trait.REQUIRED)) {
      value = CodeBlock.of("checked($L, $L)", index, value);
    }
    return hasStreamType(format, property)
        ? CodeBlock.of("$L.write($L, $L)", CodecTable.at(index, property.wire()), out, value)
        : values.write(property.wire(), out, value);
  }

  private static boolean hasStreamType(FastPath format, Property property) {
    return !format.isKeyed() && property.declaration().streamAs() != null;
  }

  private static boolean mayRunUsersCode(Property property) {
    return property.accessors().setter() != null || property.inherited();
  }

  /**
   * Returns whether the runtime's rules assign the property, as it depends on what the field holds.
   */
  private boolean isRefilled(Property property) {
    return model.refills(property) || model.keepsOrderOf(property);
  }

  /** Returns whether the runtime reads the property, as something else than its value. */
  private boolean isIndirect(Property property) {
    return property.is(Trait.FIXED)
        || (isRefilled(property)
            && (property.wire() instanceof WireType.Nested
                || ContainerCode.implementationOf(property.wire()) == null));
  }

  private TypeName variableType(Property property) {
    return isIndirect(property) ? ClassName.OBJECT : property.wire().type();
  }

  /** Declares a variable for each property, with its zero if the input may lack it. */
  void declareVariables(MethodSpec.Builder method, boolean withZero) {
    if (holder == Holder.OBJECT) {
      method.addStatement("$T object = build()", model.type());
      return;
    } else if (holder == Holder.SLOTS) {
      method.addStatement("$1T slots = new $1T()", slotsType());
      return;
    }
    for (Property property : stored) {
      TypeName type = variableType(property);
      String zero = type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null";
      method.addStatement(
          "$T $L$L",
          type,
          scope.local(property),
          withZero || !property.isStreamed() ? " = " + zero : "");
    }
  }

  /** Returns the statement that reads a property into its variable. */
  CodeBlock read(FastPath format, int index) {
    Property property = stored.get(index);
    CodeBlock value =
        isIndirect(property)
            ? CodeBlock.of("readProperty(in, $L)", index)
            : hasStreamType(format, property)
                ? CodeBlock.of("$L.read(in)", CodecTable.at(index, property.wire()))
                : values.read(property.wire());
    if (!isIndirect(property)
        && !property.type().isPrimitive()
        && (property.is(Trait.REQUIRED) || model.refills(property))) {
      value = CodeBlock.of("checked($L, $L)", index, value);
    }
    return holder == Holder.OBJECT
        ? access.set(property, Code.as(property.type(), property.wire().type(), value))
        : CodeBlock.of("$L = $L", variable(property), value);
  }

  private String variable(Property property) {
    return (holder == Holder.SLOTS ? "slots." : "") + scope.local(property);
  }

  private TypeName slotsType() {
    return model.parameterize(Names.codec(model.className()).nestedClass(SLOTS));
  }

  /** Returns the class that holds the values of a wide class, if one is needed. */
  List<TypeSpec> slotsClass() {
    TypeSpec.Builder slots =
        TypeSpec.classBuilder(SLOTS)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(model.typeVariables());
    stored.forEach(property -> slots.addField(variableType(property), scope.local(property)));
    return holder == Holder.SLOTS ? List.of(slots.build()) : List.of();
  }

  /** Returns the call that builds the object, given a bit for each property that was read. */
  CodeBlock callBuild(String seen) {
    if (holder != Holder.VARIABLES) {
      return holder == Holder.OBJECT
          ? CodeBlock.of("object")
          : CodeBlock.of("build($L, slots)", seen);
    }
    return CodeBlock.of(
        "build($L)",
        Code.list(
            Stream.concat(Stream.of(seen), stored.stream().map(scope::local))
                .map(name -> CodeBlock.of("$L", name))
                .toList()));
  }

  MethodSpec buildMethod() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("build").addModifiers(Modifier.PRIVATE).returns(model.type());
    if (holder == Holder.SLOTS) {
      method.addParameter(long.class, "seen").addParameter(slotsType(), "slots");
    } else if (holder == Holder.VARIABLES) {
      method.addParameter(long.class, "seen");
      stored.forEach(property -> method.addParameter(variableType(property), variable(property)));
    }
    for (int i = 0; i < stored.size(); i++) {
      Property property = stored.get(i);
      if (model.creatorTakes(property)
          && (property.is(Trait.DEFAULT) || mayBeOptional(property.wire()))) {
        method.addStatement(
            "if ((seen & $L) == 0) $L = $L", bit(i), variable(property), missing(property));
      }
    }
    CodeBlock create =
        access.create(
            property ->
                property.isStored() ? CodeBlock.of("$L", variable(property)) : missing(property),
            property -> property.wire().type());
    if (Objects.requireNonNull(model.creator()).factory() != null) {
      create = CodeBlock.of("created($L)", create);
    }
    if (holder == Holder.OBJECT
        || (!model.notifies() && stored.stream().allMatch(model::creatorTakes))) {
      return endGuard(method.beginControlFlow("try").addStatement("return $L", create), "-1")
          .build();
    }
    method
        .addStatement("int key = -1")
        .beginControlFlow("try")
        .addStatement("$T object = $L", model.type(), create);
    if (model.notifies() && stored.stream().anyMatch(HotCode::mayRunUsersCode)) {
      method.addStatement("$T.restoring(object)", RuntimeTypes.WIRING);
    }
    for (int i = 0; i < stored.size(); i++) {
      Property property = stored.get(i);
      if (!model.creatorTakes(property) && !property.is(Trait.FIXED)) {
        CodeBlock value = CodeBlock.of("$L", variable(property));
        method.beginControlFlow("if ((seen & $L) != 0)", bit(i));
        if (isRefilled(property) || mayRunUsersCode(property)) {
          method.addStatement("key = $L", i);
        }
        method
            .addStatement(
                isRefilled(property)
                    ? CodeBlock.of("refill(object, $L, $L)", i, value)
                    : access.set(property, Code.as(property.type(), property.wire().type(), value)))
            .endControlFlow();
      }
    }
    if (model.notifies()) {
      method.addStatement("key = -1").addStatement("$T.restored(object)", RuntimeTypes.WIRING);
    }
    return endGuard(method.addStatement("return object")).build();
  }

  private static boolean mayBeOptional(WireType wire) {
    return wire instanceof WireType.Maybe
        || wire instanceof WireType.Variable
        || (wire instanceof WireType.Converted
            && wire.type().toString().startsWith("java.util.Optional"));
  }

  private CodeBlock missing(Property property) {
    return Code.fromObject(
        property.wire().type(), CodeBlock.of("missing($L)", model.indexed().indexOf(property)));
  }

  /** Ends a {@code try} block in which {@code key} is the index of the property at hand. */
  static MethodSpec.Builder endGuard(MethodSpec.Builder method) {
    return endGuard(method, "key");
  }

  private static MethodSpec.Builder endGuard(MethodSpec.Builder method, String index) {
    return method
        .nextControlFlow("catch ($T e)", Exception.class)
        .addStatement("throw KEYS.failure(e, $L)", index)
        .endControlFlow();
  }
}
