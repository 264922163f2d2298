package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads the constants of an enum. */
final class EnumReader {
  private EnumReader() {}

  static EnumModel read(TypeElement type, Problems problems) {
    Annotation options = Annotation.on(type, "PropertyClass");
    for (String option : List.of("allFields", "naming", "subtypes", "discriminator", "number")) {
      if (options != null && options.value(option) != null) {
        problems.add(
            Tag.INVALID_CLASS_OPTION,
            type,
            type.getSimpleName()
                + " is an enum, on which "
                + option
                + " has no effect. Remove it; @EnumValue sets how a constant is stored.");
      }
    }

    return new EnumModel(
        type, ClassName.get(type), Mirrors.isPublic(type), Catalog.nameOf(type), constantsOf(type));
  }

  static List<EnumModel.Constant> constantsOf(TypeElement type) {
    List<EnumModel.Constant> constants = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = Mirrors.simpleName(member);
        Annotation options = Annotation.on(member, "EnumValue");
        long number =
            options != null && options.value("number") instanceof Number given
                ? given.longValue()
                : constants.size();
        constants.add(
            new EnumModel.Constant(
                member,
                name,
                options == null ? name : options.text("name", name),
                number,
                options != null && options.flag("fallback")));
      }
    }
    return constants;
  }
}
