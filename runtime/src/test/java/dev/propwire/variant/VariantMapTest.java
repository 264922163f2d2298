package dev.propwire.variant;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantMapTest {
  private static final int MANY = 100_000;

  @ParameterizedTest
  @CsvSource({"12, false", "40, false", "40, true", "600, false", "600, true"})
  void agreesWithALinkedHashMapUnderRandomChanges(int keyCount, boolean colliding) {
    Random random = new Random(keyCount);
    VariantMap map = new VariantMap(random.nextInt(50));
    Map<String, Variant> model = new LinkedHashMap<>();
    for (int step = 0; step < 20_000; step++) {
      int number = random.nextInt(keyCount);
      String key = colliding ? collidingKey(number) : "key" + number;
      // The map swells and drains in turn, so it crosses each threshold both ways.
      boolean swelling = step / 2_000 % 2 == 0;
      if (random.nextInt(10) < (swelling ? 8 : 1)) {
        assertThat(map.put(key, Variant.of(step))).isEqualTo(model.put(key, Variant.of(step)));
      } else {
        assertThat(map.remove(key)).isEqualTo(model.remove(key));
      }
      if (step % 997 == 0) {
        map.values().removeIf(value -> value.toInt(0) % 3 == 0);
        model.values().removeIf(value -> value.toInt(0) % 3 == 0);
      }
      if (step % 50 == 0) {
        assertSameEntries(map, model);
      }
    }
  }

  @Test
  void holdsManyKeysWithOneHashCode() {
    assertThat(collidingKey(MANY).hashCode()).isEqualTo(collidingKey(0).hashCode());
    VariantMap map = new VariantMap();
    for (int i = 0; i < MANY; i++) {
      map.put(collidingKey(i), Variant.of(i));
    }
    assertThat(map.size()).isEqualTo(MANY);
    assertThat(map.at(collidingKey(MANY)).isUndefined()).isTrue();
    for (int i = 0; i < MANY; i++) {
      assertThat(map.remove(collidingKey(i)).toInt(-1)).isEqualTo(i);
    }
    assertThat(map).isEmpty();
  }

  @Test
  void aBigMapDrainsAtRandomPositions() {
    VariantMap map = new VariantMap();
    for (int i = 0; i < MANY; i++) {
      map.put(Integer.toString(i), Variant.of(i));
    }
    Random random = new Random(1);
    BitSet removed = new BitSet();
    while (!map.isEmpty()) {
      removed.set(map.remove(map.keyAt(random.nextInt(map.size()))).toInt(-1));
    }
    assertThat(removed.nextClearBit(0)).isEqualTo(MANY);
  }

  @Test
  void positionsAndCapacitiesAreChecked() {
    VariantMap map = new VariantMap(10).set("a", null);
    assertThat(map.valueAt(0).isNull()).isTrue();
    assertThrows(IndexOutOfBoundsException.class, () -> map.keyAt(1));
    assertThrows(IndexOutOfBoundsException.class, () -> map.valueAt(-1));
    assertThrows(IllegalArgumentException.class, () -> new VariantMap(-1));
  }

  private static void assertSameEntries(VariantMap map, Map<String, Variant> model) {
    assertThat(map.size()).isEqualTo(model.size());
    int position = 0;
    for (Map.Entry<String, Variant> entry : model.entrySet()) {
      assertThat(map.keyAt(position)).isEqualTo(entry.getKey());
      assertThat(map.valueAt(position++)).isEqualTo(entry.getValue());
      assertThat(map.at(entry.getKey())).isEqualTo(entry.getValue());
    }
  }

  /** Spells a number's bits with "Aa" and "BB", which have the same hash code. */
  private static String collidingKey(int number) {
    StringBuilder key = new StringBuilder();
    for (int bit = 0; bit < 17; bit++) {
      key.append(((number >> bit) & 1) == 0 ? "Aa" : "BB");
    }
    return key.toString();
  }
}
