package dev.propwire.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * Parses one text, once, by the rules that {@link TimeText} states. It checks every range itself,
 * as the JDK's messages quote the input.
 */
final class TimeParser {
  private static final String DATE_FORM = "write the date as year-month-day, like 2026-04-03";
  private static final String TIME_FORM = "write the time like 14:30 or 14:30:05";
  private static final String OFFSET_FORM = "write the offset like Z, +01:00 or -0530";
  private static final String SIXTY = "minutes and seconds go from 00 to 59";
  private static final String YEAR_RANGE = "the year is out of range";

  private static final int MAX_YEAR_DIGITS = 10;
  private static final int MAX_OFFSET_SECONDS = 18 * 3600;
  private static final int END = -1;

  private final String text;
  private int at;

  private long year;
  private int month;
  private int day;
  private int hour;
  private int minute;
  private int second;
  private int nano;

  TimeParser(String text) {
    this.text = text;
  }

  LocalDate localDate() {
    readDate();
    if (isTimeNext()) {
      throw new DateTimeException("it has a time of day, which would be lost");
    }
    endLocal();
    return toDate();
  }

  LocalTime localTime() {
    readTime();
    endLocal();
    return toTime();
  }

  LocalDateTime localDateTime() {
    readDateAndTime();
    endLocal();
    return LocalDateTime.of(toDate(), toTime());
  }

  OffsetTime offsetTime() {
    readTime();
    int offset = readOffset();
    end();
    return OffsetTime.of(toTime(), ZoneOffset.ofTotalSeconds(offset));
  }

  OffsetDateTime offsetDateTime() {
    readDateAndTime();
    int offset = readOffset();
    end();
    return OffsetDateTime.of(toDate(), toTime(), ZoneOffset.ofTotalSeconds(offset));
  }

  Instant instant() {
    readDateAndTime();
    int offset = readOffset();
    int seconds = hour * 3600 + minute * 60 + second - offset;
    end();
    long epochSecond = Gregorian.toEpochDay(year, month, day) * Gregorian.SECONDS_PER_DAY + seconds;
    if (epochSecond < Instant.MIN.getEpochSecond() || epochSecond > Instant.MAX.getEpochSecond()) {
      throw new DateTimeException(YEAR_RANGE);
    }
    return Instant.ofEpochSecond(epochSecond, nano);
  }

  ZonedDateTime zonedDateTime() {
    readDateAndTime();
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(readOffset());
    ZoneId zone = skip('[') ? readZone() : offset;
    end();
    LocalDateTime local = LocalDateTime.of(toDate(), toTime());
    try {
      return ZonedDateTime.ofInstant(local, offset, zone);
    } catch (DateTimeException e) {
      throw new DateTimeException(YEAR_RANGE, e);
    }
  }

  private LocalDate toDate() {
    if (year < Year.MIN_VALUE || year > Year.MAX_VALUE) {
      throw new DateTimeException(YEAR_RANGE);
    }
    return LocalDate.of((int) year, month, day);
  }

  private LocalTime toTime() {
    return LocalTime.of(hour, minute, second, nano);
  }

  private void readDateAndTime() {
    readDate();
    if (!isTimeNext()) {
      throw new DateTimeException(
          peek(0) == END || isOffsetNext()
              ? "it has no time of day"
              : "write T and the time after the date");
    }
    at++;
    readTime();
  }

  private void readDate() {
    int centuries = twoDigits(0);
    int years = twoDigits(2);
    if (centuries >= 0 && years >= 0 && peek(4) == '-') {
      year = centuries * 100L + years;
      at += 4;
    } else {
      readSignedYear();
    }
    month = twoDigits(1);
    day = twoDigits(4);
    if (month < 0 || day < 0 || peek(3) != '-' || isDigit(6)) {
      throw new DateTimeException(DATE_FORM);
    }
    at += 6;
    if (month < 1 || month > 12) {
      throw new DateTimeException("months go from 01 to 12");
    }
    if (day < 1 || (day > 28 && day > Gregorian.lengthOfMonth(year, month))) {
      throw new DateTimeException(
          "that month has " + Gregorian.lengthOfMonth(year, month) + " days");
    }
  }

  /** Reads up to the hyphen after the year. */
  private void readSignedYear() {
    boolean negative = skip('-');
    if (!negative && !skip('+')) {
      throw new DateTimeException(whyNoYear());
    }
    int digits = countDigits(0);
    if (digits < 4 || peek(digits) != '-') {
      throw new DateTimeException(DATE_FORM);
    }
    if (digits > MAX_YEAR_DIGITS) {
      throw new DateTimeException(YEAR_RANGE);
    }
    long years = Long.parseLong(text, at, at + digits, 10);
    year = negative ? -years : years;
    at += digits;
  }

