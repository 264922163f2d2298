package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Emits the hot methods for the formats with keys. */
final class KeyedEmitter {
  private static final FastPath FORMAT = FastPath.KEYED;

  private final HotCode hot;
  private final ClassModel model;

  private final int size;

  KeyedEmitter(HotCode hot) {
    this.hot = hot;
    this.model = hot.model();

    this.size = hot.stored().size();
  }

  List<MethodSpec> emit() {
    List<MethodSpec> methods = new ArrayList<>(List.of(writer(), reader()));
    if (model.typeVariables().isEmpty()) {
      List.of("Json", "Cbor").forEach(name -> methods.addAll(overloads(name)));
    }
    return methods;
  }

  /**
   * Code that 0.1.0 generated for a class that holds this one calls these, by their exact types.
   */
  private List<MethodSpec> overloads(String formatName) {
    String packageName = "dev.propwire.internal." + formatName.toLowerCase(Locale.ROOT);
    return List.of(
        Code.override("write", Modifier.PUBLIC)
            .addParameter(ClassName.get(packageName, formatName + "Writer"), "out")
            .addParameter(model.type(), "object")
            .addStatement("write(($T) out, object)", FORMAT.writer())
            .build(),
        Code.override("read", Modifier.PUBLIC)
            .returns(model.type())
            .addParameter(ClassName.get(packageName, formatName + "Reader"), "in")
            .addStatement("return read(($T) in)", FORMAT.reader())
            .build());
  }

  private static boolean isOmittable(Property property) {
    return !property.is(Trait.REQUIRED)
        && (property.is(Trait.DEFAULT) || !property.type().isPrimitive());
  }

  private MethodSpec writer() {
    MethodSpec.Builder method =
        Code.override("write", Modifier.PUBLIC)
            .addParameter(FORMAT.writer(), "out")
            .addParameter(model.type(), "object")
            .addStatement("if (writeIfUnusual(out, object)) return");
    boolean omits = hot.stored().stream().anyMatch(KeyedEmitter::isOmittable);
    if (omits) {
      method.addStatement("long omitted = out.omits() ? omitted(out, object) : 0");
    }
    method.addStatement(
        "out.beginObject($L$L)",
        size + (model.tagKey() == null ? 0 : 1),
        omits ? CodeBlock.of(" - $T.bitCount(omitted)", Long.class) : "");
    if (model.tagKey() != null) {
      method.addStatement("out.key(KEYS.tag()).writeString(KEYS.typeName())");
    }
    if (size > 0) {
      method.addStatement("int key = 0").beginControlFlow("try");
      for (int i = 0; i < size; i++) {
        writeProperty(method, i);
      }
      HotCode.endGuard(method);
    }
    return method.addStatement("out.endObject()").build();
  }

  private void writeProperty(MethodSpec.Builder method, int index) {
    if (index > 0) {
      method.addStatement("key = $L", index);
    }
    CodeBlock write = hot.write(FORMAT, index, CodeBlock.of("out.key($L)", hot.keyOf(index)));
    method.addStatement(
        isOmittable(hot.stored().get(index))
            ? CodeBlock.of("if ((omitted & $L) == 0) $L", HotCode.bit(index), write)
            : write);
  }

  /**
   * Each case falls into the next while the keys come in declared order; any other key goes round
   * the loop.
   */
  private MethodSpec reader() {
    MethodSpec.Builder method =
        Code.override("read", Modifier.PUBLIC)
            .returns(model.type())
            .addParameter(FORMAT.reader(), "in");
    if (size == 0) {
      return method.addStatement("return readByTable(in)").build();
    }
    method.addStatement("if (in.takeNull()) return null");
    if (model.defaultProperty() != null) {
      method.addStatement("if (in.atArray()) return readByTable(in)");
    }
    hot.declareVariables(method, true);
    method.addStatement("long seen = 0");
    method.beginControlFlow(
        "for (int key = in.firstKey(KEYS, $L); key >= 0; key = in.nextKey(KEYS, key))",
        hot.keyOf(0));
    method.beginControlFlow("try").beginControlFlow("switch (key)");
    for (int i = 0; i < size; i++) {
      method
          .addCode("case $L:\n$>", i)
          .addStatement(hot.read(FORMAT, i))
          .addStatement("seen |= $L", HotCode.bit(i));
      if (i + 1 < size) {
        method
            .addStatement("if (!in.takeKey($L)) break", hot.keyOf(i + 1))
            .addStatement("key = $L", i + 1);
      }
      method.addCode("$<");
    }
    HotCode.endGuard(method.endControlFlow()).endControlFlow();
    return method
        .addStatement("in.endObject(KEYS, seen)")
        .addStatement("return $L", hot.callBuild("seen"))
        .build();
  }
}
