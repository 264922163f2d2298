package dev.propwire.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EmittedSignal;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Signalling;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Emits the nested class that reaches the fields themselves, and that holds the keys of their
 * signals.
 */
final class FieldsEmitter {
  private final ClassModel model;
  private final Scope scope;
  private final TypeSpec.Builder type;
  private boolean needed;

  FieldsEmitter(ClassModel model, Scope scope) {
    this.model = model;
    this.scope = scope;
    this.type =
        Code.hidden(Names.fields(model.className()), "reaches fields for generated code")
            .addMethod(Code.privateConstructor());
  }

  /**
   * Returns the field that holds the class's notifier, if it is up to this class to provide one.
   */
  static Signalling.@Nullable NotifierField heldNotifier(ClassModel model) {
    boolean holds =
        !model.signalling().inheritsNotifier()
            && model.declared().stream().anyMatch(property -> property.is(Trait.NOTIFY));
    return holds ? model.signalling().notifierFields().get(0) : null;
  }

  static String signalKey(Scope scope, Property property) {
    return scope.constant(property, "_SIGNAL");
  }

  /** Returns the class, or null if nothing needs it. */
  @Nullable TypeSpec emit() {
    for (Property property : model.properties()) {
      boolean forSubclasses =
          model.hasSubclasses() && property.is(Trait.FINAL) && !property.is(Trait.GETTER);
      boolean viaAccessor = model.kind() == ClassModel.Kind.RECORD;
      if (!property.inherited() && property.is(Trait.PRIVATE) && !viaAccessor) {
        addPrivateField(
            property.name(),
            scope.constant(property, "_FIELD"),
            property.type(),
            property.is(Trait.FINAL));
      } else if (forSubclasses) {
        add(
            accessor(property.name(), true)
                .returns(property.type())
                .addStatement(
                    "return $L", new Access(model).getField(property, CodeBlock.of("object"))));
      }
    }
    Signalling.NotifierField notifier = heldNotifier(model);
    if (notifier != null && notifier.isPrivate()) {
      addPrivateField(notifier.name(), scope.fresh("NOTIFIER_FIELD"), RuntimeTypes.NOTIFIER, true);
    }
    for (EmittedSignal signal : model.signals()) {
      if (signal.isPrivate()) {
        addPrivateField(
            signal.name(),
            scope.fresh(Names.constant(signal.name()) + "_FIELD"),
            RuntimeTypes.of(RuntimeTypes.EMITTER, signal.valueType()),
            true);
      }
    }
    addSignalKeys();
    return needed ? type.build() : null;
  }

  private void addPrivateField(String name, String handle, TypeName fieldType, boolean isFinal) {
    CodeBlock lookup =
        CodeBlock.of(
            "$T.field($T.lookup(), $T.class, $S, $T.class)",
            RuntimeTypes.LINKAGE,
            MethodHandles.class,
            model.className(),
            name,
            erased(fieldType));
    type.addField(Code.constant(ClassName.get(VarHandle.class), handle, Modifier.PRIVATE, lookup));
    add(
        accessor(name, isFinal && model.hasSubclasses())
            .returns(fieldType)
            .addStatement("return ($T) $L.get(object)", fieldType, handle));
    if (!isFinal) {
      add(
          accessor(name, false)
              .addParameter(fieldType, "value")
              .addStatement("$L.set(object, value)", handle));
    }
  }

  /** Erases a type by the class's own type parameters, which carry their bounds. */
  private TypeName erased(TypeName fieldType) {
    if (fieldType instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erased(array.componentType()));
    }
    int index =
        fieldType instanceof TypeVariableName ? model.typeVariables().indexOf(fieldType) : -1;
    List<TypeName> bounds = index < 0 ? List.of() : model.typeVariables().get(index).bounds();
    return bounds.isEmpty() ? WireType.erase(fieldType) : erased(bounds.get(0));
  }

  private MethodSpec.Builder accessor(String name, boolean isPublic) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(model.typeVariables())
            .addParameter(model.type(), "object");
    return isPublic ? method.addModifiers(Modifier.PUBLIC) : method;
  }

  private void add(MethodSpec.Builder method) {
    type.addMethod(method.build());
    needed = true;
  }

  private void addSignalKeys() {
    List<Property> notifying =
        model.properties().stream().filter(property -> property.is(Trait.NOTIFY)).toList();
    SortedMap<Integer, CodeBlock> reads = new TreeMap<>();
    List<FieldSpec> keys = new ArrayList<>();
    String reader = scope.fresh("READER");
    for (int i = 0; i < notifying.size(); i++) {
      Property property = notifying.get(i);
      if (!property.inherited()) {
        reads.put(i, readForSignal(property));
        keys.add(
            FieldSpec.builder(
                    RuntimeTypes.NOTIFY_KEY,
                    signalKey(scope, property),
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer(
                    "$T.of($L, $S, $L)", RuntimeTypes.NOTIFY_KEY, i, property.name(), reader)
                .build());
      }
    }
    if (!keys.isEmpty()) {
      ClassName access = RuntimeTypes.NOTIFY_KEY.nestedClass("Access");
      MethodSpec read =
          Code.override("read", Modifier.PUBLIC)
              .returns(Object.class)
              .addParameter(Object.class, "object")
              .addParameter(int.class, "index")
              .build();
      type.addSuperinterface(access).addMethods(Code.dispatch(read, reads));
      type.addField(
              Code.constant(
                  access,
                  reader,
                  Modifier.PRIVATE,
                  CodeBlock.of("new $T()", Names.fields(model.className()))))
          .addFields(keys);
      needed = true;
    }
  }

  /**
   * A getter reports its reads, but what a signal reads is no dependency of the running binding.
   */
  private CodeBlock readForSignal(Property property) {
    CodeBlock object = CodeBlock.of("($T) object", anyInstance());
    return property.is(Trait.GETTER)
        ? CodeBlock.of(
            "$T.<$T>untracked(() -> ($L).$L())",
            RuntimeTypes.BINDING,
            Object.class,
            object,
            property.accessors().getter())
        : new Access(model).getField(property, object);
  }

  private TypeName anyInstance() {
    TypeName[] wildcards =
        model.typeVariables().stream()
            .map(unused -> WildcardTypeName.subtypeOf(Object.class))
            .toArray(TypeName[]::new);
    return wildcards.length == 0
        ? model.className()
        : RuntimeTypes.of(model.className(), wildcards);
  }
}
