package dev.propwire.processor;

import dev.propwire.processor.check.Checks;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.TypeModel;
import dev.propwire.processor.model.WireType;
import dev.propwire.processor.read.ModelReader;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One type, read and checked in one round.
 *
 * @param model null if there is nothing to generate
 */
record Reading(TypeElement type, @Nullable TypeModel model, Problems problems) {
  static Reading of(TypeElement type, ModelReader reader) {
    Problems problems = new Problems();
    TypeModel model = null;
    try {
      model = reader.read(type, problems);
      if (model != null) {
        Checks.check(model, problems);
      }
      // A model with errors has gaps, which would set off false warnings.
      if (model != null && !problems.hasErrors()) {
        reader.warn(model, problems);
        Checks.warn(model, problems);
      }
    } catch (RuntimeException e) {
      problems.add(Tag.CANNOT_GENERATE, type, crashed(type, e));
    }
    return new Reading(type, model, problems);
  }

  /**
   * Returns the message for a fault of the processor itself, which must not hide the errors in
   * other classes.
   */
  static String crashed(TypeElement type, RuntimeException e) {
    String where = e.getStackTrace().length == 0 ? "" : " in " + e.getStackTrace()[0];
    return "Propwire failed on "
        + type.getSimpleName()
        + " with "
        + e
        + where
        + ". Mend any other errors first; if this one stays, please report it.";
  }

  String name() {
    return type.getQualifiedName().toString();
  }

  /** Returns the qualified names of the types whose generated code this type's would call. */
  Set<String> dependencies() {
    Set<String> names = new HashSet<>();
    if (model != null) {
      model.wireTypes().forEach(wire -> addDependencies(wire, names));
    }
    if (model instanceof ClassModel owner && owner.parent() != null) {
      names.add(owner.parent().canonicalName());
    }
    return names;
  }

  private static void addDependencies(WireType wire, Set<String> names) {
    names.add(WireType.erase(wire.type()).toString());
    wire.parts().forEach(part -> addDependencies(part, names));
  }
}
