package dev.propwire.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.propwire.processor.model.ClassModel;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/**
 * Emits the hot methods for streams. The runtime handles the tag of a class in a hierarchy, and
 * then calls the member methods.
 */
final class PositionalEmitter {
  private static final FastPath FORMAT = FastPath.STREAM;

  private final HotCode hot;
  private final ClassModel model;

  PositionalEmitter(HotCode hot) {
    this.hot = hot;
    this.model = hot.model();
  }

  List<MethodSpec> emit() {
    if (hot.streamed().isEmpty()) {
      return List.of();
    }
    return List.of(writer(), reader());
  }

  private boolean isTagged() {
    return model.tagKey() != null;
  }

  private MethodSpec writer() {
    MethodSpec.Builder method =
        start("write").addParameter(FORMAT.writer(), "out").addParameter(model.type(), "object");
    if (hot.lastChange() > 0) {
      method
          .beginControlFlow("if (out.lacks($L))", hot.lastChange())
          .addStatement("$L(out, object)", isTagged() ? "super.writeMembers" : "writeByTable")
          .addStatement("return")
          .endControlFlow();
    }
    if (!isTagged()) {
      method.addStatement("if (!beginUsual(out, object)) return");
    }
    eachProperty(method, index -> hot.write(FORMAT, index, CodeBlock.of("out")));
    return (isTagged() ? method : method.addStatement("out.leave()")).build();
  }

  private MethodSpec reader() {
    MethodSpec.Builder method =
        start("read").returns(model.type()).addParameter(FORMAT.reader(), "in");
    if (!isTagged()) {
      method.addStatement("if (!in.beginObject()) return null");
    }
    method.addStatement(
        "if (in.mayEndEarly()$L) return $L(in)",
        hot.lastChange() > 0 ? " || in.lacks(" + hot.lastChange() + ")" : "",
        isTagged() ? "super.readMembers" : "readOptionalTail");
    hot.declareVariables(method, false);
    eachProperty(method, index -> hot.read(FORMAT, index));
    if (!isTagged()) {
      method.addStatement("in.leave()");
    }
    return method.addStatement("return $L", hot.callBuild("~0L")).build();
  }

  private MethodSpec.Builder start(String verb) {
    return isTagged()
        ? Code.override(verb + "Members", Modifier.PROTECTED)
        : Code.override(verb, Modifier.PUBLIC);
  }

  private void eachProperty(MethodSpec.Builder method, IntFunction<CodeBlock> statement) {
    method.addStatement("int key = 0").beginControlFlow("try");
    for (int i : hot.streamed()) {
      if (i > 0) {
        method.addStatement("key = $L", i);
      }
      method.addStatement(statement.apply(i));
    }
    HotCode.endGuard(method);
  }
}
