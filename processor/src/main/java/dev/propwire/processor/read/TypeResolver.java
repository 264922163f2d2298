package dev.propwire.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.EnumModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.WireType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out how the type of one property is stored, or says why it cannot be. */
final class TypeResolver {
  private static final String CONVERTER = "dev.propwire.meta.Converter";
  private static final Set<String> SORTED =
      Set.of(
          "java.util.SortedSet",
          "java.util.NavigableSet",
          "java.util.TreeSet",
          "java.util.SortedMap",
          "java.util.NavigableMap",
          "java.util.TreeMap");
  private static final Set<String> COLLECTIONS =
      Set.of(
          "java.util.Collection",
          "java.util.List",
          "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.Set",
          "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.SortedSet",
          "java.util.NavigableSet",
          "java.util.TreeSet",
          "java.util.EnumSet",
          "java.util.Queue",
          "java.util.Deque",
          "java.util.ArrayDeque",
          "java.util.concurrent.CopyOnWriteArrayList",
          "dev.propwire.signal.ObservableList",
          "dev.propwire.signal.ObservableSet");
  private static final Set<String> MAPS =
      Set.of(
          "java.util.Map",
          "java.util.HashMap",
          "java.util.LinkedHashMap",
          "java.util.SortedMap",
          "java.util.NavigableMap",
          "java.util.TreeMap",
          "java.util.EnumMap",
          "java.util.concurrent.ConcurrentMap",
          "java.util.concurrent.ConcurrentHashMap",
          "dev.propwire.signal.ObservableMap");
  private static final Map<String, WireType> OPTIONAL_CONTENT =
      Map.of(
          "java.util.OptionalInt", new WireType.Simple(TypeName.INT.box(), Scalar.BOXED_INT),
          "java.util.OptionalLong", new WireType.Simple(TypeName.LONG.box(), Scalar.BOXED_LONG),
          "java.util.OptionalDouble",
              new WireType.Simple(TypeName.DOUBLE.box(), Scalar.BOXED_DOUBLE));

  /**
   * Real types are far shallower; only a converter or a bound that leads back to itself gets here.
   */
  private static final int MAX_DEPTH = 32;

  private final Catalog catalog;
  private final Mirrors mirrors;
  private final TypeElement owner;
  private final Element origin;
  private final String subject;
  private final Problems problems;
  private @Nullable Conversion pending;
  private int depth;

  /** A converter, with the type that it takes and the type that it stores. */
  private record Conversion(ClassName converter, TypeMirror from, TypeMirror to) {}

  /**
   * Resolves types for the generated code of {@code owner}. Errors are about {@code subject}, and
   * stand on {@code origin}.
   */
  TypeResolver(
      Catalog catalog,
      Mirrors mirrors,
      TypeElement owner,
      Element origin,
      String subject,
      Problems problems) {
    this.catalog = catalog;
    this.mirrors = mirrors;
    this.owner = owner;
    this.origin = origin;
    this.subject = subject;
    this.problems = problems;
  }

  /**
   * Resolves a property's type, applying the field's converter, if any, to the first part that it
   * takes.
   */
  WireType resolve(TypeMirror type, @Nullable Object converter) {
    if (!isNameable(type)) {
      return new WireType.Opaque(Mirrors.typeName(type));
    }
    if (converter == null) {
      return resolve(type);
    }
    Conversion conversion = readConverter(converter, Mirrors.packageOf(owner));
    if (conversion == null) {
      return new WireType.Opaque(Mirrors.typeName(type));
    } else if (Mirrors.findPart(type, part -> takes(conversion, part)) == null) {
      return fail(
          Tag.INVALID_CONVERTER,
          type,
          subject
              + " has the type "
              + Names.brief(type)
              + ", but "
              + conversion.converter().simpleName()
              + " converts "
              + Names.brief(conversion.from())
              + ". Use a converter for the field's type, or for its elements.");
    }
    pending = conversion;
    return resolve(type);
  }

  /** Resolves a type that need not be one that can be stored, and reports nothing. */
  WireType resolveOrOpaque(TypeMirror type) {
    Problems found = new Problems();
    WireType wire =
        new TypeResolver(catalog, mirrors, owner, origin, subject, found).resolve(type, null);
    return found.isEmpty() ? wire : new WireType.Opaque(Mirrors.typeName(type));
  }

