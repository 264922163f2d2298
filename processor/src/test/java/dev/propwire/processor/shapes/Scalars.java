package dev.propwire.processor.shapes;

import static dev.propwire.processor.shapes.Draw.pick;

import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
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
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every supported type that has no type arguments. */
final class Scalars {
  static final RandomType INT = of(int.class, Random::nextInt);
  static final RandomType BOXED_INT = of(Integer.class, Random::nextInt);
  static final RandomType STRING = of(String.class, Scalars::text);
  static final RandomType DAY = of(DayOfWeek.class, r -> DayOfWeek.of(1 + r.nextInt(7)));

  static final List<RandomType> PRIMITIVES =
      List.of(
          INT,
          of(boolean.class, Random::nextBoolean),
          of(byte.class, r -> (byte) r.nextInt()),
          of(short.class, r -> (short) r.nextInt()),
          of(char.class, r -> (char) r.nextInt(0xd800)),
          of(long.class, r -> r.nextLong() >> r.nextInt(64)),
          of(float.class, r -> Float.intBitsToFloat(r.nextInt())),
          of(double.class, Scalars::fraction));

  static final List<RandomType> NUMBERS =
      List.of(
          BOXED_INT,
          of(Byte.class, r -> (byte) r.nextInt()),
          of(Short.class, r -> (short) r.nextInt()),
          of(Long.class, Random::nextLong),
          of(Float.class, Random::nextFloat),
          of(Double.class, Scalars::fraction),
          of(BigInteger.class, r -> new BigInteger(130, r).negate()),
          of(BigDecimal.class, r -> new BigDecimal(new BigInteger(130, r), r.nextInt(50) - 5)));

  /** Each is comparable to itself. */
  static final List<RandomType> SORTABLE =
      join(
          NUMBERS,
          STRING,
          DAY,
          of(Boolean.class, Random::nextBoolean),
          of(Character.class, r -> (char) r.nextInt(0x100)),
          of(Instant.class, Scalars::instant),
          of(Date.class, r -> Date.from(instant(r))),
          of(LocalTime.class, r -> moment(r).toLocalTime()),
          of(OffsetDateTime.class, r -> moment(r).toOffsetDateTime()),
          of(OffsetTime.class, r -> moment(r).toOffsetDateTime().toOffsetTime()),
          of(Duration.class, r -> Duration.ofNanos(r.nextLong())),
          of(Year.class, r -> Year.from(moment(r))),
          of(YearMonth.class, r -> YearMonth.from(moment(r))),
          of(MonthDay.class, r -> MonthDay.from(moment(r))),
          of(ZoneOffset.class, r -> moment(r).getOffset()),
          of(UUID.class, r -> new UUID(r.nextLong(), r.nextLong())),
          of(URI.class, r -> URI.create("urn:item:" + r.nextInt())),
          of(Path.class, r -> Path.of("a b", "c" + r.nextInt())));

  /** Each can be the key of a map. */
  static final List<RandomType> TEXTUAL =
      join(
          SORTABLE,
          of(LocalDate.class, r -> moment(r).toLocalDate()),
          of(LocalDateTime.class, r -> moment(r).toLocalDateTime()),
          of(ZonedDateTime.class, Scalars::moment),
          of(ZoneId.class, r -> moment(r).getZone()),
          of(Period.class, r -> Period.of(r.nextInt(9), -r.nextInt(20), r.nextInt(40))),
          of(Locale.class, r -> pick(r, List.of(Locale.ROOT, Locale.UK, Locale.JAPANESE))),
          of(Point.class, r -> new Point(r.nextInt(), r.nextInt())),
          of(PointF.class, r -> new PointF(r.nextGaussian(), r.nextGaussian())),
          of(Size.class, r -> new Size(r.nextInt(), r.nextInt())),
          of(SizeF.class, r -> new SizeF(r.nextDouble(), r.nextDouble())),
          of(Rect.class, r -> new Rect(r.nextInt(), r.nextInt(), r.nextInt(99), r.nextInt(99))),
          of(RectF.class, r -> new RectF(r.nextGaussian(), -1, r.nextDouble(), 1e30)),
          of(Color.class, r -> new Color(r.nextInt(256), 0, r.nextInt(256), r.nextInt(256))),
          of(Vector3D.class, r -> new Vector3D(r.nextFloat(), -r.nextFloat(), 0)),
          new RandomType(
              "kit.Suit",
              true,
              draw -> draw.load("kit.Suit"),
              draw -> pick(draw.random(), List.of(draw.load("kit.Suit").getEnumConstants()))));

