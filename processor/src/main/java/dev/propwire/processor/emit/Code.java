package dev.propwire.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwire.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Small pieces of source that several emitters need. */
final class Code {
  /**
   * Keeps every method far below the JVM's 64 KB, and below the 8,000 bytes that HotSpot compiles.
   */
  static final int MAX_CASES = 200;

  /** The variables that generated methods declare, beside those that {@link Scope} names. */
  private static final List<String> VARIABLES =
      List.of(
          "arguments",
          "capacity",
          "e",
          "entry",
          "in",
          "index",
          "item",
          "items",
          "key",
          "more",
          "object",
          "omitted",
          "out",
          "seen",
          "size",
          "slots",
          "value",
          "values");

  private Code() {}

  /**
   * Returns what stands before the dot of a static member of a user's class, or of one generated
   * for it. In an expression the variable {@code in} hides the package of {@code in.shop.Item}; in
   * a cast it does not.
   */
  static CodeBlock statics(ClassName type) {
    return VARIABLES.contains(type.packageName().replaceAll("\\..*", ""))
        ? CodeBlock.of("(($T) null)", type)
        : CodeBlock.of("$T", type);
  }

  /**
   * Converts an expression between two views of one type: boxed or not, with wildcards or without.
   */
  static CodeBlock as(TypeName to, TypeName from, CodeBlock expression) {
    if (to.equals(from)) {
      return expression;
    }
    boolean direct =
        to.isPrimitive()
            || from.isPrimitive()
            || from.equals(ClassName.OBJECT)
            || to.equals(ClassName.OBJECT);
    return direct
        ? CodeBlock.of("($T) $L", to, expression)
        : CodeBlock.of("($T) ($T) $L", to, Object.class, expression);
  }

  static CodeBlock fromObject(TypeName to, CodeBlock expression) {
    return as(to, ClassName.OBJECT, expression);
  }

  static CodeBlock list(List<CodeBlock> items) {
    return CodeBlock.join(items, ",$W");
  }

  static CodeBlock strings(Collection<?> items) {
    return list(items.stream().map(item -> CodeBlock.of("$S", item)).toList());
  }

  static MethodSpec.Builder override(String name, Modifier visibility) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(visibility);
  }

  static MethodSpec privateConstructor() {
    return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
  }

  static FieldSpec constant(TypeName type, String name, Modifier visibility, CodeBlock value) {
    return FieldSpec.builder(type, name, visibility, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  static AnnotationSpec generated() {
    return AnnotationSpec.builder(RuntimeTypes.GENERATED)
        .addMember("value", "$S", "dev.propwire")
        .build();
  }

  /** Marks a top-level type as generated, with the visibility of the user's type. */
  static TypeSpec.Builder topLevel(TypeSpec.Builder type, TypeModel model) {
    if (model.isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    // "all" is for other linters; javac wants each of its categories by name.
    CodeBlock categories =
        strings(
            List.of(
                "all",
                "auxiliaryclass",
                "cast",
                "deprecation",
                "exports",
                "fallthrough",
                "overloads",
                "preview",
                "removal",
                "static",
                "unchecked"));
    return type.addAnnotation(generated())
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "{$L}", categories)
                .build());
  }

  /** Starts a nested class that only generated code may use. */
  static TypeSpec.Builder hidden(ClassName name, String job) {
    return TypeSpec.classBuilder(name.simpleName())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("Not API: $L.\n\n@hidden\n", job);
  }

  /**
   * Completes a method that switches on its parameter {@code index}, and splits it if it is long.
   * Each case is an expression, or a statement if the method is void. Returns no method for no
   * cases.
   */
  static List<MethodSpec> dispatch(
      MethodSpec signature, SortedMap<Integer, CodeBlock> cases, CodeBlock otherwise) {
    if (cases.size() <= MAX_CASES) {
      return cases.isEmpty()
          ? List.of()
          : List.of(withSwitch(signature.toBuilder(), signature, "index", cases, otherwise));
    }
    SortedMap<Integer, SortedMap<Integer, CodeBlock>> pages = new TreeMap<>();
    cases.forEach(
        (index, code) ->
            pages.computeIfAbsent(index / MAX_CASES, unused -> new TreeMap<>()).put(index, code));
    CodeBlock arguments =
        list(
            signature.parameters().stream()
                .map(parameter -> CodeBlock.of("$N", parameter))
                .toList());
    List<MethodSpec> methods = new ArrayList<>();
    SortedMap<Integer, CodeBlock> calls = new TreeMap<>();
    pages.forEach(
        (page, pageCases) -> {
          MethodSpec.Builder part =
              MethodSpec.methodBuilder(signature.name() + page)
                  .addModifiers(Modifier.PRIVATE)
                  .returns(signature.returnType())
                  .addParameters(signature.parameters())
                  .addExceptions(signature.exceptions());
          methods.add(withSwitch(part, signature, "index", pageCases, otherwise));
          calls.put(page, CodeBlock.of("$L$L($L)", signature.name(), page, arguments));
        });
    methods.add(
        0, withSwitch(signature.toBuilder(), signature, "index / " + MAX_CASES, calls, otherwise));
    return methods;
  }

  /** Does the same, for a method that is never called with another index. */
  static List<MethodSpec> dispatch(MethodSpec signature, SortedMap<Integer, CodeBlock> cases) {
    return dispatch(
        signature, cases, CodeBlock.of("throw new $T(index)", IndexOutOfBoundsException.class));
  }

  private static MethodSpec withSwitch(
      MethodSpec.Builder method,
      MethodSpec signature,
      String selector,
      SortedMap<Integer, CodeBlock> cases,
      CodeBlock otherwise) {
    boolean isVoid = signature.returnType().equals(TypeName.VOID);
    method.addCode("$Lswitch ($L) {\n$>", isVoid ? "" : "return ", selector);
    cases.forEach((index, code) -> method.addStatement("case $L -> $L", index, code));
    return method
        .addStatement("default -> $L", otherwise)
        .addCode("$<}$L\n", isVoid ? "" : ";")
        .build();
  }
}
