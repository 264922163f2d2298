package dev.propwire.processor.read;

import dev.propwire.processor.model.Operation;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @Computed} and {@code @Invokable} methods of one class. */
final class OperationReader {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Problems problems;

  OperationReader(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
  }

  List<Operation> read() {
    List<Operation> operations = new ArrayList<>();
    Set<String> arities = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String subject = type.getSimpleName() + "." + method.getSimpleName() + "()";
      for (String annotation : List.of("Computed", "Invokable")) {
        if (!Annotation.isOn(method, annotation)) {
          continue;
        }
        boolean computed = annotation.equals("Computed");
        String fault = faultOf(method, computed);
        if (fault == null
            && !computed
            && !arities.add(method.getSimpleName() + "/" + method.getParameters().size())) {
          fault =
              "an overload has as many parameters, and variants cannot choose between them. Rename one.";
        }
        if (fault == null) {
          operations.add(
              model(
                  method,
                  computed,
                  new TypeResolver(catalog, mirrors, type, method, subject, problems)));
        } else {
          problems.add(
              Tag.INVALID_METHOD, method, subject + " cannot be @" + annotation + ": " + fault);
        }
      }
    }
    return operations;
  }

  private @Nullable String faultOf(ExecutableElement method, boolean computed) {
    String fault = whyUncallable(method, mirrors);
    if (fault == null
        && computed
        && (!method.getParameters().isEmpty()
            || method.getReturnType().getKind() == TypeKind.VOID
            || !method.getThrownTypes().isEmpty())) {
      return "a computed value comes from a method that has a result, no parameters and no throws clause. Change it to that.";
    }
    return fault;
  }

  /** Returns why generated code cannot call a marked method, and the way out; or null if it can. */
  static @Nullable String whyUncallable(ExecutableElement method, Mirrors mirrors) {
    if (Mirrors.ownerOf(method).getKind().isInterface()) {
      return "it is in an interface. Move the annotation to the classes.";
    } else if (Mirrors.has(method, Modifier.PRIVATE)
        || Mirrors.has(method, Modifier.STATIC)
        || !method.getTypeParameters().isEmpty()) {
      return "generated code cannot call it on an object. Make it an instance method with package access at least, and without type parameters.";
    }
    return mirrors.throwsOnlyExceptions(method)
        ? null
        : "it declares a Throwable. Declare an Exception instead.";
  }

  private static Operation model(
      ExecutableElement method, boolean computed, TypeResolver resolver) {
    TypeMirror returns = method.getReturnType();
    List<TypeMirror> parameters =
        method.getParameters().stream().map(VariableElement::asType).toList();
    if (computed) {
      resolver.isNameable(returns);
    }
    WireType result =
        returns.getKind() == TypeKind.VOID
            ? null
            : computed ? resolver.resolveOrOpaque(returns) : resolver.resolve(returns, null);
    return new Operation(
        method,
        computed,
        Mirrors.simpleName(method),
        parameters.stream().map(Mirrors::typeName).toList(),
        Mirrors.typeName(returns),
        parameters.stream().map(parameter -> resolver.resolve(parameter, null)).toList(),
        result);
  }
}
