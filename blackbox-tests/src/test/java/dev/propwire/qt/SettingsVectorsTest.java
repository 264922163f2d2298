package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.blackbox.Shared;
import dev.propwire.format.Ini;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.settings.Settings;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.Size;
import dev.propwire.variant.Variant;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings files that QSettings wrote, and one of ours that it reads. */
final class SettingsVectorsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final TypeRegistry TYPES =
      TypeRegistry.of(SettingsVectorsTest_PersonSerializer.INSTANCE);
  private static final LocalDateTime WALL = LocalDateTime.parse("2024-02-29T13:45:30.123");

  @TempDir Path folder;

  @PropertyClass
  record Person(String name, int age) {}

  @PropertyClass
  record Server(String name, int port) {}

  @PropertyClass
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Prefs(
      String title,
      boolean on,
      double zoom,
      long big,
      List<String> recent,
      List<String> one,
      List<String> none,
      Point corner,
      Size size,
      Rect area,
      Color color,
      byte[] key,
      LocalDate day,
      OffsetDateTime seen,
      URI url,
      Map<String, String> general,
      List<Server> servers) {}

  /** Returns the value that a row of a table describes. */
  private static Object valueOf(String key, String type, String text) throws IOException {
    return switch (type) {
      case "QString", "QChar" -> JSON.readValue(text, String.class);
      case "QStringList" ->
          JSON.readValue(
              text.replace(", null", ", \"\""), List.class); // A null item is an empty one.
      case "invalid" -> null;
      case "float" -> Float.valueOf(text);
      case "short" -> Short.valueOf(text);
      case "QByteArray" -> HexFormat.of().parseHex(text, 6, text.length() - 1);
      case "QDate" -> LocalDate.parse(text);
      case "QTime" -> LocalTime.parse(text);
      case "QUrl" -> URI.create(JSON.readValue(text, String.class));
      case "QUuid" -> UUID.fromString(text.substring(1, 37));
      default ->
          Map.ofEntries(
                  Map.entry(
                      "lists/variantsMixed",
                      Arrays.asList("1", new Point(2, 3), Variant.UNDEFINED, new byte[] {'z'})),
                  Map.entry("lists/variantsOne", List.of(1)),
                  Map.entry("typed/color", new Color(255, 128, 0, 64)),
                  Map.entry("typed/dateTimeLocal", WALL),
                  Map.entry("typed/dateTimeOffset", WALL.atOffset(ZoneOffset.of("+05:30"))),
                  Map.entry("typed/dateTimeUtc", WALL.toInstant(ZoneOffset.UTC)),
                  Map.entry("typed/dateTimeZone", WALL.atZone(ZoneId.of("America/New_York"))),
                  Map.entry("typed/map", Map.of("a", 1, "b", "two", "c", 1.5f)),
                  Map.entry(
                      "typed/mapWithDateTime", Map.of("when", WALL.toInstant(ZoneOffset.UTC))),
                  Map.entry("typed/point", new Point(10, -20)),
                  Map.entry("typed/pointf", new PointF(1.5, -2.25)),
                  Map.entry("typed/rect", new Rect(10, 20, 30, 40)),
                  Map.entry("typed/size", new Size(640, 480)),
                  Map.entry("typed/user", TYPES.variantOf("Person", new Person("Ada", 36))))
              .get(key);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "settings-qt5.ini, settings-qt5.tsv",
    "settings-qt6.ini, settings-qt6.tsv",
    "settings-qt5.ini, settings-qt5-read-by-qt6.tsv",
    "settings-edited.ini, settings-edited-read-by-qt6.tsv"
  })
  void fileReadsToTheValuesInItsTable(String file, String table) throws IOException {
    Settings settings = Settings.open(Shared.path("qt/vectors/" + file), TYPES);
    List<String> rows = Files.readAllLines(Shared.path("qt/vectors/" + table));
    List<String> keys = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String key = JSON.readValue(cells[0], String.class);
      keys.add(key);
      assertWithMessage(key)
          .that(settings.get(key))
          .isEqualTo(Variant.of(valueOf(key, cells[1], cells[2])));
    }
    assertThat(settings.keys()).containsExactlyElementsIn(keys);
  }

  @Test
  void valuesOfQt5sFileAreWrittenBackAsItWroteThem() throws IOException {
    Path theirs = Shared.path("qt/vectors/settings-qt5.ini");
    Settings source = Settings.open(theirs, TYPES);
    Settings copy = Settings.open(folder.resolve("copy.ini"));
    source.keys().forEach(key -> copy.put(key, source.get(key)));

    copy.save();

    // We write every number and character as text.
    assertThat(Files.readString(folder.resolve("copy.ini")))
        .isEqualTo(
            Files.readString(theirs)
                .replaceFirst("\nfloat=.*", "\nfloat=1.5")
                .replaceFirst("\nfloatTenth=.*", "\nfloatTenth=0.1")
                .replaceFirst("\nshort=.*", "\nshort=7")
                .replaceFirst("\nqchar=.*", "\nqchar=x"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void realQSettingsReadsEveryValueOfOurFile(int major) throws Exception {
    Path file = folder.resolve("prefs.ini");
    Prefs prefs =
        new Prefs(
            " Zoë1, \"日本\"; 😀=\n",
            true,
            1.0E-7,
            Long.MIN_VALUE,
            List.of("a,b", "@é", ""),
            List.of("only"),
            List.of(),
            new Point(10, -20),
            new Size(640, 480),
            new Rect(1, 2, 30, 40),
            new Color(255, 128, 0, 64),
            new byte[] {0, 1, ',', -1},
            WALL.toLocalDate(),
            WALL.atOffset(ZoneOffset.of("+05:30")),
            URI.create("https://example.com/?a=1"),
            Map.of("größe %", "x"),
            List.of(new Server("a", 1), new Server("b", 2)));
    Ini.DEFAULT.write(SettingsVectorsTest_PrefsSerializer.INSTANCE, prefs, file);

    byte[] output =
        QtProgram.of(Path.of("src/test/cpp/settings.cpp"), major).run(new byte[0], file.toString());

    assertThat(new String(output, StandardCharsets.UTF_8)).isEqualTo("21 keys\n");
    assertThat(Settings.open(file).get("reply/text").toText("")).isEqualTo("größer, 😀");
    assertThat(Ini.DEFAULT.read(SettingsVectorsTest_PrefsSerializer.INSTANCE, file).title())
        .isEqualTo(prefs.title());
  }
}
