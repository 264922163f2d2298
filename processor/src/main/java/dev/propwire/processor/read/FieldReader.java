package dev.propwire.processor.read;

import com.palantir.javapoet.ClassName;
import dev.propwire.processor.model.Declaration;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the properties of a class: from its source or, for a compiled class, from what was
 * generated for it.
 */
final class FieldReader {
  private static final String INHERITED_PROPERTY = "dev.propwire.internal.codec.InheritedProperty";

  private final Catalog catalog;
  private final Mirrors mirrors;

  FieldReader(Catalog catalog, Mirrors mirrors) {
    this.catalog = catalog;
    this.mirrors = mirrors;
  }

  /** Returns the properties, superclass first and in each class its fields and then its getters. */
  List<Field> read(TypeElement type) {
    TypeElement access =
        catalog.isBeingCompiled(type)
            ? null
            : catalog.generated(type, Names.access(ClassName.get(type)));
    if (access != null) {
      return readCompiled(type, access);
    }
    List<Field> fields = new ArrayList<>();
    TypeElement parent = catalog.parentOf(type);
    if (parent != null) {
      DeclaredType parentType =
          Objects.requireNonNull(
              mirrors.supertype(type.asType(), parent.getQualifiedName().toString()));
      Map<String, TypeMirror> bindings = mirrors.bind(parent.getTypeParameters(), parentType);
      for (Field field : read(parent)) {
        TypeMirror inherited = mirrors.substitute(field.type(), bindings);
        boolean hasSetter =
            field.is(Trait.GETTER)
                && Getters.setterOf(type, field.name(), inherited, mirrors) != null;
        fields.add(
            new Field(
                hasSetter ? field.declaration().withSetter() : field.declaration(),
                inherited,
                null,
                field.converter()));
      }
    }
    List<ExecutableElement> getters = Getters.annotatedIn(type);
    for (VariableElement field : inDeclarationOrder(type)) {
      if (isProperty(field)) {
        fields.add(readField(field, getters));
      }
    }
    for (ExecutableElement getter : getters) {
      if (catalog.declaresProperty(getter) && Getters.faultOf(getter, mirrors) == null) {
        fields.add(readGetter(type, getter));
      }
    }
    return fields;
  }

  /** ecj lists the fields of a record by name, but its components as they were declared. */
  private static List<VariableElement> inDeclarationOrder(TypeElement type) {
    List<VariableElement> fields = ElementFilter.fieldsIn(type.getEnclosedElements());
    if (type.getKind() != ElementKind.RECORD) {
      return fields;
    }
    List<String> components = type.getRecordComponents().stream().map(Mirrors::simpleName).toList();
    return fields.stream()
        .sorted(Comparator.comparingInt(field -> components.indexOf(Mirrors.simpleName(field))))
        .toList();
  }

  /** Returns whether {@code allFields} would take the field. */
  static boolean holdsState(VariableElement field) {
    return !Mirrors.has(field, Modifier.STATIC)
        && !Mirrors.has(field, Modifier.TRANSIENT)
        && !Annotation.isOn(field, "Emits")
        && !Mirrors.isClass(field.asType(), SignallingReader.NOTIFIER);
  }

  static boolean isProperty(VariableElement field) {
    if (Mirrors.has(field, Modifier.STATIC)) {
      return false;
    }
    Element owner = Mirrors.ownerOf(field);
    Annotation options = Annotation.on(owner, "PropertyClass");
    boolean all = options != null && options.flag("allFields") && holdsState(field);
    return all || Catalog.isMarked(field) || owner.getKind() == ElementKind.RECORD;
  }

  /** The annotations of a field's property may stand on its getter too. Those on the field win. */
  private static Field readField(VariableElement field, List<ExecutableElement> getters) {
    List<Element> places = new ArrayList<>(List.of(field));
    getters.stream()
        .filter(
            getter ->
                Getters.reads(getter, Mirrors.simpleName(field))
                    && field.equals(Getters.fieldOf(getter)))
        .forEach(places::add);
    Map<Trait, Boolean> traits = new EnumMap<>(Trait.class);
    traits.put(Trait.FINAL, Mirrors.has(field, Modifier.FINAL));
    traits.put(Trait.PRIVATE, Mirrors.has(field, Modifier.PRIVATE));
    traits.put(Trait.TRANSIENT, Mirrors.has(field, Modifier.TRANSIENT));
    traits.put(Trait.FIXED, field.getConstantValue() != null);
    return readDeclared(Mirrors.simpleName(field), field.asType(), places, traits);
  }

