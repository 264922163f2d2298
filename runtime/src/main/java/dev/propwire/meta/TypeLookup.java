package dev.propwire.meta;

import dev.propwire.internal.codec.BigNumberCodec;
import dev.propwire.internal.codec.BytesCodec;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.Containers;
import dev.propwire.internal.codec.EnumCodec;
import dev.propwire.internal.codec.MapCodec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.OptionalCodec;
import dev.propwire.internal.codec.PrimitiveCodec;
import dev.propwire.internal.codec.Registry;
import dev.propwire.internal.codec.SequenceCodec;
import dev.propwire.internal.codec.StringCodec;
import dev.propwire.internal.codec.ValueTypes;
import dev.propwire.internal.codec.VariantCodec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Builds at run time the codec that the processor would build for a type. */
final class TypeLookup {
  private static final Map<Class<?>, Codec<?>> BUILT_IN = new HashMap<>();

  static {
    BUILT_IN.put(boolean.class, PrimitiveCodec.BOOLEAN);
    BUILT_IN.put(byte.class, PrimitiveCodec.BYTE);
    BUILT_IN.put(short.class, PrimitiveCodec.SHORT);
    BUILT_IN.put(char.class, PrimitiveCodec.CHAR);
    BUILT_IN.put(int.class, PrimitiveCodec.INT);
    BUILT_IN.put(long.class, PrimitiveCodec.LONG);
    BUILT_IN.put(float.class, PrimitiveCodec.FLOAT);
    BUILT_IN.put(double.class, PrimitiveCodec.DOUBLE);
    BUILT_IN.put(Boolean.class, PrimitiveCodec.BOXED_BOOLEAN);
    BUILT_IN.put(Byte.class, PrimitiveCodec.BOXED_BYTE);
    BUILT_IN.put(Short.class, PrimitiveCodec.BOXED_SHORT);
    BUILT_IN.put(Character.class, PrimitiveCodec.BOXED_CHAR);
    BUILT_IN.put(Integer.class, PrimitiveCodec.BOXED_INT);
    BUILT_IN.put(Long.class, PrimitiveCodec.BOXED_LONG);
    BUILT_IN.put(Float.class, PrimitiveCodec.BOXED_FLOAT);
    BUILT_IN.put(Double.class, PrimitiveCodec.BOXED_DOUBLE);
    BUILT_IN.put(String.class, StringCodec.INSTANCE);
    BUILT_IN.put(byte[].class, BytesCodec.INSTANCE);
    BUILT_IN.put(BigInteger.class, BigNumberCodec.BIG_INTEGER);
    BUILT_IN.put(BigDecimal.class, BigNumberCodec.BIG_DECIMAL);
    BUILT_IN.put(Variant.class, VariantCodec.VARIANT);
    BUILT_IN.put(VariantList.class, VariantCodec.VARIANT_LIST);
    BUILT_IN.put(VariantMap.class, VariantCodec.VARIANT_MAP);
    BUILT_IN.put(Object.class, VariantCodec.OBJECT);
    BUILT_IN.put(OptionalInt.class, new OptionalCodec(OptionalInt.class, PrimitiveCodec.BOXED_INT));
    BUILT_IN.put(
        OptionalLong.class, new OptionalCodec(OptionalLong.class, PrimitiveCodec.BOXED_LONG));
    BUILT_IN.put(
        OptionalDouble.class, new OptionalCodec(OptionalDouble.class, PrimitiveCodec.BOXED_DOUBLE));
  }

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
    Codec<?> builtIn = BUILT_IN.containsKey(type) ? BUILT_IN.get(type) : ValueTypes.find(type);
    if (builtIn != null) {
      return builtIn;
    } else if (type.isArray()) {
      return new SequenceCodec(type, ofClass(type.getComponentType()));
    } else if (type.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          "No serializer for the raw type "
              + type.getName()
              + ": its type arguments are needed. Pass a ParameterizedType, or use Serializers.listOf and its kin, or the generated of(...).");
    } else if (Registry.find(type) instanceof Serializer<?> generated) {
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
    return EnumCodec.of((Class<E>) type);
  }

  private static Codec<?> ofGeneric(ParameterizedType type) {
    Class<?> raw = erase(type);
    Type[] types = type.getActualTypeArguments();
    Codec<?>[] arguments = new Codec<?>[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = codecOf(types[i]);
    }
    if (Registry.find(raw) instanceof Serializer<?> generated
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
            + Registry.serializerName(type)
            + " was not found. Likely causes: the class has no @PropertyClass and no marked field; propwire-processor is not on the processor path; JDK 23 or later skipped it on the class path, as it does without -proc:full; or a shrinker removed the generated class.");
  }
}
