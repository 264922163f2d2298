package dev.propwire.processor.read;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Warns of a hand-written setter that changes a {@code @Notify} field and can never signal. */
final class SilentSetters {
  private final @Nullable SetterBodies bodies;

  SilentSetters(ProcessingEnvironment environment) {
    this.bodies = bodiesIn(environment);
  }

  /** Returns null unless this is javac, with an environment that no build tool has wrapped. */
  static @Nullable SetterBodies bodiesIn(ProcessingEnvironment environment) {
    try {
      return new SetterBodies(environment);
    } catch (IllegalArgumentException | LinkageError e) {
      return null;
    }
  }

  void check(ClassModel model, Problems problems) {
    if (bodies == null) {
      return;
    }
    for (Property property : model.properties()) {
      if (!property.is(Trait.NOTIFY) || Suppressions.cover(property.origin(), Tag.NO_EFFECT)) {
        continue;
      }
      for (ExecutableElement method :
          ElementFilter.methodsIn(model.origin().getEnclosedElements())) {
        if (isSetter(method, property) && bodies.assignsSilently(method, property.name())) {
          problems.add(Tag.NO_EFFECT, method, message(model, property, method));
        }
      }
    }
  }

  /** One that is not public may be a step of some other method, which emits afterwards. */
  private static boolean isSetter(ExecutableElement method, Property property) {
    return Mirrors.simpleName(method).equals(property.accessors().setter())
        && Mirrors.has(method, Modifier.PUBLIC)
        && method.getParameters().size() == 1
        && Mirrors.typeName(method.getParameters().get(0).asType()).equals(property.type());
  }

  private static String message(ClassModel model, Property property, ExecutableElement setter) {
    String generated = "set" + property.capitalized();
    String wayOut =
        property.isWritable() && !property.is(Trait.GETTER)
            ? "Call "
                + (property.inherited()
                    ? ""
                    : Names.properties(model.className()).simpleName() + ".")
                + "super."
                + generated
                + "(...) in place of the assignment, or remove the method."
            : "Call " + property.name() + "Changed().emit() after the assignment.";
    return model.className().simpleName()
        + "."
        + setter.getSimpleName()
        + " assigns "
        + property.name()
        + " and never signals, so @Notify has no effect on it. "
        + wayOut;
  }
}
