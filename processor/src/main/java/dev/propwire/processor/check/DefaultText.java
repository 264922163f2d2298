package dev.propwire.processor.check;

import dev.propwire.processor.model.Names;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.WireType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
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
import java.util.Base64;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Checks the text of {@code @Default} at compile time. The runtime parses it, and accepts all that
 * passes here.
 */
final class DefaultText {
  /** That of the runtime's default limits. */
  private static final int MAX_NUMBER_LENGTH = 1000;

  private DefaultText() {}

  /** Returns what to write instead, or null if {@code text} is a value of the type. */
  static @Nullable String whatIsWanted(WireType wire, String text) {
    if (wire instanceof WireType.Simple simple) {
      return isValid(simple.scalar(), text)
          ? null
          : "Write a value of the type "
              + Names.brief(wire.type())
              + " as JSON would hold it, without quotes.";
    } else if (wire instanceof WireType.Enumeration constants) {
      return constants.names().contains(text)
          ? null
          : "Write one of " + String.join(", ", constants.names()) + ".";
    } else if (wire instanceof WireType.Sequence) {
      return text.equals("[]") ? null : "Only an empty one can be stated: \"[]\".";
    } else if (wire instanceof WireType.Mapping) {
      return text.equals("{}") ? null : "Only an empty one can be stated: \"{}\".";
    } else if (wire instanceof WireType.Maybe maybe) {
      return whatIsWanted(maybe.content(), text);
    } else if (wire instanceof WireType.Converted converted) {
      return whatIsWanted(converted.stored(), text);
    }
    return wire instanceof WireType.Opaque
        ? null
        : Names.brief(wire.type())
            + " has no text form. Replace a null in the constructor instead.";
  }

  private static boolean isValid(Scalar scalar, String text) {
    try {
      return !isOnlyForTheJdk(scalar, text) && !Boolean.FALSE.equals(parse(scalar, text));
    } catch (IllegalArgumentException
        | DateTimeException
        | ArithmeticException
        | java.util.IllformedLocaleException e) {
      return false;
    }
  }

  /** Returns whether the JDK's parsers may take the text, though the runtime's do not. */
  private static boolean isOnlyForTheJdk(Scalar scalar, String text) {
    return switch (scalar) {
      case FLOAT, BOXED_FLOAT, DOUBLE, BOXED_DOUBLE, BIG_DECIMAL ->
          text.length() > MAX_NUMBER_LENGTH;
      case INSTANT,
          DATE,
          LOCAL_TIME,
          LOCAL_DATE_TIME,
          OFFSET_DATE_TIME,
          ZONED_DATE_TIME,
          OFFSET_TIME ->
          text.matches(".*:\\d\\d\\.(\\D.*)?"); // A point without a fraction.
      default -> scalar.isInteger() && text.length() > MAX_NUMBER_LENGTH;
    };
  }

  /** Takes Qt's braces, and unlike the JDK no short groups. */
  private static boolean isUuid(String text) {
    String bare =
        text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
    return UUID.fromString(bare).toString().equalsIgnoreCase(bare);
  }

  private static boolean isWholeMillis(Instant instant) {
    return Instant.ofEpochMilli(instant.toEpochMilli()).equals(instant);
  }

  /** Returns false, or throws, for a bad text. */
  private static Object parse(Scalar scalar, String text) {
    return switch (scalar) {
      case STRING, OBJECT, VARIANT -> true;
      case VARIANT_LIST -> text.equals("[]");
      case VARIANT_MAP -> text.equals("{}");
      case BOOLEAN, BOXED_BOOLEAN -> text.equals("true") || text.equals("false");
      case CHAR, BOXED_CHAR -> text.length() == 1;
      case BYTE, BOXED_BYTE -> Byte.valueOf(text);
      case SHORT, BOXED_SHORT -> Short.valueOf(text);
      case INT, BOXED_INT -> Integer.valueOf(text);
      case LONG, BOXED_LONG -> Long.valueOf(text);
      case FLOAT, BOXED_FLOAT -> isInRange(text, Float.parseFloat(text));
      case DOUBLE, BOXED_DOUBLE -> isInRange(text, Double.parseDouble(text));
      case BIG_INTEGER -> new BigInteger(text);
      case BIG_DECIMAL -> new BigDecimal(text);
      case BYTES -> Base64.getDecoder().decode(text);
      case INSTANT -> OffsetDateTime.parse(text);
      case DATE -> isWholeMillis(OffsetDateTime.parse(text).toInstant());
      case LOCAL_DATE -> LocalDate.parse(text);
      case LOCAL_TIME -> LocalTime.parse(text);
      case LOCAL_DATE_TIME -> LocalDateTime.parse(text);
      case OFFSET_DATE_TIME -> OffsetDateTime.parse(text);
      case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
      case OFFSET_TIME -> OffsetTime.parse(text);
      case DURATION -> Duration.parse(text);
      case PERIOD -> Period.parse(text);
      case YEAR -> Year.of(Integer.parseInt(text));
      case YEAR_MONTH -> YearMonth.parse(text);
      case MONTH_DAY -> MonthDay.parse(text);
      case ZONE_OFFSET -> ZoneOffset.of(text);
      case ZONE_ID -> ZoneId.of(text);
      case UUID -> isUuid(text);
      case URI -> java.net.URI.create(text);
      case LOCALE ->
          text.isEmpty()
              ? Locale.ROOT
              : new Locale.Builder().setLanguageTag(text.replace('_', '-'));
      case PATH -> Path.of(text);
      case POINT -> ValueRecordText.hasInts(text, ",");
      case POINT_F -> ValueRecordText.hasDoubles(text, ",");
      case SIZE -> ValueRecordText.hasInts(text, "x");
      case SIZE_F -> ValueRecordText.hasDoubles(text, "x");
      case RECT -> ValueRecordText.hasInts(text, ",,x");
      case RECT_F -> ValueRecordText.hasDoubles(text, ",,x");
      case VECTOR_3D -> ValueRecordText.hasFloats(text, ",,");
      case COLOR -> ValueRecordText.isColor(text);
    };
  }

  private static boolean isInRange(String text, double parsed) {
    return Set.of("NaN", "Infinity", "-Infinity").contains(text)
        || (Double.isFinite(parsed) && (parsed == 0) == (new BigDecimal(text).signum() == 0));
  }
}
