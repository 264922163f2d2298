package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EmittedSignal;
import dev.propwire.processor.model.InterfaceMethod;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Operation;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Signalling;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Emits {@code XProperties}: default methods that reach the fields of {@code this}. */
final class PropertiesEmitter {
  private final ClassModel model;
  private final Scope scope;
  private final Access access;
  private final List<Property> indexed;
  private final CodeBlock self;

  PropertiesEmitter(ClassModel model, Scope scope) {
    this.model = model;
    this.scope = scope;
    this.access = new Access(model);
    this.indexed = model.indexed();
    this.self = CodeBlock.of("($T) this", model.type());
  }

  TypeSpec emit() {
    TypeSpec.Builder type =
        Code.topLevel(TypeSpec.interfaceBuilder(Names.properties(model.className())), model)
            .addTypeVariables(model.typeVariables())
            .addJavadoc(
                "The accessors of {@link $T}, which is the only class to implement this.\n",
                model.className());
    if (model.signalling().parentInterface() != null) {
      type.addSuperinterface(model.signalling().parentInterface());
    }
    if (model.declared().stream().anyMatch(property -> property.is(Trait.NOTIFY))) {
      type.addSuperinterface(RuntimeTypes.NOTIFYING)
          .addSuperinterface(RuntimeTypes.WIRING.nestedClass("Owner"))
          .addMethod(keyLister());
    } else if (!model.computed().isEmpty()) {
      type.addSuperinterface(RuntimeTypes.NOTIFYING);
    }
    Signalling.NotifierField notifier = FieldsEmitter.heldNotifier(model);
    if (notifier != null) {
      CodeBlock field = ownField(notifier.name(), notifier.isPrivate());
      type.addMethod(
          Code.override("notifier", Modifier.PUBLIC)
              .addModifiers(Modifier.DEFAULT)
              .returns(RuntimeTypes.NOTIFIER)
              .addStatement(
                  "return $L",
                  model.declared().stream().anyMatch(Property::isObservable)
                      ? CodeBlock.of("$T.held($L, this)", RuntimeTypes.WIRING, field)
                      : field)
              .build());
    }
    for (Property property : model.declared()) {
      InterfaceMethod.of(property).forEach(method -> type.addMethod(method(method)));
    }
    model.computed().forEach(computed -> type.addMethod(computedSignal(computed)));
    model.signals().forEach(signal -> type.addMethod(emittedSignal(signal)));
    return type.build();
  }

  /** Reads a field that is no property. */
  private CodeBlock ownField(String name, boolean isPrivate) {
    return isPrivate
        ? CodeBlock.of("$T.$L($L)", Names.fields(model.className()), name, self)
        : CodeBlock.of("($L).$L", self, name);
  }

  private MethodSpec emittedSignal(EmittedSignal signal) {
    return MethodSpec.methodBuilder(signal.name())
        .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
        .addJavadoc("Returns the signal {@code $L}.\n", signal.name())
        .returns(RuntimeTypes.of(RuntimeTypes.SIGNAL, signal.valueType()))
        .addStatement("return $L", ownField(signal.name(), signal.isPrivate()))
        .build();
  }

  private MethodSpec keyLister() {
    MethodSpec.Builder method =
        Code.override("forEachNotifyKey", Modifier.PUBLIC)
            .addModifiers(Modifier.DEFAULT)
            .addJavadoc("Not API.\n\n@hidden\n")
            .addParameter(
                RuntimeTypes.of(ClassName.get(Consumer.class), RuntimeTypes.NOTIFY_KEY), "action");
    TypeName parent = model.signalling().parentInterface();
    if (parent != null
        && model.properties().stream()
            .anyMatch(property -> property.inherited() && property.is(Trait.NOTIFY))) {
      method.addStatement("$T.super.forEachNotifyKey(action)", WireType.erase(parent));
    }
    model.declared().stream()
        .filter(property -> property.is(Trait.NOTIFY))
        .forEach(property -> method.addStatement("action.accept($L)", signalKey(property)));
    return method.build();
  }

  private MethodSpec computedSignal(Operation computed) {
    return MethodSpec.methodBuilder(computed.name() + "Changed")
        .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
        .addJavadoc(
            "Returns the signal that gives each new result of {@code $L()}.\n", computed.name())
        .returns(RuntimeTypes.of(RuntimeTypes.CHANGE_SIGNAL, computed.returns().box()))
        .addStatement(
            "return $T.computed(this, $S, ($L)::$L)",
            RuntimeTypes.WIRING,
            computed.name(),
            self,
            computed.name())
        .build();
  }

  private MethodSpec method(InterfaceMethod spec) {
    Property property = spec.property();
    String name = property.name();
    TypeName type = property.type().annotated(property.nullness());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(spec.name()).addModifiers(Modifier.PUBLIC, Modifier.DEFAULT);
    switch (spec.role()) {
      case GET -> getter(method.addJavadoc("Returns {@code $L}.\n", name).returns(type), property);
      case BIND ->
          bind(
              method
                  .addJavadoc(
                      "Keeps {@code $L} equal to {@code source}, until it is set or the connection is closed.\n",
                      name)
                  .returns(RuntimeTypes.CONNECTION)
                  .addParameter(spec.parameters().get(0), "source"),
              property,
              type);
      case SET -> setter(method.addParameter(type, scope.local(property)), property);
      case CHANGED ->
          method
              .addJavadoc("Returns the signal that gives each new value of {@code $L}.\n", name)
              .returns(
                  RuntimeTypes.of(
                      RuntimeTypes.CHANGE_SIGNAL,
                      property.type().box().annotated(property.nullness())))
              .addStatement(
                  "return $T.signal(notifier(), this, $L)",
                  RuntimeTypes.WIRING,
                  signalKey(property));
      case RESET ->
          reset(
              method.addJavadoc(
                  "Gives {@code $L} its default value$L.\n",
                  name,
                  property.declaration().defaultText() == null
                      ? ", for which the constructor runs again"
                      : ""),
              property);
      case ADD_CHILD ->
          addChild(
              method
                  .addJavadoc("Adds {@code child} to {@code $L}.\n", name)
                  .addParameter(spec.parameters().get(0), "child"),
              property);
      case SET_CHILD ->
          method
              .addJavadoc("Makes {@code child} the value of {@code $L}.\n", name)
              .addParameter(type, "child")
              .addStatement("set$L(child)", property.capitalized());
    }
    return method.build();
  }

