package dev.propwire.internal.cbor;

import dev.propwire.internal.Failure;
import dev.propwire.internal.Urls;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.text.HalfFloat;
import dev.propwire.internal.text.TimeText;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads any CBOR item that is not an array or a map, with the tags that give it a type. */
final class CborScalars {
  private CborScalars() {}

  /** Returns whether a tag is only a hint, so that its content is the value. */
  static boolean isHint(long tag) {
    boolean encoding =
        (tag >= 21 && tag <= 24)
            || (tag >= 33 && tag <= 36); // Base64 and kin, a regular expression, MIME.
    return encoding || tag == 258 || tag == 55799; // A set; the mark of CBOR itself.
  }

  static Variant read(CborReader in) {
    int head = in.peek();
    return switch (head & Head.MAJOR_MASK) {
      case Head.UNSIGNED, Head.NEGATIVE -> {
        long argument = in.takeArgument();
        if (argument >= 0) {
          yield VariantInternals.integer(head < Head.NEGATIVE ? argument : ~argument);
        }
        BigInteger big = new BigInteger(Long.toUnsignedString(argument));
        yield VariantInternals.integer(head < Head.NEGATIVE ? big : big.not());
      }
      case Head.BYTES -> VariantInternals.bytes(readBytes(in));
      case Head.TEXT -> Variant.of(readText(in));
      case Head.TAG -> readTagged(in, in.takeArgument());
      default -> {
        long argument = takeSimple(in);
        yield switch (head) {
          case Head.FALSE, Head.TRUE -> Variant.of(head == Head.TRUE);
          case Head.NULL -> Variant.NULL;
          case Head.UNDEFINED -> Variant.UNDEFINED;
          case Head.HALF -> Variant.of(HalfFloat.toDouble((int) argument));
          case Head.FLOAT -> Variant.of(Float.intBitsToFloat((int) argument));
          case Head.DOUBLE -> Variant.of(Double.longBitsToDouble(argument));
          default ->
              throw in.fail(
                  "holds the simple value " + argument + ", which has no meaning in Java");
        };
      }
    };
  }

  static void skip(CborReader in) {
    if ((in.peek() & Head.MAJOR_MASK) == Head.SIMPLE) {
      takeSimple(in);
    } else {
      read(in);
    }
  }

  private static long takeSimple(CborReader in) {
    boolean twoBytes = in.peek() == (Head.SIMPLE | Head.ONE_BYTE);
    long argument = in.takeArgument();
    if (twoBytes && argument < 32) {
      throw in.fail(
          "is not well-formed CBOR: the simple value " + argument + " may not take two bytes");
    }
    return argument;
  }

  static String readText(CborReader in) {
    if (in.peek() != (Head.TEXT | Head.INDEFINITE)) {
      return in.takeUtf8(in.requireClaimed(in.takeArgument()), false);
    }
    return new String(readChunks(in, Head.TEXT), StandardCharsets.UTF_8);
  }

  private static byte[] readBytes(CborReader in) {
    return in.peek() != (Head.BYTES | Head.INDEFINITE)
        ? in.takeBytes(in.requireClaimed(in.takeArgument()))
        : readChunks(in, Head.BYTES);
  }

