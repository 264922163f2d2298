package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.qt.StreamDeclarations.Declared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Reads and writes back every stream row that Qt 5.15 and 6.4 wrote. */
class StreamVectorsTest {
  private enum Outcome {
    EXACT,
    COLOR_BECOMES_RGB,
    ZONE_NOT_IN_STREAM
  }

  private final TimeZone zone = TimeZone.getDefault();
  private final Locale locale = Locale.getDefault();

  @AfterEach
  void restoreDefaults() {
    TimeZone.setDefault(zone);
    Locale.setDefault(locale);
  }

  @Test
  void everyRowReadsToItsValueAndWritesBack() throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));

    assertThat(check(StreamRow.all()))
        .containsExactly(
            Outcome.EXACT, 1673, Outcome.COLOR_BECOMES_RGB, 8, Outcome.ZONE_NOT_IN_STREAM, 24);
  }

  @Test
  void onlyLocalTimeAtVersion13DependsOnTheMachine() throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    List<StreamRow> rows = StreamRow.all();
    int all = rows.size();
    rows.removeIf(row -> row.version() == 13 && row.value().endsWith(" local"));

    assertThat(rows).hasSize(all - 4);
    check(rows);
  }

  private static Map<Outcome, Integer> check(List<StreamRow> rows) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    List<String> faults = new ArrayList<>();
    for (StreamRow row : rows) {
      try {
        counts.merge(checkRead(row, StreamDeclarations.of(row)), 1, Integer::sum);
      } catch (RuntimeException | AssertionError e) {
        faults.add(row.label() + ": " + e.toString().replace('\n', ' ') + "\n");
      }
    }
    assertThat(faults).isEmpty();
    return counts;
  }

  private static <T> Outcome checkRead(StreamRow row, Declared<T> declared) {
    T read = row.format().read(declared.serializer(), HexFormat.of().parseHex(row.hex()));
    assertThat(comparable(read)).isEqualTo(comparable(declared.value()));

    byte[] written = row.format().write(declared.serializer(), read);
    boolean otherSpec = row.value().matches("(hsv|hsl|cmyk) .*");
    if (row.variant() || (!otherSpec && !row.lacksZone())) {
      assertThat(HexFormat.of().formatHex(written)).isEqualTo(row.hex());
      return Outcome.EXACT;
    }
    assertThat(HexFormat.of().formatHex(written)).isNotEqualTo(row.hex());
    assertThat(row.format().read(declared.serializer(), written)).isEqualTo(read);
    return otherSpec ? Outcome.COLOR_BECOMES_RGB : Outcome.ZONE_NOT_IN_STREAM;
  }

  /** Makes the byte arrays in a list compare by content. */
  private static Object comparable(Object value) {
    if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    return value instanceof List<?> list
        ? list.stream().map(StreamVectorsTest::comparable).toList()
        : value;
  }
}
