package dev.propwire.processor.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;

/** Gathers the errors and warnings of one type, so that all of them are reported together. */
public final class Problems {
  /** One error or warning. The message gives the cause, and then the way out. */
  public record Problem(Tag tag, Element origin, String message) {}

  private final Set<Problem> all = new LinkedHashSet<>();

  public void add(Tag tag, Element origin, String message) {
    all.add(new Problem(tag, origin, message));
  }

  public List<Problem> all() {
    return List.copyOf(all);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean hasErrors() {
    return all.stream().anyMatch(problem -> !problem.tag().isWarning());
  }

  public boolean has(Tag tag) {
    return all.stream().anyMatch(problem -> problem.tag() == tag);
  }
}
