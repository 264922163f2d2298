package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.format.DataStream.QT_6;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.format.DataStream;
import dev.propwire.format.ValueReader;
import dev.propwire.format.ValueWriter;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.qt.StreamDeclarations.Person;
import dev.propwire.value.Point;
import dev.propwire.variant.Variant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of Qt streams that no single value from Qt shows. */
class StreamRulesTest {
  @PropertyClass
  record Holes(Integer count, List<String> tags, Person owner, Point spot, Mode mode) {}

  @PropertyClass
  record Maybe(Optional<Integer> count, @StreamAs(StreamType.UINT8) Optional<Integer> small) {}

  @PropertyClass
  record Narrow(@StreamAs(StreamType.UINT8) int level, @StreamAs(StreamType.UINT32) int size) {}

  @PropertyClass
  record Octets(@StreamAs(StreamType.INT8) List<Integer> values) {}

  @PropertyClass
  enum Mode {
    OFF,
    @EnumValue(number = 7)
    ON
  }

  @PropertyClass
  enum Band {
    @EnumValue(fallback = true)
    OTHER,
    HIGH
  }

  @PropertyClass
  sealed interface Figure {}

  @PropertyClass(name = "A")
  record Dot(byte size) implements Figure {}

  @PropertyClass
  record Inner(byte first, @Default("9") short second) {}

  @PropertyClass
  record Outer(byte id, Inner inner, @Default("5") byte last) {}

  @PropertyClass
  record Batch(List<Inner> items, Inner inner) {}

  @PropertyClass
  record Needy(byte id, @Property(required = true) String name) {}

  @PropertyClass
  record Nothing() {}

  private static final DataStream TAIL = QT_6.optionalTail();
  private static final Person ADA = new Person("Ada", 36);

  @Test
  void nullThatQtLacksNamesThePropertyAndTheWaysOut() {
    var spot = new Point(1, 2);
    Map.of(
            "count", new Holes(null, List.of(), ADA, spot, Mode.ON),
            "tags", new Holes(1, null, ADA, spot, Mode.ON),
            "owner", new Holes(1, List.of(), null, spot, Mode.ON),
            "spot", new Holes(1, List.of(), ADA, null, Mode.ON),
            "mode", new Holes(1, List.of(), ADA, spot, null))
        .forEach(
            (name, holes) ->
                assertFails(
                    () -> write(Holes.class, holes), name, "is null", "Optional or a Variant"));
  }

  @Test
  void optionalIsABoolAndThenTheValue() {
    assertBothWays(Maybe.class, new Maybe(Optional.of(3), Optional.empty()), "010000000300");
    assertBothWays(Maybe.class, new Maybe(Optional.empty(), Optional.of(255)), "0001ff");
  }

  @Test
  void streamAsChecksTheRangeBothWays() {
    assertBothWays(Narrow.class, new Narrow(255, Integer.MAX_VALUE), "ff7fffffff");
    assertBothWays(Octets.class, new Octets(List.of(-128, 127)), "00000002807f");
    assertFails(() -> write(Narrow.class, new Narrow(256, 0)), "level", "256", "quint8");
    assertFails(() -> write(Narrow.class, new Narrow(0, -1)), "size", "-1", "quint32");
    assertFails(() -> write(Octets.class, new Octets(List.of(0, 128))), "values[1]", "qint8");
    assertFails(() -> read(QT_6, Narrow.class, "0080000000"), "size", "2147483648");
  }

  @Test
  void enumsGoByNumber() {
    assertBothWays(Mode.class, Mode.ON, "00000007");
    assertBothWays(Band.class, Band.HIGH, "00000001");
    assertThat(read(QT_6, Band.class, "00000063")).isEqualTo(Band.OTHER);
    assertFails(() -> read(QT_6, Mode.class, "00000063"), "99");
  }

  @Test
  void subtypeStartsWithItsNameAsAQString() {
    assertBothWays(Figure.class, new Dot((byte) 3), "00000002004103");
    assertFails(() -> read(QT_6, Figure.class, "00000002005a03"), "\"Z\"");
  }

  @Test
  void optionalTailMayEndBetweenPropertiesAtAnyDepth() {
    assertThat(read(TAIL, Outer.class, "01"))
        .isEqualTo(new Outer((byte) 1, new Inner((byte) 0, (short) 9), (byte) 5));
    assertThat(read(TAIL, Outer.class, "0102"))
        .isEqualTo(new Outer((byte) 1, new Inner((byte) 2, (short) 9), (byte) 5));
    assertThat(read(TAIL, Batch.class, "0000000002"))
        .isEqualTo(new Batch(List.of(), new Inner((byte) 2, (short) 9)));
    assertFails(() -> read(QT_6, Outer.class, "0102"), "inner.second");
  }

  @Test
  void optionalTailRefusesOtherCuts() {
    assertFails(() -> read(TAIL, Outer.class, ""), "id");
    assertFails(() -> read(TAIL, Outer.class, "010200"), "inner.second");
    assertFails(() -> read(TAIL, Batch.class, "0000000102"), "items[0].second");
    assertFails(() -> read(TAIL, Needy.class, "01"), "name");
  }

