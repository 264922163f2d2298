package dev.propwire.hostile;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.golden.Everything;
import dev.propwire.golden.EverythingSerializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import java.util.ArrayList;
import java.util.List;

/** Each of our parsers, with the options and types that lead through different code in it. */
enum Parser {
  JSON(Json.COMPACT, Json.INDENTED.lenient(), Json.COMPACT.strict().exactDecimals()),
  CBOR(Cbor.DEFAULT, Cbor.DEFAULT.strict()),
  STREAM(DataStream.DEFAULT.types(types())),
  QT_STREAM(
      DataStream.QT_6.types(types()),
      DataStream.qt(13),
      DataStream.qt(22).littleEndian().optionalTail()),
  XML(Xml.DEFAULT.types(types())),
  INI(Ini.DEFAULT.types(types()));

  @SuppressWarnings("ImmutableEnumChecker") // Neither the list nor a format changes.
  final List<Format> formats;

  Parser(Format... formats) {
    this.formats = List.of(formats);
  }

  private static TypeRegistry types() {
    return TypeRegistry.of(TangleSerializer.INSTANCE);
  }

  Format format() {
    return formats.get(0);
  }

  /** Returns each format with each type. */
  List<Subject<?>> subjects() {
    List<Subject<?>> subjects = new ArrayList<>();
    for (Format format : formats) {
      Everything everything = this == QT_STREAM ? Everything.forQt() : Everything.sample();
      subjects.add(new Subject<>(this, format, EverythingSerializer.INSTANCE, everything));
      subjects.add(new Subject<>(this, format, TangleSerializer.INSTANCE, Tangle.sample()));
      subjects.add(new Subject<>(this, format, Serializers.VARIANT, Tangle.variant()));
      if (this == QT_STREAM || this == STREAM) {
        subjects.add(new Subject<>(this, format, PacketSerializer.INSTANCE, Packet.sample()));
      }
      if (this == QT_STREAM || this == STREAM || this == INI) {
        subjects.add(new Subject<>(this, format, Serializers.VARIANT, Tangle.qtTypes()));
      }
    }
    return subjects;
  }
}
