package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.Operation;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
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
              + (info.is(PropertyInfo.FINAL) ? "final" : "read-only"));
    }
    try {
      codec.assign(object, index, value);
    } catch (Exception e) {
      throw unchecked(e);
    }
  }

  static Variant invoke(
      ObjectCodec<Object> codec,
      Object object,
      int index,
      Operation operation,
      VariantList arguments) {
    @Nullable Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = operation.parameters().get(i).fromVariant(arguments.get(i), 0);
      } catch (RuntimeException e) {
        throw Failure.inIndex(e, i).toException();
      }
    }
    Object result;
    try {
      result = codec.invoke(object, index, values);
    } catch (Exception e) {
      throw unchecked(e);
    }
    Codec<?> resultCodec = operation.result();
    return resultCodec == null
        ? Variant.UNDEFINED
        : MetaInternals.serializerOf(resultCodec).toVariant(result);
  }

  private static RuntimeException unchecked(Exception e) {
    return e instanceof RuntimeException runtime
        ? runtime
        : new IllegalStateException("The class's own code threw " + e, e);
  }
}
