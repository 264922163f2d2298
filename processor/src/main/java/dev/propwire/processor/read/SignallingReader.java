package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Signalling;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads what a class has for its generated {@code Properties} interface. */
final class SignallingReader {
  static final String NOTIFIER = "dev.propwire.signal.Notifier";

  private final Mirrors mirrors;

  SignallingReader(Mirrors mirrors) {
    this.mirrors = mirrors;
  }

  /**
   * Returns whether a class implements its generated interface, which in the first round is only a
   * name.
   */
  static boolean namesInterface(TypeElement type) {
    return namesInterface(type, ClassName.get(type));
  }

  /** Returns whether a class implements the interface that a class of this name would get. */
  static boolean namesInterface(TypeElement type, ClassName name) {
    String wanted = Names.properties(name).simpleName();
    for (TypeMirror parent : type.getInterfaces()) {
      String written = parent.toString().replaceAll("<.*", "");
      if (Mirrors.simpleName(Mirrors.elementOf(parent)).equals(wanted)
          || written.equals(wanted)
          || written.endsWith("." + wanted)) {
        return parent.getKind() == TypeKind.ERROR
            || Mirrors.packageOf(Mirrors.elementOf(parent)).equals(Mirrors.packageOf(type));
      }
    }
    return false;
  }

  Signalling read(TypeElement type, List<Field> fields) {
    boolean inheritsNotifier =
        mirrors.supertype(type.asType(), NOTIFIER) != null
            || fields.stream().anyMatch(field -> field.element() == null && field.is(Trait.NOTIFY));
    List<Signalling.NotifierField> notifiers =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(
                field ->
                    !Mirrors.has(field, Modifier.STATIC)
                        && Mirrors.isClass(field.asType(), NOTIFIER))
            .map(
                field ->
                    new Signalling.NotifierField(
                        field,
                        Mirrors.simpleName(field),
                        Mirrors.has(field, Modifier.FINAL),
                        Mirrors.has(field, Modifier.PRIVATE)))
            .toList();
    boolean named = namesInterface(type);
    return new Signalling(
        named,
        parentInterface(type),
        inheritsNotifier,
        !Mirrors.isClass(type.getSuperclass(), "java.lang.Object"),
        notifiers,
        named ? methodsOf(type) : List.of());
  }

  private @Nullable TypeName parentInterface(TypeElement type) {
    for (DeclaredType parent : mirrors.supertypes(type)) {
      TypeElement element = Mirrors.elementOf(parent);
      if (element.getKind() == ElementKind.CLASS
          && Mirrors.isAccessible(element, Mirrors.packageOf(type))
          && namesInterface(element)) {
        ClassName raw = Names.properties(ClassName.get(element));
        return parent.getTypeArguments().isEmpty()
            ? raw
            : ParameterizedTypeName.get(
                raw,
                parent.getTypeArguments().stream().map(Mirrors::typeName).toArray(TypeName[]::new));
      }
    }
    return null;
  }

  private List<Signalling.Method> methodsOf(TypeElement type) {
    List<Signalling.Method> methods = new ArrayList<>();
    List<DeclaredType> owners = new ArrayList<>(List.of((DeclaredType) type.asType()));
    owners.addAll(mirrors.supertypes(type));
    for (DeclaredType ownerType : owners) {
      TypeElement owner = Mirrors.elementOf(ownerType);
      if (Annotation.named(owner, "dev.propwire.internal.codec.Generated") != null) {
        continue;
      }
      boolean own = owner.equals(type);
      Map<String, TypeMirror> bindings = mirrors.bind(owner.getTypeParameters(), ownerType);
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        boolean isStatic = Mirrors.has(method, Modifier.STATIC);
        boolean visible =
            Mirrors.has(method, Modifier.PUBLIC)
                || Mirrors.has(method, Modifier.PROTECTED)
                || (!Mirrors.has(method, Modifier.PRIVATE)
                    && Mirrors.packageOf(owner).equals(Mirrors.packageOf(type)));
        if (own || (visible && !(isStatic && owner.getKind().isInterface()))) {
          List<TypeName> parameters =
              method.getParameters().stream()
                  .map(parameter -> erased(parameter.asType(), bindings))
                  .toList();
          methods.add(
              new Signalling.Method(
                  method,
                  Mirrors.simpleName(owner),
                  own,
                  Mirrors.simpleName(method),
                  parameters,
                  erased(method.getReturnType(), bindings),
                  Mirrors.has(method, Modifier.PUBLIC),
                  isStatic,
                  Mirrors.has(method, Modifier.FINAL)));
        }
      }
    }
    return methods;
  }

  private TypeName erased(TypeMirror type, Map<String, TypeMirror> bindings) {
    return WireType.erase(Mirrors.typeName(mirrors.substitute(type, bindings)));
  }
}
