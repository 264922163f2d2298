package dev.propwire.internal.text;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * Prints and parses dates and times in ISO 8601, over the whole range of each type.
 *
 * <p>Printed text always has seconds, a fraction of 3, 6 or 9 digits if it needs one, a sign on
 * years outside 0000 to 9999, and {@code Z} for the offset zero. Each {@code write} method needs
 * {@link #MAX_BYTES} of room from {@code at}, returns the end of its text, and may overwrite the
 * rest of that room.
 *
 * <p>The parsers also take {@code t} or a space before the time, no seconds, a fraction of any
 * length after a point or comma if nanoseconds hold it, and offsets such as {@code z}, {@code +01}
 * and {@code +0100}, with or without a space before them. A leap second before an offset is read as
 * the second before it. Otherwise they guess nothing and drop nothing. Each throws a {@link
 * DateTimeException} whose message is a short cause that does not quote the text.
 */
public final class TimeText {
  /** The room that any date or time needs. */
  public static final int MAX_BYTES = 64;

  private TimeText() {}

  public static int write(byte[] out, int at, LocalDate v) {
    return TimePrinter.date(out, at, v.getYear(), v.getMonthValue(), v.getDayOfMonth());
  }

  public static int write(byte[] out, int at, LocalTime v) {
    return TimePrinter.time(out, at, v.getHour(), v.getMinute(), v.getSecond(), v.getNano());
  }

  public static int write(byte[] out, int at, LocalDateTime v) {
    int end = write(out, at, v.toLocalDate());
    out[end] = 'T';
    return write(out, end + 1, v.toLocalTime());
  }

  public static int write(byte[] out, int at, OffsetDateTime v) {
    return TimePrinter.offset(out, write(out, at, v.toLocalDateTime()), v.getOffset());
  }

  public static int write(byte[] out, int at, OffsetTime v) {
    return TimePrinter.offset(out, write(out, at, v.toLocalTime()), v.getOffset());
  }

  public static int write(byte[] out, int at, Instant v) {
    return TimePrinter.instant(out, at, v.getEpochSecond(), v.getNano());
  }

  public static String toString(LocalDate v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  public static String toString(LocalTime v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  public static String toString(LocalDateTime v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  public static String toString(OffsetDateTime v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  public static String toString(OffsetTime v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  public static String toString(Instant v) {
    byte[] text = new byte[MAX_BYTES];
    return ascii(text, write(text, 0, v));
  }

  /** Returns the form with an offset, then the zone in brackets unless it is only that offset. */
  public static String toString(ZonedDateTime v) {
    String text = toString(v.toOffsetDateTime());
    return v.getZone() instanceof ZoneOffset ? text : text + '[' + v.getZone().getId() + ']';
  }

  public static LocalDate parseDate(String s) {
    return new TimeParser(s).localDate();
  }

  public static LocalTime parseTime(String s) {
    return new TimeParser(s).localTime();
  }

  public static LocalDateTime parseLocalDateTime(String s) {
    return new TimeParser(s).localDateTime();
  }

  public static OffsetDateTime parseOffsetDateTime(String s) {
    return new TimeParser(s).offsetDateTime();
  }

  public static OffsetTime parseOffsetTime(String s) {
    return new TimeParser(s).offsetTime();
  }

  /** Parses a date and time with any offset. */
  public static Instant parseInstant(String s) {
    return new TimeParser(s).instant();
  }

  /**
   * Parses a date and time with an offset and, optionally, a zone in brackets. If the zone's rules
   * give another offset, the instant is kept and the local time moves.
   */
  public static ZonedDateTime parseZonedDateTime(String s) {
    return new TimeParser(s).zonedDateTime();
  }

  /** Returns a zone by its id, even one of the IANA database that Java has only by another name. */
  public static ZoneId parseZone(String id) {
    return ZoneId.of(
        switch (id) {
          case "EST" -> "Etc/GMT+5";
          case "MST" -> "Etc/GMT+7";
          case "HST" -> "Etc/GMT+10";
          case "ROC" -> "Asia/Taipei";
          case "Factory" -> "Etc/UTC";
          default -> id;
        });
  }

  private static String ascii(byte[] text, int end) {
    return new String(text, 0, end, StandardCharsets.ISO_8859_1);
  }

  /** Returns an {@link Instant} as it is, or the instant of a {@link java.util.Date}. */
  @SuppressWarnings("JavaUtilDate") // toInstant() throws on java.sql.Date.
  public static Instant instantOf(Object value) {
    return value instanceof java.util.Date date
        ? Instant.ofEpochMilli(date.getTime())
        : (Instant) value;
  }
}
