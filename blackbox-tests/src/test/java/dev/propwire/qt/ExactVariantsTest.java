package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.format.DataStream;
import dev.propwire.meta.Serializers;
import dev.propwire.value.Color;
import dev.propwire.variant.Variant;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What Qt holds and Java's types do not is neither lost nor changed. */
class ExactVariantsTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String HSV = "02ffff0708ffffd7d70000";

  private static Variant comesBack(DataStream format, String hex) {
    Variant read = format.read(Serializers.VARIANT, HEX.parseHex(hex));
    assertThat(HEX.formatHex(format.write(Serializers.VARIANT, read))).isEqualTo(hex);
    return read;
  }

  @Test
  void nullFlagStaysBesideAnyValue() {
    comesBack(DataStream.QT_5, "00000019" + "01" + "0000000000000000");
    comesBack(DataStream.QT_5, "00000015" + "01" + "ffffffffffffffff");
    assertThat(comesBack(DataStream.QT_5, "00000002" + "01" + "00000007")).isEqualTo(Variant.of(7));
  }

  @Test
  void colourKeepsItsSpecInAnotherVersionAndRoundsAsInQt() {
    Variant colour = comesBack(DataStream.QT_5, "00000043" + "00" + HSV);

    assertThat(colour).isEqualTo(Variant.of(Color.parse("#d74100")));
    assertThat(HEX.formatHex(DataStream.QT_6.write(Serializers.VARIANT, colour))).endsWith(HSV);
    comesBack(DataStream.QT_5, "00000043" + "00" + "053c003e000000b8000000");
    comesBack(DataStream.QT_5, "00000043" + "00" + "01ffff0001000200030000");
  }

  @Test
  void dateTimeIsConvertedForAnotherLayoutAndKeptForItsOwn() {
    Variant old = comesBack(DataStream.qt(12), "00000010" + "00" + "00253d8c" + "00000000" + "03");

    assertThat(
            DataStream.QT_6.read(
                Serializers.VARIANT, DataStream.QT_6.write(Serializers.VARIANT, old)))
        .isEqualTo(Variant.of(Instant.EPOCH));
    assertThat(
            comesBack(DataStream.QT_6, "00000010" + "00" + "8000000000000000ffffffff01").isNull())
        .isTrue();
  }

  @Test
  void urlKeepsItsText() {
    for (String url : List.of("file:", "http://", "http://a.example/b[1]", "")) {
      byte[] text = DataStream.QT_6.write(Serializers.BYTES, url.getBytes(StandardCharsets.UTF_8));
      comesBack(DataStream.QT_6, "00000011" + "00" + HEX.formatHex(text));
    }
  }

  @Test
  void urlIsNeverRespelled() {
    Map.of(
            "http://faß.example/", "http://fa%C3%9F.example/",
            "http://bücher.example/", "http://xn--bcher-kva.example/",
            "file:///cafe\u0301", "file:///cafe%CC%81")
        .forEach(
            (url, encoded) ->
                assertThat(
                        DataStream.QT_6.read(
                            Serializers.BYTES,
                            DataStream.QT_6.write(Serializers.URI, URI.create(url))))
                    .isEqualTo(encoded.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void zonesThatJavaLacksAreRead() {
    Map.of("EST", -5, "MST", -7, "HST", -10, "ROC", 8)
        .forEach(
            (id, hours) -> {
              String zone = HEX.formatHex(DataStream.QT_6.write(Serializers.STRING, id));
              Variant read =
                  comesBack(
                      DataStream.QT_6, "00000010" + "00" + "0000000000253d8c0000000003" + zone);

              assertThat(((ZonedDateTime) read.toJava()).getOffset())
                  .isEqualTo(ZoneOffset.ofHours(hours));
            });
  }
}
