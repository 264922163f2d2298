package dev.propwire.processor.read;

import dev.propwire.processor.model.EmittedSignal;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @Emits} fields of one class. */
final class EmitsReader {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Problems problems;

  EmitsReader(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
  }

  List<EmittedSignal> read() {
    List<EmittedSignal> signals = new ArrayList<>();
    for (VariableElement field : markedIn(type)) {
      String subject = type.getSimpleName() + "." + field.getSimpleName();
      TypeResolver resolver = new TypeResolver(catalog, mirrors, type, field, subject, problems);
      if (!resolver.isNameable(field.asType())) {
        continue;
      }
      String fault = faultOf(field);
      if (fault != null) {
        problems.add(Tag.INVALID_SIGNAL, field, subject + " cannot be @Emits: " + fault);
        continue;
      }
      DeclaredType emitter = (DeclaredType) field.asType();
      signals.add(
          new EmittedSignal(
              field,
              Mirrors.simpleName(field),
              Mirrors.has(field, Modifier.PRIVATE),
              Mirrors.typeName(emitter.getTypeArguments().get(0)),
              resolver.resolveOrOpaque(TypeResolver.boundOf(emitter, 0))));
    }
    return signals;
  }

  private static List<VariableElement> markedIn(Element owner) {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(field -> Annotation.isOn(field, "Emits"))
        .toList();
  }

  private @Nullable String faultOf(VariableElement field) {
    if (!Mirrors.isClass(field.asType(), "dev.propwire.signal.Emitter")) {
      return "it is no Emitter. Declare it as an Emitter<T>, or use @Notify for a property.";
    } else if (Mirrors.has(field, Modifier.STATIC)) {
      return "it is static, but a signal belongs to an object. Make it an instance field of a class.";
    } else if (!Mirrors.has(field, Modifier.FINAL)) {
      return "it is not final, and replacing it would drop all connections. Make it final.";
    } else if (Catalog.isMarked(field) || type.getKind() == ElementKind.RECORD) {
      return "it is a property, and a signal is none. Make it a field of a class, with no other annotation.";
    }
    boolean hides =
        mirrors.supertypes(type).stream()
            .flatMap(parent -> markedIn(parent.asElement()).stream())
            .anyMatch(other -> other.getSimpleName().contentEquals(field.getSimpleName()));
    return hides ? "it hides an inherited signal of the same name. Rename it." : null;
  }
}
