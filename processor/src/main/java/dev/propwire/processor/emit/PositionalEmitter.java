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
  private static final Wire FORMAT = Wire.STREAM;

  private final HotCode hot;
  private final ClassModel model;

  PositionalEmitter(HotCode hot) {
    this.hot = hot;
    this.model = hot.model();
  }

  List<MethodSpec> emit() {
    if (hot.stored().isEmpty()) {
      return List.of();
    }
    return model.tagKey() == null
        ? List.of(writer(), membersWriter(), reader(), membersReader())
        : List.of(membersWriter(), membersReader());
  }

  private MethodSpec writer() {
    MethodSpec.Builder method =
        Code.override("write", Modifier.PUBLIC)
            .addParameter(FORMAT.writer(), "out")
            .addParameter(model.type(), "object");
    CodeBlock isSubclass = hot.isSubclass();
    if (isSubclass != null) {
      method
          .beginControlFlow("if (object != null && $L)", isSubclass)
          .addStatement("writeByTable(out, object)")
          .nextControlFlow("else if (out.beginObject(object))");
    } else {
      method.beginControlFlow("if (out.beginObject(object))");
    }
    return method
        .addStatement("writeMembers(out, object)")
        .addStatement("out.leave()")
        .endControlFlow()
        .build();
  }

  private MethodSpec membersWriter() {
    MethodSpec.Builder method =
        Code.override("writeMembers", Modifier.PROTECTED)
            .addParameter(FORMAT.writer(), "out")
            .addParameter(model.type(), "object");
    return eachProperty(method, index -> hot.write(FORMAT, index, CodeBlock.of("out"))).build();
  }

  private MethodSpec reader() {
    return Code.override("read", Modifier.PUBLIC)
        .returns(model.type())
        .addParameter(FORMAT.reader(), "in")
        .beginControlFlow("if (!in.beginObject())")
        .addStatement("return null")
        .endControlFlow()
        .addStatement("$T object = readMembers(in)", model.type())
        .addStatement("in.leave()")
        .addStatement("return object")
        .build();
  }

  private MethodSpec membersReader() {
    MethodSpec.Builder method =
        Code.override("readMembers", Modifier.PROTECTED)
            .returns(model.type())
            .addParameter(FORMAT.reader(), "in");
    method
        .beginControlFlow("if (in.mayEndEarly())")
        .addStatement("return super.readMembers(in)")
        .endControlFlow();
    hot.declareVariables(method, false);
    return eachProperty(method, index -> hot.read(FORMAT, index))
        .addStatement("return $L", hot.callBuild("~0L"))
        .build();
  }

  private MethodSpec.Builder eachProperty(
      MethodSpec.Builder method, IntFunction<CodeBlock> statement) {
    method.addStatement("int key = 0").beginControlFlow("try");
    for (int i = 0; i < hot.stored().size(); i++) {
      if (i > 0) {
        method.addStatement("key = $L", i);
      }
      method.addStatement(statement.apply(i));
    }
    return HotCode.endGuard(method);
  }
}
