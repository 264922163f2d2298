package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Numbers as tags, counts, fixed lengths, C strings and bits. */
@SuppressWarnings("ArrayRecordComponent")
class ProtocolTest {
  @PropertyClass
  @StreamAs(StreamType.UINT16)
  sealed interface Body {}

  @PropertyClass(number = 0)
  record Ping() implements Body {}

  @PropertyClass(number = 40_000)
  record Report(
      @StreamAs(StreamType.CSTRING) String text,
      @StreamAs(StreamType.CSTRING) String empty,
      @StreamAs(StreamType.CSTRING) String none,
      @StreamAs(value = StreamType.CSTRING, length = 6) String call,
      @StreamAs(StreamType.BITS) boolean[] bits,
      @StreamAs(StreamType.BITS) boolean[] noBits,
      @StreamAs(value = StreamType.UINT16, count = StreamType.UINT8) SortedSet<Integer> levels,
      @StreamAs(length = 2) int[] pair,
      @StreamAs(count = StreamType.UINT16) byte[] payload,
      @StreamAs(count = StreamType.UINT8) Map<String, Boolean> switches,
      @Property(since = 2) @Default("late") String note)
      implements Body {}

  @PropertyClass
  record Message(@StreamAs(StreamType.UINT32) long magic, Body body) {}

  @PropertyClass
  sealed interface Plain {}

  @PropertyClass(number = -2)
  record Only() implements Plain {}

  @PropertyClass
  record Counted(@StreamAs(count = StreamType.INT8) byte[] bytes) {}

  @PropertyClass
  record Fixed(@StreamAs(value = StreamType.UTF8, length = 2) Optional<String> text) {}

  @PropertyClass
  record Text(@StreamAs(StreamType.CSTRING) String text) {}

  @PropertyClass
  record Bits(@StreamAs(value = StreamType.BITS, count = StreamType.UINT8) List<boolean[]> rows) {}

  @PropertyClass
  record Needy(@Property(required = true) String name) {}

  @PropertyClass
  record Link(@Default("3") byte value, Link next, Needy needy) {}

  @PropertyClass
  record Chain(byte id, Link first) {}

  static final class Sorted {
    @Property
    @StreamAs(count = StreamType.UINT8)
    final SortedMap<Byte, Byte> map = new TreeMap<>();

    @Property
    @StreamAs(count = StreamType.UINT8)
    final SortedSet<Byte> set = new TreeSet<>();
  }

  private static final Serializer<Message> MESSAGES = ProtocolTest_MessageSerializer.INSTANCE;
  private static final Message MESSAGE =
      new Message(
          0xCAFEF00DL,
          new Report(
              "caf\u00e9",
              "",
              null,
              "K1A",
              new boolean[] {true, false, false, false, false, false, false, false, false, true},
              new boolean[0],
              new TreeSet<>(List.of(1, 65_535)),
              new int[] {7, 8},
              new byte[] {1, 2, 3},
              Map.of("k", true),
              "late"));

  @Test
  void qt5WritesTheSameBytes() throws Exception {
    compareWithQt(5, 19);
  }

  @Test
  void qt6WritesTheSameBytes() throws Exception {
    compareWithQt(6, 19);
    compareWithQt(6, 20);
  }

  private static void compareWithQt(int major, int version) throws Exception {
    QtProgram program = QtProgram.of(Path.of("src/test/cpp/protocol.cpp"), major);
    for (int revision = 1; revision <= 2; revision++) {
      byte[] bytes = program.run(new byte[0], String.valueOf(version), String.valueOf(revision));
      DataStream format = DataStream.qt(version).revision(revision);
      assertThat(format.write(MESSAGES, MESSAGE)).isEqualTo(bytes);
      assertIsTheMessage(format.read(MESSAGES, bytes));
    }
  }

  private static void assertIsTheMessage(Message message) {
    assertThat(Json.COMPACT.writeText(MESSAGES, message))
        .isEqualTo(Json.COMPACT.writeText(MESSAGES, MESSAGE));
  }

