package dev.propwire.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.palantir.javapoet.ClassName;
import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.WireType;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueRecordTextTest {
  private static final List<String> PARTS =
      List.of(
          ("|0|-0|+7|007| 7 |\u20037|\u00a07|\u0667|1000000000|2147483647|2147483648|-2147483648|-2147483649|"
                  + "000000000001|+|--1|1 2|1.|.5|.|+1.5|1.5.2|1e3|1E+3|1.e-3|e3|1e|1f|1d|0x1p3|1e38|1e39|1e-45|1e-46|"
                  + "1e308|1e309|1e-323|1e-400|0.0e999999999999|1e999999999999|NaN|-NaN|Infinity|-Infinity|+Infinity|"
                  + "#abc| #AABBCC |#80aabbcc|#abcd|#ggg|# abc|RED| red |blac\u212a|re d|Transparent|"
                  + "1".repeat(40)
                  + "|0."
                  + "1".repeat(1001))
              .split("\\|", -1));
  private static final List<String> FORMS =
      List.of(
          "_", "_,1", "1,_", "_x1", "1x_", "_,1,1", "1,1,_", "_,1,1x1", "1,1,_x1", "1,1,1x_", "1X_",
          "1,1,1,_");

  @Test
  void aPointTakesEveryInt() {
    assertThat(compiles(Point.class, "1000000000,0")).isTrue();
    assertThat(compiles(Point.class, "2147483648,0")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Point.class,
        PointF.class,
        Size.class,
        SizeF.class,
        Rect.class,
        RectF.class,
        Vector3D.class,
        Color.class
      })
  void theCompilerAcceptsExactlyWhatTheRuntimeReads(Class<?> type) {
    List<String> accepted = new ArrayList<>();
    for (String form : FORMS) {
      for (String part : PARTS) {
        String text = form.replace("_", part);
        assertWithMessage("\"%s\"", text).that(compiles(type, text)).isEqualTo(reads(type, text));
        if (compiles(type, text)) {
          accepted.add(text);
        }
      }
    }
    assertThat(accepted).isNotEmpty();
  }

  private static boolean compiles(Class<?> type, String text) {
    WireType wire = new WireType.Simple(ClassName.get(type), Scalar.named(type.getName()));
    return DefaultText.whatIsWanted(wire, text) == null;
  }

  private static boolean reads(Class<?> type, String text) {
    try {
      return Json.COMPACT.read(Serializers.of(type), '"' + text + '"') != null;
    } catch (SerializationException e) {
      return false;
    }
  }
}
