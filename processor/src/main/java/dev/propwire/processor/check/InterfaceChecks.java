package dev.propwire.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.propwire.processor.model.ClassModel;
import dev.propwire.processor.model.EmittedSignal;
import dev.propwire.processor.model.InterfaceMethod;
import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Operation;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Property;
import dev.propwire.processor.model.Signalling;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.Trait;
import dev.propwire.processor.model.WireType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules that make the generated {@code Properties} interface compile and work. */
final class InterfaceChecks {
  private static final ClassName NOTIFIER = ClassName.get("dev.propwire.signal", "Notifier");
  private static final ClassName CHANGE_SIGNAL = NOTIFIER.peerClass("ChangeSignal");

  private final ClassModel model;
  private final Signalling signalling;
  private final Problems problems;
  private final String name;
  private final String interfaceName;

  InterfaceChecks(ClassModel model, Problems problems) {
    this.model = model;
    this.signalling = model.signalling();
    this.problems = problems;
    this.name = model.className().simpleName();
    this.interfaceName = Names.properties(model.className()).simpleName();
  }

  void run() {
    if (model.kind() != ClassModel.Kind.RECORD
        && model.declared().stream().anyMatch(property -> property.is(Trait.NOTIFY))) {
      namesInterface();
      hasOneNotifier();
      notifierIsNotHidden();
    }
    model.computed().forEach(this::computedCanSignal);
    model.signals().forEach(this::signalHasItsMethod);
    if (signalling.namesInterface()) {
      methodsAreDistinct();
      methodsAreNotHidden();
    }
  }

  private void namesInterface() {
    if (!signalling.namesInterface()) {
      problems.add(
          Tag.MISSING_INTERFACE,
          model.origin(),
          name
              + " has @Notify properties, whose setters and signals are in a generated interface. Add: implements "
              + Names.brief(model.parameterize(Names.properties(model.className()))));
    }
  }

  private void hasOneNotifier() {
    List<Signalling.NotifierField> fields = signalling.notifierFields();
    if (signalling.inheritsNotifier()) {
      if (!fields.isEmpty()) {
        problems.add(
            Tag.MISSING_NOTIFIER,
            fields.get(0).origin(),
            name
                + " inherits a Notifier, so the one in "
                + fields.get(0).name()
                + " would never signal. Remove the field.");
      }
    } else if (fields.isEmpty()) {
      problems.add(
          Tag.MISSING_NOTIFIER,
          model.origin(),
          name
              + " has @Notify properties, but no Notifier to keep their connections. Add: "
              + (signalling.hasSuperclass()
                  ? "private final Notifier notifier = new Notifier();"
                  : "extends Notifier"));
    } else if (fields.size() > 1) {
      problems.add(
          Tag.MISSING_NOTIFIER,
          fields.get(1).origin(),
          name + " holds more than one Notifier. Keep one.");
    } else if (!fields.get(0).isFinal()) {
      problems.add(
          Tag.MISSING_NOTIFIER,
          fields.get(0).origin(),
          name
              + "."
              + fields.get(0).name()
              + " is not final, and replacing it would drop all connections. Make it final.");
    }
  }

  private void notifierIsNotHidden() {
    for (Signalling.Method method : signalling.methods()) {
      if (method.name().equals("notifier")
          && method.parameters().isEmpty()
          && !(method.isPublic() && !method.isStatic() && method.returns().equals(NOTIFIER))) {
        problems.add(
            Tag.METHOD_CLASH,
            method.own() ? method.origin() : model.origin(),
            method.owner()
                + ".notifier() clashes with the method through which "
                + name
                + " signals. Make it a public instance method that returns the Notifier, or rename it.");
      }
    }
  }

  private void methodsAreDistinct() {
    Map<String, InterfaceMethod> bySignature = new HashMap<>();
    for (Property property : model.properties()) {
      for (InterfaceMethod method : InterfaceMethod.of(property)) {
        InterfaceMethod other = bySignature.put(method.signature(), method);
        boolean explained =
            other != null
                && (other.property().name().equals(property.name())
                    || (other.property().is(Trait.CHILDREN) && property.is(Trait.CHILDREN)));
        if (other != null && !explained && !property.inherited()) {
          problems.add(
              Tag.METHOD_CLASH,
              property.origin(),
              name
                  + "."
                  + other.property().name()
                  + " and "
                  + property.name()
                  + " both need the method "
                  + Names.brief(method.signature())
                  + ". Rename one field, and keep its key with @Property(name = ...).");
        }
      }
    }
  }

