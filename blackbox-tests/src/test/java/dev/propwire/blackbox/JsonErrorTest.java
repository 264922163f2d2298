package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An error says the same whether its input came whole or byte by byte. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
record JsonErrorTest(boolean trickles) {
  private SerializationException error(String json) {
    Channel.Bytes channel = new Channel.Bytes("JSON", Json.COMPACT, trickles);
    return assertThrows(
        SerializationException.class,
        () -> channel.read(PersonSerializer.INSTANCE, json.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"pets":[{},{"legs":"two"}]} | $.pets[1].legs needs an int, found the string "two" (line 1, column 21)
      {"id":null} | $.id needs a long, found null (line 1, column 7)
      {"shoeSize":3000000000} | $.shoeSize needs an int, found the number 3000000000: out of range (line 1, column 13)
      {"born":"2026-02-30"} | $.born needs a date, found the string "2026-02-30": that month has 28 days (line 1, column 9)
      {"pets":{}} | $.pets needs an array, found an object (line 1, column 9)
      {"Name":"Ada"} | $ has the key "Name" but not "name". Correct the key, add it as an alias, or read with ignoreUnknownKeys() (line 1, column 2)
      {"name":"Ada | $.name has a string that never ends (line 1, column 9)
      {"name":"a\\qb"} | $.name has a backslash before 'q', which is no escape; a backslash itself is written twice (line 1, column 11)
      {"id":1 "name":""} | $ needs ',' or '}', found '"' (line 1, column 9)
      {"id":1,} | $ has a trailing comma, which JSON does not allow; lenient() reads it (line 1, column 9)
      {"id":1} x | $ is followed by more data, starting with 'x' (line 1, column 10)
      7 | $ needs an object, found the number 7 (line 1, column 1)
      """)
  void theMessageSaysWhatWasWantedWhatCameAndWhere(String json, String message) {
    assertThat(error(json)).hasMessageThat().isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void thePositionIsRightDeepInLongText(String newline) {
    String pet = "{\"name\":\"é日😀\"},";
    String lastLine = pet.repeat(5_000) + "{\"legs\":";
    String before = "{\"pets\":[" + (pet + newline).repeat(10_000) + lastLine;
    SerializationException e = error(before + "true}]}");
    assertThat(e.path()).isEqualTo("$.pets[15000].legs");
    assertThat(e.offset()).isEqualTo(before.getBytes(UTF_8).length);
    assertThat(e.line()).isEqualTo(10_001);
    assertThat(e.column()).isEqualTo(lastLine.codePointCount(0, lastLine.length()) + 1);
  }

  @Test
  void aFinalPropertyRefusesNull() {
    assertThat(error("{\"pets\":null}"))
        .hasMessageThat()
        .startsWith("$.pets is a final field that is refilled in place, so it cannot be null");
  }

  @Test
  void typographicQuoteIsNamed() {
    assertThat(
            assertThrows(SerializationException.class, () -> PetSerializer.fromJson("{“name”: 1}")))
        .hasMessageThat()
        .contains("found a typographic quote");
  }
}
