package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Values as other libraries write and expect them. */
class ForeignValuesTest {
  @Test
  void leapSecondIsTheSecondBeforeIt() {
    Instant last = Instant.parse("2016-12-31T23:59:59.5Z");
    for (String text : List.of("2016-12-31T23:59:60.5Z", "2016-12-31T15:59:60.5-08:00")) {
      byte[] tagged =
          HexFormat.of()
              .parseHex(
                  "c0" + HexFormat.of().formatHex(Cbor.DEFAULT.write(Serializers.STRING, text)));

      assertThat(Json.COMPACT.read(Serializers.INSTANT, '"' + text + '"')).isEqualTo(last);
      assertThat(Xml.DEFAULT.read(Serializers.INSTANT, "<value>" + text + "</value>"))
          .isEqualTo(last);
      assertThat(Cbor.DEFAULT.read(Serializers.INSTANT, tagged)).isEqualTo(last);
    }
    assertThrows(
        SerializationException.class,
        () -> Json.COMPACT.read(Serializers.INSTANT, "\"2016-12-31T12:00:60Z\""));
  }

  @Test
  void sixteenBytesAreAUuidUnlessStrict() {
    byte[] bytes = HexFormat.of().parseHex("5000000000000000010000000000000002");

    assertThat(Cbor.DEFAULT.read(Serializers.UUID, bytes)).isEqualTo(new UUID(1, 2));
    assertThrows(
        SerializationException.class, () -> Cbor.DEFAULT.strict().read(Serializers.UUID, bytes));
    assertThrows(
        SerializationException.class,
        () -> Cbor.DEFAULT.read(Serializers.UUID, new byte[] {0x41, 0}));
  }

  @Test
  void strictCborTagsOnlyWhatTheStandardAllows() {
    LocalDateTime local = LocalDateTime.of(2024, 2, 29, 1, 2);

    assertThat(isTagged(Serializers.LOCAL_DATE_TIME, local)).isFalse();
    assertThat(
            isTagged(Serializers.OFFSET_DATE_TIME, local.atOffset(ZoneOffset.ofTotalSeconds(61))))
        .isFalse();
    assertThat(isTagged(Serializers.OFFSET_DATE_TIME, local.atOffset(ZoneOffset.ofHours(-1))))
        .isTrue();
    assertThat(isTagged(Serializers.INSTANT, Instant.EPOCH)).isTrue();
    assertThat(isTagged(Serializers.URI, URI.create("file:///é"))).isFalse();
    assertThat(isTagged(Serializers.URI, URI.create("http://a.example/?b[]"))).isFalse();
    assertThat(isTagged(Serializers.URI, URI.create("http://[::1]/a"))).isTrue();
  }

  private static <T> boolean isTagged(Serializer<T> serializer, T value) {
    byte[] bytes = Cbor.DEFAULT.strict().write(serializer, value);
    assertThat(Cbor.DEFAULT.strict().read(serializer, bytes)).isEqualTo(value);
    return (bytes[0] & 0xE0) == 0xC0;
  }
}
