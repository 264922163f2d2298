package dev.propwire.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * One of Propwire's annotations on an element. The processor knows them by name only, and needs no
 * jar of them.
 */
final class Annotation {
  static final String PACKAGE = "dev.propwire.annotations.";

  private final AnnotationMirror mirror;

  private Annotation(AnnotationMirror mirror) {
    this.mirror = mirror;
  }

  static @Nullable Annotation on(Element element, String simpleName) {
    return named(element, PACKAGE + simpleName);
  }

  static boolean isOn(Element element, String simpleName) {
    return on(element, simpleName) != null;
  }

  static @Nullable Annotation named(Element element, String qualifiedName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(qualifiedName)) {
        return new Annotation(mirror);
      }
    }
    return null;
  }

  static String nameOf(AnnotationMirror mirror) {
    return Mirrors.nameOf(mirror.getAnnotationType());
  }

  /** Returns whether another annotation is this one with the same values written out. */
  boolean isSameAs(@Nullable Annotation other) {
    return other != null && written().equals(other.written());
  }

  private Map<String, List<String>> written() {
    Map<String, List<String>> values = new HashMap<>();
    for (ExecutableElement member : mirror.getElementValues().keySet()) {
      values.put(Mirrors.simpleName(member), texts(Mirrors.simpleName(member)));
    }
    return values;
  }

  /** Returns the value that the source gives for a member, or null. */
  @Nullable Object value(String member) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  boolean flag(String member) {
    return Boolean.TRUE.equals(value(member));
  }

  int integer(String member, int fallback) {
    return value(member) instanceof Integer number ? number : fallback;
  }

  /** Returns a string member, or {@code fallback} if it is absent or empty. */
  String text(String member, String fallback) {
    return value(member) instanceof String text && !text.isEmpty() ? text : fallback;
  }

  @Nullable String enumName(String member) {
    return value(member) instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : null;
  }

  /**
   * Returns the values of an array member, or the one value of another. A class that is not
   * resolved comes as a string.
   */
  List<Object> values(String member) {
    Object value = value(member);
    if (value instanceof List<?> list) {
      return list.stream().map(item -> ((AnnotationValue) item).getValue()).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  List<String> texts(String member) {
    return values(member).stream().map(String::valueOf).toList();
  }
}