  private void methodsAreNotHidden() {
    Map<String, Signalling.Method> nearest = new HashMap<>();
    signalling
        .methods()
        .forEach(
            method ->
                nearest.putIfAbsent(
                    InterfaceMethod.signature(method.name(), method.parameters()), method));
    for (Property property : model.declared()) {
      for (InterfaceMethod generated : InterfaceMethod.of(property)) {
        Signalling.Method existing = nearest.get(generated.signature());
        if (existing != null) {
          checkOverlap(generated, existing);
        }
      }
    }
  }

  private void checkOverlap(InterfaceMethod generated, Signalling.Method existing) {
    String method = existing.owner() + "." + Names.brief(generated.signature());
    Property property = generated.property();
    if (!existing.own()) {
      String wayOut =
          existing.isFinal() || existing.isStatic()
              ? "Rename the field, and keep its key with @Property(name = ...)."
              : "Override it in "
                  + name
                  + " and call "
                  + interfaceName
                  + ".super."
                  + generated.name()
                  + ", or rename the field.";
      problems.add(
          Tag.METHOD_CLASH,
          property.origin(),
          "The inherited "
              + method
              + " would hide the generated method for "
              + name
              + "."
              + property.name()
              + ". "
              + wayOut);
      return;
    }
    TypeName returns =
        generated.role() == InterfaceMethod.Role.GET
            ? WireType.erase(property.type())
            : generated.role() == InterfaceMethod.Role.CHANGED
                ? CHANGE_SIGNAL
                : generated.role() == InterfaceMethod.Role.BIND
                    ? NOTIFIER.peerClass("Connection")
                    : TypeName.VOID;
    boolean mayNarrow =
        generated.role() == InterfaceMethod.Role.GET
            && !returns.isPrimitive()
            && !existing.returns().equals(TypeName.VOID)
            && !existing.returns().isPrimitive()
            && !Names.brief(existing.returns()).startsWith("Optional");
    if (!existing.isPublic()
        || existing.isStatic()
        || (!returns.equals(existing.returns()) && !mayNarrow)) {
      problems.add(
          Tag.METHOD_CLASH,
          existing.origin(),
          method
              + " cannot override the generated method for "
              + name
              + "."
              + property.name()
              + ". Make it a public instance method that returns "
              + Names.brief(returns)
              + ", or rename it.");
    }
  }

  private void signalHasItsMethod(EmittedSignal signal) {
    String wanted = signal.name();
    if (!signalling.namesInterface()) {
      if (model.computed().isEmpty()
          && model.declared().stream().noneMatch(property -> property.is(Trait.NOTIFY))) {
        problems.add(
            Tag.MISSING_INTERFACE,
            model.origin(),
            name
                + " has @Emits fields, whose signals are in a generated interface. Add: implements "
                + Names.brief(model.parameterize(Names.properties(model.className()))));
      }
    } else if (wanted.equals("notifier")
        || signalling.methods().stream()
            .anyMatch(method -> method.name().equals(wanted) && method.parameters().isEmpty())
        || model.computed().stream()
            .anyMatch(computed -> wanted.equals(computed.name() + "Changed"))
        || model.properties().stream()
            .flatMap(property -> InterfaceMethod.of(property).stream())
            .anyMatch(method -> method.signature().equals(wanted + "()"))) {
      problems.add(
          Tag.METHOD_CLASH,
          signal.origin(),
          name
              + "."
              + wanted
              + " needs the method "
              + wanted
              + "(), which the class already has. Rename one.");
    } else if (model.properties().stream().anyMatch(property -> property.name().equals(wanted))) {
      problems.add(
          Tag.DUPLICATE_NAME,
          signal.origin(),
          name + "." + wanted + " is the name of a signal and of a property. Rename one.");
    }
  }

  private void computedCanSignal(Operation computed) {
    String subject = name + "." + computed.name() + "()";
    String signal = computed.name() + "Changed";
    if (!model.notifies() && !signalling.inheritsNotifier()) {
      problems.add(
          Tag.INVALID_METHOD,
          computed.origin(),
          subject
              + " is @Computed, but the class has nothing that could change it. Mark a field with @Notify, or extend Notifier.");
    } else if (!signalling.namesInterface()
        && model.declared().stream().noneMatch(property -> property.is(Trait.NOTIFY))) {
      problems.add(
          Tag.MISSING_INTERFACE,
          model.origin(),
          name
              + " has @Computed methods, whose signals are in a generated interface. Add: implements "
              + Names.brief(model.parameterize(Names.properties(model.className()))));
    } else if (signal.equals("propertyChanged")
        || model.properties().stream()
            .anyMatch(
                property -> property.is(Trait.NOTIFY) && property.name().equals(computed.name()))
        || signalling.methods().stream()
            .anyMatch(method -> method.name().equals(signal) && method.parameters().isEmpty())) {
      problems.add(
          Tag.METHOD_CLASH,
          computed.origin(),
          subject + " needs the method " + signal + "(), which the class already has. Rename one.");
    }
  }
}
