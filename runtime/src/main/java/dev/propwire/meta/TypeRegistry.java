package dev.propwire.meta;

import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Serializers by name: the user types that a variant in a stream may hold. Input can name only what
 * is registered here. Immutable and thread-safe.
 */
public final class TypeRegistry {
  final Map<String, Serializer<?>> byName;

  private TypeRegistry(Map<String, Serializer<?>> byName) {
    this.byName = byName;
  }

  /**
   * Returns a registry that has each serializer under its {@link Serializer#name()}.
   *
   * @throws IllegalArgumentException if two have the same name
   */
  public static TypeRegistry of(Serializer<?>... serializers) {
    TypeRegistry registry = new TypeRegistry(Map.of());
    for (Serializer<?> serializer : serializers) {
      registry = registry.with(serializer.name(), serializer);
    }
    return registry;
  }

  /**
   * Returns this registry with one more name, such as {@code QList<int>} for a list of integers.
   * The name of a Qt type such as {@code QFont} replaces the map or list that variants have for it,
   * or supplies a type that they lack.
   *
   * @throws IllegalArgumentException if another serializer has that name
   */
  public TypeRegistry with(String name, Serializer<?> serializer) {
    Map<String, Serializer<?>> more = new LinkedHashMap<>(byName);
    Serializer<?> other =
        more.put(
            Objects.requireNonNull(name, "name"), Objects.requireNonNull(serializer, "serializer"));
    if (other != null && other != serializer) {
      throw new IllegalArgumentException(
          "Two serializers have the name " + name + ". Register one with with(name, serializer).");
    }
    return new TypeRegistry(more);
  }

  /** Returns the serializer with this name, or null. */
  public @Nullable Serializer<?> find(String name) {
    return byName.get(name);
  }

  /**
   * Returns a variant of the kind {@code VALUE} that holds {@code value} itself, as {@code
   * QVariant::fromValue} does. Streams write it as the user type {@code name}.
   *
   * <p>A name that is not registered may be one of Qt's own, such as {@code uint} or {@code QFont}.
   * The result is then an ordinary variant with a copy of the value, which remembers that type.
   *
   * @throws IllegalArgumentException if the name is unknown, or Qt's type cannot hold the value
   */
  public Variant variantOf(String name, Object value) {
    Serializer<?> serializer = byName.get(name);
    Objects.requireNonNull(value, "value");
    Variant variant =
        serializer == null
            ? VariantCodec.asQtType(name, value)
            : VariantInternals.userValue(value, name, serializer.codec);
    if (variant == null) {
      throw new IllegalArgumentException(
          "No type is registered as " + name + "; there are " + byName.keySet());
    }
    return variant;
  }

  @Override
  public String toString() {
    return "TypeRegistry" + byName.keySet();
  }
}
