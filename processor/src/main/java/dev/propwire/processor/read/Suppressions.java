package dev.propwire.processor.read;

import dev.propwire.processor.model.Tag;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Element;

/** Reads {@code @SuppressWarnings}, which no compiler applies to the warnings of a processor. */
public final class Suppressions {
  private Suppressions() {}

  /** Returns whether a warning is suppressed on an element, or on anything around it. */
  public static boolean cover(Element element, Tag tag) {
    List<String> names = List.of(tag.label(), "propwire:" + tag.label(), "all");
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      Annotation suppression = Annotation.named(scope, "java.lang.SuppressWarnings");
      if (suppression != null && !Collections.disjoint(suppression.texts("value"), names)) {
        return true;
      }
    }
    return false;
  }
}
