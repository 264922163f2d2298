package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives what a clean one gives, or a message that names the cause. */
@ParameterizedClass(name = "{0}")
@MethodSource("files")
record SavedFilesTest(String name, Format format, String clean) {
  private static final Serializer<Order> ORDER = SavedFilesTest_OrderSerializer.INSTANCE;
  private static final Order EXPECTED =
      new Order(
          "Zoë",
          42,
          49.5,
          LocalDate.of(2026, 4, 3),
          OffsetDateTime.parse("2026-06-01T13:45:30+01:00"));

  @PropertyClass
  record Order(String buyer, int count, double price, LocalDate day, OffsetDateTime paid) {}

  static List<Arguments> files() {
    return List.of(
        Arguments.of(
            "JSON",
            Json.COMPACT,
            """
            {"buyer": "Zoë", "count": 42, "price": 49.5,
             "day": "2026-04-03", "paid": "2026-06-01T13:45:30+01:00"}
            """),
        Arguments.of(
            "XML",
            Xml.DEFAULT,
            """
            <Order buyer="Zoë" day="2026-04-03" paid="2026-06-01T13:45:30+01:00">
              <count>42</count>
              <price>49.5</price>
            </Order>
            """),
        Arguments.of(
            "INI",
            Ini.DEFAULT,
            """
            [General]
            buyer=Zoë
            count=42
            price=49.5
            day=2026-04-03
            paid=2026-06-01T13:45:30+01:00
            """));
  }

  private void assertSame(byte[] bytes) {
    assertThat(format.read(ORDER, bytes)).isEqualTo(EXPECTED);
    assertThat(Trickle.read(format, ORDER, bytes)).isEqualTo(EXPECTED);
  }

  private String refusal(byte[] bytes) {
    SerializationException e =
        assertThrows(SerializationException.class, () -> format.read(ORDER, bytes));
    assertThat(e.line()).isAtLeast(1);
    return e.getMessage();
  }

  private byte[] with(String old, String typed) {
    assertThat(clean).contains(old);
    return clean.replace(old, typed).getBytes(UTF_8);
  }

  /** Returns text in quotes, or as it is in XML, where all values are text. */
  private String quoted(String text) {
    return format instanceof Xml ? " " + text + " " : '"' + text + '"';
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognisedWithOrWithoutItsMark(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String newline : List.of("\n", "\r\n", "\r")) {
        assertSame((mark + clean.replace("\n", newline)).getBytes(Charset.forName(encoding)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-06-01 13:45:30+01:00",
        "2026-06-01T13:45:30+0100",
        "2026-06-01 13:45:30 +0100",
        "2026-06-01T13:45:30.000+01"
      })
  void dateTimeMayHaveASpaceOrAShortOffset(String typed) {
    assertSame(with("2026-06-01T13:45:30+01:00", typed));
  }

  @Test
  void numbersMayStandInQuotes() {
    assertSame(with("42", quoted("42")));
    assertSame(with("49.5", quoted("49.5")));
  }

  @Test
  void legacyCodePageIsNamedUnlessQt5WritesIt() {
    byte[] legacy = clean.getBytes(Charset.forName("windows-1252"));
    if (format instanceof Ini) {
      assertSame(legacy);
    } else {
      assertThat(refusal(legacy)).contains("legacy code page");
    }
  }

  @Test
  void decimalCommaIsNamed() {
    assertThat(refusal(with("49.5", "49,5"))).containsMatch("decimal (point|comma)");
    assertThat(refusal(with("49.5", quoted("49,5")))).contains("decimal point");
  }

  @Test
  void ambiguousDateIsNamed() {
    assertThat(refusal(with("2026-04-03", "03/04/2026")))
        .contains("order of day and month is ambiguous");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", " \r\n"})
  void emptyFileIsNamed(String text) {
    assertThat(refusal(text.getBytes(UTF_8))).contains("the input is empty");
  }

  @ParameterizedTest
  @CsvSource({"buyer, Buyer", "count, co_unt"})
  void nearMissNamesBothKeys(String key, String typed) {
    assertThat(refusal(with(key, typed))).containsMatch(typed + ".*" + key);
  }
}
