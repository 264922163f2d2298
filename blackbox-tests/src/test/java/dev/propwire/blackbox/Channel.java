package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to store a value and get it back. A new format joins the contract in {@link #formats}.
 */
interface Channel {
  <T> T copy(Serializer<T> serializer, T value);

  /** Returns whether the channel can hold this code point in text. */
  default boolean holds(int codePoint) {
    return true;
  }

  /** Returns whether it can hold all text in a value. If not, writing must say so. */
  default <T> boolean holdsOrRefuses(Serializer<T> serializer, T value) {
    if (holdsAll(serializer.toVariant(value))) {
      return true;
    }
    assertThat(assertThrows(SerializationException.class, () -> copy(serializer, value)))
        .hasMessageThat()
        .contains("cannot");
    return false;
  }

  private boolean holdsAll(Variant value) {
    return value.toText("").codePoints().allMatch(this::holds)
        && value.toList().stream().allMatch(this::holdsAll)
        && value.toMap().entrySet().stream()
            .allMatch(entry -> holdsAll(Variant.of(entry.getKey())) && holdsAll(entry.getValue()));
  }

  static List<Bytes> formats() {
    return List.of(
        new Bytes("JSON", Json.COMPACT, false),
        new Bytes("indented JSON", Json.INDENTED, false),
        new Bytes("sorted JSON", Json.COMPACT.sortKeys(), false),
        new Bytes("strict JSON", Json.COMPACT.strict(), false),
        new Bytes("lenient JSON", Json.COMPACT.lenient(), false),
        new Bytes("sparse JSON", Json.COMPACT.omitNulls().omitDefaults(), false),
        new Bytes("JSON, byte by byte", Json.COMPACT, true),
        new Bytes("CBOR", Cbor.DEFAULT, false),
        new Bytes("sparse, strict CBOR", Cbor.DEFAULT.omitNulls().omitDefaults().strict(), false),
        new Bytes("CBOR, byte by byte", Cbor.DEFAULT, true),
        new Bytes("XML", Xml.DEFAULT, false),
        new Bytes("XML, byte by byte", Xml.DEFAULT, true),
        new Bytes("INI", Ini.DEFAULT, false),
        new Bytes("stream", DataStream.DEFAULT, false),
        new Bytes("stream, byte by byte", DataStream.DEFAULT, true));
  }

  static List<Channel> all() {
    List<Channel> all = new ArrayList<>(formats());
    all.add(new Variants());
    return all;
  }

  /** Goes through the bytes of a format. */
  record Bytes(String name, Format format, boolean trickles) implements Channel {
    @Override
    public <T> T copy(Serializer<T> serializer, T value) {
      return read(serializer, format.write(serializer, value));
    }

    @Override
    public boolean holds(int codePoint) {
      if (format instanceof Xml
          && (codePoint < ' '
              ? "\t\n\r".indexOf(codePoint) < 0
              : codePoint == 0xFFFE || codePoint == 0xFFFF)) {
        return false;
      }
      return !(format instanceof Cbor || format instanceof Xml)
          || Character.getType(codePoint) != Character.SURROGATE;
    }

    <T> T read(Serializer<T> serializer, byte[] bytes) {
      return trickles ? Trickle.read(format, serializer, bytes) : format.read(serializer, bytes);
    }

    Bytes limits(Limits limits) {
      return new Bytes(name, format.limits(limits), trickles);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Goes through a variant. */
  record Variants() implements Channel {
    @Override
    public <T> T copy(Serializer<T> serializer, T value) {
      return serializer.fromVariant(serializer.toVariant(value));
    }
  }
}
