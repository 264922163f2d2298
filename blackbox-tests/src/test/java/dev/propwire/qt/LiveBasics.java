package dev.propwire.qt;

import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** The types that every stream version holds, with the values that {@code live.cpp} expects. */
@PropertyClass(allFields = true)
class LiveBasics {
  static final LocalDate LEAP_DAY = LocalDate.of(2024, 2, 29);
  static final LocalDate MOON_DAY = LocalDate.of(1969, 7, 20);
  static final LocalTime MORNING = LocalTime.parse("08:05:00.123");
  static final LocalTime NIGHT = LocalTime.parse("23:59:59.999");
  static final UUID FIRST_ID = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");
  static final UUID SECOND_ID = UUID.fromString("ffeeddcc-bbaa-9988-7766-554433221100");

  enum Mode {
    IDLE,
    @EnumValue(number = 40)
    SENDING
  }

  @PropertyClass
  record Pet(String name, int legs) {}

  @PropertyClass
  sealed interface Shape {}

  @PropertyClass
  record Circle(double radius) implements Shape {}

  @PropertyClass
  record Label(String text) implements Shape {}

  boolean flag = true;
  byte int8 = -128;
  short int16 = -12345;
  int int32 = -123456789;
  long int64 = Long.MIN_VALUE;
  char letter = 'é';
  float single = 1.5f;
  double wide = 3.0;
  Integer boxed = 7;

  @StreamAs(StreamType.UINT8)
  int asUint8 = 255;

  @StreamAs(StreamType.UINT16)
  int asUint16 = 65535;

  @StreamAs(StreamType.UINT32)
  long asUint32 = 4294967295L;

  @StreamAs(StreamType.UINT64)
  long asUint64 = Long.MAX_VALUE;

  @StreamAs(StreamType.INT8)
  int asInt8 = -1;

  @StreamAs(StreamType.INT16)
  int asInt16 = -2;

  @StreamAs(StreamType.INT32)
  long asInt32 = -3;

  @StreamAs(StreamType.INT64)
  int asInt64 = -4;

  @StreamAs(StreamType.UTF8)
  String asUtf8 = "Grüße";

  @StreamAs(StreamType.UINT16)
  List<Integer> asUint16List = List.of(1, 65535);

  Mode mode = Mode.SENDING;

  @StreamAs(StreamType.UINT8)
  Mode smallMode = Mode.IDLE;

  String text = "Zoë 😀";
  String nullText = null;
  String emptyText = "";
  byte[] bytes = {0, 1, -1};
  byte[] nullBytes = null;
  Optional<String> present = Optional.of("here");
  Optional<Pet> absent = Optional.empty();
  OptionalInt optionalInt = OptionalInt.of(1);
  OptionalLong optionalLong = OptionalLong.empty();
  OptionalDouble optionalDouble = OptionalDouble.of(0.5);
  int[] ints = {1, -2};
  long[] longs = {};
  double[] doubles = {0.5};
  List<String> names = Arrays.asList("a", null, "");
  Set<Integer> set = new TreeSet<>(Set.of(1, 2, 3));
  Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
  Map<Integer, List<Pet>> owners = Map.of(1, List.of(new Pet("Rex", 4)));
  Pet pet = new Pet("Rex", 4);
  List<Shape> shapes = List.of(new Circle(2.5), new Label("hi"));
  LocalDate date = LEAP_DAY;
  LocalDate nullDate = null;
  LocalTime time = MORNING;
  LocalTime nullTime = null;
  Instant instant = LEAP_DAY.atTime(MORNING).toInstant(ZoneOffset.UTC);
  LocalDateTime local = LEAP_DAY.atTime(MORNING);
  Instant nullInstant = null;
  Date legacyDate = Date.from(instant);
  URI url = URI.create("https://example.org/a%20b?q=1");
  URI nullUrl = null;
  UUID uuid = FIRST_ID;
  Point point = new Point(1, -2);
  PointF pointF = new PointF(1.5, -2.5);
  Size size = new Size(640, 480);
  SizeF sizeF = new SizeF(1.5, 2.5);
  Rect rect = new Rect(10, 20, 30, 40);
  RectF rectF = new RectF(0.5, 1.5, 2.5, 3.5);
  Color color = new Color(255, 128, 1, 64);
  Color nullColor = null;
  Vector3D vector = new Vector3D(0.5f, 1.5f, -2.5f);
  Variant variant =
      Variant.of(new TreeMap<>(Map.of("a", List.of(1, 2.0, "x", true), "b", FIRST_ID)));
  BigInteger bigInteger = new BigInteger("18446744073709551616");
  BigDecimal bigDecimal = new BigDecimal("12.50");
  Duration duration = Duration.ofMinutes(90);
  Period period = Period.of(1, 2, 3);
  Year year = Year.of(2024);
  YearMonth yearMonth = YearMonth.of(2024, 2);
  MonthDay monthDay = MonthDay.of(2, 29);
  OffsetTime offsetTime = OffsetTime.parse("08:05:01+02:00");
  Locale locale = Locale.forLanguageTag("de-CH");
  Path path = Path.of("notes.txt");

