package dev.propwire.internal.xml;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.meta.Attached;
import dev.propwire.meta.MetaInternals;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a document may use beyond the declared types: registered types by name, and attached
 * properties.
 */
public record XmlOptions(Map<String, Codec<?>> types, List<Attached<?>> attached) {
  public static final XmlOptions NONE = new XmlOptions(Map.of(), List.of());

  /** Returns the name under which the very class of {@code value} is registered, or null. */
  @Nullable String nameOf(Object value) {
    for (Map.Entry<String, Codec<?>> type : types.entrySet()) {
      if (type.getValue() instanceof ClassCodec<?> codec && codec.type() == value.getClass()) {
        return type.getKey();
      }
    }
    return null;
  }

  /**
   * Returns the class that an element's name stands for where {@code declared} is expected, or
   * null.
   */
  @Nullable ClassCodec<?> memberNamed(ClassCodec<?> declared, String name) {
    ClassCodec<?> member = declared.hierarchy().find(name);
    return member == null
            && types.get(name) instanceof ClassCodec<?> codec
            && declared.type().isAssignableFrom(codec.type())
        ? codec
        : member;
  }

  static ClassCodec<Object> codecOf(Attached<?> attached) {
    return ((ClassCodec<?>) MetaInternals.codecOf(attached.serializer())).untyped();
  }
}
