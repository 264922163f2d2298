package dev.propwire.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwire.format.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;

  private int run(Object... args) {
    return Main.run(
        Arrays.stream(args).map(Object::toString).toList(),
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8));
  }

  @Test
  void theTourShowsEachFeature() {
    assertThat(run()).isEqualTo(0);
    assertThat(out.toString(UTF_8).lines().toList())
        .containsAtLeast(
            "size 38 -> 40",
            "    \"day\": \"2026-06-01\",",
            "== A stream",
            "the host's shoe size is 38",
            "4 people",
            "2 people",
            "host.shoe.size changed: {\"host\":{\"shoe\":{\"size\":39}}}",
            "guests changed: {\"guests\":[]}",
            "the replica is equal: true, and its total is 1",
            "$.guests[0].shoe.size needs an int, found the string \"big\" (line 1, column 55)")
        .inOrder();
    assertThat(out.toString(UTF_8)).doesNotContain("changed: {}");
    assertThat(err.size()).isEqualTo(0);
  }

  @Test
  void aPartySurvivesConversionToAStreamAndBack() throws IOException {
    String json = Json.INDENTED.writeText(PartySerializer.INSTANCE, Tour.party());
    Path stream = folder.resolve("party.pws");
    assertThat(run("convert", Files.writeString(folder.resolve("party.json"), json), stream))
        .isEqualTo(0);
    assertThat(Files.readAllBytes(stream)).isEqualTo(PartySerializer.toStream(Tour.party()));
    assertThat(run("convert", stream, "-")).isEqualTo(0);
    assertThat(out.toString(UTF_8)).isEqualTo(json);
  }

  @Test
  void aPartySurvivesAllFormatsInTurn() throws IOException {
    String json = Json.INDENTED.writeText(PartySerializer.INSTANCE, Tour.party());
    Path from = Files.writeString(folder.resolve("party.json"), json);
    for (String extension : List.of("xml", "cbor", "ini", "qds", "pws")) {
      Path to = folder.resolve("party." + extension);
      assertThat(run("convert", from, to)).isEqualTo(0);
      from = to;
    }
    assertThat(run("convert", from, "-")).isEqualTo(0);
    assertThat(out.toString(UTF_8)).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.json | [{"id":1}] | name
      a.json | [{"name":"a","shoe":{"size":99}}] | between 15 and 60
      a.json | {"day":"a\\nb"} | $.day
      a.json | null | holds null
      a.pws | {} | byte offset
      a.txt | {} | .json
      """)
  void aBadFileGetsOneLineAndStatusOne(String name, String content, String reason)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    Path target = folder.resolve("out.json");
    assertThat(run("convert", file, target)).isEqualTo(1);
    assertThat(err.toString(UTF_8).lines().toList()).hasSize(1);
    assertThat(err.toString(UTF_8)).startsWith(file + ": ");
    assertThat(err.toString(UTF_8).substring(file.toString().length())).contains(reason);
    assertThat(Files.exists(target)).isFalse();
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("none.json");
    assertThat(run("convert", file, "-")).isEqualTo(1);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(file + ": no such file");
  }

  @Test
  void otherArgumentsGetTheUsage() {
    assertThat(run("convert")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("usage: ");
  }
}
