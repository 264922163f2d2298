package dev.propwire.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.palantir.javapoet.ClassName;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.Codecs;
import dev.propwire.processor.model.Scalar;
import dev.propwire.processor.model.WireType;
import dev.propwire.value.Color;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the processor to its promise: the runtime parses each default that it accepts. */
class DefaultTextTest {
  /** Each is tried on every type, so they include what only a lax parser takes. */
  private static final List<String> TEXTS =
      List.of(
          ("|true|a| |0|-0|7|+7|007|-128|\u0667| 7|1.0|1.|.5|+1.5|1e3|1E+3|1f|0x1p3|1e-400|1e400|1e-45|1e999999999|"
                  + "9223372036854775807|NaN|Infinity|-Infinity|+Infinity|null|[]|{}|AQID|AQ|AQ==|AR==|2026-06-01|+12026-06-01|-0001-01-01|"
                  + "12:30|12:30:15.|12:30:15.123456789|12:30Z|12:30:15.Z|12:30+05:30:15|12:30+05|2026-06-01T12:30|2026-06-01t12:30z|2026-06-01T12:30+05|"
                  + "2026-06-01T12:30:15.Z|2026-06-01T12:30:15.123-00:00|+999999999-01-01T00:00Z|2026-06-01T12:30+01:00[Europe/Oslo]|2026-06-01T12:30Z[UTC]|"
                  + "PT1M|-p1d|P1Y2W|2026-06|--06-01|Z|+05:30|+5|Europe/Oslo|UTC+1|123e4567-E89b-12d3-a456-426614174000|{123e4567-e89b-12d3-a456-426614174000}|urn:a:b|de_CH|x-a|"
                  + "1,2| +1 , -2 |1.5,2|1x2|1.5x2|1,2,3x4|1.5,2,3x4|0,1,0|#abc|#AABBCC|#80aabbcc|RED|blac\u212a|transparent|"
                  + "1".repeat(1001)
                  + "|0."
                  + "1".repeat(1001))
              .split("\\|", -1));

  @Test
  void everyAcceptedTextParsesAtRunTime() throws Exception {
    List<String> refused = new ArrayList<>();
    for (Scalar scalar : Scalar.values()) {
      Codec<?> codec = Codecs.of(classOf(scalar));
      List<String> accepted = TEXTS.stream().filter(text -> accepts(scalar, text)).toList();
      assertWithMessage("texts for %s", scalar).that(accepted).isNotEmpty();
      for (String text : accepted) {
        try {
          assertWithMessage("%s %s", scalar, text).that(parse(codec, text)).isNotNull();
        } catch (InvocationTargetException e) {
          refused.add(scalar + " \"" + text.substring(0, Math.min(40, text.length())) + "\"");
        }
      }
    }
    assertThat(refused).isEmpty();
  }

  @Test
  void theColourNamesAreThoseOfTheRuntime() throws Exception {
    Field table = Class.forName("dev.propwire.value.ColorNames").getDeclaredField("TABLE");
    table.setAccessible(true);
    String names = "transparent" + ((String) table.get(null)).replaceAll("=\\w+", "");
    assertThat(ValueRecordText.COLOR_NAMES).containsExactlyElementsIn(names.split(" ", -1));
    for (String name : ValueRecordText.COLOR_NAMES) {
      assertThat(parse(Codecs.of(Color.class), name)).isEqualTo(Color.parse(name));
    }
  }

  @Test
  void aUuidMayHaveTheBracesOfQt() {
    assertThat(accepts(Scalar.UUID, "{123e4567-e89b-12d3-a456-426614174000}")).isTrue();
    assertThat(accepts(Scalar.UUID, "{1-2-3-4-5}")).isFalse();
  }

  private static Class<?> classOf(Scalar scalar) throws ReflectiveOperationException {
    Field name = Scalar.class.getDeclaredField("typeName");
    name.setAccessible(true);
    for (Class<?> type :
        List.of(
            boolean.class,
            byte.class,
            short.class,
            char.class,
            int.class,
            long.class,
            float.class,
            double.class,
            byte[].class)) {
      if (type.getTypeName().equals(name.get(scalar))) {
        return type;
      }
    }
    return Class.forName((String) name.get(scalar));
  }

  private static boolean accepts(Scalar scalar, String text) {
    return DefaultText.whatIsWanted(new WireType.Simple(ClassName.OBJECT, scalar), text) == null;
  }

  private static Object parse(Codec<?> codec, String text) throws ReflectiveOperationException {
    Method parse = Codec.class.getDeclaredMethod("parseDefault", String.class);
    parse.setAccessible(true);
    return parse.invoke(codec, text);
  }
}
