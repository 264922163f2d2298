package dev.propwire.internal.codec;

import dev.propwire.internal.GeneratedTypes;

/** Where a generated serializer announces itself, as its class is initialised. */
public final class Registry {
  private Registry() {}

  public static void register(Class<?> type, Object serializer) {
    GeneratedTypes.registerSerializer(type, serializer);
  }
}