  /** Sets each property to the value that the Qt program sends back. */
  void change() {
    flag = false;
    int8 = 127;
    int16 = 12346;
    int32 = Integer.MAX_VALUE;
    int64 = 9007199254740993L;
    letter = '€';
    single = -0.25f;
    wide = -1024.125;
    boxed = -8;
    asUint8 = 128;
    asUint16 = 32768;
    asUint32 = 2147483648L;
    asUint64 = 1;
    asInt8 = -128;
    asInt16 = -32768;
    asInt32 = -2147483647;
    asInt64 = 5;
    asUtf8 = "€";
    asUint16List = List.of(40000);
    mode = Mode.IDLE;
    smallMode = Mode.SENDING;
    text = "日本語 🎈";
    nullText = "";
    emptyText = null;
    bytes = new byte[0];
    nullBytes = new byte[] {-128};
    present = Optional.empty();
    absent = Optional.of(new Pet("Tweety", 2));
    optionalInt = OptionalInt.empty();
    optionalLong = OptionalLong.of(2);
    optionalDouble = OptionalDouble.of(4);
    ints = new int[0];
    longs = new long[] {1L << 40};
    doubles = new double[] {1, -2.5};
    names = Arrays.asList(null, "b");
    set = Set.of(4, 5);
    map = Map.of("c", 3, "d", 4);
    owners = Map.of(2, List.of(), 3, List.of(new Pet("Nemo", 0)));
    pet = new Pet("Polly", 2);
    shapes = List.of(new Label("bye"), new Circle(5));
    date = null;
    nullDate = MOON_DAY;
    time = null;
    nullTime = NIGHT;
    instant = MOON_DAY.atTime(NIGHT).toInstant(ZoneOffset.UTC);
    local = LEAP_DAY.plusDays(150).atTime(NIGHT);
    nullInstant = LEAP_DAY.atTime(NIGHT).toInstant(ZoneOffset.UTC);
    legacyDate = null;
    url = URI.create("https://example.org/c%20d#top");
    nullUrl = URI.create("mailto:ada@example.org");
    uuid = SECOND_ID;
    point = new Point(-3, 4);
    pointF = new PointF(0.25, 4);
    size = new Size(-1, -1);
    sizeF = new SizeF(3, 0.75);
    rect = new Rect(-5, -6, 0, 8);
    rectF = new RectF(-1, -2, 3.25, 4);
    color = new Color(1, 2, 3, 255);
    nullColor = new Color(4, 5, 6, 7);
    vector = new Vector3D(3, 4, 5.25f);
    variant =
        Variant.of(List.of(Map.of("c", 3.0), new byte[] {'y'}, URI.create("https://example.org/")));
    bigInteger = new BigInteger("-18446744073709551617");
    bigDecimal = new BigDecimal("-0.001");
    duration = Duration.ofMillis(500);
    period = Period.ofDays(7);
    year = Year.of(1969);
    yearMonth = YearMonth.of(1969, 7);
    monthDay = MonthDay.of(7, 20);
    offsetTime = OffsetTime.parse("23:59:59Z");
    locale = Locale.forLanguageTag("pt-BR");
    path = Path.of("other.txt");
  }
}