  @Test
  void userTypesNeedARegistry() {
    Variant ada = StreamDeclarations.TYPES.variantOf("Person", ADA);
    for (DataStream format : List.of(QT_6, DataStream.qt(7), DataStream.DEFAULT)) {
      byte[] bytes = format.write(Serializers.VARIANT, ada);

      assertThat(format.types(StreamDeclarations.TYPES).read(Serializers.VARIANT, bytes).toJava())
          .isEqualTo(ADA);
      assertFails(() -> format.read(Serializers.VARIANT, bytes), "\"Person\"", "TypeRegistry");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 12, 14})
  void oldVersionsRefuseToChangeAnInstant(int version) {
    DataStream format = DataStream.qt(version);
    OffsetDateTime noon = OffsetDateTime.parse("2024-02-29T12:00+05:30");
    OffsetDateTime utc = noon.withOffsetSameInstant(ZoneOffset.UTC);

    assertFails(() -> format.write(Serializers.OFFSET_DATE_TIME, noon), "another instant", "UTC");
    assertThat(
            format.read(
                Serializers.OFFSET_DATE_TIME, format.write(Serializers.OFFSET_DATE_TIME, utc)))
        .isEqualTo(utc);
  }

  @Test
  void localTimeAndInstantsDoNotMix() {
    assertFails(() -> read(QT_6, Instant.class, "0000000000258ad202f3c50b00"), "LocalDateTime");
    assertFails(() -> read(QT_6, LocalDateTime.class, "0000000000258ad202f3c50b01"), "Instant");
  }

  @Test
  void repeatedHourKeepsItsInstant() {
    ZonedDateTime second =
        ZonedDateTime.parse("2024-10-27T02:30+02:00[Europe/Berlin]").plusHours(1);
    byte[] bytes = QT_6.write(Serializers.ZONED_DATE_TIME, second);

    assertThat(QT_6.read(Serializers.INSTANT, bytes)).isEqualTo(second.toInstant());
  }

  @Test
  void twoBillionEmptyRecordsAreRefused() {
    Serializer<List<Nothing>> list = Serializers.listOf(Serializers.of(Nothing.class));

    assertThat(QT_6.read(list, HexFormat.of().parseHex("00000003"))).hasSize(3);
    assertFails(() -> QT_6.read(list, HexFormat.of().parseHex("77359400")), "without properties");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readerTakesNoByteBeyondItsValue(boolean markSupported) throws IOException {
    Outer outer = new Outer((byte) 1, new Inner((byte) 2, (short) 3), (byte) 4);
    Variant tree = Variant.of(Map.of("day", List.of(LocalDate.of(2024, 2, 29), "é", 300)));
    Pipe pipe = new Pipe(markSupported);
    // Each reader is new, and so can go on only from where the last left the stream.
    for (DataStream format : List.of(QT_6, DataStream.qt(8), TAIL, DataStream.DEFAULT)) {
      pipe.pass(format, Serializers.INT, 8);
      pipe.pass(format, Serializers.VARIANT, tree);
      pipe.pass(format, Serializers.STRING, "x".repeat(20_000));
      pipe.pass(format, Serializers.of(Outer.class), outer);
    }
  }

  /** Holds only what was written, and fails where a socket would wait. */
  private static final class Pipe extends ByteArrayInputStream {
    private final boolean markSupported;

    Pipe(boolean markSupported) {
      super(new byte[0]);
      this.markSupported = markSupported;
    }

    <T> void pass(DataStream format, Serializer<T> serializer, T value) throws IOException {
      ByteArrayOutputStream sent = new ByteArrayOutputStream();
      ValueWriter writer = format.writer(sent);
      writer.write(serializer, value);
      int size = sent.size();
      writer.write(serializer, value);
      buf = sent.toByteArray();
      pos = 0;
      count = buf.length;
      for (int left : new int[] {size, 0}) {
        ValueReader reader = format.reader(this);
        assertThat(reader.hasNext()).isTrue();
        assertThat(reader.read(serializer)).isEqualTo(value);
        assertThat(available()).isEqualTo(left);
      }
    }

    @Override
    public boolean markSupported() {
      return markSupported;
    }

    @Override
    public synchronized int read() {
      assertThat(available()).isGreaterThan(0);
      return super.read();
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) {
      assertThat(available()).isAtLeast(length);
      return super.read(into, offset, length);
    }
  }

  private static <T> void assertBothWays(Class<T> type, T value, String hex) {
    assertThat(write(type, value)).isEqualTo(hex);
    assertThat(read(QT_6, type, hex)).isEqualTo(value);
  }

  private static <T> String write(Class<T> type, T value) {
    return HexFormat.of().formatHex(QT_6.write(Serializers.of(type), value));
  }

  private static <T> T read(DataStream format, Class<T> type, String hex) {
    return format.read(Serializers.of(type), HexFormat.of().parseHex(hex));
  }

  private static void assertFails(Executable action, String... parts) {
    SerializationException e = assertThrows(SerializationException.class, action);
    for (String part : parts) {
      assertThat(e).hasMessageThat().contains(part);
    }
  }
}