  static final List<RandomType> REFERENCES =
      join(
          TEXTUAL,
          of(Object.class, Scalars::plain),
          of(VariantList.class, r -> Variant.of(List.of(plain(r), r.nextLong()))),
          of(VariantMap.class, r -> Variant.of(Map.of(text(r), plain(r)))),
          new RandomType("kit.Code", true, draw -> draw.load("kit.Code"), Scalars::code));

  /** Each has a value that is written as null. */
  static final List<RandomType> ABSENTABLE =
      Stream.of(
              of(Variant.class, r -> Variant.of(r.nextBoolean() ? null : plain(r))),
              of(OptionalInt.class, r -> r.ints(r.nextInt(2)).findFirst()),
              of(OptionalLong.class, r -> r.longs(r.nextInt(2)).findFirst()),
              of(OptionalDouble.class, r -> r.doubles(r.nextInt(2)).findFirst()))
          .map(RandomType::neverNull)
          .toList();

  private Scalars() {}

  /** Adds the enum, the converters and the converted type that the random classes use. */
  static void addKit(Sources sources) {
    sources
        .add(
            "kit.Suit",
            "public enum # { @EnumValue(name = \"♥ $\", number = 9) HEARTS, SPADES {},"
                + " @EnumValue(fallback = true) OTHER }")
        .add(
            "kit.Hex",
            """
            public class # implements dev.propwire.meta.Converter<Integer, String> {
              public String encode(Integer value) { return Integer.toHexString(value); }
              public Integer decode(String text) { return Integer.parseUnsignedInt(text, 16); }
            }""")
        .add(
            "kit.Code",
            """
            @ConvertWith(#.AsArray.class) public record #(long number) {
              public static class AsArray implements dev.propwire.meta.Converter<#, long[]> {
                public long[] encode(# code) { return new long[] {code.number()}; }
                public # decode(long[] numbers) { return new #(numbers[0]); }
              }
            }""");
  }

  private static <T> RandomType of(Class<T> type, Function<Random, Object> maker) {
    return RandomType.of(type, "", draw -> maker.apply(draw.random()));
  }

  private static List<RandomType> join(List<RandomType> first, RandomType... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  private static Object code(Draw draw) {
    try {
      return draw.load("kit.Code").getConstructor(long.class).newInstance(draw.random().nextLong());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static double fraction(Random random) {
    return random.nextInt(4) == 0
        ? pick(random, List.of(0.0, -0.0, 3.0, Double.NaN, Double.NEGATIVE_INFINITY))
        : Double.longBitsToDouble(random.nextLong());
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(6); left > 0; left--) {
      text.append(pick(random, List.of("a", "word ", "\"", "\\", "\n", "é", "名", "😀", "<&", "1")));
    }
    return text.toString();
  }

  private static Object plain(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> random.nextBoolean();
      case 1 -> random.nextDouble();
      case 2 -> List.of(plain(random));
      case 3 -> Map.of(text(random), plain(random));
      default -> text(random);
    };
  }

  private static Instant instant(Random random) {
    return Instant.ofEpochSecond(random.nextInt() * 4L, random.nextInt(1_000_000_000));
  }

  private static ZonedDateTime moment(Random random) {
    return instant(random).atZone(ZoneId.of(pick(random, List.of("Z", "+05:30", "Europe/Oslo"))));
  }
}
