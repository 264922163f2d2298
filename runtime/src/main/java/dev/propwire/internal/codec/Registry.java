package dev.propwire.internal.codec;

import dev.propwire.internal.GeneratedTypes;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;

/** Where a generated serializer announces itself, as its class is initialised. */
public final class Registry {
  private Registry() {}

  public static void register(Class<?> type, Object serializer) {
    GeneratedTypes.register(type, serializer, MetaInternals.codecOf((Serializer<?>) serializer));
  }
}