  private static byte[] readChunks(CborReader in, int major) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (in.pos++; in.peek() != Head.BREAK; ) {
      if ((in.peek() & Head.MAJOR_MASK) != major) {
        throw in.fail("is not well-formed CBOR: a string has a chunk of another type");
      }
      int length = in.requireClaimed(in.takeArgument());
      if (length > in.limits.maxStringBytes() - all.size()) {
        throw Failure.tooLong(in.limits.maxStringBytes());
      }
      all.write(in.buf, in.pos, length);
      if (major == Head.TEXT) {
        in.takeUtf8(length, false); // Each chunk must be UTF-8 by itself.
      } else {
        in.pos += length;
      }
    }
    in.pos++;
    return all.toByteArray();
  }

  /** Reads the content of a tag that has been taken. */
  static Variant readTagged(CborReader in, long tag) {
    try {
      return switch (tag == (int) tag ? (int) tag : -1) {
        case Head.TAG_DATE_TIME -> Variant.of(dateTime(text(in, tag)));
        case Head.TAG_EPOCH -> Variant.of(instant(untagged(in, tag)));
        case Head.TAG_BIGNUM, Head.TAG_NEGATIVE_BIGNUM -> VariantInternals.integer(bignum(in, tag));
        case Head.TAG_DECIMAL -> Variant.of(decimal(in));
        case Head.TAG_URI -> Variant.of(Urls.parse(text(in, tag)));
        case Head.TAG_UUID -> Variant.of(Conversions.uuidOf(bytes(in, tag)));
        case Head.TAG_EPOCH_DAYS ->
            Variant.of(
                LocalDate.ofEpochDay(
                    Conversions.toInteger(untagged(in, tag), Long.SIZE, true, in.limits)));
        case Head.TAG_DATE -> Variant.of(TimeText.parseDate(text(in, tag)));
        default ->
            throw in.fail(
                "has the CBOR tag " + Long.toUnsignedString(tag) + ", whose meaning is unknown");
      };
    } catch (DateTimeException | ArithmeticException e) {
      throw in.fail("has a bad value under the CBOR tag " + tag + ": " + e.getMessage());
    }
  }

  private static Variant untagged(CborReader in, long tag) {
    int major = in.peek() & Head.MAJOR_MASK;
    if (major == Head.TAG || major == Head.ARRAY || major == Head.MAP) {
      throw wrongContent(in, tag);
    }
    return read(in);
  }

  private static Failure wrongContent(CborReader in, long tag) {
    return in.fail("has a value of the wrong type under the CBOR tag " + tag);
  }

  private static String text(CborReader in, long tag) {
    if ((in.peek() & Head.MAJOR_MASK) != Head.TEXT) {
      throw wrongContent(in, tag);
    }
    return readText(in);
  }

  private static byte[] bytes(CborReader in, long tag) {
    if ((in.peek() & Head.MAJOR_MASK) != Head.BYTES) {
      throw wrongContent(in, tag);
    }
    return readBytes(in);
  }

  /** Qt writes a local time without a suffix, and a null one as empty text. */
  private static @Nullable Object dateTime(String text) {
    int time = text.indexOf(':');
    if (text.isEmpty()) {
      return null;
    } else if (text.endsWith("Z") || text.endsWith("z")) {
      return TimeText.parseInstant(text);
    }
    return text.indexOf('+', time) > 0 || text.indexOf('-', time) > 0
        ? TimeText.parseOffsetDateTime(text)
        : TimeText.parseLocalDateTime(text);
  }

  private static Instant instant(Variant number) {
    BigDecimal seconds = Conversions.decimalOf(number);
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    return Instant.ofEpochSecond(
        whole.longValueExact(),
        seconds.subtract(whole).movePointRight(9).setScale(0, RoundingMode.HALF_EVEN).longValue());
  }

  private static BigInteger bignum(CborReader in, long tag) {
    BigInteger magnitude = new BigInteger(1, in.requireShortNumber(bytes(in, tag)));
    return tag == Head.TAG_BIGNUM ? magnitude : magnitude.not();
  }

  private static BigDecimal decimal(CborReader in) {
    if ((in.peek() & Head.MAJOR_MASK) == Head.ARRAY && in.beginArray() != 0) {
      long exponent =
          Conversions.toInteger(untagged(in, Head.TAG_DECIMAL), Long.SIZE, true, in.limits);
      if (in.nextItem()) {
        boolean big = (in.peek() | 1) == (Head.TAG | Head.TAG_NEGATIVE_BIGNUM);
        BigInteger mantissa =
            big
                ? bignum(in, in.takeArgument())
                : Conversions.toBigInteger(untagged(in, Head.TAG_DECIMAL), true, in.limits);
        if (!in.nextItem()) {
          return new BigDecimal(mantissa, Math.toIntExact(Math.negateExact(exponent)));
        }
      }
    }
    throw wrongContent(in, Head.TAG_DECIMAL);
  }
}
