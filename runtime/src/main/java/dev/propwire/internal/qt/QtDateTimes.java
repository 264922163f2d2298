package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.text.TimeText;
import dev.propwire.variant.Variant;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** QDate, QTime, QDateTime and QTimeZone, in the layout of each stream version. */
public final class QtDateTimes {
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
  private static final long NULL_TIME = 0xFFFF_FFFFL;
  private static final String FIXED_ZONE = "OffsetFromUtc";
  private static final String INVALID_ZONE = "-No Time Zone Specified!";

  // The kinds of QDateTime, by their codes from version 13 on, except 14.
  private static final int LOCAL = 0;
  private static final int UTC = 1;
  private static final int OFFSET = 2;
  private static final int ZONE = 3;

  private QtDateTimes() {}

  public static void writeDate(QtOutput out, @Nullable LocalDate date) {
    long day = date == null ? Long.MIN_VALUE : date.toEpochDay() + JULIAN_DAY_OF_EPOCH;
    if (out.version() >= QtLayout.QT_5_0) {
      out.writeInteger(day, Long.BYTES);
    } else if (date == null || (day > 0 && day >>> 32 == 0)) {
      out.writeInteger(date == null ? 0 : day, Integer.BYTES);
    } else {
      throw new Failure(
          "is the date " + date + ", which stream version " + out.version() + " cannot hold");
    }
  }

  public static @Nullable LocalDate readDate(QtInput in) {
    boolean wide = in.version() >= QtLayout.QT_5_0;
    long day = in.readUnsigned(wide ? Long.BYTES : Integer.BYTES);
    return day == (wide ? Long.MIN_VALUE : 0)
        ? null
        : LocalDate.ofEpochDay(Math.subtractExact(day, JULIAN_DAY_OF_EPOCH));
  }

  public static void writeTime(QtOutput out, @Nullable LocalTime time) {
    out.writeInteger(
        time == null ? NULL_TIME : time.getLong(ChronoField.MILLI_OF_DAY), Integer.BYTES);
  }

  public static @Nullable LocalTime readTime(QtInput in) {
    long millis = in.readUnsigned(Integer.BYTES);
    return millis == NULL_TIME ? null : LocalTime.MIDNIGHT.with(ChronoField.MILLI_OF_DAY, millis);
  }

  /** Writes a local, offset or zoned date-time, an instant or a date; or a null. */
  public static void writeDateTime(QtOutput out, @Nullable Object value) {
    if (value == null) {
      writeWallClock(out, null, LOCAL);
    } else if (value instanceof LocalDateTime local) {
      writeWallClock(
          out, out.version() == QtLayout.QT_5_0 ? inUtc(local.atZone(systemZone())) : local, LOCAL);
    } else if (value instanceof OffsetDateTime offset) {
      writeZoned(out, offset.toZonedDateTime());
    } else {
      writeZoned(
          out,
          value instanceof ZonedDateTime zoned
              ? zoned
              : TimeText.instantOf(value).atZone(ZoneOffset.UTC));
    }
  }

  private static void writeZoned(QtOutput out, ZonedDateTime value) {
    int seconds = value.getOffset().getTotalSeconds();
    // The layout has no offset beside a zone, so it cannot say which of two equal wall clocks is
    // meant.
    boolean ambiguous =
        value.getZone().getRules().getValidOffsets(value.toLocalDateTime()).size() > 1;
    int kind =
        !(value.getZone() instanceof ZoneOffset) && !ambiguous ? ZONE : seconds == 0 ? UTC : OFFSET;
    if (out.version() == QtLayout.QT_5_0) {
      writeWallClock(out, inUtc(value), kind);
    } else if (out.version() >= QtLayout.QT_5_2) {
      writeWallClock(out, value.toLocalDateTime(), kind);
      if (kind == OFFSET) {
        out.writeInteger(seconds, Integer.BYTES);
      } else if (kind == ZONE) {
        writeZone(out, value.getZone());
      }
    } else if (seconds == 0) {
      writeWallClock(out, value.toLocalDateTime(), UTC);
    } else {
      throw new Failure(
          "has an offset or zone, which stream version "
              + out.version()
              + " drops, so that Qt would read another instant. Convert it to UTC, or use version 15 or later");
    }
  }

  private static void writeWallClock(QtOutput out, @Nullable LocalDateTime wall, int kind) {
    writeDate(out, wall == null ? null : wall.toLocalDate());
    writeTime(out, wall == null ? null : wall.toLocalTime());
    out.writeInteger(!hasOldCodes(out.version()) ? kind : kind == LOCAL ? -1 : kind + 1, 1);
  }

  private static boolean hasOldCodes(int version) {
    return version < QtLayout.QT_5_2 && version != QtLayout.QT_5_0;
  }

  private static LocalDateTime inUtc(ZonedDateTime value) {
    return LocalDateTime.ofInstant(value.toInstant(), ZoneOffset.UTC);
  }

