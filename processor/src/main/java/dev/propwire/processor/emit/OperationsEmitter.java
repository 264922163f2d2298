package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EmittedSignal;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Operation;
import dev.propwire.processor.model.WireType;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Adds to a codec the table of the members that are no properties: methods and signals. */
final class OperationsEmitter {
  private static final ClassName OPERATION = RuntimeTypes.codec("Operation");

  private final ClassModel model;
  private final CodecTable parts;
  private final TypeSpec.Builder type;

  OperationsEmitter(ClassModel model, CodecTable parts, TypeSpec.Builder type) {
    this.model = model;
    this.parts = parts;
    this.type = type;
  }

  void emit() {
    addInvokables();
    List<Operation> computed = model.computed();
    addList("computed", Modifier.PROTECTED, computed.stream().map(this::describe).toList());
    List<String> names = computed.stream().map(Operation::name).toList();
    addCalls("compute", ClassName.OBJECT, names, "");
    addCalls("computedSignal", RuntimeTypes.anyOf(RuntimeTypes.CHANGE_SIGNAL), names, "Changed");
    List<EmittedSignal> signals = model.signals();
    addList(
        "signals",
        Modifier.PROTECTED,
        signals.stream().map(signal -> describe(signal.name(), List.of(), signal.wire())).toList());
    addCalls(
        "emittedSignal",
        RuntimeTypes.anyOf(RuntimeTypes.SIGNAL),
        signals.stream().map(EmittedSignal::name).toList(),
        "");
    if (model.parent() != null && !model.parentArguments().isEmpty()) {
      WireType parent =
          new WireType.Nested(model.parent(), model.parent(), model.parentArguments());
      type.addMethod(
          Code.override("parent", Modifier.PROTECTED)
              .returns(RuntimeTypes.anyOf(RuntimeTypes.OBJECT_CODEC))
              .addStatement("return $L", parts.create(parent))
              .build());
    }
  }

  private CodeBlock describe(Operation operation) {
    return describe(operation.name(), operation.parameters(), operation.result());
  }

  private CodeBlock describe(String name, List<WireType> parameters, @Nullable WireType result) {
    return CodeBlock.of(
        "new $T($S, $T.of($L), $L)",
        OPERATION,
        name,
        List.class,
        Code.list(parameters.stream().map(parts::create).toList()),
        result == null ? "null" : parts.create(result));
  }

  private void addList(String method, Modifier visibility, List<CodeBlock> operations) {
    if (!operations.isEmpty()) {
      type.addMethod(
          Code.override(method, visibility)
              .returns(RuntimeTypes.of(ClassName.get(List.class), OPERATION))
              .addStatement("return $T.of(\n$L)", List.class, CodeBlock.join(operations, ",\n"))
              .build());
    }
  }

  /** Adds a method that calls the object's method with the name at {@code index} and the suffix. */
  private void addCalls(String method, TypeName returns, List<String> names, String suffix) {
    SortedMap<Integer, CodeBlock> calls = new TreeMap<>();
    names.forEach(name -> calls.put(calls.size(), CodeBlock.of("object.$L$L()", name, suffix)));
    type.addMethods(Code.dispatch(onMember(method, returns).build(), calls));
  }

  private MethodSpec.Builder onMember(String method, TypeName returns) {
    return Code.override(method, Modifier.PUBLIC)
        .returns(returns)
        .addParameter(model.type(), "object")
        .addParameter(int.class, "index");
  }

  private void addInvokables() {
    SortedMap<Integer, CodeBlock> calls = new TreeMap<>();
    for (Operation operation : model.invokables()) {
      CodeBlock arguments =
          Code.list(
              IntStream.range(0, operation.parameters().size())
                  .mapToObj(
                      i ->
                          Code.fromObject(
                              operation.parameterTypes().get(i), CodeBlock.of("values[$L]", i)))
                  .toList());
      CodeBlock call = CodeBlock.of("object.$L($L)", operation.name(), arguments);
      if (operation.result() == null) { // A case of the switch must be an expression.
        String wrapper = "invoke" + Names.capitalize(operation.name()) + "_" + calls.size();
        type.addMethod(
            MethodSpec.methodBuilder(wrapper)
                .addModifiers(Modifier.PRIVATE)
                .returns(Object.class)
                .addParameter(model.type(), "object")
                .addParameter(Object[].class, "values")
                .addException(Exception.class)
                .addStatement(call)
                .addStatement("return null")
                .build());
        call = CodeBlock.of("$L(object, values)", wrapper);
      }
      calls.put(calls.size(), call);
    }
    addList(
        "operations", Modifier.PUBLIC, model.invokables().stream().map(this::describe).toList());
    type.addMethods(
        Code.dispatch(
            onMember("invoke", ClassName.OBJECT)
                .addParameter(Object[].class, "values")
                .addException(Exception.class)
                .build(),
            calls));
  }
}
