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

  private static final String INT = "\\s*[-+]?\\d{1,9}\\s*";
  private static final String REAL = "\\s*-?\\d{1,30}(\\.\\d{1,30})?\\s*";
  static final Set<String> COLOR_NAMES =
      Set.of(
          ("aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond "
                  + "blue blueviolet brown burlywood cadetblue chartreuse chocolate coral "
                  + "cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod darkgray "
                  + "darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid "
                  + "darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey "
                  + "darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue "
                  + "firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod "
                  + "gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki "
                  + "lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan "
                  + "lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon "
                  + "lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue "
                  + "lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue "
                  + "mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen "
                  + "mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin "
                  + "navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod "
                  + "palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum "
                  + "powderblue purple red rosybrown royalblue saddlebrown salmon sandybrown seagreen "
                  + "seashell sienna silver skyblue slateblue slategray slategrey snow springgreen "
                  + "steelblue tan teal thistle tomato transparent turquoise violet wheat white "
                  + "whitesmoke yellow yellowgreen")
              .split(" ", -1));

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
      case STRING, OBJECT, VARIANT, BYTES, URI, PATH -> false;
      default -> text.length() > MAX_NUMBER_LENGTH || text.matches(".*:\\d\\d\\.(\\D.*)?");
    };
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
      case UUID -> java.util.UUID.fromString(text).toString().equalsIgnoreCase(text);
      case URI -> java.net.URI.create(text);
      case LOCALE ->
          text.isEmpty()
              ? Locale.ROOT
              : new Locale.Builder().setLanguageTag(text.replace('_', '-'));
      case PATH -> Path.of(text);
      case POINT -> text.matches(INT + "," + INT);
      case POINT_F -> text.matches(REAL + "," + REAL);
      case SIZE -> text.matches(INT + "x" + INT);
      case SIZE_F -> text.matches(REAL + "x" + REAL);
      case RECT -> text.matches(INT + "," + INT + "," + INT + "x" + INT);
      case RECT_F -> text.matches(REAL + "," + REAL + "," + REAL + "x" + REAL);
      case VECTOR_3D -> text.matches(REAL + "," + REAL + "," + REAL);
      case COLOR ->
          text.matches("#(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})")
              || (text.matches("\\p{Alpha}+")
                  && COLOR_NAMES.contains(text.toLowerCase(Locale.ROOT)));
    };
  }

  private static boolean isInRange(String text, double parsed) {
    return Set.of("NaN", "Infinity", "-Infinity").contains(text)
        || (Double.isFinite(parsed) && (parsed == 0) == (new BigDecimal(text).signum() == 0));
  }
}
