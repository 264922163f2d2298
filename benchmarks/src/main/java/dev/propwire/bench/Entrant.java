package dev.propwire.bench;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.variant.Variant;

/** The roster of contenders. The first of each suite is the one that ratios compare the rest to. */
public enum Entrant {
  PROPWIRE_JSON(Suite.JSON, "propwire"),
  FASTJSON2_JSON(Suite.JSON, "fastjson2"),
  FORY_JSON(Suite.JSON, "fory"),
  DSL_JSON(Suite.JSON, "dsl-json"),
  JACKSON_JSON(Suite.JSON, "jackson"),
  PROPWIRE_STREAM(Suite.STREAM, "propwire"),
  KRYO_STREAM(Suite.STREAM, "kryo"),
  FORY_STREAM(Suite.STREAM, "fory"),
  PROPWIRE_CBOR(Suite.CBOR, "propwire"),
  JACKSON_CBOR(Suite.CBOR, "jackson"),
  PROPWIRE_VARIANTS(Suite.VARIANTS, "propwire"),
  JACKSON_VARIANTS(Suite.VARIANTS, "jackson"),
  PROPWIRE_INDENTED(Suite.INDENTED, "propwire"),
  JACKSON_INDENTED(Suite.INDENTED, "jackson"),
  PROPWIRE_SHUFFLED(Suite.SHUFFLED, "propwire"),
  JACKSON_SHUFFLED(Suite.SHUFFLED, "jackson"),
  PROPWIRE_UNKNOWN(Suite.UNKNOWN, "propwire"),
  JACKSON_UNKNOWN(Suite.UNKNOWN, "jackson"),
  FROM_STREAM(Suite.INPUT_STREAM, "stream"),
  FROM_ARRAY(Suite.INPUT_STREAM, "array"),
  BUSY(Suite.BUSY, "busy"),
  CLEAN(Suite.BUSY, "clean"),
  PROPWIRE_SIGNALS(Suite.SIGNALS, "propwire"),
  JAVAFX_SIGNALS(Suite.SIGNALS, "javafx"),
  BEANS_SIGNALS(Suite.SIGNALS, "beans"),
  PROPWIRE_BINDINGS(Suite.BINDINGS, "propwire"),
  JAVAFX_BINDINGS(Suite.BINDINGS, "javafx"),
  PROPWIRE_START(Suite.START, "propwire"),
  DSL_START(Suite.START, "dsl-json"),
  FASTJSON2_START(Suite.START, "fastjson2"),
  JACKSON_START(Suite.START, "jackson");

  final Suite suite;
  final String label;

  Entrant(Suite suite, String label) {
    this.suite = suite;
    this.label = label;
  }

  /**
   * Returns the contender for a document's class. Those of the suite of trees bind a tree instead.
   */
  Contender<?> prepare(Class<?> type) {
    return switch (this) {
      case PROPWIRE_JSON,
          PROPWIRE_INDENTED,
          PROPWIRE_SHUFFLED,
          PROPWIRE_UNKNOWN,
          FROM_ARRAY,
          CLEAN ->
          new PropwireContender<>(Json.COMPACT, type);
      case JACKSON_JSON, JACKSON_INDENTED, JACKSON_SHUFFLED, JACKSON_UNKNOWN ->
          JacksonContender.json(type);
      case FASTJSON2_JSON -> new Fastjson2Contender<>(type);
      case FORY_JSON -> new ForyJsonContender<>(type);
      case DSL_JSON -> DslJsonContender.basic(type);
      case PROPWIRE_STREAM -> new PropwireContender<>(DataStream.DEFAULT, type);
      case KRYO_STREAM -> new KryoContender<>(type);
      case FORY_STREAM -> new ForyContender<>(type);
      case PROPWIRE_CBOR -> new PropwireContender<>(Cbor.DEFAULT, type);
      case JACKSON_CBOR -> JacksonContender.cbor(type);
      case PROPWIRE_VARIANTS -> new PropwireContender<>(Json.COMPACT, Variant.class);
      case JACKSON_VARIANTS -> JacksonContender.json(com.fasterxml.jackson.databind.JsonNode.class);
      case FROM_STREAM -> PropwireContender.streaming(type);
      case BUSY -> PropwireContender.busy(type);
      default -> throw new IllegalArgumentException(this + " does not read documents");
    };
  }
}
