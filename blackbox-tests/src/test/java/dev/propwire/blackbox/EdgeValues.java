package dev.propwire.blackbox;

import dev.propwire.signal.ObservableSet;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Awkward values for the fields of {@link Everything}. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"}) // These types are supported, so they are tested.
final class EdgeValues {
  private final Map<String, List<Object>> byField = new HashMap<>();

  EdgeValues() {
    numbers();
    times();
    values();
    arrays();
    containers();
  }

  List<Object> of(String field) {
    return Objects.requireNonNull(byField.get(field), field);
  }

  private void add(String fields, Object... values) {
    for (String field : fields.split(" ", -1)) {
      byField.put(field, Arrays.asList(values));
    }
  }

  private void numbers() {
    add("aBoolean boxedBoolean", true, false);
    add("aByte boxedByte", Byte.MIN_VALUE, (byte) -1, Byte.MAX_VALUE);
    add("aShort boxedShort", Short.MIN_VALUE, (short) -1, Short.MAX_VALUE);
    add("aChar boxedChar", '\0', '"', '7', 'é', (char) 0xD800, Character.MAX_VALUE);
    add("anInt boxedInt", Integer.MIN_VALUE, -65, -1, 0, 64, Integer.MAX_VALUE);
    add("aLong boxedLong", Long.MIN_VALUE, -1L, 0L, (1L << 53) + 1, 1L << 56, Long.MAX_VALUE);
    add(
        "aFloat boxedFloat",
        -0f,
        0.1f,
        7.038531e-26f,
        Float.MIN_VALUE,
        Float.MAX_VALUE,
        Float.NaN,
        Float.NEGATIVE_INFINITY);
    add(
        "aDouble boxedDouble",
        -0d,
        3d,
        Double.parseDouble("1e23"),
        Double.MIN_VALUE,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY);
    add("bigInteger", BigInteger.ZERO, BigInteger.TWO.pow(63), BigInteger.TEN.pow(300).negate());
    add(
        "bigDecimal",
        BigDecimal.ZERO,
        new BigDecimal("49.90"),
        new BigDecimal("0.000"),
        new BigDecimal("1E+3"),
        new BigDecimal("-1.234567890123456789012345E-400"));
  }

  private void times() {
    add("instant", Instant.MIN, Instant.EPOCH, Instant.ofEpochSecond(-1, 1), Instant.MAX);
    add("localDate", LocalDate.MIN, LocalDate.of(0, 2, 29), LocalDate.MAX);
    add("localTime", LocalTime.MIN, LocalTime.of(1, 2), LocalTime.MAX);
    add("localDateTime", LocalDateTime.MIN, LocalDateTime.MAX);
    add(
        "offsetDateTime",
        OffsetDateTime.MIN,
        OffsetDateTime.MAX,
        OffsetDateTime.parse("2026-01-01T00:00-00:00:01"));
    ZonedDateTime twice = ZonedDateTime.of(2026, 10, 25, 2, 30, 0, 1, ZoneId.of("Europe/Oslo"));
    add(
        "zonedDateTime",
        twice,
        twice.withLaterOffsetAtOverlap(),
        twice.withZoneSameInstant(ZoneOffset.UTC),
        twice.withZoneSameInstant(ZoneId.of("UTC")));
    add("offsetTime", OffsetTime.MIN, OffsetTime.MAX);
    add(
        "duration",
        Duration.ZERO,
        Duration.ofNanos(-1),
        Duration.ofSeconds(Long.MIN_VALUE),
        Duration.ofSeconds(Long.MAX_VALUE, 999_999_999));
    add("period", Period.ZERO, Period.of(Integer.MIN_VALUE, 14, -3));
    add("year", Year.of(Year.MIN_VALUE), Year.of(7), Year.of(12_345), Year.of(Year.MAX_VALUE));
    add("yearMonth", YearMonth.of(-5, 1), YearMonth.of(2026, 6), YearMonth.of(12_345, 12));
    add("monthDay", MonthDay.of(2, 29));
    add("zoneOffset", ZoneOffset.MIN, ZoneOffset.UTC, ZoneOffset.ofTotalSeconds(1));
    add("zoneId", ZoneId.of("Asia/Tokyo"), ZoneId.of("GMT+2"), ZoneOffset.MAX);
    add("date", new Date(Long.MIN_VALUE), new Date(-1), new Date(Long.MAX_VALUE));
  }

