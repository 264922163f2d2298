package dev.propwire.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TimeTextTest {
  private static final List<Function<String, ?>> PARSERS =
      List.of(
          TimeText::parseDate,
          TimeText::parseTime,
          TimeText::parseLocalDateTime,
          TimeText::parseOffsetDateTime,
          TimeText::parseOffsetTime,
          TimeText::parseInstant,
          TimeText::parseZonedDateTime);

  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void secondsAreAlwaysWrittenAndFractionsInGroupsOfThree() {
    assertThat(TimeText.toString(LocalTime.of(9, 5))).isEqualTo("09:05:00");
    assertThat(TimeText.toString(LocalTime.of(9, 5, 1, 500_000_000))).isEqualTo("09:05:01.500");
    assertThat(TimeText.toString(LocalTime.of(9, 5, 1, 20_000))).isEqualTo("09:05:01.000020");
    assertThat(TimeText.toString(LocalTime.of(9, 5, 1, 300))).isEqualTo("09:05:01.000000300");
  }

  @Test
  void yearsOutsideFourDigitsHaveASign() {
    for (String text :
        List.of("0000-01-01", "9999-12-31", "+10000-01-01", "-0001-02-03", "-10000-02-29")) {
      assertThat(TimeText.toString(LocalDate.parse(text))).isEqualTo(text);
      assertThat(TimeText.parseDate(text)).isEqualTo(LocalDate.parse(text));
    }
  }

  @Test
  void theEndsOfEachRangeReadBack() {
    check(OffsetDateTime.MIN);
    check(OffsetDateTime.MAX);
    check(Instant.MIN);
    check(Instant.MAX);
  }

  @Test
  void theLongestTextFitsThePromisedRoom() {
    byte[] out = new byte[3 + TimeText.MAX_BYTES];
    int end = TimeText.write(out, 3, LocalDateTime.MAX.atOffset(ZoneOffset.ofTotalSeconds(-3661)));
    assertThat(new String(out, 0, end, US_ASCII))
        .isEqualTo("\0\0\0+999999999-12-31T23:59:59.999999999-01:01:01");
  }

  @Test
  void randomValuesAgreeWithTheJdkAndReadBack() {
    for (int i = 0; i < 4000; i++) {
      long second = random.nextLong() >> random.nextInt(9, 40);
      int unit = (int) Math.pow(10, random.nextInt(10));
      Instant instant =
          Instant.ofEpochSecond(second, random.nextInt(1_000_000_000 / unit) * (long) unit);
      int offset = i % 2 == 0 ? random.nextInt(-72, 73) * 900 : random.nextInt(-64_800, 64_801);
      check(instant);
      check(instant.atOffset(ZoneOffset.ofTotalSeconds(offset)));
    }
  }

  @Test
  void everyDayOfTheCalendarCycleAroundYearZeroAgreesWithTheJdk() {
    for (LocalDate d = LocalDate.of(-201, 1, 1); d.getYear() <= 201; d = d.plusDays(1)) {
      long packed = (long) d.getYear() << 16 | d.getMonthValue() * 256L | d.getDayOfMonth();
      assertThat(Gregorian.fromEpochDay(d.toEpochDay())).isEqualTo(packed);
      assertThat(Gregorian.toEpochDay(d.getYear(), d.getMonthValue(), d.getDayOfMonth()))
          .isEqualTo(d.toEpochDay());
      assertThat(Gregorian.lengthOfMonth(d.getYear(), d.getMonthValue()))
          .isEqualTo(d.lengthOfMonth());
    }
  }

  @Test
  void aZoneIsWrittenUnlessItIsAnOffset() {
    for (String text :
        List.of(
            "2026-10-25T02:30:00+02:00[Europe/Oslo]",
            "2026-10-25T02:30:00+01:00[Europe/Oslo]",
            "2026-04-03T10:00:00Z[UTC]",
            "2026-04-03T10:00:00-05:30",
            "+999999999-12-31T23:59:59+01:00[Europe/Oslo]")) {
      assertThat(TimeText.toString(TimeText.parseZonedDateTime(text))).isEqualTo(text);
    }
  }

  @Test
  void anOffsetThatTheZoneDoesNotHaveKeepsTheInstant() {
    assertThat(TimeText.parseZonedDateTime("2026-07-01T10:00Z[Europe/Oslo]"))
        .isEqualTo(ZonedDateTime.of(2026, 7, 1, 12, 0, 0, 0, ZoneId.of("Europe/Oslo")));
  }

  @Test
  void commonSpellingsOfOneInstantAreAccepted() {
    for (String text :
        List.of(
            "2026-04-03T10:00Z",
            "2026-04-03t10:00:00z",
            "2026-04-03 10:00:00 Z",
            "2026-04-03T11:00+01",
            "2026-04-03 11:00:00 +0100",
            "2026-04-03T04:30:00,0-05:30",
            "2026-04-03T11:00:30+01:00:30",
            "2026-04-03T10:00:00.000000000000-00:00")) {
      assertWithMessage(text)
          .that(TimeText.parseInstant(text))
          .isEqualTo(Instant.parse("2026-04-03T10:00:00Z"));
    }
    assertThat(TimeText.parseTime("10:00:00,12")).isEqualTo(LocalTime.of(10, 0, 0, 120_000_000));
  }

  @Test
  void nothingIsGuessed() {
    String noOffset = "it has no offset; add one, like Z or +01:00";
    refuses(TimeText::parseInstant, noOffset, "2026-04-03T10:00");
    refuses(TimeText::parseOffsetDateTime, noOffset, "2026-04-03T10:00:00.5");
    refuses(TimeText::parseOffsetTime, noOffset, "10:00");
    refuses(TimeText::parseZonedDateTime, noOffset, "2026-04-03T10:00[Europe/Oslo]");
    refuses(TimeText::parseLocalDateTime, "it has no time of day", "2026-04-03", "2026-04-03Z");
    refuses(
        TimeText::parseDate,
        "the order of day and month is ambiguous; write year-month-day",
        "03/04/2026",
        "3.4.2026",
        "03-04-26");
  }

  @Test
  void nothingIsDropped() {
    String offset = "it has an offset, which would be lost";
    refuses(TimeText::parseDate, offset, "2026-04-03Z", "2026-04-03+01:00");
    refuses(TimeText::parseTime, offset, "10:00 -0500");
    refuses(TimeText::parseLocalDateTime, offset, "2026-04-03T10:00Z");
    refuses(
        TimeText::parseDate,
        "it has a time of day, which would be lost",
        "2026-04-03T00:00",
        "2026-04-03 10:00");
    refuses(
        TimeText::parseOffsetDateTime,
        "it has a time zone, which would be lost",
        "2026-04-03T10:00Z[UTC]");
    refuses(TimeText::parseTime, "the fraction is finer than a nanosecond", "10:00:00.0000000001");
    refuses(
        TimeText::parseTime, "other text follows it", "10:00 PM", "10:00 ", "10:00.5", "10:00\0");
  }

  @Test
  void aFieldOutOfRangeIsNamed() {
    refuses(TimeText::parseDate, "months go from 01 to 12", "2026-13-01", "2026-00-01");
    refuses(TimeText::parseDate, "that month has 28 days", "2100-02-29", "2026-02-00");
    refuses(TimeText::parseInstant, "that month has 30 days", "2026-04-31T10:00Z");
    refuses(TimeText::parseTime, "hours go from 00 to 23", "24:00");
    refuses(TimeText::parseTime, "minutes and seconds go from 00 to 59", "10:60", "23:59:60");
    refuses(TimeText::parseOffsetTime, "offsets go from -18:00 to +18:00", "10:00+18:01");
    refuses(
        TimeText::parseOffsetTime,
        "an offset's minutes and seconds go from 00 to 59",
        "10:00+0160");
    String year = "the year is out of range";
    refuses(TimeText::parseDate, year, "+1000000000-01-01", "-99999999999999999999-01-01");
    refuses(TimeText::parseInstant, year, "+1000000000-12-31T23:59-01", "-9999999999-01-01T00:00Z");
    refuses(TimeText::parseZonedDateTime, year, "+999999999-12-31T23:59Z[Asia/Tokyo]");
  }

  @Test
  void malformedTextIsToldTheForm() {
    refuses(
        TimeText::parseDate,
        "write the date as year-month-day, like 2026-04-03",
        "",
        "today",
        "20260403",
        "2026/04/03",
        "2026-4-3",
        "2026-04-031",
        "+26-04-03",
        "２０２６-04-03");
    refuses(TimeText::parseDate, "a year of more than four digits needs a sign", "12026-04-03");
    refuses(TimeText::parseTime, "write the time like 14:30 or 14:30:05", "9:30", "10", "10:00:5");
    refuses(TimeText::parseTime, "the fraction of a second has no digits", "10:00:00.");
    refuses(
        TimeText::parseLocalDateTime,
        "write T and the time after the date",
        "2026-04-03_10:00",
        "2026-04-03  10:00");
    refuses(
        TimeText::parseOffsetTime,
        "write the offset like Z, +01:00 or -0530",
        "10:00+1",
        "10:00+01:",
        "10:00 UTC");
    refuses(
        TimeText::parseZonedDateTime,
        "the time zone is unknown",
        "2026-04-03T10:00Z[Mars/Gale]",
        "2026-04-03T10:00Z[]");
    refuses(
        TimeText::parseZonedDateTime,
        "the time zone has no closing bracket",
        "2026-04-03T10:00Z[UTC");
  }

  @Test
  void textCutOffAnywhereIsRefusedByEveryParserThatCannotReadItWhole() {
    String whole = "2026-04-03T10:00:00+01:00[UTC]";
    int accepted = 0;
    for (int end = 0; end <= whole.length(); end++) {
      for (Function<String, ?> parser : PARSERS) {
        try {
          assertThat(parser.apply(whole.substring(0, end))).isNotNull();
          accepted++;
        } catch (DateTimeException e) {
          assertThat(e).hasMessageThat().doesNotContain("10:00");
        }
      }
    }
    // One date, two local times, two offsets for three types each, and the whole.
    assertThat(accepted).isEqualTo(1 + 2 + 2 * 3 + 1);
  }

  private static void refuses(Function<String, ?> parser, String cause, String... texts) {
    for (String text : texts) {
      DateTimeException e = assertThrows(DateTimeException.class, () -> parser.apply(text), text);
      assertWithMessage(text).that(e).hasMessageThat().isEqualTo(cause);
    }
  }

  private static void check(Instant value) {
    assertThat(TimeText.toString(value)).isEqualTo(value.toString());
    assertThat(TimeText.parseInstant(value.toString())).isEqualTo(value);
  }

  private static void check(OffsetDateTime value) {
    String text = TimeText.toString(value);
    assertThat(OffsetDateTime.parse(text)).isEqualTo(value);
    assertThat(TimeText.parseOffsetDateTime(text)).isEqualTo(value);
    assertThat(TimeText.parseInstant(text)).isEqualTo(value.toInstant());
    assertThat(TimeText.parseZonedDateTime(text)).isEqualTo(value.toZonedDateTime());

    String date = TimeText.toString(value.toLocalDate());
    String time = TimeText.toString(value.toLocalTime());
    assertThat(date).isEqualTo(value.toLocalDate().toString());
    assertThat(text).isEqualTo(date + "T" + time + value.getOffset());
    assertThat(TimeText.toString(value.toLocalDateTime())).isEqualTo(date + "T" + time);
    assertThat(TimeText.toString(value.toOffsetTime())).isEqualTo(time + value.getOffset());
    assertThat(TimeText.parseDate(date)).isEqualTo(value.toLocalDate());
    assertThat(TimeText.parseTime(time)).isEqualTo(value.toLocalTime());
    assertThat(TimeText.parseLocalDateTime(date + "T" + time)).isEqualTo(value.toLocalDateTime());
    assertThat(TimeText.parseOffsetTime(time + value.getOffset())).isEqualTo(value.toOffsetTime());
  }
}
