package dev.propwire.golden;

import dev.propwire.annotations.ConvertWith;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.meta.Converter;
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
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;

/** One property of every supported type. Stored files depend on it, so it never changes. */
@PropertyClass
@SuppressWarnings("ArrayRecordComponent") // Compared through variants, never by equals.
public record Everything(
    boolean aBoolean,
    byte aByte,
    short aShort,
    char aChar,
    int anInt,
    long aLong,
    float aFloat,
    double aDouble,
    Integer boxed,
    Double noBox,
    String text,
    String noText,
    byte[] bytes,
    BigInteger bigInteger,
    BigDecimal bigDecimal,
    List<DayOfWeek> days,
    int[] ints,
    Set<String> set,
    Map<Long, String> map,
    Optional<String> optional,
    OptionalInt emptyInt,
    Instant instant,
    LocalDate date,
    LocalTime time,
    LocalDateTime local,
    OffsetDateTime offset,
    ZonedDateTime zoned,
    Date oldDate,
    OffsetTime offsetTime,
    Duration duration,
    Period period,
    Year year,
    YearMonth yearMonth,
    MonthDay monthDay,
    ZoneOffset zoneOffset,
    ZoneId zone,
    UUID uuid,
    URI uri,
    Locale locale,
    Path path,
    Point point,
    PointF pointF,
    Size size,
    SizeF sizeF,
    Rect rect,
    RectF rectF,
    Color color,
    Vector3D vector,
    Variant variant,
    Object plain,
    Optional<Node> node,
    List<Shape> shapes,
    Box<Integer> box,
    Box<String> otherBox,
    @ConvertWith(Reversed.class) StringBuilder converted,
    Containers containers) {

  @PropertyClass
  record Node(int value, Node next) {}

  @PropertyClass
  record Box<T>(T content) {}

  @PropertyClass
  sealed interface Shape {}

  @PropertyClass
  record Circle(double radius) implements Shape {}

  @PropertyClass(name = "dot")
  record Dot() implements Shape {}

  static final class Reversed implements Converter<StringBuilder, String> {
    @Override
    public String encode(StringBuilder value) {
      return new StringBuilder(value).reverse().toString();
    }

    @Override
    public StringBuilder decode(String stored) {
      return new StringBuilder(stored).reverse();
    }
  }

  public static Everything sample() {
    return of(123_456_789, null, new Node(1, new Node(2, null)));
  }

  /** Returns one that Qt can hold, as it has neither nanoseconds nor a null number or struct. */
  public static Everything forQt() {
    return of(123_000_000, 0.5, null);
  }

  private static Everything of(int nanos, Double noBox, Node node) {
    LocalDateTime local = LocalDateTime.of(2026, 6, 1, 13, 45, 30, nanos);
    return new Everything(
        true,
        (byte) -2,
        (short) 300,
        '€',
        -70_000,
        Long.MIN_VALUE,
        0.1f,
        3.0,
        42,
        noBox,
        "Zoë <😀>",
        null,
        new byte[] {0, 1, -1},
        BigInteger.TWO.pow(70),
        new BigDecimal("-1.50"),
        List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY, DayOfWeek.MONDAY),
        new int[] {1, -1, 1 << 20},
        Set.of("only"),
        Map.of(7L, "seven"),
        Optional.of("here"),
        OptionalInt.empty(),
        local.toInstant(ZoneOffset.UTC),
        local.toLocalDate(),
        local.toLocalTime(),
        local,
        local.atOffset(ZoneOffset.of("+05:30")),
        local.atZone(ZoneId.of("Europe/Berlin")),
        Date.from(Instant.ofEpochMilli(1500)),
        OffsetTime.parse("08:05:00+01:00"),
        Duration.ofMinutes(90),
        Period.of(1, 2, 3),
        Year.of(2026),
        YearMonth.of(2026, 6),
        MonthDay.of(6, 1),
        ZoneOffset.ofHours(-8),
        ZoneId.of("Asia/Tokyo"),
        UUID.fromString("67c8770b-44f1-410a-ab9a-f9b5446f13ee"),
        URI.create("https://example.com/a?b=1"),
        Locale.forLanguageTag("de-CH"),
        Path.of("notes.txt"),
        new Point(10, -20),
        new PointF(1.5, 2),
        new Size(640, 480),
        new SizeF(0.5, 2),
        new Rect(1, 2, 3, 4),
        new RectF(1, 2, 3, 4.5),
        new Color(255, 128, 0, 64),
        new Vector3D(0, 1, 0.25f),
        new VariantMap().set("list", VariantList.of(1, 2.5, "three", true, null)),
        List.of("a", 5_000_000_000L),
        Optional.ofNullable(node),
        List.of(new Circle(1), new Dot(), new Circle(2)),
        new Box<>(1),
        new Box<>("b"),
        new StringBuilder("abc"),
        Containers.sample());
  }
}
