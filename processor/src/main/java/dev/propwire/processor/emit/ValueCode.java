package dev.propwire.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.WireType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The calls that read and write one value in hot code. Common types go straight to the reader or
 * writer, common containers get helper methods of their own, and the rest use a runtime codec.
 */
final class ValueCode {
  private static final Map<Scalar, String> DIRECT =
      Map.of(
          Scalar.BOOLEAN,
          "Boolean",
          Scalar.INT,
          "Int",
          Scalar.LONG,
          "Long",
          Scalar.FLOAT,
          "Float",
          Scalar.DOUBLE,
          "Double",
          Scalar.STRING,
          "String",
          Scalar.BOXED_BOOLEAN,
          "BoxedBoolean",
          Scalar.BOXED_INT,
          "BoxedInt",
          Scalar.BOXED_LONG,
          "BoxedLong",
          Scalar.BOXED_DOUBLE,
          "BoxedDouble");
  private static final Map<Scalar, String> DIRECT_ARRAYS =
      Map.of(Scalar.INT, "IntArray", Scalar.LONG, "LongArray", Scalar.DOUBLE, "DoubleArray");

  private final CodecTable parts;
  private final Map<WireType, String> helperNames = new HashMap<>();
  private final NameAllocator names = new NameAllocator();
  private final List<MethodSpec> helpers = new ArrayList<>();

  ValueCode(CodecTable parts) {
    this.parts = parts;
  }

  /** Returns the helper methods that the calls so far need. */
  List<MethodSpec> helpers() {
    return helpers;
  }

  CodecTable parts() {
    return parts;
  }

  /**
   * Returns a statement that writes {@code value} to {@code out}, which may be a call that writes a
   * key.
   */
  CodeBlock write(WireType wire, CodeBlock out, CodeBlock value) {
    String direct = directName(wire);
    if (direct != null) {
      return CodeBlock.of("$L.write$L($L)", out, direct, value);
    } else if (ContainerCode.implementationOf(wire) != null) {
      return CodeBlock.of("write$L($L, $L)", helperName(wire), out, value);
    }
    return CodeBlock.of("$L.write($L, $L)", codecOf(wire), out, value);
  }

  /** Returns an expression that reads a value from {@code in}. */
  CodeBlock read(WireType wire) {
    String direct = directName(wire);
    if (direct != null) {
      return CodeBlock.of("in.read$L()", direct);
    } else if (ContainerCode.implementationOf(wire) != null) {
      return CodeBlock.of("read$L(in)", helperName(wire));
    }
    return CodeBlock.of("$L.read(in)", codecOf(wire));
  }

  private CodeBlock codecOf(WireType wire) {
    return wire instanceof WireType.Nested nested && nested.arguments().isEmpty()
        ? parts.create(wire)
        : parts.cached(wire);
  }

  private static @Nullable String directName(WireType wire) {
    if (wire instanceof WireType.Sequence array
        && array.isArray()
        && array.element() instanceof WireType.Simple element) {
      return DIRECT_ARRAYS.get(element.scalar());
    }
    return wire instanceof WireType.Simple simple ? DIRECT.get(simple.scalar()) : null;
  }

  private String helperName(WireType wire) {
    String name = helperNames.get(wire);
    if (name == null) {
      name = names.newName(describe(wire));
      helperNames.put(wire, name);
      for (FastPath format : FastPath.values()) {
        ContainerCode code = new ContainerCode(this, format, wire);
        helpers.addAll(List.of(code.writer("write" + name), code.reader("read" + name)));
      }
    }
    return name;
  }

  /** Returns a name such as {@code ListOfPet}. */
  private static String describe(WireType wire) {
    if (wire instanceof WireType.Sequence array && array.isArray()) {
      return "ArrayOf" + describe(array.element());
    }
    TypeName erased = wire instanceof WireType.Variable ? wire.type() : WireType.erase(wire.type());
    String name =
        Names.capitalize(
            erased instanceof ClassName type
                ? type.simpleName()
                : Names.brief(erased).replace("[]", "s"));
    return wire.parts().isEmpty() || wire instanceof WireType.Converted
        ? name
        : wire.parts().stream()
            .map(ValueCode::describe)
            .collect(Collectors.joining("And", name + "Of", ""));
  }
}
