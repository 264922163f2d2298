package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.Operations;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.SignalInternals;
import dev.propwire.signal.Wiring;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the meta-objects share about objects that are in use. */
final class LiveObjects {
  private LiveObjects() {}

  /**
   * Returns the codec of an object's own class. The declared one knows the type arguments, so it is
   * preferred.
   */
  static @Nullable ClassCodec<Object> codecOf(Codec<?> declared, Object object) {
    ClassCodec<Object> own = ClassCodec.nearest(object.getClass());
    ClassCodec<Object> member =
        own != null && declared instanceof ClassCodec<?> root
            ? root.hierarchy().find(own.name())
            : null;
    return member != null && own != null && member.type() == own.type() ? member : own;
  }

  /** Returns the index of the property whose field has this name. */
  static int indexOf(ClassCodec<?> codec, String name) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < codec.keys().propertyCount(); i++) {
      if (codec.keys().property(i).name().equals(name)) {
        return i;
      }
      names.add(codec.keys().property(i).name());
    }
    throw new IllegalArgumentException(
        codec.name() + " has no property " + Failure.quote(name) + "; it has " + names);
  }

  static @Nullable Object get(ClassCodec<Object> codec, Object object, int index) {
    try {
      if (SignalInternals.isTracking() && codec.keys().property(index).is(PropertyInfo.NOTIFY)) {
        codec.signal(object, index).depend();
      }
      return codec.valueOf(object, index);
    } catch (Exception e) {
      throw unchecked(e);
    }
  }

  static void set(ClassCodec<Object> codec, Object object, int index, @Nullable Object value) {
    PropertyInfo info = codec.keys().property(index);
    if (info.is(PropertyInfo.FINAL | PropertyInfo.READ_ONLY)) {
      throw new UnsupportedOperationException(
          codec.name()
              + "."
              + info.name()
              + " is "
              + (info.is(PropertyInfo.DERIVED)
                  ? "derived"
                  : info.is(PropertyInfo.FINAL) ? "final" : "read-only"));
    }
    requireItsThread(object);
    try {
      codec.assign(object, index, value);
    } catch (Exception e) {
      throw unchecked(e);
    }
  }

  /**
   * Throws if the object is confined to another thread, which a hand-written setter cannot tell.
   */
  static void requireItsThread(Object object) {
    if (object instanceof Notifying notifying) {
      Wiring.changing(notifying.notifier());
    }
  }

  static Operations operationsOf(ClassCodec<?> codec) {
    return ((ObjectCodec<?>) codec).allOperations();
  }

  /** Returns whether the class has a {@code @Computed} method of this name, also by inheritance. */
  static boolean hasComputed(ClassCodec<?> codec, String name) {
    return Operations.find(operationsOf(codec).computed(), name, 0) >= 0;
  }

  /** Returns the method for which {@link #hasComputed} holds. */
  static Operations.Member computed(ClassCodec<?> codec, String name) {
    List<Operations.Member> computed = operationsOf(codec).computed();
    return computed.get(Operations.find(computed, name, 0));
  }

  /** Reads a computed value. A running binding then follows it. */
  static @Nullable Object computedValue(Operations.Member computed, Object object) {
    if (SignalInternals.isTracking()) {
      computed.owner().computedSignal(object, computed.index()).depend();
    }
    return computed.owner().compute(object, computed.index());
  }

  /** Returns the {@code @Invokable} method with this name and number of parameters. */
  static Operations.Member method(ClassCodec<?> codec, String name, int parameterCount) {
    List<Operations.Member> methods = operationsOf(codec).methods();
    int index = Operations.find(methods, name, parameterCount);
    if (index >= 0) {
      return methods.get(index);
    }
    List<String> known = new ArrayList<>();
    for (Operations.Member method : methods) {
      known.add(method.operation().name() + "/" + method.operation().parameters().size());
    }
    throw new IllegalArgumentException(
        codec.name()
            + " has no @Invokable method "
            + Failure.quote(name)
            + " with "
            + parameterCount
            + " parameters; it has "
            + known);
  }

  /**
   * Calls a method with arguments that are variants, or else Java values, and returns its result.
   */
  static @Nullable Object invoke(Operations.Member method, Object object, List<?> arguments) {
    @Nullable Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      Codec<?> parameter = method.operation().parameters().get(i);
      try {
        values[i] =
            arguments.get(i) instanceof Variant variant
                ? parameter.fromVariant(variant, 0)
                : Coercion.to(parameter, arguments.get(i));
      } catch (RuntimeException e) {
        throw Failure.inIndex(e, i).toException();
      }
    }
    try {
      return method.owner().invoke(object, method.index(), values);
    } catch (Exception e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Exception e) {
    return e instanceof RuntimeException runtime
        ? runtime
        : new IllegalStateException("The class's own code threw " + e, e);
  }
}
