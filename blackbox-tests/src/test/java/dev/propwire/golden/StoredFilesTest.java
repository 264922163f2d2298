package dev.propwire.golden;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that every later release must open. They are never regenerated. */
final class StoredFilesTest {
  static List<Arguments> files() {
    return List.of(
        Arguments.of("everything.json", Json.INDENTED, Everything.sample()),
        Arguments.of("everything.cbor", Cbor.DEFAULT, Everything.sample()),
        Arguments.of("everything.xml", Xml.DEFAULT, Everything.sample()),
        Arguments.of("everything.ini", Ini.DEFAULT, Everything.sample()),
        Arguments.of("everything.pws", DataStream.DEFAULT, Everything.sample()),
        Arguments.of("everything.qt5.qds", DataStream.QT_5, Everything.forQt()),
        Arguments.of("everything.qt6.qds", DataStream.QT_6, Everything.forQt()));
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void opensWhole(String name, Format format, Everything expected) throws IOException {
    Everything read = format.read(EverythingSerializer.INSTANCE, stored(name));

    assertThat((Object) EverythingSerializer.toVariantMap(read))
        .isEqualTo(EverythingSerializer.toVariantMap(expected));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void isStillWrittenTheSame(String name, Format format, Everything value) throws IOException {
    assertThat(format.write(EverythingSerializer.INSTANCE, value)).isEqualTo(stored(name));
  }
}
