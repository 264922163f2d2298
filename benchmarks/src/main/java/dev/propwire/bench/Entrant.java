package dev.propwire.bench;

import dev.propwire.format.Json;

/** The roster of contenders. The first of each suite is the one that ratios compare the rest to. */
public enum Entrant {
  PROPWIRE_JSON(Suite.JSON, "propwire"),
  JACKSON_JSON(Suite.JSON, "jackson");

  final Suite suite;
  final String label;

  Entrant(Suite suite, String label) {
    this.suite = suite;
    this.label = label;
  }

  <T> Contender<T> prepare(Class<T> type) {
    return switch (this) {
      case PROPWIRE_JSON -> new PropwireContender<>(Json.COMPACT, type);
      case JACKSON_JSON -> JacksonContender.json(type);
    };
  }
}