  /** Returns whether generated code can name the type, and reports it if not. */
  boolean isNameable(TypeMirror type) {
    TypeMirror unresolved = Mirrors.findUnresolved(type);
    TypeMirror hidden =
        Mirrors.findPart(
            type,
            part ->
                part.getKind() == TypeKind.DECLARED
                    && !Mirrors.isAccessible(Mirrors.elementOf(part), Mirrors.packageOf(owner)));
    TypeMirror raw =
        Mirrors.findPart(
            type,
            part ->
                part.getKind() == TypeKind.DECLARED
                    && ((DeclaredType) part).getTypeArguments().isEmpty()
                    && !Mirrors.elementOf(part).getTypeParameters().isEmpty());
    if (unresolved != null) {
      problems.add(
          Tag.UNRESOLVED_TYPE,
          origin,
          subject
              + " has a type that does not exist, and that no processor generated. Check its name and its import.");
    } else if (hidden != null) {
      problems.add(
          Tag.INACCESSIBLE_TYPE,
          origin,
          subject
              + " uses "
              + Names.brief(hidden)
              + ", which generated code in this package cannot reach. Widen its access.");
    } else if (raw != null) {
      problems.add(
          Tag.RAW_TYPE,
          origin,
          subject
              + " uses the raw type "
              + Names.brief(raw)
              + ", so what it holds is unknown. Add its type arguments.");
    }
    return unresolved == null && hidden == null && raw == null;
  }

  private boolean takes(Conversion conversion, TypeMirror type) {
    if (type.getKind() == TypeKind.WILDCARD) {
      return false;
    }
    TypeMirror boxed = mirrors.box(type);
    return WireType.erase(Mirrors.typeName(boxed))
            .equals(WireType.erase(Mirrors.typeName(conversion.from())))
        && mirrors.fits(boxed, conversion.from());
  }

  private WireType resolve(TypeMirror type) {
    if (depth == MAX_DEPTH) {
      return fail(
          Tag.UNSUPPORTED_TYPE,
          type,
          subject
              + " has a type that leads back to itself through a converter or a bound. Convert to a type that does not contain it, or name a type argument.");
    }
    depth++;
    WireType wire =
        pending != null && takes(pending, type)
            ? convert(type, pending, false)
            : resolvePlain(type);
    depth--;
    return wire;
  }

  private WireType convert(TypeMirror type, Conversion conversion, boolean generated) {
    Conversion outer = pending;
    pending = null;
    WireType stored =
        generated || isNameable(conversion.to())
            ? resolve(conversion.to())
            : new WireType.Opaque(ClassName.OBJECT);
    pending = outer;
    return new WireType.Converted(
        Mirrors.typeName(type), conversion.converter(), stored, generated);
  }

  private WireType resolvePlain(TypeMirror type) {
    if (type.getKind() == TypeKind.INTERSECTION) {
      return openWildcard(type);
    }
    TypeName name = Mirrors.typeName(type);
    Scalar scalar = type.getKind() == TypeKind.TYPEVAR ? null : Scalar.named(name.toString());
    if (scalar != null) {
      return new WireType.Simple(name, scalar);
    } else if (type.getKind() == TypeKind.TYPEVAR) {
      // By element: the bound of a wildcard may hold another class's parameter of the same name.
      int index = owner.getTypeParameters().indexOf(((TypeVariable) type).asElement());
      return index < 0 ? openWildcard(type) : new WireType.Variable(name, index);
    } else if (type.getKind() == TypeKind.ARRAY) {
      WireType element = resolve(((ArrayType) type).getComponentType());
      if (element instanceof WireType.Variable) {
        return fail(
            Tag.UNSUPPORTED_TYPE,
            type,
            subject + " is an array of a type parameter, which Java cannot create. Use a List.");
      }
      return new WireType.Sequence(ArrayTypeName.of(element.type()), element);
    }
    return resolveClass((DeclaredType) type);
  }

  private WireType openWildcard(TypeMirror bound) {
    return fail(
        Tag.UNSUPPORTED_TYPE,
        bound,
        subject
            + " has a wildcard whose bound is not one known type. Name a type argument in its place.");
  }

