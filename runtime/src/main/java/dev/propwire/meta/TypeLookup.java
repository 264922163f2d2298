package dev.propwire.meta;

import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.Codecs;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Builds at run time the codec that the processor would build for a type. */
final class TypeLookup {
  private static final Map<Class<?>, Class<?>> OPTIONAL_CONTENT =
      Map.of(
          OptionalInt.class,
          Integer.class,
          OptionalLong.class,
          Long.class,
          OptionalDouble.class,
          Double.class);

  private TypeLookup() {}

  static Codec<?> codecOf(Type type) {
    if (type instanceof Class<?> plain) {
      return ofClass(plain);
    } else if (type instanceof ParameterizedType parameterized) {
      return ofGeneric(parameterized);
    } else if (type instanceof GenericArrayType array) {
      return new SequenceCodec(erase(array), codecOf(array.getGenericComponentType()));
    } else if (type instanceof WildcardType wildcard) {
      return codecOf(
          wildcard.getLowerBounds().length > 0
              ? wildcard.getLowerBounds()[0]
              : wildcard.getUpperBounds()[0]);
    }
    throw new IllegalArgumentException(
        "No serializer for the type variable " + type + ": it must be resolved to a type first.");
  }

  private static Class<?> erase(Type type) {
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return type instanceof ParameterizedType generic
        ? (Class<?>) generic.getRawType()
        : type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Codec<?> ofClass(Class<?> type) {
    Codec<?> builtIn = Codecs.find(type);
    Class<?> content = OPTIONAL_CONTENT.get(type);
    if (builtIn != null) {
      return builtIn;
    } else if (content != null) {
      return new OptionalCodec(type, Codecs.of(content));
    } else if (type.isArray()) {
      return new SequenceCodec(type, ofClass(type.getComponentType()));
    } else if (type.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          "No serializer for the raw type "
              + type.getName()
              + ": its type arguments are needed. Pass a ParameterizedType, or use Serializers.listOf and its kin, or the generated of(...).");
    } else if (GeneratedTypes.serializerOf(type) instanceof Serializer<?> generated) {
      return generated.codec;
    } else if (type.isEnum()) {
      return plainEnum(type);
    } else if (type.getSuperclass() != null && type.getSuperclass().isEnum()) {
      return ofClass(type.getSuperclass()); // A constant with a body.
    }
    throw notGenerated(type);
  }

  @SuppressWarnings("unchecked") // The caller has checked that it is an enum.
  private static <E extends Enum<E>> Codec<E> plainEnum(Class<?> type) {
    return Codecs.plainEnum((Class<E>) type);
  }

  private static Codec<?> ofGeneric(ParameterizedType type) {
    Class<?> raw = erase(type);
    Type[] types = type.getActualTypeArguments();
    Codec<?>[] arguments = new Codec<?>[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = codecOf(types[i]);
    }
    if (GeneratedTypes.serializerOf(raw) instanceof Serializer<?> generated
        && generated.codec instanceof ObjectCodec<?> object) {
      return object.with(arguments);
    } else if (raw == Optional.class) {
      return new OptionalCodec(raw, arguments[0]);
    } else if (Collection.class.isAssignableFrom(raw)
        && Containers.newCollection(raw, arguments[0]) != null) {
      return new SequenceCodec(raw, arguments[0]);
    } else if (Map.class.isAssignableFrom(raw) && Containers.newMap(raw, arguments[0]) != null) {
      return map(raw, arguments[0], arguments[1]);
    }
    throw notGenerated(raw);
  }

  static Codec<?> map(Class<?> type, Codec<?> key, Codec<?> value) {
    if (!key.hasText()) {
      throw new IllegalArgumentException(
          key.name() + " has no text form, so it cannot be the key of a map.");
    }
    return new MapCodec(type, key, value);
  }

  private static IllegalArgumentException notGenerated(Class<?> type) {
    if (type.getClassLoader() == null) {
      return new IllegalArgumentException(
          "No serializer for "
              + type.getName()
              + ": it is not a built-in type. Hold it in a property with @ConvertWith.");
    }
    return new IllegalArgumentException(
        "No serializer for "
            + type.getName()
            + ": the class "
            + GeneratedTypes.serializerName(type)
            + " was not found. Likely causes: the class has no @PropertyClass and no marked field; propwire-processor is not on the processor path; JDK 23 or later skipped it on the class path, as it does without -proc:full; or a shrinker removed the generated class.");
  }
}
