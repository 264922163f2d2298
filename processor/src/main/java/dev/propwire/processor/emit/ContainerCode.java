package dev.propwire.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Emits the methods that read and write one type of collection, array or map in one format. */
final class ContainerCode {
  private static final Map<String, Class<?>> IMPLEMENTATIONS =
      Map.of(
          "java.util.Collection",
          ArrayList.class,
          "java.util.List",
          ArrayList.class,
          "java.util.ArrayList",
          ArrayList.class,
          "java.util.Set",
          LinkedHashSet.class,
          "java.util.HashSet",
          LinkedHashSet.class,
          "java.util.LinkedHashSet",
          LinkedHashSet.class,
          "java.util.Map",
          LinkedHashMap.class,
          "java.util.HashMap",
          LinkedHashMap.class,
          "java.util.LinkedHashMap",
          LinkedHashMap.class);
  private static final CodeBlock OUT = CodeBlock.of("out");

  private final ValueCode values;
  private final FastPath format;
  private final WireType wire;

  ContainerCode(ValueCode values, FastPath format, WireType wire) {
    this.values = values;
    this.format = format;
    this.wire = wire;
  }

  /** Returns the class that reading creates, or null if the type is left to a runtime codec. */
  static @Nullable TypeName implementationOf(WireType wire) {
    if (wire instanceof WireType.Sequence sequence && sequence.isArray()) {
      return wire.type();
    }
    Class<?> type =
        wire instanceof WireType.Sequence || wire instanceof WireType.Mapping
            ? IMPLEMENTATIONS.get(WireType.erase(wire.type()).toString())
            : null;
    return type == null ? null : ClassName.get(type);
  }

  MethodSpec writer(String name) {
    boolean isArray = wire.type() instanceof ArrayTypeName;
    String kind = wire instanceof WireType.Mapping ? "Object" : "Array";
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(format.writer(), "out")
            .addParameter(wire.type(), "items");
    method
        .beginControlFlow("if (items == null)")
        .addStatement(format.isKeyed() ? "out.writeNull()" : "out.writeNullCollection()")
        .addStatement("return")
        .endControlFlow();
    method.addStatement("int size = items.$L", isArray ? "length" : "size()");
    method.addStatement("out.begin$L(size)", format.isKeyed() ? kind : "Collection");
    method.addStatement("int index = 0");
    if (wire instanceof WireType.Mapping map) {
      writeEntries(method, map);
    } else {
      WireType element = wire.parts().get(0);
      method.beginControlFlow("for ($T item : items)", element.type());
      guard(
          method,
          values.write(
              element, format.isKeyed() ? CodeBlock.of("out.item()") : OUT, CodeBlock.of("item")),
          "inIndex(e, index)");
    }
    method.addStatement("index++").endControlFlow();
    if (!isArray) {
      method.addStatement("$T.checkSize(size, index)", format.writer());
    }
    return method.addStatement(format.isKeyed() ? "out.end" + kind + "()" : "out.leave()").build();
  }

  private void writeEntries(MethodSpec.Builder method, WireType.Mapping map) {
    method.beginControlFlow(
        "for ($T entry : items.entrySet())",
        RuntimeTypes.of(ClassName.get(Map.Entry.class), map.key().type(), map.value().type()));
    CodeBlock value = CodeBlock.of("entry.getValue()");
    if (format.isKeyed()) {
      CodeBlock key = CodeBlock.of("$T.requireKey(entry.getKey())", RuntimeTypes.CODECS);
      method.addStatement(
          "$T key = $L",
          String.class,
          isString(map.key())
              ? key
              : CodeBlock.of("$L.toText($L)", values.parts().cached(map.key()), key));
      guard(
          method, values.write(map.value(), CodeBlock.of("out.key(key)"), value), "inKey(e, key)");
    } else {
      method.addStatement("$T key = entry.getKey()", map.key().type());
      method.addStatement(values.write(map.key(), OUT, CodeBlock.of("key")));
      guard(method, values.write(map.value(), OUT, value), "inKey(e, key)");
    }
  }

  MethodSpec reader(String name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(wire.type())
            .addParameter(format.reader(), "in");
    if (format.isKeyed()) {
      method.beginControlFlow("if (in.takeNull())");
    } else {
      method
          .addStatement("int size = in.beginCollection()")
          .beginControlFlow("if (size == $T.NULL_COLLECTION)", format.reader());
    }
    method.addStatement("return null").endControlFlow();
    if (wire instanceof WireType.Mapping map) {
      readEntries(method, map);
    } else {
      readItems(method, (WireType.Sequence) wire);
    }
    if (!format.isKeyed()) {
      method.addStatement("in.leave()");
    }
    boolean trims = format.isKeyed() && wire.type() instanceof ArrayTypeName;
    return method
        .addStatement(
            trims
                ? CodeBlock.of(
                    "return index == items.length ? items : $T.copyOf(items, index)", Arrays.class)
                : CodeBlock.of("return items"))
        .build();
  }