  private WireType resolveClass(DeclaredType type) {
    TypeElement element = Mirrors.elementOf(type);
    String name = Mirrors.nameOf(type);
    Annotation convertWith = Annotation.on(element, "ConvertWith");
    boolean annotated = convertWith != null || catalog.isAnnotated(element);
    if (annotated && !catalog.hasSerializer(element)) {
      return fail(Tag.NOT_GENERATED, type, Catalog.notGenerated(element));
    } else if (convertWith != null) {
      return resolveConverted(type, convertWith, true);
    } else if (element.getKind() == ElementKind.ENUM) {
      return new WireType.Enumeration(
          ClassName.get(element),
          EnumReader.constantsOf(element).stream().map(EnumModel.Constant::text).toList(),
          annotated);
    } else if (OPTIONAL_CONTENT.containsKey(name)) {
      return new WireType.Maybe(
          ClassName.get(element), Objects.requireNonNull(OPTIONAL_CONTENT.get(name)));
    } else if (COLLECTIONS.contains(name)
        || MAPS.contains(name)
        || name.equals("java.util.Optional")) {
      return resolveContainer(type);
    } else if (!catalog.isPropertyClass(element)) {
      return unsupported(
          type,
          name.startsWith("java.")
                  || name.startsWith("javax.")
                  || name.equals(SignallingReader.NOTIFIER)
              ? "Use a supported type"
              : "Mark " + element.getSimpleName() + " with @PropertyClass");
    } else if (Catalog.isAbstract(element) && HierarchyReader.listed(element).isEmpty()) {
      return fail(
          Tag.UNSUPPORTED_TYPE,
          type,
          subject
              + " uses "
              + element.getSimpleName()
              + ", which is abstract and has no subtypes to read. Make it sealed, or list them in @PropertyClass(subtypes = ...).");
    }
    List<WireType> arguments = argumentsOf(type);
    return new WireType.Nested(parameterize(element, arguments), ClassName.get(element), arguments);
  }

  /**
   * Resolves a type that is itself marked {@code @ConvertWith}: for a use of it, or else for its
   * own serializer.
   */
  WireType resolveConverted(DeclaredType type, Annotation convertWith, boolean use) {
    TypeElement element = Mirrors.elementOf(type);
    if (use) { // What is wrong with the converter is reported once, on the type.
      TypeResolver quiet =
          new TypeResolver(catalog, mirrors, element, element, subject, new Problems());
      quiet.depth = depth;
      Conversion conversion =
          quiet.readConverter(convertWith.value("value"), Mirrors.packageOf(element));
      WireType stored =
          conversion == null
              ? new WireType.Opaque(ClassName.OBJECT)
              : quiet.resolve(conversion.to());
      if (quiet.problems.has(Tag.UNSUPPORTED_TYPE) && element.equals(owner)) {
        quiet
            .problems
            .all()
            .forEach(problem -> problems.add(problem.tag(), origin, problem.message()));
      }
      return new WireType.Converted(
          Mirrors.typeName(type),
          conversion == null ? ClassName.OBJECT : conversion.converter(),
          stored,
          true);
    }
    Conversion conversion = readConverter(convertWith.value("value"), Mirrors.packageOf(element));
    if (conversion == null) {
      return new WireType.Opaque(ClassName.OBJECT);
    } else if (!Mirrors.isClass(conversion.from(), Mirrors.nameOf(type))) {
      return fail(
          Tag.INVALID_CONVERTER,
          type,
          conversion.converter().simpleName()
              + " converts "
              + Names.brief(conversion.from())
              + ", not "
              + subject
              + ". Make it a Converter<"
              + subject
              + ", R>.");
    }
    return convert(conversion.from(), conversion, false);
  }

