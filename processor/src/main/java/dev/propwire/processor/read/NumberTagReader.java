package dev.propwire.processor.read;

import dev.propwire.processor.model.NumberTag;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.Tag;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads the number that tags a class in Qt streams. A root checks those of its hierarchy. */
final class NumberTagReader {
  private final Catalog catalog;
  private final Set<TypeElement> roots;
  private final TypeElement type;
  private final Problems problems;

  NumberTagReader(Catalog catalog, HierarchyReader hierarchy, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.roots = hierarchy.rootsOf(type);
    this.type = type;
    this.problems = problems;
  }

  /** Reports a {@code @StreamAs} on a type that is not the root of a hierarchy. */
  static void refuseStreamAs(TypeElement type, Problems problems) {
    if (Annotation.isOn(type, "StreamAs")) {
      problems.add(
          Tag.INVALID_STREAM_AS,
          type,
          type.getSimpleName()
              + " is not the root of a hierarchy, so @StreamAs has no tags to apply to. Move it to the root, or to a property.");
    }
  }

  @Nullable NumberTag read() {
    if (roots.contains(type)) {
      checkRoot();
    } else {
      refuseStreamAs(type, problems);
    }
    Long number = numberOf(type);
    if (number == null) {
      return null;
    } else if (roots.isEmpty() || Catalog.isAbstract(type)) {
      report(
          Tag.INVALID_CLASS_OPTION,
          type,
          "is never named by a tag, so its number has no effect. Set it on the concrete classes of a hierarchy.");
      return null;
    }
    List<String> types =
        roots.stream().map(NumberTagReader::tagTypeOf).distinct().sorted().toList();
    String tagType = types.get(0);
    if (types.size() > 1) {
      report(
          Tag.TAG_CLASH,
          type,
          "is in hierarchies with the different tag types "
              + types
              + ". Give their roots the same @StreamAs.");
    } else if (StreamLayout.isInteger(tagType) && !StreamLayout.holds(tagType, number)) {
      report(
          Tag.INVALID_CLASS_OPTION,
          type,
          "has the number "
              + number
              + ", which "
              + tagType
              + " cannot hold. Change it, or set another type with @StreamAs on the root.");
    }
    return new NumberTag(tagType, number);
  }

  private void checkRoot() {
    Set<TypeElement> members = new LinkedHashSet<>();
    collect(type, members);
    members.removeIf(member -> Catalog.isAbstract(member) || !catalog.isPropertyClass(member));
    boolean numbered = members.stream().anyMatch(member -> numberOf(member) != null);
    if (numbered) {
      checkNumbers(members);
    }
    Annotation streamAs = Annotation.on(type, "StreamAs");
    if (streamAs == null) {
      return;
    }
    StreamLayout layout = FieldReader.layoutOf(streamAs);
    if (layout.isSized() || !StreamLayout.isInteger(layout.value())) {
      report(
          Tag.INVALID_STREAM_AS,
          type,
          "has a @StreamAs for its tags, which takes an integer type and nothing else. Name one, or remove it.");
    } else if (!numbered) {
      report(
          Tag.INVALID_STREAM_AS,
          type,
          "has a @StreamAs for its tags, but they are names. Give each subtype a @PropertyClass(number = ...), or remove it.");
    }
  }

  private void checkNumbers(Set<TypeElement> members) {
    Map<Long, TypeElement> byNumber = new HashMap<>();
    for (TypeElement member : members) {
      Long number = numberOf(member);
      TypeElement other = number == null ? null : byNumber.putIfAbsent(number, member);
      if (number == null) {
        report(
            Tag.INVALID_SUBTYPE,
            member,
            "has no number, but other classes of "
                + type.getSimpleName()
                + " have. Give it one with @PropertyClass(number = ...).");
      } else if (other != null) {
        report(
            Tag.TAG_CLASH,
            member,
            "and " + other.getSimpleName() + " both have the number " + number + ". Change one.");
      }
    }
  }

  private static void collect(TypeElement member, Set<TypeElement> members) {
    if (members.add(member)) {
      HierarchyReader.subtypesOf(member).forEach(subtype -> collect(subtype, members));
    }
  }

  private static @Nullable Long numberOf(TypeElement member) {
    Annotation options = Annotation.on(member, "PropertyClass");
    return options != null
            && options.value("number") instanceof Number number
            && number.longValue() != Long.MIN_VALUE
        ? number.longValue()
        : null;
  }

  private static String tagTypeOf(TypeElement root) {
    Annotation streamAs = Annotation.on(root, "StreamAs");
    return streamAs == null ? "INT32" : FieldReader.layoutOf(streamAs).value();
  }

  private void report(Tag tag, TypeElement subject, String message) {
    problems.add(
        tag,
        catalog.isBeingCompiled(subject) ? subject : type,
        subject.getSimpleName() + " " + message);
  }
}
