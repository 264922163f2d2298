package dev.propwire.processor.check;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs every rule on a model. */
public final class Checks {
  private Checks() {}

  public static void check(TypeModel model, Problems problems) {
    if (model instanceof ClassModel type) {
      new PropertyChecks(type, problems).run();
      new InterfaceChecks(type, problems).run();
    } else if (model instanceof EnumModel type) {
      constantsAreDistinct(type, problems);
    }
  }

  /** Adds the warnings for a model that has no errors. */
  public static void warn(TypeModel model, Problems problems) {
    if (model instanceof ClassModel type) {
      type.declared()
          .forEach(property -> new IgnoredPropertyOptions(type, property, problems).run());
    }
  }

  private static void constantsAreDistinct(EnumModel model, Problems problems) {
    Map<String, EnumModel.Constant> claimed = new HashMap<>();
    for (EnumModel.Constant constant : model.constants()) {
      List<String> claims =
          new ArrayList<>(
              List.of("the name \"" + constant.text() + "\"", "the number " + constant.number()));
      if (constant.fallback()) {
        claims.add("fallback = true");
      }
      for (String claim : claims) {
        EnumModel.Constant other = claimed.putIfAbsent(claim, constant);
        if (other != null) {
          problems.add(
              Tag.INVALID_ENUM_VALUE,
              constant.origin(),
              model.className().simpleName()
                  + "."
                  + other.javaName()
                  + " and "
                  + constant.javaName()
                  + " both have "
                  + claim
                  + ". Change one with @EnumValue.");
        }
      }
    }
  }
}
