package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.settings.Settings;
import dev.propwire.signal.Notifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A line without {@code =} is reported where it looks like a mistyped setting of the bound object,
 * and blocks nothing else.
 */
class StrayLinesTest {
  static class Window {
    @Property int width;
  }

  static class Prefs extends Notifier implements StrayLinesTest_PrefsProperties {
    @Notify private int zoom;
    @Notify private Window window = new Window();
  }

  @org.junit.jupiter.api.io.TempDir Path folder;

  private Prefs bind(String text) throws IOException {
    Prefs prefs = new Prefs();
    Settings.open(Files.writeString(folder.resolve("app.ini"), text))
        .bind(StrayLinesTest_PrefsMeta.CLASS, prefs);
    return prefs;
  }

  @Test
  void anotherProgramsStrayLineStaysAndBlocksNothing() throws IOException {
    Prefs prefs = bind("[General]\nzoom=2\nleft by another program\n");
    assertThat(prefs.getZoom()).isEqualTo(2);
    prefs.setZoom(3);
    assertThat(Files.readString(folder.resolve("app.ini")))
        .isEqualTo("[General]\nzoom=3\nleft by another program\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zoom: 3", "Zoom 3", "[window]\nwidth: 5"})
  void aMistypedSettingIsAnError(String line) {
    assertThat(assertThrows(SerializationException.class, () -> bind(line + "\n")))
        .hasMessageThat()
        .contains("key=value");
  }
}
