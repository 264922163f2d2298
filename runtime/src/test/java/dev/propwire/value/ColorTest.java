package dev.propwire.value;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorTest {
  @Test
  void printsAlphaOnlyIfNotOpaque() {
    assertThat(new Color(255, 10, 0).toString()).isEqualTo("#ff0a00");
    assertThat(new Color(1, 2, 3, 128).toString()).isEqualTo("#80010203");
    assertThat(new Color(0, 0, 0, 0).toString()).isEqualTo("#00000000");
  }

  @Test
  void readsThreeSixAndEightDigits() {
    assertThat(Color.parse("#f0A")).isEqualTo(new Color(255, 0, 170, 255));
    assertThat(Color.parse(" #FF0a00 ")).isEqualTo(new Color(255, 10, 0, 255));
    assertThat(Color.parse("#80010203")).isEqualTo(new Color(1, 2, 3, 128));
  }

  @ParameterizedTest
  @CsvSource({
    "aliceblue, #f0f8ff",
    "blue, #0000ff",
    "RED, #ff0000",
    "green, #008000",
    "LightGoldenrodYellow, #fafad2",
    "yellowgreen, #9acd32",
    "Transparent, #00000000"
  })
  void readsNamesInAnyCase(String name, String hex) {
    assertThat(Color.parse(name).toString()).isEqualTo(hex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#",
        "#ff",
        "#ffff",
        "#fffffffff",
        "#ggg",
        "#-ff",
        "ff0000",
        "re",
        "ed",
        "rebeccapurple",
        "aqua=00ffff aquamarine"
      })
  void refusesAnythingElse(String text) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Color.parse(text)))
        .hasMessageThat()
        .isEqualTo("\"" + text + "\" is not a colour name, #rgb, #rrggbb or #aarrggbb");
  }

  @Test
  void checksEachChannel() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new Color(0, 256, 0)))
        .hasMessageThat()
        .isEqualTo("green must be from 0 to 255, but is 256");
    assertThrows(IllegalArgumentException.class, () -> new Color(-1, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> new Color(0, 0, 256));
    assertThrows(IllegalArgumentException.class, () -> new Color(0, 0, 0, -1));
  }
}
