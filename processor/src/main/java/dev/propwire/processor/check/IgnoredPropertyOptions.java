package dev.propwire.processor.check;

import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.Declaration;
import dev.propwire.processor.model.InterfaceMethod;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.StreamLayout;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.LinkedHashMap;
import java.util.Map;

/** Warns of the options of one property that nothing would use. */
final class IgnoredPropertyOptions {
  private final ClassModel model;
  private final Property property;
  private final Problems problems;

  IgnoredPropertyOptions(ClassModel model, Property property, Problems problems) {
    this.model = model;
    this.property = property;
    this.problems = problems;
  }

  void run() {
    streamTypeIsStored();
    streamTypeSetsSomething();
    defaultIsUsed();
    converterIsReached();
    readOnlyRemovesASetter();
    identityCanDiffer();
    if (property.derived()) {
      derivedIsNeverRead();
    }
  }

  private void derivedIsNeverRead() {
    Declaration declared = property.declaration();
    Map<String, Boolean> options = new LinkedHashMap<>();
    options.put("required", declared.is(Trait.REQUIRED));
    options.put("@Default", declared.is(Trait.DEFAULT));
    options.put("@DefaultProperty", declared.is(Trait.CHILDREN));
    options.put("@StreamAs", declared.streamAs() != null);
    options.put("since", declared.since() != 0);
    options.values().removeIf(given -> !given);
    for (String option : options.keySet()) {
      report(
          "is derived, so it is never read and no stream holds it, and "
              + option
              + " has no effect. Add set"
              + property.capitalized()
              + " or a constructor parameter, or remove "
              + option
              + ".");
    }
  }

  private void identityCanDiffer() {
    if (property.is(Trait.IDENTITY) && property.is(Trait.FIXED)) {
      report(
          "is the same in every row, so identity has no effect. Mark a property that differs from row to row.");
    }
  }

  private void streamTypeIsStored() {
    if (!property.isStored() && property.declaration().streamAs() != null) {
      report(
          "is transient, so no stream holds it, and @StreamAs has no effect. Remove transient to store it, or remove @StreamAs.");
    }
  }

  private void streamTypeSetsSomething() {
    StreamLayout layout = property.declaration().streamAs();
    if (layout != null && layout.value().equals(StreamLayout.NATURAL) && !layout.isSized()) {
      report(
          "has a @StreamAs that sets nothing. Give it a type, a count or a length, or remove it.");
    }
  }

  /** A default with text is used by the creator, and that of a stored property by omitDefaults. */
  private void defaultIsUsed() {
    if (property.is(Trait.DEFAULT)
        && property.declaration().defaultText() == null
        && !property.isStored()
        && InterfaceMethod.of(property).stream()
            .noneMatch(method -> method.role() == InterfaceMethod.Role.RESET)) {
      report(
          "is transient and has no setter, so it is neither left out nor reset, and @Default has no effect. Remove @Default, or make the property writable.");
    }
  }

  /** A transient property needs its converter too: its meta-property offers a serializer. */
  private void converterIsReached() {
    if (property.declaration().converter() == null || hasOwnConversion(property.wire())) {
      return;
    }
    report(
        property.wire() instanceof WireType.Opaque
            ? "is transient and has a type that cannot be stored even when converted, so @ConvertWith has no effect. Remove it, or convert to a supported type."
            : "holds the converter's type only within a type that has a converter of its own, so @ConvertWith has no effect. Remove it, or convert the outer type.");
  }

  private static boolean hasOwnConversion(WireType wire) {
    if (wire instanceof WireType.Converted converted) {
      return !converted.generated();
    }
    return wire.parts().stream().anyMatch(IgnoredPropertyOptions::hasOwnConversion);
  }

  private void readOnlyRemovesASetter() {
    if (property.is(Trait.READ_ONLY) && property.is(Trait.FINAL) && property.is(Trait.GETTER)) {
      report("has no setter anyway, so readOnly has no effect. Remove readOnly.");
    } else if (property.is(Trait.READ_ONLY)
        && property.is(Trait.FINAL)
        && property.isObservable()) {
      report(
          "is final, so it has no setter anyway, and readOnly does not keep callers from changing its items. Remove readOnly.");
    }
  }

  private void report(String message) {
    problems.add(
        Tag.NO_EFFECT,
        property.origin(),
        model.className().simpleName() + "." + property.name() + " " + message);
  }
}