  private void readItems(MethodSpec.Builder method, WireType.Sequence sequence) {
    method.addStatement(
        "int capacity = $L",
        format.isKeyed()
            ? CodeBlock.of("in.beginArray()")
            : CodeBlock.of("$T.capacityFor(size)", format.reader()));
    method.addStatement(
        "$T items = $L",
        wire.type(),
        sequence.isArray()
            ? newArray()
            : CodeBlock.of("new $T<>(capacity)", implementationOf(wire)));
    boolean guarded =
        ClassName.get(LinkedHashSet.class).equals(implementationOf(wire))
            && declareGuard(method, sequence.element());
    method.addStatement("int index = 0");
    method.beginControlFlow(
        format.isKeyed()
            ? "for (boolean more = capacity != 0; more; more = in.nextItem())"
            : "while (index < size)");
    CodeBlock item = values.read(sequence.element());
    if (sequence.isArray()) {
      method
          .beginControlFlow("if (index == items.length)")
          .addStatement(
              "items = $T.copyOf(items, $T.grown(index, $L))",
              Arrays.class,
              format.reader(),
              format.isKeyed() ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : "size")
          .endControlFlow();
    }
    guard(
        method,
        sequence.isArray()
            ? CodeBlock.of("items[index] = $L", item)
            : CodeBlock.of(guarded ? "guard.add(items, $L)" : "items.add($L)", item),
        "inIndex(e, index)");
    method.addStatement("index++").endControlFlow();
  }

  private CodeBlock newArray() {
    TypeName leaf = wire.type();
    int dimensions = 0;
    for (; leaf instanceof ArrayTypeName array; dimensions++) {
      leaf = array.componentType();
    }
    String rest = "[]".repeat(dimensions - 1);
    if (!(leaf instanceof ParameterizedTypeName generic)) {
      return CodeBlock.of("new $T[capacity]$L", leaf, rest);
    }
    TypeName[] wildcards =
        generic.typeArguments().stream()
            .map(unused -> WildcardTypeName.subtypeOf(Object.class))
            .toArray(TypeName[]::new);
    return CodeBlock.of(
        "($T) new $T[capacity]$L",
        wire.type(),
        RuntimeTypes.of(generic.rawType(), wildcards),
        rest);
  }

  private void readEntries(MethodSpec.Builder method, WireType.Mapping map) {
    CodeBlock key = CodeBlock.of("key");
    String put = declareGuard(method, map.key()) ? "guard.put(items, $L, $L)" : "items.put($L, $L)";
    if (format.isKeyed()) {
      method.addStatement("$T items = new $T<>()", wire.type(), implementationOf(wire));
      method.beginControlFlow(
          "for ($T key = in.firstName(); key != null; key = in.nextName())", String.class);
      key =
          isString(map.key())
              ? key
              : CodeBlock.of("$L.fromText(key, in.limits)", values.parts().cached(map.key()));
    } else {
      method.addStatement(
          "$T items = new $T<>($T.capacityFor(size) * 4 / 3 + 1)",
          wire.type(),
          implementationOf(wire),
          format.reader());
      method
          .beginControlFlow("for (int index = 0; index < size; index++)")
          .addStatement("$T key = $L", map.key().type(), values.read(map.key()));
    }
    guard(method, CodeBlock.of(put, key, values.read(map.value())), "inKey(e, key)");
    method.endControlFlow();
  }

  /** Declares a {@code HashGuard} and returns true, unless a hash table can sort such keys. */
  private static boolean declareGuard(MethodSpec.Builder method, WireType key) {
    if (isString(key) || key.type().isBoxedPrimitive()) {
      return false;
    }
    method.addStatement("$1T guard = new $1T()", RuntimeTypes.HASH_GUARD);
    return true;
  }

  private static boolean isString(WireType wire) {
    return wire instanceof WireType.Simple simple && simple.scalar() == Scalar.STRING;
  }

  /** Adds a statement whose failure gets one more step in its path. */
  private static void guard(MethodSpec.Builder method, CodeBlock statement, String step) {
    method
        .beginControlFlow("try")
        .addStatement(statement)
        .nextControlFlow("catch ($T e)", Exception.class)
        .addStatement("throw $T.$L", RuntimeTypes.FAILURE, step)
        .endControlFlow();
  }
}
