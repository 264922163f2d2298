package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Inputs with which fuzzing or the property tests found a fault. Each character stands for one
 * byte.
 */
final class FindingsTest {

  static List<Arguments> findings() {
    return List.of(
        Arguments.of("bad JSON before bad UTF-32", Parser.JSON, "\0\0\0\0\377\377\377\377"),
        Arguments.of("XML cut in a prefixed name", Parser.XML, "<list>\n<null xsi:"),
        Arguments.of("XML cut in a character", Parser.XML, "<text>\342\202"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("findings")
  void isRefusedAlikeHoweverItIsSplit(String name, Parser parser, String input) {
    Subject<Variant> subject =
        new Subject<>(parser, parser.format(), Serializers.VARIANT, Variant.NULL);
    for (int step = 1; step <= 16; step++) {
      assertThat(subject.check(input.getBytes(ISO_8859_1), step)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"//a..b/c", "http://.", "http://é..example"})
  void uriWhoseAuthorityIsNoHostNameCanBeWritten(String text) {
    URI uri = URI.create(text);
    for (Format format : List.of(DataStream.QT_6, Cbor.DEFAULT, Ini.DEFAULT)) {
      assertThat(format.read(Serializers.URI, format.write(Serializers.URI, uri)).getAuthority())
          .isEqualTo(uri.getAuthority());
    }
  }
}
