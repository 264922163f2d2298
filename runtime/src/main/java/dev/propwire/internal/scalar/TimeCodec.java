package dev.propwire.internal.scalar;

import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.internal.text.TimeText;
import dev.propwire.variant.Variant;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of {@code java.time}, and {@link Date}. Their text form is ISO 8601. */
public final class TimeCodec extends ValueCodec {
  public static final TimeCodec INSTANT =
      new TimeCodec(Instant.class, "a date and time with an offset");
  public static final TimeCodec LOCAL_DATE = new TimeCodec(LocalDate.class, "a date");
  public static final TimeCodec LOCAL_TIME = new TimeCodec(LocalTime.class, "a time of day");
  public static final TimeCodec LOCAL_DATE_TIME =
      new TimeCodec(LocalDateTime.class, "a local date and time");
  public static final TimeCodec OFFSET_DATE_TIME =
      new TimeCodec(OffsetDateTime.class, "a date and time with an offset");
  public static final TimeCodec ZONED_DATE_TIME =
      new TimeCodec(ZonedDateTime.class, "a date and time with a zone");
  public static final TimeCodec DATE = new TimeCodec(Date.class, "a date and time with an offset");
  public static final TimeCodec OFFSET_TIME =
      new TimeCodec(OffsetTime.class, "a time of day with an offset");
  public static final TimeCodec DURATION =
      new TimeCodec(Duration.class, "a duration such as PT1H30M");
  public static final TimeCodec PERIOD = new TimeCodec(Period.class, "a period such as P1Y2M3D");
  public static final TimeCodec YEAR = new TimeCodec(Year.class, "a year");
  public static final TimeCodec YEAR_MONTH =
      new TimeCodec(YearMonth.class, "a month such as 2026-06");
  public static final TimeCodec MONTH_DAY = new TimeCodec(MonthDay.class, "a day such as --06-01");
  public static final TimeCodec ZONE_OFFSET =
      new TimeCodec(ZoneOffset.class, "an offset such as +05:30");
  public static final TimeCodec ZONE_ID =
      new TimeCodec(ZoneId.class, "a time zone such as Europe/Berlin");

  private TimeCodec(Class<?> type, String wanted) {
    super(type, wanted);
  }

  @Override
  public String toText(Object value) {
    if (value instanceof LocalDate date) {
      return TimeText.toString(date);
    } else if (value instanceof Instant || value instanceof Date) {
      return TimeText.toString(TimeText.instantOf(value));
    } else if (value instanceof LocalDateTime dateTime) {
      return TimeText.toString(dateTime);
    } else if (value instanceof OffsetDateTime dateTime) {
      return TimeText.toString(dateTime);
    } else if (value instanceof ZonedDateTime dateTime) {
      return TimeText.toString(dateTime);
    } else if (value instanceof LocalTime time) {
      return TimeText.toString(time);
    } else if (value instanceof OffsetTime time) {
      return TimeText.toString(time);
    } else if (value instanceof YearMonth month && month.getYear() > 9999) {
      return "+" + month; // Its parser wants the sign that its printer leaves out.
    }
    return value.toString();
  }

  private Object fromInstant(Instant instant) {
    if (this == INSTANT) {
      return instant;
    } else if (!instant.truncatedTo(ChronoUnit.MILLIS).equals(instant)) {
      throw new DateTimeException("a Date holds only milliseconds");
    }
    return Date.from(instant);
  }

  @Override
  Object parse(String text) {
    return switch (name()) {
      case "Instant", "Date" -> fromInstant(TimeText.parseInstant(text));
      case "LocalDate" -> TimeText.parseDate(text);
      case "LocalTime" -> TimeText.parseTime(text);
      case "LocalDateTime" -> TimeText.parseLocalDateTime(text);
      case "OffsetDateTime" -> TimeText.parseOffsetDateTime(text);
      case "ZonedDateTime" -> TimeText.parseZonedDateTime(text);
      case "OffsetTime" -> TimeText.parseOffsetTime(text);
      case "Duration" -> Duration.parse(text);
      case "Period" -> Period.parse(text);
      case "Year" -> Year.of(Integer.parseInt(text));
      case "YearMonth" -> YearMonth.parse(text);
      case "MonthDay" -> MonthDay.parse(text);
      case "ZoneOffset" -> ZoneOffset.of(text);
      default -> TimeText.parseZone(text);
    };
  }

  @Override
  @Nullable String explain(Exception e) {
    boolean repeatsInput =
        e instanceof DateTimeParseException || this == ZONE_ID || this == ZONE_OFFSET;
    return e instanceof DateTimeException && !repeatsInput ? e.getMessage() : null;
  }

  /** Returns whether streams hold this type as numbers; they hold the others as text. */
  private boolean isNumeric() {
    return this == INSTANT
        || this == LOCAL_DATE
        || this == LOCAL_TIME
        || this == LOCAL_DATE_TIME
        || this == OFFSET_DATE_TIME
        || this == ZONED_DATE_TIME
        || this == DATE;
  }

  @Override
  void writeCompact(StreamWriter out, @Nullable Object value) {
    if (!isNumeric()) {
      super.writeCompact(out, value);
    } else if (out.present(value)) {
      writeNumbers(out, Objects.requireNonNull(value));
    }
  }

  private static void writeNumbers(StreamWriter out, Object value) {
    if (value instanceof LocalDate date) {
      out.writeLong(date.toEpochDay());
    } else if (value instanceof LocalTime time) {
      out.writeVarint(time.toNanoOfDay());
    } else if (value instanceof LocalDateTime dateTime) {
      out.writeLong(dateTime.toLocalDate().toEpochDay());
      out.writeVarint(dateTime.toLocalTime().toNanoOfDay());
    } else if (value instanceof OffsetDateTime dateTime) {
      writeNumbers(out, dateTime.toLocalDateTime());
      out.writeInt(dateTime.getOffset().getTotalSeconds());
    } else if (value instanceof ZonedDateTime dateTime) {
      writeNumbers(out, dateTime.toOffsetDateTime());
      out.writeString(dateTime.getZone().getId());
    } else {
      Instant instant = TimeText.instantOf(value);
      out.writeLong(instant.getEpochSecond());
      out.writeVarint(instant.getNano());
    }
  }

  @Override
  @Nullable Object readCompact(StreamReader in) {
    if (!isNumeric()) {
      return readText(in);
    }
    try {
      return in.present() ? readNumbers(in) : null;
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
      throw in.fail("holds a " + name() + " that is out of range");
    }
  }

  private Object readNumbers(StreamReader in) {
    if (this == INSTANT || this == DATE) {
      return fromInstant(
          Instant.ofEpochSecond(in.readLong()).with(ChronoField.NANO_OF_SECOND, in.readVarint()));
    } else if (this == LOCAL_TIME) {
      return LocalTime.ofNanoOfDay(in.readVarint());
    }
    LocalDate date = LocalDate.ofEpochDay(in.readLong());
    if (this == LOCAL_DATE) {
      return date;
    }
    LocalDateTime local = date.atTime(LocalTime.ofNanoOfDay(in.readVarint()));
    if (this == LOCAL_DATE_TIME) {
      return local;
    }
    OffsetDateTime offset = local.atOffset(ZoneOffset.ofTotalSeconds(in.readInt()));
    return this == OFFSET_DATE_TIME
        ? offset
        : offset.atZoneSameInstant(
            (ZoneId) ZONE_ID.convert(Variant.of(in.readString()), false, in.limits));
  }
}
