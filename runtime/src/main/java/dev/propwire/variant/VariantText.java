package dev.propwire.variant;

import dev.propwire.internal.Failure;
import dev.propwire.internal.text.TimeText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts of scalars: as keys, in {@code toString} and in error messages. */
final class VariantText {
  private static final int MAX_BITS_SHOWN = 128;
  private static final int MAX_NAME_SHOWN = 40;

  private VariantText() {}

  /** Returns the key that stands for a variant, or null if it has no text form. */
  static @Nullable String keyForm(Variant variant) {
    return switch (variant.kind()) {
      case TEXT -> variant.toText("");
      case BOOLEAN, INTEGER, DOUBLE, DECIMAL -> variant.toString();
      case VALUE -> {
        ObjectVariant typed = (ObjectVariant) variant;
        yield typed.userTypeName == null ? textForm(typed.value) : null;
      }
      case UNDEFINED, NULL, BYTES, LIST, MAP -> null;
    };
  }

  @SuppressWarnings("JavaUtilDate") // toInstant() throws for a java.sql.Date.
  static String textForm(Object value) {
    if (value instanceof Date date) {
      return TimeText.toString(Instant.ofEpochMilli(date.getTime()));
    } else if (value instanceof Instant time) {
      return TimeText.toString(time);
    } else if (value instanceof LocalTime time) {
      return TimeText.toString(time);
    } else if (value instanceof LocalDateTime time) {
      return TimeText.toString(time);
    } else if (value instanceof OffsetTime time) {
      return TimeText.toString(time);
    } else if (value instanceof OffsetDateTime time) {
      return TimeText.toString(time);
    } else if (value instanceof ZonedDateTime time) {
      return TimeText.toString(time);
    }
    return value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
  }

  /** Returns the whole text as a JSON string. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        out.append('\\').append("\"\\nrt".charAt(escape));
      } else if (c < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  static String describe(Variant variant) {
    return switch (variant.kind()) {
      case UNDEFINED -> "nothing";
      case NULL, BOOLEAN -> variant.toString();
      case INTEGER, DOUBLE, DECIMAL -> describeNumber(variant);
      case TEXT -> "the string " + Failure.quote(variant.toText(""));
      case BYTES -> "bytes";
      case LIST -> "an array";
      case MAP -> "an object";
      case VALUE -> withArticle(typeName((ObjectVariant) variant));
    };
  }

  private static String describeNumber(Variant variant) {
    if (variant instanceof ObjectVariant big) {
      BigInteger digits =
          big.value instanceof BigDecimal decimal
              ? decimal.unscaledValue()
              : (BigInteger) big.value;
      if (digits.bitLength() > MAX_BITS_SHOWN) {
        // An estimate, since counting the digits of a huge number is slow.
        return "a number of about " + Math.round(digits.bitLength() * Math.log10(2)) + " digits";
      }
    }
    return "the number " + variant;
  }

  private static String typeName(ObjectVariant variant) {
    if (variant.userTypeName != null) {
      return variant.userTypeName;
    } else if (variant.value instanceof Path) {
      return "Path";
    } else if (variant.value instanceof ZoneId) {
      return "ZoneId";
    }
    return variant.value.getClass().getSimpleName();
  }

  private static String withArticle(String name) {
    // No U: it is "a URI" and "a UUID".
    boolean vowel = !name.isEmpty() && "AEIOaeio".indexOf(name.charAt(0)) >= 0;
    return (vowel ? "an " : "a ")
        + (name.length() > MAX_NAME_SHOWN ? name.substring(0, MAX_NAME_SHOWN) + "..." : name);
  }
}
