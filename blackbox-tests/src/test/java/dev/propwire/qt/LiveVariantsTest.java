package dev.propwire.qt;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwire.format.DataStream;
import dev.propwire.format.Ini;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.settings.Settings;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fonts, pens, images and their kin pass between a real Qt and us. */
final class LiveVariantsTest {
  private static final Path SOURCE = Path.of("src/test/cpp/variants.cpp");

  private static byte[] run(int qt, byte[] input, String... arguments) throws Exception {
    return QtProgram.of(SOURCE, qt).run(input, arguments);
  }

  private static VariantMap samples(int qt, int version) throws Exception {
    return DataStream.qt(version)
        .read(Serializers.VARIANT_MAP, run(qt, new byte[0], "write", "" + version));
  }

  private static String tell(int qt, String mode, int version, VariantMap values) throws Exception {
    byte[] bytes = DataStream.qt(version).write(Serializers.VARIANT_MAP, values);
    return new String(run(qt, bytes, mode, "" + version), UTF_8);
  }

  private static int newest(int qt) {
    return qt == 5 ? 19 : 20;
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void everyTypeGoesBackAsItCameAtEveryVersion(int qt) throws Exception {
    for (int version = 7; version <= newest(qt); version++) {
      DataStream format = DataStream.qt(version);
      assertGoesBack(format, run(qt, new byte[0], "write", "" + version));
      assertGoesBack(
          format.littleEndian().singlePrecision(),
          run(qt, new byte[0], "write", "" + version, "little-single"));
      assertWithMessage("version %s", version)
          .that(tell(qt, "check", version, samples(qt, version)))
          .isEmpty();
    }
  }

  private static void assertGoesBack(DataStream format, byte[] bytes) {
    VariantMap read = format.read(Serializers.VARIANT_MAP, bytes);
    VariantMap stored =
        DataStream.DEFAULT.read(
            Serializers.VARIANT_MAP, DataStream.DEFAULT.write(Serializers.VARIANT_MAP, read));
    assertThat(read).hasSize(34);
    for (VariantMap map : List.of(read, stored)) {
      assertWithMessage("%s", format)
          .that(HexFormat.of().formatHex(format.write(Serializers.VARIANT_MAP, map)))
          .isEqualTo(HexFormat.of().formatHex(bytes));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void membersAreWhatQtWasGiven(int qt) throws Exception {
    VariantMap all = samples(qt, newest(qt));

    assertThat(all.at("bits"))
        .isEqualTo(
            VariantList.of(true, false, false, false, false, false, false, false, false, true));
    assertThat(all.at("line").at("p2").toJava()).isEqualTo(new Point(3, -4));
    assertThat(all.at("polygonF").at(0).toJava()).isEqualTo(new PointF(0.5, 2));
    assertThat(all.at("keys")).isEqualTo(VariantList.of(0x400004B, 0x4000043, 0, 0));
    assertHas(all.at("locale"), "name", "de_CH");
    assertHas(all.at("expression"), "pattern", "a+", "options", 1);
    assertHas(all.at("policy"), "horizontalPolicy", 7, "verticalPolicy", 1, "controlType", 11);
    assertHas(all.at("policy"), "horizontalStretch", 3, "verticalStretch", 200);
    assertHas(all.at("policy"), "heightForWidth", true, "widthForHeight", false);
    assertHas(all.at("font"), "family", "Serif", "pointSize", 11.0, "stretch", 150);
    assertHas(all.at("font"), "italic", true, "underline", false, "strikeOut", true);
    assertHas(all.at("font"), "wordSpacing", 128, "capitalization", 3);
    assertHas(all.at("transform"), "m12", 2.0, "m31", 7.0);
    assertHas(all.at("matrix"), "m12", 2f, "m41", 13f);
    assertHas(all.at("quaternion"), "scalar", 1f, "z", 4f);
    assertHas(all.at("pen"), "width", 2.5, "dashOffset", 0.5, "miterLimit", 2.0);
    assertHas(all.at("brush"), "style", 11, "color", new Color(1, 2, 3, 4));
    assertHas(all.at("radial").at("gradient"), "radius", 3.0, "focalPoint", new PointF(1.5, 2.5));
    assertHas(all.at("pen").at("brush").at("color"), "spec", 2, "c1", 20000);
    assertHas(all.at("invalidBrush"), "color", null);
    assertHas(all.at("noImage"), "png", null);
    assertHas(all.at("icon").at("entries").at(0), "png", all.at("pixmap").at("png"));
  }

  private static void assertHas(Variant map, Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      assertThat(map.toMap()).containsEntry(namesAndValues[i], Variant.of(namesAndValues[i + 1]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void valuesPassFromEitherQtAtOneVersionToAnother(int qt) throws Exception {
    for (VariantMap all : List.of(samples(5, 7), samples(5, 8), samples(5, 19), samples(6, 20))) {
      all.at("font").toMap().set("family", "Mono");
      VariantMap some = new VariantMap().set("a", all.at("font")).set("b", all.at("icon"));
      for (int version : new int[] {7, 8, 16, newest(qt)}) {
        assertThat(tell(qt, "show", version, some))
            .isEqualTo("Mono 11 bold=1 italic=1 kerning=1\n3 #010203\n");
        assertThat(tell(qt, "show", version, all).lines().count()).isEqualTo(all.size());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void qtReadsValuesMadeInJava(int qt) throws Exception {
    TypeRegistry types = TypeRegistry.of();
    VariantMap made =
        new VariantMap()
            .set("a", types.variantOf("QFont", Map.of("family", "Mono", "weight", 700)))
            .set("b", types.variantOf("QPen", Map.of("brush", Map.of("color", "#ff0000"))))
            .set("c", types.variantOf("uint", 5))
            .set("d", types.variantOf("float", 2))
            .set("e", types.variantOf("QUrl", "http://a/b"))
            .set("f", types.variantOf("QKeySequence", List.of(0x4000053)));
    for (int version : new int[] {7, newest(qt)}) {
      assertThat(tell(qt, "show", version, made).lines().toList())
          .containsExactly(
              "Mono 12 bold=1 italic=0 kerning=1",
              "#ff0000 1 1",
              "uint 5",
              "float 2",
              "QUrl http://a/b",
              "QKeySequence Ctrl+S")
          .inOrder();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void everyTypePassesThroughSettings(int qt, @TempDir Path folder) throws Exception {
    Path original = folder.resolve("qt.ini");
    run(qt, new byte[0], "ini", original.toString());
    Settings from = Settings.open(original);
    Settings to = Settings.open(folder.resolve("settings.ini"));
    for (String key : from.keys()) {
      to.put(key, from.get(key));
    }
    to.save();
    Variant whole = Ini.DEFAULT.read(Serializers.VARIANT, Files.readAllBytes(original));
    Files.write(folder.resolve("format.ini"), Ini.DEFAULT.write(Serializers.VARIANT, whole));

    assertHas(from.get("font"), "family", "Serif", "pointSize", 11.0);
    for (String file : List.of("settings.ini", "format.ini")) {
      assertThat(new String(run(qt, new byte[0], "ini", folder.resolve(file).toString()), UTF_8))
          .isEqualTo("same");
    }
  }
}
