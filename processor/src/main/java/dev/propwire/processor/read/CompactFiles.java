package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * The compact source files of Java 25, which have methods or fields outside any class. The compiler
 * puts all of such a file into an implicit class, whose name no other source may use.
 */
public final class CompactFiles {
  private CompactFiles() {}

  /** Returns whether a top-level class is implicit. The one sign is that its name finds nothing. */
  public static boolean isImplicit(Elements elements, TypeElement root) {
    return Mirrors.packageOf(root).isEmpty()
        && elements.getTypeElement(root.getQualifiedName()) == null;
  }

  /** Returns the one error for a compact file with annotations. */
  public static Problems.Problem refuse(TypeElement root) {
    return new Problems.Problem(
        Tag.COMPACT_SOURCE_FILE,
        root,
        root.getSimpleName()
            + ".java is a compact source file, so generated code cannot name the classes in it. Move the annotated classes to files of their own, or put the file's methods and fields into a class: class "
            + root.getSimpleName()
            + " { ... }");
  }

  /**
   * Returns the name from which the stand-ins for a type in a compact file get theirs. Such a type
   * looks like a top-level one, so its author expects {@code PetSerializer}, unless the type
   * implements an interface such as {@code Hello_PetProperties}.
   */
  public static ClassName nameAsMeant(TypeElement type) {
    ClassName name = ClassName.get(type);
    List<String> names = name.simpleNames();
    return names.size() == 1 || SignallingReader.namesInterface(type)
        ? name
        : ClassName.get("", names.get(1), names.stream().skip(2).toArray(String[]::new));
  }
}
