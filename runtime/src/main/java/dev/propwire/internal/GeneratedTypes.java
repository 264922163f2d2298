package dev.propwire.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds what was generated for a class. Generated classes register themselves as they are
 * initialised, so finding them takes no access to them, and a user's module need not open anything.
 */
public final class GeneratedTypes {
  private static final int SERIALIZER = 0;
  private static final int CODEC = 1;

  /**
   * An entry lives as long as the class that it describes, which may outlive this library. So one
   * that holds nothing generated consists of the JDK's classes alone, and keeps no class loader
   * alive.
   */
  private static final ClassValue<
          java.util.concurrent.atomic.AtomicReferenceArray<@Nullable Object>>
      ENTRIES =
          new ClassValue<>() {
            @Override
            protected java.util.concurrent.atomic.AtomicReferenceArray<@Nullable Object>
                computeValue(Class<?> type) {
              return new java.util.concurrent.atomic.AtomicReferenceArray<>(2);
            }
          };

  /** The codec of an enum, as far as variants need it. */
  public interface EnumNames {
    /** Returns the name under which a constant is stored. */
    String storedName(Enum<?> constant);
  }

  private GeneratedTypes() {}

  public static void register(Class<?> type, Object serializer, Object codec) {
    ENTRIES.get(type).set(CODEC, codec);
    ENTRIES.get(type).set(SERIALIZER, serializer);
  }

  /** Returns the generated serializer of {@code type}, or null. The answer is cached. */
  public static @Nullable Object serializerOf(Class<?> type) {
    if (type.getClassLoader() == null) {
      return null;
    }
    java.util.concurrent.atomic.AtomicReferenceArray<@Nullable Object> entry = ENTRIES.get(type);
    if (entry.get(SERIALIZER) == null) {
      try {
        Class.forName(serializerName(type), true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        entry.set(SERIALIZER, false);
      }
    }
    Object found = entry.get(SERIALIZER);
    return found instanceof Boolean ? null : found;
  }

  /** Returns the codec of that serializer, or null. */
  public static @Nullable Object codecOf(Class<?> type) {
    return serializerOf(type) == null ? null : ENTRIES.get(type).get(CODEC);
  }

  /** Returns the name that the generated serializer of {@code type} would have. */
  public static String serializerName(Class<?> type) {
    return flatName(type) + "Serializer";
  }

  private static String flatName(Class<?> type) {
    return type.isMemberClass()
        ? flatName(type.getDeclaringClass()) + "_" + type.getSimpleName()
        : type.getName();
  }
}
