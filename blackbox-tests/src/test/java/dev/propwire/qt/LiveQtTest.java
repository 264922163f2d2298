package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.propwire.qt.LiveBasics.FIRST_ID;
import static dev.propwire.qt.LiveBasics.LEAP_DAY;
import static dev.propwire.qt.LiveBasics.MOON_DAY;
import static dev.propwire.qt.LiveBasics.MORNING;
import static dev.propwire.qt.LiveBasics.NIGHT;
import static dev.propwire.qt.LiveBasics.SECOND_ID;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.qt.LiveBasics.Pet;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import java.lang.reflect.Field;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java writes; a real Qt program asserts each value and changes it; Java asserts the changes. */
final class LiveQtTest {
  private static final Path SOURCE = Path.of("src/test/cpp/live.cpp");

  @Test
  void qt6ExchangesEveryTypeInItsOwnStream() throws Exception {
    exchangeEverything(6, DataStream.QT_6, "everything", "20");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void exchangesEveryTypeInAQt5Stream(int qt) throws Exception {
    exchangeEverything(qt, DataStream.QT_5, "everything", "19");
  }

  @ParameterizedTest
  @CsvSource({"5, 19", "6, 20"})
  void exchangesEveryTypeLittleEndianInSinglePrecision(int qt, int version) throws Exception {
    exchangeEverything(
        qt,
        DataStream.qt(version).littleEndian().singlePrecision(),
        "everything",
        "" + version,
        "little-single");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void exchangesEveryTypeAsCbor(int qt) throws Exception {
    exchangeEverything(qt, Cbor.DEFAULT, "everything", "cbor");
  }

  @ParameterizedTest
  @CsvSource({"5, 8", "5, 13", "5, 14", "6, 8", "6, 13", "6, 14"})
  void exchangesWhatAnOldStreamHolds(int qt, int version) throws Exception {
    assertChanged(
        new LiveBasics(),
        exchange(
            qt,
            DataStream.qt(version),
            LiveBasicsSerializer.INSTANCE,
            new LiveBasics(),
            "basics",
            "" + version));
  }

  @ParameterizedTest
  @CsvSource({"5, 8", "5, 13", "5, 19", "6, 8", "6, 13", "6, 19", "6, 20"})
  void variantsKeepTheirTypes(int qt, int version) throws Exception {
    TypeRegistry types = TypeRegistry.of(LiveBasics_PetSerializer.INSTANCE);
    Object[][] sentAndChanged = {
      {Variant.UNDEFINED, false},
      {true, Variant.UNDEFINED},
      {1, 4294967295L},
      {2L, -3},
      {1.5f, 2.5},
      {3.0, 0.25f},
      {(short) -4, 5L},
      {'c', 'd'},
      {"text", List.of("a", "b")},
      {new byte[] {'x'}, Map.of("k", 1)},
      {LEAP_DAY, MOON_DAY},
      {MORNING, NIGHT},
      {LEAP_DAY.atTime(MORNING).toInstant(ZoneOffset.UTC), LEAP_DAY.atTime(NIGHT)},
      {URI.create("https://example.org/a"), URI.create("https://example.org/b")},
      {FIRST_ID, SECOND_ID},
      {new Point(1, 2), new PointF(1.5, 2)},
      {new PointF(0.5, 1), new Point(3, 4)},
      {new Size(1, 2), new SizeF(1.5, 2)},
      {new SizeF(0.5, 1), new Size(3, 4)},
      {new Rect(1, 2, 3, 4), new RectF(0.5, 1, 2, 3)},
      {new RectF(1.5, 2, 3, 4), new Rect(5, 6, 7, 8)},
      {new Color(1, 2, 3, 4), new Vector3D(4, 5, 6)},
      {new Vector3D(1, 2, 3), new Color(5, 6, 7, 8)},
      {
        Map.of("pet", types.variantOf("Pet", new Pet("Rex", 4))),
        types.variantOf("Pet", new Pet("Polly", 2))
      }
    };
    Variant sent = Variant.of(Arrays.stream(sentAndChanged).map(pair -> pair[0]).toList());
    Variant changed = Variant.of(Arrays.stream(sentAndChanged).map(pair -> pair[1]).toList());

    Variant reply =
        exchange(
            qt,
            DataStream.qt(version).types(types),
            Serializers.VARIANT,
            sent,
            "variants",
            "" + version);

    assertThat(reply).isEqualTo(changed);
  }

  private static void exchangeEverything(int qt, Format format, String... arguments)
      throws Exception {
    assertChanged(
        new LiveEverything(),
        exchange(qt, format, LiveEverythingSerializer.INSTANCE, new LiveEverything(), arguments));
  }

  private static <T> T exchange(
      int qt, Format format, Serializer<T> serializer, T value, String... arguments)
      throws Exception {
    return format.read(
        serializer, QtProgram.of(SOURCE, qt).run(format.write(serializer, value), arguments));
  }

  /** Compares by reflection, so that no serializer has a say in the result. */
  private static void assertChanged(LiveBasics expected, LiveBasics reply)
      throws IllegalAccessException {
    expected.change();
    for (Class<?> type = expected.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        assertWithMessage("%s", field.getName())
            .that(field.get(reply))
            .isEqualTo(field.get(expected));
      }
    }
  }
}