  private CodeBlock field(Property property) {
    return model.kind() == ClassModel.Kind.RECORD
        ? CodeBlock.of("($L).$L()", self, property.name())
        : access.getField(property, self);
  }

  private CodeBlock signalKey(Property property) {
    return CodeBlock.of(
        "$T.$L", Names.fields(model.className()), FieldsEmitter.signalKey(scope, property));
  }

  private void getter(MethodSpec.Builder method, Property property) {
    if (property.is(Trait.NOTIFY)) {
      method.addStatement("$T.read(this, $L)", RuntimeTypes.WIRING, signalKey(property));
    }
    method.addStatement("return $L", field(property));
  }

  private void setter(MethodSpec.Builder method, Property property) {
    CodeBlock value = CodeBlock.of("$L", scope.local(property));
    if (model.notifies()) {
      method.addStatement(
          "$T.changing($L)",
          RuntimeTypes.WIRING,
          property.is(Trait.NOTIFY)
              ? "notifier()"
              : CodeBlock.of("(($T) this).notifier()", RuntimeTypes.NOTIFYING));
    }
    if (!property.is(Trait.NOTIFY)) {
      method
          .addJavadoc("Sets {@code $L}.\n", property.name())
          .addStatement(access.setField(property, self, value));
      return;
    }

    method.addJavadoc("Sets {@code $L}, and signals if that changes it.\n", property.name());
    store(method, property, self, value);
    method.addStatement(
        "$T.changed(notifier(), $L, previous, $L)",
        RuntimeTypes.WIRING,
        signalKey(property),
        value);
  }

  /**
   * Where nothing overrides the setter, the binding stores the field itself: it knows its cell,
   * which the setter would have to find.
   */
  private void bind(MethodSpec.Builder method, Property property, TypeName type) {
    String setter = "set" + property.capitalized();
    method
        .addStatement("$T self = $L", model.type(), self)
        .beginControlFlow(
            "return $T.bind(this, $L, gate ->", RuntimeTypes.WIRING, signalKey(property))
        .addStatement("$T value = source.get()", type)
        .beginControlFlow("if (!gate.open())")
        .addStatement("return")
        .endControlFlow();
    if (model.isAbstract()
        || model.signalling().methods().stream().anyMatch(other -> other.name().equals(setter))) {
      method.addStatement("self.$L(value)", setter);
    } else if (model.hasSubclasses()) {
      method.beginControlFlow("if (self.getClass() == $T.class)", model.className());
      storeBound(method, property);
      method.nextControlFlow("else").addStatement("self.$L(value)", setter).endControlFlow();
    } else {
      storeBound(method, property);
    }
    method.addCode("$<});\n");
  }

  private void storeBound(MethodSpec.Builder method, Property property) {
    TypeName type = property.type();
    store(method, property, CodeBlock.of("self"), CodeBlock.of("value"));
    if (!type.isPrimitive()) {
      method.addStatement("gate.stored(previous, value)");
      return;
    }
    CodeBlock differs =
        type.equals(TypeName.FLOAT) || type.equals(TypeName.DOUBLE)
            ? CodeBlock.of("$T.compare(previous, value) != 0", type.box())
            : CodeBlock.of("previous != value");
    method
        .beginControlFlow("if ($L && gate.changed())", differs)
        // The gate takes three types unboxed, to which Java would widen the others.
        .addStatement(
            List.of(TypeName.INT, TypeName.LONG, TypeName.DOUBLE).contains(type)
                ? "gate.signal(previous, value)"
                : "gate.signal((Object) previous, (Object) value)")
        .endControlFlow();
  }

  private void store(
      MethodSpec.Builder method, Property property, CodeBlock owner, CodeBlock value) {
    method.addStatement(
        "$T previous = $L",
        property.type().isPrimitive() ? property.type() : ClassName.OBJECT,
        access.getField(property, owner));
    method.addStatement(access.setField(property, owner, value));
  }

  private void reset(MethodSpec.Builder method, Property property) {
    CodeBlock codec = CodeBlock.of("$T.INSTANCE.untyped()", Names.codec(model.className()));
    int index = indexed.indexOf(property);
    if (property.is(Trait.GETTER)) {
      method.addStatement("$L.resetBySetter(this, $L)", codec, index);
    } else if (property.isWritable()) {
      method.addStatement(
          "set$L($L)",
          property.capitalized(),
          Code.fromObject(property.type(), CodeBlock.of("$L.defaultOf(this, $L)", codec, index)));
    } else {
      method.addStatement("$L.resetInPlace(this, $L)", codec, index);
    }
  }

  private void addChild(MethodSpec.Builder method, Property property) {
    method.addStatement(
        "$T children = $L",
        property.wire().type(),
        Code.as(property.wire().type(), property.type(), field(property)));
    method.addStatement("children.add(child)");
    if (property.is(Trait.NOTIFY)) {
      method.addStatement(
          "$T.changedInPlace($LChanged(), children)", RuntimeTypes.WIRING, property.name());
    }
  }
}
