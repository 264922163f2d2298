package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs with which fuzzing found a fault. Each character stands for one byte. */
final class FindingsTest {
  private static Arguments refused(String name, Parser parser, String input) {
    return Arguments.of(name, parser, input, false);
  }

  static List<Arguments> findings() {
    return List.of(
        refused("bad JSON before bad UTF-32", Parser.JSON, "\0\0\0\0\377\377\377\377"),
        refused("XML cut in a prefixed name", Parser.XML, "<list>\n<null xsi:"),
        refused("XML cut in a character", Parser.XML, "<text>\342\202"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("findings")
  void asAVariant(String name, Parser parser, String input, boolean isValid) {
    Subject<Variant> subject =
        new Subject<>(parser, parser.format(), Serializers.VARIANT, Variant.NULL);
    for (int step = 1; step <= 16; step++) {
      assertThat(subject.check(input.getBytes(ISO_8859_1), step)).isEqualTo(isValid);
    }
  }
}