  @Test
  void otherFormatsKeepNamesAndPlainValues() {
    assertThat(ProtocolTest_MessageSerializer.toJson(MESSAGE)).contains("\"type\":\"Report\"");
    assertThat(ProtocolTest_MessageSerializer.toCbor(MESSAGE))
        .isEqualTo(Cbor.DEFAULT.write(MESSAGES, MESSAGE));
    assertIsTheMessage(
        ProtocolTest_MessageSerializer.fromCbor(ProtocolTest_MessageSerializer.toCbor(MESSAGE)));
    assertIsTheMessage(
        ProtocolTest_MessageSerializer.fromStream(
            ProtocolTest_MessageSerializer.toStream(MESSAGE)));
  }

  @Test
  void aTagIsAQint32UnlessTheRootSaysOtherwise() {
    assertThat(write(ProtocolTest_PlainSerializer.INSTANCE, new Only())).isEqualTo("fffffffe");
    assertThat(write(ProtocolTest_PingSerializer.INSTANCE, new Ping())).isEqualTo("0000");
    assertThat(read(ProtocolTest_PingSerializer.INSTANCE, "0000")).isEqualTo(new Ping());
    assertFails(() -> read(MESSAGES, "000000000007"), "one of the tags 0 (Ping), 40000 (Report)");
  }

  @Test
  void aCountIsCheckedBothWays() {
    Serializer<Counted> counted = ProtocolTest_CountedSerializer.INSTANCE;
    assertFails(
        () -> write(counted, new Counted(new byte[128])),
        "has 128 bytes, but its count is only INT8");
    assertFails(() -> write(counted, new Counted(null)), "is null");
    assertFails(() -> read(counted, "ff"), "needs a count");
    assertFails(() -> read(counted, "0501"), "$.bytes");
  }

  @Test
  void aFixedLengthIsExact() {
    Serializer<Fixed> fixed = ProtocolTest_FixedSerializer.INSTANCE;
    assertThat(write(fixed, new Fixed(Optional.of("ab")))).isEqualTo("016162");
    assertThat(read(fixed, "016162").text()).hasValue("ab");
    assertFails(() -> write(fixed, new Fixed(Optional.of("a"))), "its fixed length is 2");
  }

  @Test
  void aCStringHasOneZeroAtItsEnd() {
    Serializer<Text> text = ProtocolTest_TextSerializer.INSTANCE;
    assertFails(() -> write(text, new Text("a\0b")), "zero character");
    assertFails(() -> read(text, "0000000161"), "needs a C string");
    assertFails(() -> read(text, "00000003610000"), "needs a C string");
  }

  @Test
  void bitsBeyondTheLastAreRefused() {
    Serializer<Bits> bits = ProtocolTest_BitsSerializer.INSTANCE;
    assertThat(read(bits, "01000000000000000202").rows().get(0))
        .isEqualTo(new boolean[] {false, true});
    assertFails(() -> read(bits, "01000000000000000204"), "set bits beyond");
    assertFails(() -> read(bits, "01000000007fffffff"), "$.rows[0]");
  }

  @Test
  void refilledCollectionsKeepTheirCounts() {
    Serializer<Sorted> sorted = ProtocolTest_SortedSerializer.INSTANCE;
    assertThat(write(sorted, read(sorted, "0102030104"))).isEqualTo("0102030104");
  }

  @Test
  void anObjectAfterTheEndIsMadeOfDefaultsIfItCanBe() {
    assertThat(
            DataStream.QT_5
                .optionalTail()
                .read(ProtocolTest_ChainSerializer.INSTANCE, new byte[] {1}))
        .isEqualTo(new Chain((byte) 1, new Link((byte) 3, null, null)));
  }

  private static <T> String write(Serializer<T> serializer, T value) {
    return HexFormat.of().formatHex(DataStream.QT_6.write(serializer, value));
  }

  private static <T> T read(Serializer<T> serializer, String hex) {
    return DataStream.QT_6.read(serializer, HexFormat.of().parseHex(hex));
  }

  private static void assertFails(Executable call, String message) {
    assertThat(assertThrows(SerializationException.class, call)).hasMessageThat().contains(message);
  }
}
