package dev.propwire.internal.codec;

import org.jspecify.annotations.Nullable;

/**
 * Finds the serializer that was generated for a class. A generated class registers itself as it is
 * initialised, so finding it takes no access to it, and a user's module need not open anything.
 */
public final class Registry {
  private static final Object NONE = new Object();
  private static final ClassValue<Slot> SLOTS =
      new ClassValue<>() {
        @Override
        protected Slot computeValue(Class<?> type) {
          return new Slot();
        }
      };

  private static final class Slot {
    volatile @Nullable Object serializer;
  }

  private Registry() {}

  public static void register(Class<?> type, Object serializer) {
    SLOTS.get(type).serializer = serializer;
  }

  /** Returns the generated serializer of {@code type}, or null. The answer is cached. */
  public static @Nullable Object find(Class<?> type) {
    if (type.getClassLoader() == null) {
      return null;
    }
    Slot slot = SLOTS.get(type);
    if (slot.serializer == null) {
      try {
        Class.forName(serializerName(type), true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        slot.serializer = NONE;
      }
    }
    return slot.serializer == NONE ? null : slot.serializer;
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
