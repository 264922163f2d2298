package dev.propwire.processor.read;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.InterfaceMethod;
import dev.propwire.processor.model.Operation;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Warns of a {@code @Computed} method that reads a {@code @Notify} field past its getter. */
final class UntrackedReads {
  private final @Nullable SetterBodies bodies;

  UntrackedReads(ProcessingEnvironment environment) {
    this.bodies = SilentSetters.bodiesIn(environment);
  }

  void check(ClassModel model, Problems problems) {
    if (bodies == null) {
      return;
    }
    for (Operation computed : model.computed()) {
      Set<String> used = bodies.namesUsedBy((ExecutableElement) computed.origin());
      for (Property property : model.properties()) {
        if (used.contains(property.name()) && needsItsGetter(property)) {
          problems.add(
              Tag.UNTRACKED_READ,
              computed.origin(),
              model.className().simpleName()
                  + "."
                  + computed.name()
                  + "() reads the field "
                  + property.name()
                  + ", so a binding that calls it misses changes to that. Call "
                  + getterOf(property)
                  + "() instead.");
        }
      }
    }
  }

  /** A final collection that is observable reports its own reads. */
  private static boolean needsItsGetter(Property property) {
    return property.is(Trait.NOTIFY)
        && !property.is(Trait.GETTER)
        && !(property.is(Trait.FINAL) && property.isObservable());
  }

  private static String getterOf(Property property) {
    return InterfaceMethod.getterName(property.name(), property.type());
  }
}
