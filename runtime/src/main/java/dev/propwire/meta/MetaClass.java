package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.ObjectCodec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes a property class at run time, without reflection. Get it from the generated {@code
 * PersonMeta.CLASS}. Immutable and thread-safe.
 *
 * @param <T> the class that it describes
 */
public final class MetaClass<T> {
  private final Serializer<T> serializer;
  private final ObjectCodec<T> codec;
  private final Map<String, MetaProperty<T, ?>> byName = new LinkedHashMap<>();
  private final List<MetaProperty<T, ?>> properties;

  MetaClass(Serializer<T> serializer) {
    this.serializer = serializer;
    this.codec = (ObjectCodec<T>) serializer.codec;
    for (int i = 0; i < codec.keys().propertyCount(); i++) {
      byName.put(codec.keys().property(i).name(), new MetaProperty<>(codec, i));
    }
    properties = List.copyOf(byName.values());
  }

  /** Returns the class's {@code @PropertyClass} name, which is its simple name unless set. */
  public String name() {
    return codec.name();
  }

  /** Returns the serializer of the class. */
  public Serializer<T> serializer() {
    return serializer;
  }

  /**
   * Returns the stored properties, superclass first and then in declaration order, followed by the
   * transient ones.
   */
  public List<MetaProperty<T, ?>> properties() {
    return properties;
  }

  /**
   * Returns the property whose field has this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public MetaProperty<T, ?> property(String name) {
    MetaProperty<T, ?> property = byName.get(name);
    if (property == null) {
      throw new IllegalArgumentException(
          name() + " has no property " + Failure.quote(name) + "; it has " + byName.keySet());
    }
    return property;
  }

  /** Returns the {@code @DefaultProperty}, or null if the class has none. */
  public @Nullable MetaProperty<T, ?> defaultProperty() {
    int index = codec.defaultProperty();
    return index < 0 ? null : properties.get(index);
  }

  @Override
  public String toString() {
    return "MetaClass<" + name() + ">";
  }
}
