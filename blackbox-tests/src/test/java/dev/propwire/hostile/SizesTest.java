package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.Year;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** False sizes, huge numbers and colliding keys are refused at once, or read in linear time. */
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
final class SizesTest {
  private static final int KEYS = 100_000;

  @PropertyClass
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Arrays2D(long[][] rows) {}

  @PropertyClass
  record Plot(Set<Point> points, Map<Point, Integer> heights) {}

  @PropertyClass
  record LoosePlot(List<Point> points, Map<String, Integer> heights) {}

  /** Returns the eight bytes with which the default stream of a type starts. */
  static String header(Serializer<?> serializer) {
    return new String(DataStream.DEFAULT.write(serializer, null), 0, 8, ISO_8859_1);
  }

  private static void assertRefused(
      Format format, Serializer<?> serializer, String text, String why) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    for (SerializationException e :
        List.of(
            assertThrows(SerializationException.class, () -> format.read(serializer, bytes)),
            assertThrows(
                SerializationException.class,
                () -> format.read(serializer, new ByteArrayInputStream(bytes))))) {
      Subject.assertClean(e);
      assertThat(e).hasMessageThat().containsMatch(why);
    }
  }

  private static List<Serializer<?>> sized() {
    return List.of(
        Serializers.STRING,
        Serializers.BYTES,
        Serializers.of(int[].class),
        Serializers.of(double[].class),
        Serializers.of(String[].class),
        Serializers.setOf(Serializers.LONG),
        Serializers.mapOf(Serializers.STRING, Serializers.INT));
  }

  @Test
  void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isAtMost(64L << 20);
  }

  @Test
  void claimedLengthIsNotAllocated() {
    // 2 GB, and 200 MB, which is within the limit for a string.
    for (String size : List.of("\177\377\377\376", "\14\0\0\0")) {
      for (Serializer<?> serializer : sized()) {
        assertRefused(DataStream.QT_6, serializer, size + "abc", "declares|remain|cut short");
      }
      for (String head : List.of("\132", "\172", "\232", "\272", "\137\132", "\302\132")) {
        assertRefused(
            Cbor.DEFAULT,
            Serializers.VARIANT,
            head + size + "\140\140\140",
            "declares|remain|cut short");
        assertRefused(
            Cbor.DEFAULT,
            Nests_LinkSerializer.INSTANCE,
            "\241\141x" + head + size + "\140\140\140",
            "declares|remain|cut short");
      }
      for (Serializer<?> serializer : sized().subList(2, 6)) {
        assertRefused(Cbor.DEFAULT, serializer, "\232" + size + "\1\1\1", "cut short");
      }
    }
    for (String size : List.of("\360\377\377\377\17", "\10\0\0\300")) {
      for (Serializer<?> serializer : sized()) {
        assertRefused(
            DataStream.DEFAULT,
            serializer,
            header(serializer) + size + "\1\1\1",
            "declares|remain|cut short");
      }
    }
    assertRefused(
        Ini.DEFAULT, Nests_TreeSerializer.INSTANCE, "children/size=2000000000", "is missing");
  }

  @Test
  void claimsInsideOneAnotherDoNotAddUp() {
    String cut = "declares|remain|cut short";
    Serializer<?> tree = Nests_TreeSerializer.INSTANCE;
    assertRefused(
        Cbor.DEFAULT, Serializers.VARIANT, "\232\177\377\377\376".repeat(500) + "\1\1\1", cut);
    assertRefused(
        Cbor.DEFAULT, Serializers.VARIANT, "\272\177\377\377\376\140".repeat(500) + "\1", cut);
    assertRefused(Cbor.DEFAULT, tree, "\232\177\377\377\376".repeat(500), cut);
    assertRefused(
        DataStream.QT_6,
        Serializers.VARIANT,
        "\0\0\0\11\0\177\377\377\376".repeat(500) + "abc",
        cut);
    assertRefused(DataStream.QT_6, tree, "\177\377\377\376".repeat(499) + "abc", cut);
    assertRefused(
        DataStream.DEFAULT, tree, header(tree) + "\1\360\377\377\377\17".repeat(500), cut);
    assertRefused(
        DataStream.DEFAULT,
        Serializers.VARIANT,
        header(Serializers.VARIANT) + "\1" + "\13\360\377\377\377\17\3".repeat(500),
        cut);
    assertRefused(
        DataStream.QT_6,
        SizesTest_Arrays2DSerializer.INSTANCE,
        "\177\377\377\376".repeat(2) + "abc",
        cut);
  }

  @Test
  void itemsThatTakeNoBytesCannotBeClaimedFreely() {
    Serializer<?> nothings = Serializers.listOf(Tangle_NothingSerializer.INSTANCE);
    assertRefused(DataStream.QT_6, nothings, "\177\377\377\376", "without properties");
    assertRefused(
        DataStream.QT_6,
        Serializers.listOf(nothings),
        "\177\377\377\376" + "\0\0\377\377".repeat(10_000),
        "without properties");
    assertRefused(
        DataStream.DEFAULT, nothings, header(nothings) + "\360\377\377\377\17", "cut short");
  }

  @Test
  void exponentIsNeverExpanded() {
    for (Serializer<?> whole :
        List.of(Serializers.BIG_INTEGER, Serializers.LONG, Serializers.DOUBLE)) {
      for (String number : List.of("1e999999999", "1e-999999999", "1e99999999999999999999")) {
        assertRefused(Json.COMPACT, whole, number, "needs|range");
        assertRefused(Json.COMPACT, whole, '"' + number + '"', "needs");
        assertRefused(Xml.DEFAULT, whole, "<value>" + number + "</value>", "needs");
        assertRefused(Ini.DEFAULT, whole, "@value=" + number, "needs");
      }
      assertRefused(Cbor.DEFAULT, whole, "\304\202\32\73\232\311\377\1", "out of range");
    }
    Variant huge = Json.COMPACT.read(Serializers.VARIANT, "1e999999999");
    assertThat(huge.toLong(-1)).isEqualTo(-1);
    assertThat(huge.toDouble(-1)).isEqualTo(-1.0);
    assertThat(huge.equals(Json.COMPACT.read(Serializers.VARIANT, "1e999999998"))).isFalse();
    assertThat(Json.COMPACT.writeText(Serializers.VARIANT, huge)).isEqualTo("1E+999999999");
  }

  @Test
  void aMillionDigitsAreRefused() {
    String digits = "7".repeat(1_000_000);
    String why = "limit of 1000|too long";
    for (Serializer<?> number :
        List.of(
            Serializers.BIG_INTEGER,
            Serializers.BIG_DECIMAL,
            Serializers.INT,
            Serializers.DOUBLE)) {
      assertRefused(Json.COMPACT, number, digits, why);
      assertRefused(Json.COMPACT, number, "0." + digits, why);
      assertRefused(Json.COMPACT, number, '"' + digits + '"', why);
      assertRefused(Xml.DEFAULT, number, "<value>" + digits + "</value>", why);
      assertRefused(Ini.DEFAULT, number, "@value=" + digits, why);
      assertRefused(Cbor.DEFAULT, number, "\302\132\0\17\102\100" + digits, why);
      assertRefused(
          Json.COMPACT, Serializers.mapOf(number, Serializers.INT), "{\"" + digits + "\":1}", why);
    }
    assertRefused(Json.COMPACT, Serializers.VARIANT, digits, why);
    assertRefused(
        DataStream.QT_6, Serializers.BIG_INTEGER, "\0\36\204\200" + "\0007".repeat(1_000_000), why);
    for (Class<?> type :
        List.of(
            Duration.class,
            Period.class,
            Instant.class,
            Year.class,
            PointF.class,
            Color.class,
            UUID.class)) {
      for (String text :
          List.of(digits, "PT" + digits + "S", digits + "," + digits, "0." + digits + "x")) {
        assertRefused(Json.COMPACT, Serializers.of(type), '"' + text + '"', "needs");
      }
    }
  }

  /** Returns one of 2<sup>17</sup> strings with the same hash code. */
  private static String colliding(int number) {
    StringBuilder key = new StringBuilder();
    for (int bit = 0; bit < 17; bit++) {
      key.append((number >> bit & 1) == 0 ? "Aa" : "BB");
    }
    return key.toString();
  }

  private static void writeCollidingKeys(Parser parser, Path file) throws IOException {
    if (parser == Parser.INI) { // Its writer keeps more for each key than this heap has.
      Files.write(file, IntStream.range(0, KEYS).mapToObj(i -> colliding(i) + "=").toList());
      return;
    }
    VariantMap map = new VariantMap();
    IntStream.range(0, KEYS).forEach(i -> map.put(colliding(i), Variant.of("")));
    parser.format().write(Serializers.VARIANT_MAP, map, file);
  }

  @ParameterizedTest
  @EnumSource
  void stringsWithOneHashCodeAreRead(Parser parser, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("keys");
    writeCollidingKeys(parser, file);

    assertThat(parser.format().read(Serializers.VARIANT_MAP, file).size()).isEqualTo(KEYS);
    if (parser.format() instanceof Json json) {
      assertThat(
              json.strict()
                  .read(Serializers.mapOf(Serializers.STRING, Serializers.STRING), file)
                  .size())
          .isEqualTo(KEYS);
      assertThat(json.lenient().read(Nests_LinkSerializer.INSTANCE, file).next()).isNull();
    }
  }

  /** Returns the bytes of a plot, written without a hash table of points. */
  private static String plot(Format format, List<Point> points, List<Point> keys) {
    LoosePlot plot =
        new LoosePlot(
            points, keys.stream().collect(Collectors.toMap(p -> p.x() + "," + p.y(), unused -> 0)));
    return new String(format.write(SizesTest_LoosePlotSerializer.INSTANCE, plot), ISO_8859_1)
        .replace("LoosePlot", "Plot");
  }

  @Test
  void otherKeysWithOneHashCodeAreRefused() {
    List<Point> points = IntStream.range(0, KEYS).mapToObj(i -> new Point(i, -31 * i)).toList();
    assertThat(points.stream().map(Point::hashCode).distinct().count()).isEqualTo(1);

    String why = "more than 1000 keys with the same hash code";

    for (Format format : List.of(Json.COMPACT, Cbor.DEFAULT, Xml.DEFAULT)) {
      assertRefused(
          format, SizesTest_PlotSerializer.INSTANCE, plot(format, points, List.of()), why);
      assertRefused(
          format, SizesTest_PlotSerializer.INSTANCE, plot(format, List.of(), points), why);
    }
    String ini =
        points.stream()
            .map(p -> p.x() + "," + p.y() + "=0\n")
            .collect(Collectors.joining("", "[heights]\n", ""));
    assertRefused(Ini.DEFAULT, SizesTest_PlotSerializer.INSTANCE, ini, why);
    Serializer<Point> point = Serializers.of(Point.class);
    String qt = new String(DataStream.QT_6.write(Serializers.listOf(point), points), ISO_8859_1);
    assertRefused(DataStream.QT_6, Serializers.setOf(point), qt, why);
    assertRefused(DataStream.QT_6, SizesTest_PlotSerializer.INSTANCE, qt, why);
  }

  @Test
  void largeSetWithOrdinaryCollisionsIsRead() {
    Set<Point> grid = new HashSet<>();
    IntStream.range(0, 90_000).forEach(i -> grid.add(new Point(i / 300, i % 300)));
    Plot plot = new Plot(grid, Map.of());

    assertThat(
            SizesTest_PlotSerializer.fromStream(SizesTest_PlotSerializer.toStream(plot))
                .equals(plot))
        .isTrue();
  }

  @Test
  void longSectionNameIsNotMultiplied() {
    String name = "s".repeat(100_000);
    assertRefused(
        Ini.DEFAULT,
        Serializers.VARIANT,
        IntStream.range(0, KEYS)
            .mapToObj(i -> i + "=")
            .collect(Collectors.joining("\n", "[" + name + "]\n", "")),
        "so long a section name");

    VariantMap group = new VariantMap();
    IntStream.range(0, 50).forEach(i -> group.set("k" + i, ""));
    VariantMap own = new VariantMap().set(name, group);
    assertThat(
            Ini.DEFAULT
                .read(Serializers.VARIANT_MAP, Ini.DEFAULT.write(Serializers.VARIANT_MAP, own))
                .equals(own))
        .isTrue();
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A SequenceInputStream takes an Enumeration.
  void elementsOfAnArrayLargerThanTheHeapComeOneByOne() throws IOException {
    int count = 1_000_000;
    byte[] element = ("{\"name\":\"" + "n".repeat(100) + "\"},").getBytes(ISO_8859_1);
    Iterator<InputStream> parts =
        IntStream.rangeClosed(-1, count)
            .<InputStream>mapToObj(
                i ->
                    new ByteArrayInputStream(
                        i < 0
                            ? new byte[] {'['}
                            : i < count ? element : "{}]".getBytes(ISO_8859_1)))
            .iterator();
    Enumeration<InputStream> all =
        new Enumeration<>() {
          @Override
          public boolean hasMoreElements() {
            return parts.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return parts.next();
          }
        };

    try (Stream<Tangle> tangles =
        Json.COMPACT.elements(TangleSerializer.INSTANCE, new SequenceInputStream(all))) {
      assertThat(tangles.mapToLong(tangle -> tangle.name.length()).sum()).isEqualTo(100L * count);
    }
  }

  @Test
  void uriOfBracketsTakesLinearTime() {
    String uri = "\330\40\172\0\17\102\100" + "[".repeat(1_000_000);

    assertThat(Cbor.DEFAULT.read(Serializers.URI, uri.getBytes(ISO_8859_1)).getPath().length())
        .isEqualTo(1_000_000);
  }

  @Test
  void namespaceDeclarationsAreBoundedAndFoundAtOnce() {
    IntFunction<String> declarations =
        count ->
            IntStream.range(0, count)
                .mapToObj(i -> " xmlns:p" + i + "='u'")
                .collect(Collectors.joining());
    assertRefused(
        Xml.DEFAULT,
        Nests_LinkSerializer.INSTANCE,
        "<Link" + declarations.apply(200_000) + "/>",
        "more than");

    String nested =
        ("<a" + declarations.apply(500) + ">").repeat(200)
            + "<b/>".repeat(500_000)
            + "</a>".repeat(200);
    assertThat(
            Xml.DEFAULT.read(Nests_LinkSerializer.INSTANCE, "<Link>" + nested + "</Link>").next())
        .isNull();
  }
}
