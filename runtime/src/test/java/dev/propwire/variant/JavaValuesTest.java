package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JavaValuesTest {
  private enum Mood {
    CALM {
      @Override
      public String toString() {
        return "not the name";
      }
    }
  }

  private record Unknown() {}

  @Test
  void numbersComeBackInTheirBoxes() {
    for (Object number :
        List.of((byte) 1, (short) 1, 1, 5000, 1L, 0.1f, 0.1, Float.NaN, new BigDecimal("1.50"))) {
      Object back = Variant.of(number).toJava();
      assertThat(back).isEqualTo(number);
      assertThat(back).isInstanceOf(number.getClass());
    }
  }

  @Test
  void untypedIntegersComeBackInTheFirstTypeThatFits() {
    BigInteger max = BigInteger.valueOf(Long.MAX_VALUE);
    assertThat(VariantInternals.integer(Integer.MIN_VALUE).toJava()).isInstanceOf(Integer.class);
    assertThat(VariantInternals.integer(1L << 31).toJava()).isInstanceOf(Long.class);
    assertThat(Variant.of(max).toJava()).isEqualTo(Long.MAX_VALUE);
    assertThat(Variant.of(max.add(BigInteger.ONE)).toJava()).isEqualTo(BigInteger.TWO.pow(63));
  }

  @Test
  void typedValuesStayThemselves() {
    ZonedDateTime time = ZonedDateTime.parse("2026-06-01T08:05+02:00[Europe/Berlin]");
    for (Object value :
        List.of(
            time,
            time.toInstant(),
            time.toLocalDate(),
            time.toLocalTime(),
            time.toLocalDateTime(),
            time.toOffsetDateTime(),
            OffsetTime.from(time),
            time.getZone(),
            time.getOffset(),
            Duration.ZERO,
            Period.ZERO,
            Year.from(time),
            YearMonth.from(time),
            MonthDay.from(time),
            new UUID(1, 2),
            URI.create("urn:a"),
            Locale.UK,
            Path.of("a", "b"),
            new Point(1, 2),
            new PointF(1, 2),
            new Size(1, 2),
            new SizeF(1, 2),
            new Rect(1, 2, 3, 4),
            new RectF(1, 2, 3, 4),
            new Color(1, 2, 3),
            new Vector3D(1, 2, 3))) {
      assertThat(Variant.of(value).kind()).isEqualTo(Kind.VALUE);
      assertThat(Variant.of(value).toJava()).isSameInstanceAs(value);
    }
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // The type under test.
  void bytesAndDatesAreCopiedInAndOut() {
    byte[] bytes = {1};
    Date date = new Date(5);
    VariantList list = VariantList.of(bytes, date);
    bytes[0] = 2;
    date.setTime(6);
    ((byte[]) list.get(0).toJava())[0] = 3;
    ((Date) list.get(1).toJava()).setTime(7);
    assertThat((byte[]) list.get(0).toJava()).isEqualTo(new byte[] {1});
    assertThat(((Date) list.get(1).toJava()).getTime()).isEqualTo(5);
  }

  @Test
  void optionalsAreTheirContent() {
    VariantList present =
        VariantList.of(
            Optional.of(Optional.of(Mood.CALM)),
            OptionalInt.of(1),
            OptionalLong.of(2),
            OptionalDouble.of(3),
            Optional.of(Variant.of(4)));
    assertThat(present.toString()).isEqualTo("[\"CALM\", 1, 2, 3.0, 4]");
    VariantList empty =
        VariantList.of(
            Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());
    assertThat(empty.toString()).isEqualTo("[null, null, null, null]");
    assertThat(Variant.of((String) null).isNull()).isTrue();
  }

  @Test
  void containersComeBackAsArrayListsAndLinkedHashMaps() {
    Map<String, Object> source = new LinkedHashMap<>();
    source.put("z", new int[][] {{1, 2}, {}});
    source.put("a", new ArrayDeque<>(List.of(new char[] {'x'}, new boolean[] {true})));
    source.put("m", null);
    Map<?, ?> back = (Map<?, ?>) Variant.of(source).toJava();
    assertThat(back).isInstanceOf(LinkedHashMap.class);
    assertThat(back.get("z")).isInstanceOf(ArrayList.class);
    assertThat(back)
        .containsExactly(
            "z", List.of(List.of(1, 2), List.of()),
            "a", List.of(List.of("x"), List.of(true)),
            "m", null)
        .inOrder();
  }

  @Test
  void copiesAreNewAtTheTopAndShareNestedVariants() {
    VariantList inner = VariantList.of(1);
    VariantList list = VariantList.of(inner, 2);
    VariantMap map = new VariantMap().set("inner", inner);
    assertThat(Variant.of(list)).isSameInstanceAs(list);
    assertThat((Object) VariantList.copyOf(list)).isNotSameInstanceAs(list);
    assertThat(VariantList.copyOf(list).get(0)).isSameInstanceAs(inner);
    assertThat((Object) VariantMap.copyOf(map)).isNotSameInstanceAs(map);
    assertThat(VariantMap.copyOf(map).at("inner")).isSameInstanceAs(inner);
  }

  @Test
  void keysTakeTheirTextForms() {
    Map<Object, Object> source = new LinkedHashMap<>();
    for (Object key :
        List.of(
            1,
            Double.valueOf("2e23"),
            0.1f,
            true,
            'c',
            Mood.CALM,
            Locale.UK,
            Date.from(Instant.EPOCH),
            new Size(1, 2),
            Variant.of("v"))) {
      source.put(key, 0);
    }
    assertThat(VariantMap.copyOf(source).keySet())
        .containsExactly(
            "1", "2.0E23", "0.1", "true", "c", "CALM", "en-GB", "1970-01-01T00:00:00Z", "1x2", "v")
        .inOrder();
  }

  @Test
  void timesAsKeysHaveSecondsAsInDocuments() {
    LocalDateTime time = LocalDateTime.of(2026, 6, 1, 8, 5);
    Map<Object, Integer> source =
        Map.of(time, 1, time.toLocalTime(), 2, time.atOffset(ZoneOffset.UTC), 3);
    assertThat(VariantMap.copyOf(source).keySet())
        .containsExactly("2026-06-01T08:05:00", "08:05:00", "2026-06-01T08:05:00Z");
  }

  @Test
  void refusesKeysThatCollideOrHaveNoText() {
    assertThat(refusal(Map.of(1, "a", "1", "b")))
        .isEqualTo("Two keys of a map have the text form \"1\"");
    assertThat(refusal(Map.of(new Unknown(), 1))).endsWith("JavaValuesTest$Unknown");
    assertThat(refusal(Map.of(new VariantList(), 1))).endsWith("needs a text form, found an array");
    assertThat(refusal(Collections.singletonMap(null, 1))).endsWith("cannot be null");
  }

  @Test
  void namesTheClassThatItCannotTake() {
    assertThat(refusal(List.of(new Unknown()))).endsWith("JavaValuesTest$Unknown");
    assertThat(refusal(new AtomicInteger()))
        .isEqualTo(
            "A variant cannot hold an instance of java.util.concurrent.atomic.AtomicInteger");
  }

  private static String refusal(Object value) {
    return assertThrows(IllegalArgumentException.class, () -> Variant.of(value)).getMessage();
  }
}
