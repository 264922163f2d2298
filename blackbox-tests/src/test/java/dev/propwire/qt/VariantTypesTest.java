package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.DataStream;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input for Qt's other variant types, and what a registry does to them. */
final class VariantTypesTest {
  private static final TypeRegistry NONE = TypeRegistry.of();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0000000d00 ffffffffffffffff                           | bits, more than Java can hold
          0000000d00 000000007fffff00 01                        | but only 1 remain
          0000000d00 0000000000000002 04                        | bits beyond its size
          0000100700 7fffffff                                   | $[0]
          0000100600 00000001 424d000000000000                  | not a PNG file
          0000100600 00000001 89504e470d0a1a0a 0fff000049484452 00000000 | but only 20 remain
          0000100600 00000001 89504e470d0a1a0a ffffffff49484452 00000000 | more than the limit
          0000100500 00000006 007300760067                      | $.engine is "svg", whose layout
          0000100200 0f 01ffff0000000000000000 00000009         | $.gradient.type is "9", whose
          0000100400                                            | holds a QPalette, a type that
          """)
  void badInputNamesItsFault(String hex, String message) {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> DataStream.QT_6.read(Serializers.VARIANT, bytes)))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void variantOfRefusesWhatTheTypeCannotHold() {
    assertRefused("uint", -1, "no uint");
    assertRefused("QStringList", List.of(1), "no QStringList");
    assertRefused("QFont", "Serif", "no QFont");
    assertRefused("QFont", Map.of("famly", "Serif"), "$.famly is no member of this QFont");
    assertRefused("QFont", Map.of("italic", "yes"), "$.italic needs a boolean");
    assertRefused("QFont", Map.of("pixelSize", 1.5), "$.pixelSize needs");
    assertRefused("QSizePolicy", Map.of("verticalStretch", 256), "from 0 to 255");
    assertRefused("QImage", Map.of("png", new byte[9]), "not a PNG file");
    assertRefused("QPalette", Map.of(), "No type is registered as QPalette");
  }

  private static void assertRefused(String type, Object value, String message) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> NONE.variantOf(type, value)))
        .hasMessageThat()
        .contains(message);
  }

  @Test
  void variantOfLeavesItsArgumentUntyped() {
    VariantMap map = new VariantMap().set("name", "de");
    assertThat(hex(DataStream.QT_6, NONE.variantOf("QLocale", map))).startsWith("00000012");
    assertThat(hex(DataStream.QT_6, map)).startsWith("00000008");
  }

  @ParameterizedTest
  @CsvSource({
    "QLocale, 20, 00000012000000000400640065",
    "QLocale, 20, 00000012010000000400640065",
    "QPalette, 19, 00000044000000000400640065",
    "QRegExp, 20, 00010000000000000851526567457870000000000400640065"
  })
  void registryReplacesOrSuppliesAType(String name, int version, String hex) {
    DataStream format = DataStream.qt(version).types(NONE.with(name, Serializers.STRING));
    Variant read = format.read(Serializers.VARIANT, HexFormat.of().parseHex(hex));

    assertThat(read.toJava()).isEqualTo("de");
    assertThat(hex(format, read)).isEqualTo(hex);
  }

  private static String hex(DataStream format, Variant variant) {
    return HexFormat.of().formatHex(format.write(Serializers.VARIANT, variant));
  }
}