  private String whyNoYear() {
    int digits = countDigits(0);
    int separator = peek(digits);
    if (digits > 4 && separator == '-') {
      return "a year of more than four digits needs a sign";
    }
    if ((digits == 1 || digits == 2) && "/.-".indexOf(separator) >= 0) {
      int more = countDigits(digits + 1);
      if ((more == 1 || more == 2) && peek(digits + 1 + more) == separator) {
        return "the order of day and month is ambiguous; write year-month-day";
      }
    }
    return DATE_FORM;
  }

  private void readTime() {
    hour = twoDigits(0);
    minute = twoDigits(3);
    if (hour < 0 || minute < 0 || peek(2) != ':') {
      throw new DateTimeException(TIME_FORM);
    }
    at += 5;
    if (skip(':')) {
      second = readTwoDigits(TIME_FORM);
      if (skip('.') || skip(',')) {
        readFraction();
      }
    }
    if (hour > 23) {
      throw new DateTimeException("hours go from 00 to 23");
    }
    if (minute > 59 || second > (isOffsetNext() ? 60 : 59)) {
      throw new DateTimeException(SIXTY);
    }
  }

  private void readFraction() {
    if (!isDigit(0)) {
      throw new DateTimeException("the fraction of a second has no digits");
    }
    int value = 0;
    int places = 0;
    for (; places < 9 && isDigit(0); places++) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    for (; places < 9; places++) {
      value *= 10;
    }
    nano = value;
    while (isDigit(0)) {
      if (!skip('0')) {
        throw new DateTimeException("the fraction is finer than a nanosecond");
      }
    }
  }

  /**
   * Returns the offset in seconds, and turns a leap second into the second before it. RFC 3339 has
   * one at the end of a day in UTC, and {@link Instant#parse} at the end of a local day.
   */
  private int readOffset() {
    int offset = parseOffset();
    if (second == 60) {
      int end = hour * 3600 + minute * 60 + second;
      if (end != Gregorian.SECONDS_PER_DAY && (end - offset) % Gregorian.SECONDS_PER_DAY != 0) {
        throw new DateTimeException(SIXTY);
      }
      second = 59;
    }
    return offset;
  }

  private int parseOffset() {
    if (!isOffsetNext()) {
      throw new DateTimeException(
          peek(0) == END || peek(0) == '['
              ? "it has no offset; add one, like Z or +01:00"
              : OFFSET_FORM);
    }
    skip(' ');
    char sign = text.charAt(at++);
    if (sign == 'Z' || sign == 'z') {
      return 0;
    }
    int hours = readTwoDigits(OFFSET_FORM);
    int minutes = 0;
    int seconds = 0;
    if (skip(':')) {
      minutes = readTwoDigits(OFFSET_FORM);
      seconds = skip(':') ? readTwoDigits(OFFSET_FORM) : 0;
    } else if (isDigit(0)) {
      minutes = readTwoDigits(OFFSET_FORM);
    }
    if (minutes > 59 || seconds > 59) {
      throw new DateTimeException("an offset's minutes and seconds go from 00 to 59");
    }
    int total = hours * 3600 + minutes * 60 + seconds;
    if (total > MAX_OFFSET_SECONDS) {
      throw new DateTimeException("offsets go from -18:00 to +18:00");
    }
    return sign == '-' ? -total : total;
  }

  private ZoneId readZone() {
    int close = text.indexOf(']', at);
    if (close < 0) {
      throw new DateTimeException("the time zone has no closing bracket");
    }
    String id = text.substring(at, close);
    at = close + 1;
    try {
      return TimeText.parseZone(id);
    } catch (DateTimeException e) {
      throw new DateTimeException("the time zone is unknown", e);
    }
  }

  private void endLocal() {
    if (isOffsetNext()) {
      // What only starts like an offset fails here, as malformed.
      readOffset();
      throw new DateTimeException("it has an offset, which would be lost");
    }
    end();
  }

  private void end() {
    if (peek(0) != END) {
      throw new DateTimeException(
          peek(0) == '[' ? "it has a time zone, which would be lost" : "other text follows it");
    }
  }

  private boolean isTimeNext() {
    int c = peek(0);
    return c == 'T' || c == 't' || (c == ' ' && isDigit(1));
  }

  private boolean isOffsetNext() {
    int c = peek(0) == ' ' ? peek(1) : peek(0);
    return c == 'Z' || c == '+' || c == '-' || c == 'z';
  }

  private int readTwoDigits(String otherwise) {
    int value = twoDigits(0);
    if (value < 0) {
      throw new DateTimeException(otherwise);
    }
    at += 2;
    return value;
  }

  /** Returns the value of the two digits that far ahead, or -1 if there are not two. */
  private int twoDigits(int ahead) {
    int tens = peek(ahead) - '0';
    int ones = peek(ahead + 1) - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : tens * 10 + ones;
  }

  private int countDigits(int ahead) {
    int count = 0;
    while (isDigit(ahead + count)) {
      count++;
    }
    return count;
  }

  private boolean isDigit(int ahead) {
    int c = peek(ahead);
    return c >= '0' && c <= '9';
  }

  private boolean skip(char expected) {
    if (peek(0) != expected) {
      return false;
    }
    at++;
    return true;
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }
}
