package dev.propwire.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a class has for its generated {@code Properties} interface.
 *
 * @param namesInterface whether the class implements that interface
 * @param parentInterface the interface of the nearest superclass that has one
 * @param inheritsNotifier whether the class extends {@code Notifier}, or a superclass provides one
 * @param notifierFields the fields of the type {@code Notifier} that the class declares
 * @param methods the methods that the class declares or inherits, apart from generated ones
 */
public record Signalling(
    boolean namesInterface,
    @Nullable TypeName parentInterface,
    boolean inheritsNotifier,
    boolean hasSuperclass,
    List<NotifierField> notifierFields,
    List<Method> methods) {
  /** A field that holds a notifier. */
  public record NotifierField(Element origin, String name, boolean isFinal, boolean isPrivate) {}

  /**
   * A method, with erased types.
   *
   * @param own whether the class itself declares it
   */
  public record Method(
      Element origin,
      String owner,
      boolean own,
      String name,
      List<TypeName> parameters,
      TypeName returns,
      boolean isPublic,
      boolean isStatic,
      boolean isFinal) {}
}
