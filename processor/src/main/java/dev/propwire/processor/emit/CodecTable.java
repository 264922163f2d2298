package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the runtime codecs that one generated codec uses: first one for each property, then those
 * for types within them.
 */
final class CodecTable {
  private record Part(WireType wire, @Nullable StreamLayout streamAs) {}

  private final List<Part> parts = new ArrayList<>();
  private final @Nullable TypeName self;

  /** Takes the properties, and the type that the codec itself handles. */
  CodecTable(List<Property> properties, @Nullable TypeName self) {
    properties.forEach(
        property -> parts.add(new Part(property.wire(), property.declaration().streamAs())));
    this.self = self;
  }

  int count() {
    return parts.size();
  }

  /** Returns an expression for the cached codec of a type. */
  CodeBlock cached(WireType wire) {
    Part part = new Part(wire, null);
    if (!parts.contains(part)) {
      parts.add(part);
    }
    return at(parts.indexOf(part), wire);
  }

  /** Returns an expression for the part at {@code index}, which is of the given type. */
  static CodeBlock at(int index, WireType wire) {
    return CodeBlock.of("this.<$T>part($L)", wire.type().box(), index);
  }

  /**
   * Returns the class of each part if all are of built-in types, which the runtime knows by their
   * class; else null.
   */
  @Nullable CodeBlock builtInClasses() {
    boolean plain =
        !parts.isEmpty()
            && parts.size() <= Code.MAX_CASES
            && parts.stream()
                .allMatch(
                    part -> part.wire() instanceof WireType.Simple && part.streamAs() == null);
    return plain
        ? Code.list(
            parts.stream().map(part -> CodeBlock.of("$T.class", part.wire().type())).toList())
        : null;
  }

  /** Returns the expression that makes each part. */
  SortedMap<Integer, CodeBlock> cases() {
    SortedMap<Integer, CodeBlock> cases = new TreeMap<>();
    for (Part part : parts) {
      CodeBlock codec = create(part.wire());
      cases.put(cases.size(), part.streamAs() == null ? codec : streamedAs(codec, part.streamAs()));
    }
    return cases;
  }

  private static CodeBlock streamedAs(CodeBlock codec, StreamLayout layout) {
    return layout.isSized()
        ? CodeBlock.of(
            "$L.streamedAs($S, $S, $L)",
            codec,
            layout.value(),
            layout.count(),
            Objects.requireNonNullElse(layout.length(), -1))
        : CodeBlock.of("$L.streamedAs($S)", codec, layout.value());
  }

  /** Returns an expression that makes the codec of a type. */
  CodeBlock create(WireType wire) {
    TypeName erased = WireType.erase(wire.type());
    if (wire instanceof WireType.Simple) {
      return builtIn(erased);
    } else if (wire instanceof WireType.Enumeration constants) {
      return constants.generated()
          ? generated(constants.type())
          : CodeBlock.of("$T.plainEnum($T.class)", RuntimeTypes.CODECS, erased);
    } else if (wire instanceof WireType.Sequence
        || wire instanceof WireType.Mapping
        || wire instanceof WireType.Maybe) {
      String kind =
          wire instanceof WireType.Sequence
              ? "sequence"
              : wire instanceof WireType.Mapping ? "map" : "optional";
      return CodeBlock.of(
          "$T.$L($T.class, $L)", RuntimeTypes.CODECS, kind, erased, createAll(wire.parts()));
    } else if (wire instanceof WireType.Nested nested) {
      if (nested.arguments().isEmpty()) {
        return CodeBlock.of("$L.INSTANCE", Code.statics(Names.codec(nested.raw())));
      }
      return nested.type().equals(self)
          ? CodeBlock.of("this")
          : CodeBlock.of(
              "$L.INSTANCE.with($L)",
              Code.statics(Names.codec(nested.raw())),
              createAll(nested.arguments()));
    } else if (wire instanceof WireType.Variable variable) {
      return CodeBlock.of("argument($L)", variable.index());
    } else if (wire instanceof WireType.Converted converted) {
      return converted.generated()
          ? generated((ClassName) erased)
          : CodeBlock.of(
              "$T.converted($T.class, new $T(), $L)",
              RuntimeTypes.META_INTERNALS,
              erased,
              converted.converter(),
              create(converted.stored()));
    }
    return builtIn(ClassName.OBJECT);
  }

  /** Returns an expression for the codec of a built-in type without type arguments. */
  static CodeBlock builtIn(TypeName type) {
    return CodeBlock.of("$T.of($T.class)", RuntimeTypes.CODECS, type);
  }

  private CodeBlock createAll(List<WireType> wires) {
    return Code.list(wires.stream().map(this::create).toList());
  }

  private static CodeBlock generated(ClassName type) {
    return CodeBlock.of(
        "$T.codecOf($L.INSTANCE)",
        RuntimeTypes.META_INTERNALS,
        Code.statics(Names.serializer(type)));
  }
}