  private void values() {
    add(
        "string",
        "",
        "null",
        "\0\b\t\n\f\r\"\\/\177",
        "é日本😀",
        "a" + (char) 0xDC00 + (char) 0xD800,
        "é日\n😀x".repeat(9_000));
    add("suit", (Object[]) Suit.values());
    add("day", DayOfWeek.SUNDAY);
    add("uuid", new UUID(0, 0), new UUID(-1, Long.MIN_VALUE));
    add("uri", URI.create(""), URI.create("urn:example:é%20#x"));
    add("locale", Locale.ROOT, Locale.CANADA_FRENCH, Locale.forLanguageTag("sr-Latn-RS-u-nu-latn"));
    add("path", Path.of(""), Path.of("a b", "..", "c"));
    add("point", new Point(Integer.MIN_VALUE, Integer.MAX_VALUE));
    add("pointF", new PointF(-0d, 1e-300), new PointF(Double.NaN, Double.NEGATIVE_INFINITY));
    add("size", new Size(-1, 0));
    add("sizeF", new SizeF(0.1, 1e300));
    add("rect", new Rect(-1, -2, Integer.MAX_VALUE, 0));
    add("rectF", new RectF(-0.1, 2, 3e30, 4));
    add("color", new Color(1, 2, 3, 0), new Color(255, 0, 0, 255));
    add("vector", new Vector3D(0.1f, -0f, Float.MAX_VALUE));
    VariantList list = VariantList.of(null, true, 3, 3.0, "x", BigInteger.TEN.pow(30), List.of());
    VariantMap map = new VariantMap().set("z", list).set("", Map.of()).set("é\n", null);
    add("variant", Variant.NULL, Variant.of(-0d), list, map);
    add("variantList", new VariantList(), list);
    add("variantMap", new VariantMap(), map);
    add("object", "x", true, 0.5, Long.MAX_VALUE, Map.of("a", Arrays.asList("b", null)));
    add("pet", new Pet(null, 0), new Pet("Rex", 4));
  }

  private void arrays() {
    add("booleans", new boolean[0], new boolean[] {true, false});
    byte[] noise = new byte[70_001];
    new Random(1).nextBytes(noise);
    add("bytes", new byte[0], new byte[] {-1}, new byte[] {-5, -1}, noise);
    add("shorts", new short[0], new short[] {Short.MIN_VALUE, 1});
    add("chars", new char[0], new char[] {'a', 'é'}, new char[] {0, 0xD800}, new char[] {' '});
    add("ints", new int[0], new int[] {Integer.MIN_VALUE}, new Random(2).ints(9_000).toArray());
    add("longs", new long[0], new long[] {Long.MIN_VALUE}, new Random(3).longs(9_000).toArray());
    add("floats", new float[0], new float[] {0.1f, Float.NaN});
    add(
        "doubles",
        new double[0],
        new double[] {-0d, Double.NaN, 1},
        new Random(4).doubles(9_000).toArray());
    add("strings", new String[0], new String[] {"", null});
    add("grid", new double[0][], new double[][] {{1, 2}, null, {}, {3}});
    add("petArray", new Pet[0], new Pet[] {null, new Pet("Rex", 3)});
  }

  private void containers() {
    List<String> words = List.of("z", "a", "m");
    List<String> holed = Arrays.asList("z", null, "a");
    add("collection stringList", List.of(), words, holed, new LinkedList<>(holed));
    add("intList", List.of(), Arrays.asList(Integer.MIN_VALUE, null, 0));
    add("longList", List.of(), Arrays.asList(Long.MIN_VALUE, null, 0L));
    add("doubleList", List.of(), Arrays.asList(Double.NaN, null, -0d));
    add("petLists", Arrays.asList(List.of(), null, Arrays.asList(null, new Pet("Rex", 3))));
    add("optionals", List.of(Optional.empty(), Optional.of(Suit.HEARTS)));
    add("arrayList", new ArrayList<>(holed));
    add("linkedList", new LinkedList<>(holed));
    add("copyOnWrite", new CopyOnWriteArrayList<>(holed));
    add("observableSet", new ObservableSet<>(holed));
    add("queue deque", new ArrayDeque<>(words), new LinkedList<>(holed));
    add("arrayDeque", new ArrayDeque<>(words));
    add("set hashSet linkedSet", new LinkedHashSet<>(), new LinkedHashSet<>(holed));
    add("sortedSet navigableSet treeSet", new TreeSet<>(words));
    add("enumSet", EnumSet.noneOf(Suit.class), EnumSet.allOf(Suit.class));
    add("map", Map.of(), Collections.singletonMap("", null), Map.of("\"é😀", new Pet("Rex", 3)));
    add("hashMap", new HashMap<>(Map.of(Integer.MIN_VALUE, "a", 0, "b")));
    add("linkedMap", new LinkedHashMap<>(Map.of(Long.MIN_VALUE, "a", 1L, "b")));
    add("sortedMap", new TreeMap<>(Map.of(LocalDate.MIN, "a", LocalDate.EPOCH, "b")));
    add("navigableMap", new TreeMap<>(Map.of(new UUID(1, 2), "a")));
    add("treeMap", new TreeMap<>(Map.of(-0d, "a", 0d, "b", Double.NaN, "c")));
    add("enumMap", new EnumMap<>(Suit.class), new EnumMap<>(Map.of(Suit.HEARTS, "a")));
    add("concurrentMap", new ConcurrentHashMap<>(Map.of(new Point(1, -2), "a")));
    add("concurrentHashMap", new ConcurrentHashMap<>(Map.of(true, "a", false, "b")));
    add("optional", Optional.empty(), Optional.of(""));
    add("optionalInt", OptionalInt.empty(), OptionalInt.of(0));
    add("optionalLong", OptionalLong.empty(), OptionalLong.of(Long.MIN_VALUE));
    add("optionalDouble", OptionalDouble.empty(), OptionalDouble.of(Double.NaN));
  }
}
