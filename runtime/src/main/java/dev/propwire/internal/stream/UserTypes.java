package dev.propwire.internal.stream;

import java.util.Map;

/** The types that variants in a stream may hold, by name. The codecs are opaque at this level. */
public record UserTypes(Map<String, ?> codecs) {
  public static final UserTypes NONE = new UserTypes(Map.of());
}
