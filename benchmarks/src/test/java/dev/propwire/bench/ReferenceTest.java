package dev.propwire.bench;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void looksPastKeyOrderAbsentNullsAndNumberSpelling() {
    assertThat(difference("{\"a\":null,\"b\":3,\"c\":1}", "{\"d\":null,\"b\":3.0,\"c\":2}"))
        .isEqualTo("$.c should be 1, but is 2");
  }

  @Test
  void refusesNumbersThatAreOnlyClose() {
    assertThat(difference("[0.3]", "[0.30000000000000004]")).startsWith("$[0] should be 0.3,");
    assertThat(difference("[9007199254740993]", "[9007199254740993.0]")).startsWith("$[0] ");
  }

  @Test
  void refusesLostAndInventedValues() {
    assertThat(difference("{\"a\":[]}", "{}"))
        .isEqualTo("$.a should be an array of 0, but is absent");
    assertThat(difference("{}", "{\"a\":false}")).isEqualTo("$.a should be absent, but is false");
    assertThat(difference("[1]", "[1,2]"))
        .isEqualTo("$ should be an array of 1, but is an array of 2");
  }

  private static String difference(String expected, String actual) {
    return assertThrows(
            IllegalStateException.class,
            () -> new Reference(expected.getBytes(UTF_8)).checkJson(actual.getBytes(UTF_8)))
        .getMessage();
  }
}
