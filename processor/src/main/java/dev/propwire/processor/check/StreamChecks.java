package dev.propwire.processor.check;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.WireType;

/** The rules for what one property says about streams. */
final class StreamChecks {
  private static final TypeName BOOLEANS = ArrayTypeName.of(TypeName.BOOLEAN);

  private final ClassModel model;
  private final Property property;
  private final Problems problems;

  StreamChecks(ClassModel model, Property property, Problems problems) {
    this.model = model;
    this.property = property;
    this.problems = problems;
  }

  void run() {
    revisionIsNotNegative();
    StreamLayout layout = property.declaration().streamAs();
    if (layout != null && !(innermost(property.wire(), false) instanceof WireType.Opaque)) {
      typeFits(layout.value());
      if (layout.isSized()) {
        sizeIsSound(layout);
        sizeFits(layout);
      }
    }
  }

  private void revisionIsNotNegative() {
    if (property.declaration().since() < 0) {
      report(Tag.INVALID_REVISION, "has a negative since. Count revisions from 1.");
    }
  }

  private void typeFits(String type) {
    WireType value = innermost(property.wire(), type.equals("BITS"));
    String holds = "holds " + Names.brief(value.type()) + ", but " + type;
    if (isText(type) && !is(value, Scalar.STRING)) {
      report(
          Tag.INVALID_STREAM_AS,
          holds + " is for strings. Remove @StreamAs, or convert it to a String.");
    } else if (type.equals("BITS") && !value.type().equals(BOOLEANS)) {
      report(
          Tag.INVALID_STREAM_AS,
          holds + " is for a boolean[]. Remove @StreamAs, or change the type.");
    } else if (StreamLayout.isInteger(type)
        && !(value instanceof WireType.Enumeration)
        && !(value instanceof WireType.Simple simple && simple.scalar().isInteger())) {
      report(
          Tag.INVALID_STREAM_AS,
          holds + " is for integers and enums. Remove @StreamAs, or change the type.");
    }
  }

  private void sizeIsSound(StreamLayout layout) {
    Integer length = layout.length();
    if (length == null && !StreamLayout.isInteger(layout.count())) {
      report(Tag.INVALID_STREAM_AS, "has the count " + layout.count() + ". Name an integer type.");
    } else if (length != null && !layout.count().equals(StreamLayout.NATURAL)) {
      report(
          Tag.INVALID_STREAM_AS,
          "has a fixed length, so no count stands before it. Remove count or length.");
    } else if (length != null && length < 1) {
      report(Tag.INVALID_STREAM_AS, "has the length " + length + ". Make it 1 or more.");
    }
  }

  private void sizeFits(StreamLayout layout) {
    WireType outer = outermost(property.wire());
    if (!(outer instanceof WireType.Sequence
        || outer instanceof WireType.Mapping
        || is(outer, Scalar.BYTES)
        || (is(outer, Scalar.STRING) && isText(layout.value())))) {
      report(
          Tag.INVALID_STREAM_AS,
          "holds "
              + Names.brief(outer.type())
              + ", but count and length are for collections, arrays, maps, and strings as UTF8 or CSTRING. Remove the option, or change the type.");
    }
  }

  private static boolean isText(String type) {
    return type.equals("UTF8") || type.equals("CSTRING");
  }

  private static boolean is(WireType wire, Scalar scalar) {
    return wire instanceof WireType.Simple simple && simple.scalar() == scalar;
  }

  /** Returns the type within optionals and converters. */
  private static WireType outermost(WireType wire) {
    if (wire instanceof WireType.Converted converted) {
      return outermost(converted.stored());
    }
    return wire instanceof WireType.Maybe maybe ? outermost(maybe.content()) : wire;
  }

  /** Returns the type of the values within containers and converters. */
  private static WireType innermost(WireType wire, boolean stopsAtBits) {
    if (wire instanceof WireType.Converted converted) {
      return innermost(converted.stored(), stopsAtBits);
    }
    return wire instanceof WireType.Nested
            || wire.parts().isEmpty()
            || (stopsAtBits && wire.type().equals(BOOLEANS))
        ? wire
        : innermost(wire.parts().get(wire.parts().size() - 1), stopsAtBits);
  }

  private void report(Tag tag, String message) {
    problems.add(
        tag,
        property.origin(),
        model.className().simpleName() + "." + property.name() + " " + message);
  }
}
