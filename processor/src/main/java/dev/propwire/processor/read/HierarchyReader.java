package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one class's place in a hierarchy: its subtypes, and the key of its tag. */
final class HierarchyReader {
  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement type;
  private final Problems problems;

  HierarchyReader(Catalog catalog, Mirrors mirrors, TypeElement type, Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.type = type;
    this.problems = problems;
  }

  /**
   * Returns the listed or else the permitted subtypes; one that is not resolved may come as a
   * string.
   */
  static List<?> listed(TypeElement type) {
    Annotation options = Annotation.on(type, "PropertyClass");
    List<Object> listed = options == null ? List.of() : options.values("subtypes");
    return listed.isEmpty() && Mirrors.has(type, Modifier.SEALED)
        ? type.getPermittedSubclasses()
        : listed;
  }

  static List<TypeElement> subtypesOf(TypeElement type) {
    return listed(type).stream()
        .filter(item -> item instanceof TypeMirror mirror && mirror.getKind() == TypeKind.DECLARED)
        .map(item -> Mirrors.elementOf((TypeMirror) item))
        .distinct()
        .toList();
  }

  /** Returns the key of the tag, or null if the class is in no hierarchy. */
  @Nullable String readTagKey() {
    Set<String> inherited = inheritedTagKeys(type);
    Annotation options = Annotation.on(type, "PropertyClass");
    String own =
        options != null && options.value("discriminator") instanceof String key ? key : null;
    if (inherited.size() > 1) {
      problems.add(
          Tag.TAG_CLASH,
          type,
          type.getSimpleName()
              + " is in hierarchies with the different tag keys "
              + inherited
              + ". Give them the same discriminator.");
    } else if (own != null
        && (inherited.isEmpty() ? listed(type).isEmpty() : !inherited.contains(own))) {
      problems.add(
          Tag.INVALID_CLASS_OPTION,
          type,
          "The discriminator of "
              + type.getSimpleName()
              + " has no effect, as it is not the root of a hierarchy. Set it on the root.");
    }
    return tagKeys(type).stream().findFirst().orElse(null);
  }

  /** Returns whether the class is in a hierarchy, and not its root. */
  boolean inheritsTagKey() {
    return !inheritedTagKeys(type).isEmpty();
  }

  private Set<String> tagKeys(TypeElement member) {
    Set<String> inherited = inheritedTagKeys(member);
    if (!inherited.isEmpty() || listed(member).isEmpty()) {
      return inherited;
    }
    Annotation options = Annotation.on(member, "PropertyClass");
    return Set.of(options == null ? "type" : options.text("discriminator", "type"));
  }

  private Set<String> inheritedTagKeys(TypeElement member) {
    Set<String> keys = new TreeSet<>();
    parentsOf(member).forEach(parent -> keys.addAll(tagKeys(parent)));
    return keys;
  }

  /** Returns the types that list {@code member} as a subtype. */
  private List<TypeElement> parentsOf(TypeElement member) {
    List<TypeElement> parents = new ArrayList<>();
    for (DeclaredType supertype : mirrors.supertypes(member)) {
      TypeElement parent = Mirrors.elementOf(supertype);
      if (!listed(parent).isEmpty()
          && catalog.isPropertyClass(parent)
          && subtypesOf(parent).contains(member)) {
        parents.add(parent);
      }
    }
    return parents;
  }

  /** Returns the roots of the hierarchies that {@code member} is in, which may be itself. */
  Set<TypeElement> rootsOf(TypeElement member) {
    Set<TypeElement> roots = new LinkedHashSet<>();
    parentsOf(member).forEach(parent -> roots.addAll(rootsOf(parent)));
    return roots.isEmpty() && !listed(member).isEmpty() ? Set.of(member) : roots;
  }

  List<WireType.Nested> readSubtypes() {
    for (Object item : listed(type)) {
      if (!(item instanceof TypeMirror mirror) || mirror.getKind() == TypeKind.ERROR) {
        problems.add(
            Tag.UNRESOLVED_TYPE,
            type,
            type.getSimpleName()
                + " has a subtype that does not exist, and that no processor generated. Check its name and its import.");
      } else if (mirror.getKind() != TypeKind.DECLARED) {
        problems.add(
            Tag.INVALID_SUBTYPE,
            type,
            Names.brief(mirror)
                + " is not a subtype of "
                + type.getSimpleName()
                + ". Take it off the list.");
      }
    }
    List<WireType.Nested> subtypes =
        subtypesOf(type).stream().map(this::readSubtype).filter(Objects::nonNull).toList();
    checkNames(type, new HashMap<>(), new HashSet<>());
    return subtypes;
  }

  private WireType.@Nullable Nested readSubtype(TypeElement subtype) {
    Element origin = catalog.isBeingCompiled(subtype) ? subtype : type;
    String names = subtype.getSimpleName() + ", a subtype of " + type.getSimpleName() + ", ";
    DeclaredType asParent = mirrors.supertype(subtype.asType(), type.getQualifiedName().toString());
    if (asParent == null || subtype.equals(type)) {
      problems.add(
          Tag.INVALID_SUBTYPE,
          type,
          subtype.getSimpleName()
              + " is not a subtype of "
              + type.getSimpleName()
              + ". Take it off the list.");
    } else if (!catalog.isPropertyClass(subtype)) {
      boolean fixable =
          subtype.getKind() != ElementKind.ENUM && !Annotation.isOn(subtype, "ConvertWith");
      problems.add(
          Tag.INVALID_SUBTYPE,
          origin,
          names
              + "is not a property class. "
              + (fixable ? "Mark it with @PropertyClass." : "Wrap it in a record."));
    } else if (!catalog.hasSerializer(subtype)) {
      problems.add(Tag.NOT_GENERATED, type, Catalog.notGenerated(subtype));
    } else if (!Mirrors.isAccessible(subtype, Mirrors.packageOf(type))) {
      problems.add(
          Tag.INACCESSIBLE_TYPE,
          origin,
          names + "cannot be reached from the package of that type. Widen its access.");
    } else {
      List<TypeName> parentArguments =
          asParent.getTypeArguments().stream().map(Mirrors::typeName).toList();
      List<WireType> arguments = new ArrayList<>();
      for (TypeParameterElement parameter : subtype.getTypeParameters()) {
        int index = parentArguments.indexOf(TypeVariableName.get(parameter));
        if (index < 0) {
          problems.add(
              Tag.INVALID_SUBTYPE,
              origin,
              names
                  + "has the type parameter "
                  + parameter
                  + ", which reading cannot learn from that type. Pass it up as a type argument.");
          return null;
        }
        arguments.add(
            new WireType.Variable(
                TypeVariableName.get(type.getTypeParameters().get(index)), index));
      }
      return new WireType.Nested(ClassName.get(subtype), ClassName.get(subtype), arguments);
    }
    return null;
  }

  private void checkNames(
      TypeElement member, Map<String, TypeElement> byName, Set<TypeElement> visited) {
    if (!visited.add(member)) {
      return;
    }
    TypeElement other =
        Catalog.isAbstract(member) ? null : byName.putIfAbsent(Catalog.nameOf(member), member);
    if (other != null) {
      problems.add(
          Tag.TAG_CLASH,
          catalog.isBeingCompiled(member) ? member : type,
          other.getQualifiedName()
              + " and "
              + member.getQualifiedName()
              + " both have the tag \""
              + Catalog.nameOf(member)
              + "\". Rename one with @PropertyClass(name = ...).");
    }
    subtypesOf(member).forEach(subtype -> checkNames(subtype, byName, visited));
  }
}
