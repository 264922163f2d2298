package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
  @Test
  void aThousandLevelsWork() {
    Object plain = plain(1_000);
    Variant variant = Variant.of(plain);
    assertThat(variant.equals(nested(1_000))).isTrue();
    assertThat(variant.hashCode()).isEqualTo(nested(1_000).hashCode());
    assertThat(variant.toString()).isEqualTo("{\"k\": [".repeat(500) + "1" + "]}".repeat(500));
    assertThat(plain.equals(variant.toJava())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1_001, 200_000})
  void moreLevelsAreRefused(int levels) {
    Object plain = plain(levels);
    assertTooDeep(() -> Variant.of(plain));
    assertWalksAreRefused(nested(levels), nested(levels));
  }

  @Test
  void cyclesAreRefused() {
    Object[] array = new Object[1];
    array[0] = Optional.of(array);
    assertTooDeep(() -> Variant.of(array));
    assertWalksAreRefused(cyclicList(), cyclicList());
    assertWalksAreRefused(cyclicMap(), cyclicMap());
  }

  private static void assertWalksAreRefused(Variant variant, Variant twin) {
    assertTooDeep(variant::toJava);
    assertTooDeep(() -> assertThat(variant.toString()).isNotEmpty());
    assertTooDeep(() -> assertThat(variant.hashCode()).isEqualTo(twin.hashCode()));
    assertTooDeep(() -> assertThat(variant.equals(twin)).isTrue());
  }

  private static void assertTooDeep(Executable call) {
    assertThat(assertThrows(SerializationException.class, call))
        .hasMessageThat()
        .isEqualTo("$ nests deeper than the limit of 1000 levels; is the object graph cyclic?");
  }

  private static Object plain(int levels) {
    Object value = 1;
    for (int i = 0; i < levels; i++) {
      value = i % 2 == 0 ? List.of(value) : Map.of("k", value);
    }
    return value;
  }

  private static Variant nested(int levels) {
    Variant value = Variant.of(1);
    for (int i = 0; i < levels; i++) {
      value = i % 2 == 0 ? VariantList.of(value) : new VariantMap().set("k", value);
    }
    return value;
  }

  private static Variant cyclicList() {
    VariantList list = new VariantList();
    list.add(VariantList.of(list, list));
    return list;
  }

  private static Variant cyclicMap() {
    VariantMap map = new VariantMap();
    return map.set("self", map);
  }
}