  /** Version 13 stores a local time as UTC, so there Qt's own layout depends on the machine. */
  private static ZoneId systemZone() {
    return ZoneId.systemDefault();
  }

  /**
   * Reads a date-time as the {@code wanted} class or, for {@code Object}, as the class that stands
   * for its kind.
   */
  public static @Nullable Object readDateTime(QtInput in, Class<?> wanted) {
    LocalDate date = readDate(in);
    LocalTime time = readTime(in);
    int code = (int) in.readSigned(1);
    int kind = hasOldCodes(in.version()) && code >= -1 ? Math.max(code - 1, LOCAL) : code;
    if (kind < LOCAL || kind > ZONE) {
      throw new Failure("has a QDateTime of the unknown kind " + code);
    }
    boolean complete = in.version() >= QtLayout.QT_5_2;
    ZoneId zone =
        complete && kind == OFFSET
            ? ZoneOffset.ofTotalSeconds((int) in.readSigned(Integer.BYTES))
            : complete && kind == ZONE ? readZone(in) : ZoneOffset.UTC;
    if (date == null || time == null || zone == null) {
      return null;
    }
    LocalDateTime wall = date.atTime(time);
    boolean wantsLocal = wanted == LocalDateTime.class || (wanted == Object.class && kind == LOCAL);
    if (in.version() == QtLayout.QT_5_0 && kind == LOCAL) {
      return wantsLocal
          ? LocalDateTime.ofInstant(wall.toInstant(ZoneOffset.UTC), systemZone())
          : convert(wall.atZone(zone), wanted);
    }
    // The old layouts drop offset and zone. Qt then takes the one for UTC, and the other for local
    // time.
    boolean old = hasOldCodes(in.version());
    boolean local = kind == LOCAL || (old && (kind == ZONE || (kind == OFFSET && wantsLocal)));
    if (local && (wantsLocal || wanted == Object.class)) {
      return wall;
    } else if (local || wantsLocal) {
      throw new Failure(
          local
              ? "holds a QDateTime in local time, which names no instant. Declare it as a LocalDateTime"
              : "holds a QDateTime in UTC or with an offset or zone, which a LocalDateTime would lose. Declare it as an Instant, OffsetDateTime or ZonedDateTime");
    }
    return convert(
        wall.atZone(zone),
        wanted != Object.class
            ? wanted
            : kind == UTC || !complete
                ? Instant.class
                : kind == OFFSET ? OffsetDateTime.class : ZonedDateTime.class);
  }

  private static Object convert(ZonedDateTime value, Class<?> wanted) {
    if (wanted == ZonedDateTime.class) {
      return value;
    }
    return wanted == OffsetDateTime.class
        ? value.toOffsetDateTime()
        : wanted == Date.class ? Date.from(value.toInstant()) : value.toInstant();
  }

  public static void writeZone(QtOutput out, @Nullable ZoneId zone) {
    boolean named =
        zone != null
            && !(zone instanceof ZoneOffset)
            && !zone.getId().matches("UTC|(UTC|GMT|UT)[-+].*");
    if (zone == null || named) {
      out.writeString(zone == null ? INVALID_ZONE : zone.getId());
      return;
    }
    ZoneOffset offset = (ZoneOffset) zone.normalized();
    String id =
        offset.getTotalSeconds() == 0
            ? "UTC"
            : "UTC" + offset.getId().replaceAll("^(...):00$", "$1");
    out.writeString(FIXED_ZONE);
    out.writeString(id);
    out.writeInteger(offset.getTotalSeconds(), Integer.BYTES);
    out.writeString(id); // The name.
    out.writeString(id); // The abbreviation.
    out.writeInteger(0, Integer.BYTES); // Any territory.
    out.writeString(id); // The comment.
  }

  public static @Nullable ZoneId readZone(QtInput in) {
    String id = in.readString();
    if (id == null || id.isEmpty() || id.equals(INVALID_ZONE)) {
      return null;
    } else if (id.equals("QTimeZone::UTC")) {
      return ZoneOffset.UTC;
    } else if (id.equals("AheadOfUtcBy")) {
      return ZoneOffset.ofTotalSeconds((int) in.readSigned(Integer.BYTES));
    } else if (!id.equals(FIXED_ZONE)) {
      return zoneNamed(id);
    }
    in.readString();
    ZoneOffset offset = ZoneOffset.ofTotalSeconds((int) in.readSigned(Integer.BYTES));
    in.readString();
    in.readString();
    in.readSigned(Integer.BYTES);
    in.readString();
    return ZoneId.ofOffset("UTC", offset);
  }

  private static ZoneId zoneNamed(String id) {
    try {
      return TimeText.parseZone(id);
    } catch (java.time.DateTimeException e) {
      throw Conversions.mismatch("a time zone such as Europe/Berlin", Variant.of(id));
    }
  }
}
