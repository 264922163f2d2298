package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.WireType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Hands out the names of variables and constants in the code for one class. None may equal the
 * first word of a type's name, as a variable {@code a} would hide the package of {@code a.Item}.
 */
final class Scope {
  private static final List<String> OUR_NAMES =
      List.of(
          "in",
          "out",
          "object",
          "key",
          "seen",
          "slots",
          "omitted",
          "previous",
          "e",
          "KEYS",
          "INSTANCE",
          "java",
          "dev");

  private final NameAllocator names = new NameAllocator();
  private final Map<String, String> allocated = new HashMap<>();

  Scope(ClassModel model) {
    Set<String> taken = new TreeSet<>(OUR_NAMES);
    addFirstWords(model.className(), taken);
    if (model.parent() != null) {
      addFirstWords(model.parent(), taken);
    }
    model.wireTypes().forEach(wire -> addFirstWords(wire, taken));
    taken.forEach(names::newName);
  }

  private static void addFirstWords(WireType wire, Set<String> taken) {
    if (WireType.erase(wire.type()) instanceof ClassName name) {
      addFirstWords(name, taken);
    }
    wire.parts().forEach(part -> addFirstWords(part, taken));
  }

  private static void addFirstWords(ClassName type, Set<String> taken) {
    taken.add(type.canonicalName().replaceAll("\\..*", ""));
    taken.add(Names.serializer(type).simpleName());
  }

  private String allocate(String role, Property property, String wish) {
    return allocated.computeIfAbsent(role + " " + property.name(), unused -> names.newName(wish));
  }

  /** Returns the name of a variable or parameter that holds a property's value. */
  String local(Property property) {
    String name = property.name();
    // One that starts with a capital could hide a class, such as Failure.
    return allocate(
        "local",
        property,
        Character.isUpperCase(name.charAt(0)) ? name.toLowerCase(Locale.ROOT) : name);
  }

  /** Returns the name of a property's constant, such as {@code SHOE_SIZE_KEY}. */
  String constant(Property property, String suffix) {
    return allocate(suffix, property, Names.constant(property.name()) + suffix);
  }

  /** Returns a name that nothing else has. */
  String fresh(String wish) {
    return names.newName(wish);
  }
}