  private WireType resolveContainer(DeclaredType type) {
    String name = Mirrors.nameOf(type);
    List<WireType> arguments = argumentsOf(type);
    WireType first = arguments.get(0);
    TypeName typeName = parameterize(Mirrors.elementOf(type), arguments);
    TypeMirror firstType = boundOf(type, 0);
    if (SORTED.contains(name)
        && !(first instanceof WireType.Variable)
        && mirrors.supertype(firstType, "java.lang.Comparable") == null) {
      return fail(
          Tag.UNSUPPORTED_TYPE,
          type,
          subject
              + " is sorted, but "
              + Names.brief(firstType)
              + " is not Comparable, and a comparator cannot be stored. Use a Set or a Map.");
    } else if (name.startsWith("java.util.Enum") && !(first instanceof WireType.Enumeration)) {
      return fail(
          Tag.UNSUPPORTED_TYPE,
          type,
          subject
              + " needs a plain enum, known at compile time, to create its "
              + Mirrors.elementOf(type).getSimpleName()
              + ". Use a Set or a Map.");
    } else if (COLLECTIONS.contains(name)) {
      return new WireType.Sequence(typeName, first);
    } else if (MAPS.contains(name)) {
      return first.hasText()
          ? new WireType.Mapping(typeName, first, arguments.get(1))
          : fail(
              Tag.INVALID_MAP_KEY,
              type,
              subject
                  + " has keys of the type "
                  + Names.brief(firstType)
                  + ", which has no text form. Convert the keys to text with @ConvertWith, or use a list of entries.");
    } else if (first instanceof WireType.Maybe) {
      return fail(
          Tag.UNSUPPORTED_TYPE,
          type,
          subject
              + " is an Optional of an Optional, and JSON has only one null for both. Use a single Optional.");
    }
    return new WireType.Maybe(typeName, first);
  }

  private List<WireType> argumentsOf(DeclaredType type) {
    return IntStream.range(0, type.getTypeArguments().size())
        .mapToObj(i -> resolve(boundOf(type, i)))
        .toList();
  }

  /** Returns a type argument or, for a wildcard, its bound. */
  static TypeMirror boundOf(DeclaredType type, int index) {
    TypeMirror argument = type.getTypeArguments().get(index);
    if (argument.getKind() != TypeKind.WILDCARD) {
      return argument;
    }
    WildcardType wildcard = (WildcardType) argument;
    TypeMirror bound =
        wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound();
    return bound != null
        ? bound
        : ((TypeVariable) Mirrors.elementOf(type).getTypeParameters().get(index).asType())
            .getUpperBound();
  }

  private static TypeName parameterize(TypeElement raw, List<WireType> arguments) {
    return arguments.isEmpty()
        ? ClassName.get(raw)
        : ParameterizedTypeName.get(
            ClassName.get(raw), arguments.stream().map(WireType::type).toArray(TypeName[]::new));
  }

  private @Nullable Conversion readConverter(@Nullable Object value, String fromPackage) {
    if (!(value instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
      problems.add(
          Tag.UNRESOLVED_TYPE,
          origin,
          subject
              + " has a converter that does not exist, and that no processor generated. Check its name and its import.");
      return null;
    }
    DeclaredType converter = mirrors.supertype(type, CONVERTER);
    if (converter == null
        || converter.getTypeArguments().isEmpty()
        || !Mirrors.elementOf(type).getTypeParameters().isEmpty()) {
      problems.add(
          Tag.INVALID_CONVERTER,
          origin,
          Names.brief(type)
              + " is not a converter for "
              + subject
              + ". Make it a class without type parameters that implements Converter<T, R>.");
      return null;
    }
    TypeElement element = Mirrors.elementOf(type);
    boolean constructible =
        ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().isEmpty()
                        && constructor.getThrownTypes().isEmpty()
                        && Mirrors.isAccessible(constructor, fromPackage));
    if (!constructible || Mirrors.has(element, Modifier.ABSTRACT) || ClassReader.isInner(element)) {
      problems.add(
          Tag.INVALID_CONVERTER,
          origin,
          "Generated code cannot create "
              + element.getSimpleName()
              + ", the converter for "
              + subject
              + ". Make it a top-level or static class with an accessible constructor that has no parameters and no throws clause.");
      return null;
    }
    return new Conversion(
        ClassName.get(element),
        converter.getTypeArguments().get(0),
        converter.getTypeArguments().get(1));
  }

  private WireType unsupported(TypeMirror type, String wayOut) {
    return fail(
        Tag.UNSUPPORTED_TYPE,
        type,
        subject
            + " uses "
            + Names.brief(type)
            + ", which cannot be stored. "
            + wayOut
            + ", or add @ConvertWith.");
  }

  private WireType fail(Tag tag, TypeMirror type, String message) {
    problems.add(tag, origin, message);
    return new WireType.Opaque(Mirrors.typeName(type));
  }
}
