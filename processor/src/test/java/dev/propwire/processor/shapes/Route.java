package dev.propwire.processor.shapes;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import java.util.List;
import java.util.function.BiFunction;

/** A way to write a value and read it back. */
record Route(String name, BiFunction<Serializer<Object>, Object, Object> trip) {
  /** Every format. The tests of this package take each of them. */
  static final List<Route> ALL =
      List.of(
          through("JSON", Json.COMPACT),
          through("indented, strict JSON", Json.INDENTED.strict()),
          through("JSON with sorted keys", Json.COMPACT.sortKeys()),
          through("JSON with omissions", Json.COMPACT.omitNulls().omitDefaults()),
          through("CBOR", Cbor.DEFAULT),
          new Route("XML", Route::throughXml),
          through("INI", Ini.DEFAULT),
          through("the default stream", DataStream.DEFAULT),
          new Route("a variant", (type, value) -> type.fromVariant(type.toVariant(value))));

  private static Route through(String name, Format format) {
    return new Route(name, (type, value) -> format.read(type, format.write(type, value)));
  }

  /** Passes over a value whose text has a control character, which XML must refuse. */
  private static Object throughXml(Serializer<Object> type, Object value) {
    try {
      return Xml.DEFAULT.read(type, Xml.DEFAULT.write(type, value));
    } catch (SerializationException e) {
      if (e.getMessage().matches("(?s).* U\\+(00(0[0-8BCEF]|1.)|FFF[EF]), which XML cannot hold")) {
        return value;
      }
      throw e;
    }
  }

  Object copy(Serializer<Object> serializer, Object value) {
    try {
      return trip.apply(serializer, value);
    } catch (RuntimeException e) {
      throw new AssertionError(value.getClass().getName() + " through " + name, e);
    }
  }
}