  private Field readGetter(TypeElement type, ExecutableElement getter) {
    String name = Getters.propertyName(getter);
    Map<Trait, Boolean> traits = new EnumMap<>(Trait.class);
    traits.put(Trait.GETTER, true);
    traits.put(Trait.FINAL, Getters.setterOf(type, name, getter.getReturnType(), mirrors) == null);
    return readDeclared(name, getter.getReturnType(), List.of(getter), traits);
  }

  private static @Nullable Annotation find(List<Element> places, String name) {
    return first(
        places.stream().map(place -> Annotation.on(place, name)).filter(Objects::nonNull).toList());
  }

  /**
   * Adds what the annotations say to the traits. The first of {@code places} declares the property.
   */
  private static Field readDeclared(
      String name, TypeMirror type, List<Element> places, Map<Trait, Boolean> traits) {
    String key = keyOf(name, Mirrors.ownerOf(places.get(0)));
    Annotation property = find(places, "Property");
    Annotation notify = find(places, "Notify");
    Annotation byDefault = find(places, "Default");
    Annotation convertWith = find(places, "ConvertWith");
    Annotation streamAs = find(places, "StreamAs");
    traits.put(Trait.REQUIRED, property != null && property.flag("required"));
    traits.put(Trait.IDENTITY, property != null && property.flag("identity"));
    traits.put(Trait.NOTIFY, notify != null);
    traits.put(Trait.READ_ONLY, notify != null && notify.flag("readOnly"));
    traits.put(Trait.CONSTANT, find(places, "Constant") != null);
    traits.put(Trait.DEFAULT, byDefault != null);
    traits.put(Trait.CHILDREN, find(places, "DefaultProperty") != null);
    traits.values().removeIf(has -> !has);
    Object converter = convertWith == null ? null : convertWith.value("value");
    Declaration declaration =
        new Declaration(
            name,
            property == null ? key : property.text("name", key),
            property == null ? List.of() : property.texts("aliases"),
            Collections.unmodifiableSet(traits.keySet()),
            byDefault != null && byDefault.value("value") instanceof String text ? text : null,
            converterName(converter),
            streamAs == null ? null : layoutOf(streamAs),
            property == null ? 0 : property.integer("since", 0));
    return new Field(declaration, type, places.get(0), converter);
  }

  static StreamLayout layoutOf(Annotation streamAs) {
    int length = streamAs.integer("length", -1);
    return new StreamLayout(
        Objects.requireNonNullElse(streamAs.enumName("value"), StreamLayout.NATURAL),
        Objects.requireNonNullElse(streamAs.enumName("count"), StreamLayout.NATURAL),
        length == -1 ? null : length);
  }

  private static @Nullable ClassName converterName(@Nullable Object converter) {
    return converter instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED
        ? ClassName.get(Mirrors.elementOf(type))
        : null;
  }

  private static String keyOf(String name, Element owner) {
    Annotation options = Annotation.on(owner, "PropertyClass");
    return switch (options == null ? "" : String.valueOf(options.enumName("naming"))) {
      case "SNAKE_CASE" -> Names.separated(name, '_');
      case "KEBAB_CASE" -> Names.separated(name, '-');
      case "PASCAL_CASE" -> Names.capitalize(name);
      default -> name;
    };
  }

  private List<Field> readCompiled(TypeElement type, TypeElement access) {
    SortedMap<Integer, Field> fields = new TreeMap<>();
    for (ExecutableElement getter : ElementFilter.methodsIn(access.getEnclosedElements())) {
      Annotation facts = Annotation.named(getter, INHERITED_PROPERTY);
      if (facts == null) {
        continue;
      }
      Set<Trait> traits = EnumSet.noneOf(Trait.class);
      facts.texts("traits").forEach(trait -> traits.add(Trait.valueOf(trait)));
      String streamAs = first(facts.texts("streamAs"));
      Object converter = first(facts.values("converter"));
      Declaration declaration =
          new Declaration(
              facts.text("name", ""),
              facts.text("key", ""),
              facts.texts("aliases"),
              traits,
              first(facts.texts("defaultText")),
              converterName(converter),
              streamAs == null
                  ? null
                  : new StreamLayout(
                      streamAs,
                      facts.text("streamCount", StreamLayout.NATURAL),
                      (Integer) facts.value("streamLength")),
              facts.integer("since", 0));
      TypeMirror fieldType =
          mirrors.substitute(
              getter.getReturnType(),
              mirrors.bind(getter.getTypeParameters(), (DeclaredType) type.asType()));
      fields.put(
          (Integer) facts.value("index"), new Field(declaration, fieldType, null, converter));
    }
    return List.copyOf(fields.values());
  }

  private static <T> @Nullable T first(List<T> list) {
    return list.isEmpty() ? null : list.get(0);
  }
}
