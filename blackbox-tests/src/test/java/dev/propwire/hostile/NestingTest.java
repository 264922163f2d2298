package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.hostile.Nests.Nest;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.Variant;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The limit of 1,000 levels trips before a new thread's default stack does. */
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
final class NestingTest {
  private static final int FAR = 200_000;

  private static void assertTooDeep(Executable call) {
    SerializationException e = assertThrows(SerializationException.class, call);
    assertThat(e).hasMessageThat().containsMatch("limit of 1000 levels");
    assertThat(e).hasCauseThat().isNull();
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.hostile.Nests#all")
  <T> void everyFormatTakesTheLimitAndNoMore(Nest<T> nest, @TempDir Path folder)
      throws IOException {
    Serializer<T> serializer = nest.serializer();
    List<Format> formats = new ArrayList<>(List.of(Json.COMPACT.sortKeys().omitNulls()));
    for (Parser parser : Parser.values()) {
      // An INI key spells out its whole path, so a wide class at this depth outgrows the small
      // heap.
      if (parser == Parser.QT_STREAM
          ? nest.suitsQt()
          : !(parser == Parser.INI && nest.core() instanceof Tangle)) {
        formats.add(parser.format());
      }
    }
    T far = nest.of(20_000);
    for (Format format : formats) {
      Path first = folder.resolve("first");
      Path second = folder.resolve("second");
      format.write(serializer, nest.of(1_000), first);
      format.write(serializer, format.read(serializer, first), second);
      assertThat(Files.mismatch(first, second)).isEqualTo(-1);
      assertTooDeep(() -> format.write(serializer, far, OutputStream.nullOutputStream()));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.hostile.Nests#all")
  <T> void variantsTakeTheLimitAndNoMore(Nest<T> nest) {
    Serializer<T> serializer = nest.serializer();
    Variant variant = serializer.toVariant(nest.of(1_000));
    Variant copy = serializer.toVariant(serializer.fromVariant(variant));

    assertThat(copy.equals(variant)).isTrue();
    assertThat(copy.hashCode()).isEqualTo(variant.hashCode());
    assertThat(copy.toString()).isEqualTo(variant.toString());
    assertTooDeep(() -> serializer.toVariant(nest.of(20_000)));
  }

  @Test
  void variantBeyondTheLimitCannotBeComparedOrPrinted() {
    Variant far = Nests.LISTS.of(FAR);
    Variant other = Nests.LISTS.of(FAR);

    assertTooDeep(() -> assertThat(far.equals(other)).isTrue());
    assertTooDeep(() -> assertThat(far.hashCode()).isEqualTo(0));
    assertTooDeep(() -> assertThat(far.toString()).isEmpty());
    assertTooDeep(() -> Variant.of(far.toJava()));
  }

  private static void assertRefused(
      Format format, Serializer<?> serializer, String head, String level) {
    byte[] bytes = (head + level.repeat(FAR)).getBytes(ISO_8859_1);
    assertTooDeep(() -> format.read(serializer, bytes));
    assertTooDeep(() -> format.read(serializer, new ByteArrayInputStream(bytes)));
  }

  @Test
  void jsonIsRefusedAlsoWhereItIsSkipped() {
    for (String level : List.of("[", "{\"next\":")) {
      assertRefused(Json.COMPACT, Serializers.VARIANT, "", level);
      assertRefused(Json.COMPACT, Nests_LinkSerializer.INSTANCE, "{\"unknown\":", level);
      assertRefused(Json.COMPACT, Tangle_FigureSerializer.INSTANCE, "{\"inside\":", level);
    }
    assertRefused(Json.COMPACT, Nests_LinkSerializer.INSTANCE, "", "{\"next\":");
    assertRefused(Json.COMPACT, Nests_TreeSerializer.INSTANCE, "", "[");
  }

  @Test
  void cborIsRefusedAlsoWhereItIsSkipped() {
    for (String level : List.of("\201", "\237", "\241\144next", "\277\144next")) {
      assertRefused(Cbor.DEFAULT, Serializers.VARIANT, "", level);
      assertRefused(Cbor.DEFAULT, Nests_LinkSerializer.INSTANCE, "\241\141x", level);
    }
    assertRefused(Cbor.DEFAULT, Nests_LinkSerializer.INSTANCE, "", "\241\144next");
  }

  @Test
  void cborTagsInsideTagsNeedNoStack() {
    for (String tag : List.of("\300", "\302", "\304\202\0", "\330\40", "\331\331\367")) {
      for (String head : List.of("", "\241\141x")) {
        byte[] bytes = (head + tag.repeat(FAR)).getBytes(ISO_8859_1);
        Serializer<?> serializer =
            head.isEmpty() ? Serializers.VARIANT : Nests_LinkSerializer.INSTANCE;
        Subject.assertClean(
            assertThrows(SerializationException.class, () -> Cbor.DEFAULT.read(serializer, bytes)));
      }
    }
  }

  @Test
  void xmlIsRefusedAlsoWhereItIsSkipped() {
    assertRefused(Xml.DEFAULT, Serializers.VARIANT, "", "<list>");
    assertRefused(Xml.DEFAULT, Nests_LinkSerializer.INSTANCE, "", "<Link><next>");
    assertRefused(Xml.DEFAULT, Nests_LinkSerializer.INSTANCE, "<Link>", "<unknown>");
    assertRefused(Xml.DEFAULT, Nests_TreeSerializer.INSTANCE, "", "<Tree>");
  }

  @Test
  void iniIsRefused() {
    assertTooDeep(
        () -> Ini.DEFAULT.read(Nests_LinkSerializer.INSTANCE, "next/".repeat(FAR) + "next=1"));
    assertTooDeep(() -> Ini.DEFAULT.read(Serializers.VARIANT, "[" + "a/".repeat(FAR) + "]\nb=1"));
    assertTooDeep(
        () ->
            Ini.DEFAULT.read(
                Serializers.VARIANT,
                "a=@Variant(" + "\\0\\0\\0\\t\\0\\0\\0\\x1".repeat(FAR) + ")"));
  }

  @Test
  void streamsAreRefused() {
    assertRefused(DataStream.QT_6, Serializers.VARIANT, "", "\0\0\0\11\0\0\0\0\1");
    assertRefused(DataStream.QT_6, Nests_MaybeSerializer.INSTANCE, "", "\1");
    assertRefused(
        DataStream.DEFAULT,
        Nests_LinkSerializer.INSTANCE,
        SizesTest.header(Nests_LinkSerializer.INSTANCE),
        "\1");
    assertRefused(
        DataStream.DEFAULT,
        Serializers.VARIANT,
        SizesTest.header(Serializers.VARIANT) + "\1",
        "\12\5");
  }

  /** Returns the bytes of the parts, with the middle one repeated, without a string of them all. */
  private static byte[] padded(String head, String unit, int count, String tail) {
    ByteBuffer bytes = ByteBuffer.allocate(head.length() + unit.length() * count + tail.length());
    bytes.put(head.getBytes(ISO_8859_1));
    for (int i = 0; i < unit.length() * count; i++) {
      bytes.put((byte) unit.charAt(i % unit.length()));
    }
    return bytes.put(tail.getBytes(ISO_8859_1)).array();
  }

  // Scanning the core once for each of the 900 levels would outlast the time-out.
  @Test
  @Timeout(value = 20, threadMode = ThreadMode.SEPARATE_THREAD)
  void lateTagsInJsonAreFoundWithoutScanningEachLevelAgain() throws IOException {
    byte[] json =
        padded(
            "{\"inside\":".repeat(900) + "{\"pad\":[",
            "0,",
            2_000_000,
            "0],\"seen\":\"2026-06-01\",\"type\":\"Dot\"}" + ",\"type\":\"Frame\"}".repeat(900));

    assertThat(depthOf(Json.COMPACT.read(Tangle_FigureSerializer.INSTANCE, json))).isEqualTo(900);
    assertThat(
            depthOf(
                Json.COMPACT.read(
                    Tangle_FigureSerializer.INSTANCE, new ByteArrayInputStream(json))))
        .isEqualTo(900);
  }

  @Test
  @Timeout(value = 20, threadMode = ThreadMode.SEPARATE_THREAD)
  void lateTagsInCborAreFoundWithoutScanningEachLevelAgain() {
    byte[] cbor =
        padded(
            "\242\146inside".repeat(900) + "\243\143pad\237",
            "\0",
            8_000_000,
            "\377\144seen\1522026-06-01\144type\143Dot" + "\144type\145Frame".repeat(900));

    assertThat(depthOf(Cbor.DEFAULT.read(Tangle_FigureSerializer.INSTANCE, cbor))).isEqualTo(900);
  }

  private static int depthOf(Tangle.Figure figure) {
    int depth = 0;
    for (Tangle.Figure at = figure; at instanceof Tangle.Frame frame; at = frame.inside()) {
      depth++;
    }
    return depth;
  }
}
