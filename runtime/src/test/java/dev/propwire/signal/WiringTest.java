package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

final class WiringTest {
  private static final NotifyKey KEY =
      NotifyKey.of(3, "value", (owner, index) -> owner + "#" + index);

  private final Notifier notifier = new Notifier();
  private final List<Object> log = new ArrayList<>();

  private void logPairs() {
    Wiring.signal(notifier, "owner", KEY)
        .connectWithPrevious((previous, current) -> Collections.addAll(log, previous, current));
  }

  @Test
  void eachPrimitiveArrivesInItsOwnBox() {
    logPairs();
    Wiring.changed(notifier, KEY, false, true);
    Wiring.changed(notifier, KEY, (byte) -1, (byte) 2);
    Wiring.changed(notifier, KEY, (short) -3, (short) 4);
    Wiring.changed(notifier, KEY, 'a', Character.MAX_VALUE);
    Wiring.changed(notifier, KEY, -5, 6);
    Wiring.changed(notifier, KEY, Long.MIN_VALUE, 0L);
    Wiring.changed(notifier, KEY, -1.5f, Float.NaN);
    Wiring.changed(notifier, KEY, -0.0, 0.0);
    List<Object> expected = new ArrayList<>();
    Collections.addAll(expected, false, true, (byte) -1, (byte) 2, (short) -3, (short) 4);
    Collections.addAll(expected, 'a', Character.MAX_VALUE, -5, 6, Long.MIN_VALUE, 0L);
    Collections.addAll(expected, -1.5f, Float.NaN, -0.0, 0.0);
    assertThat(log).isEqualTo(expected);
  }

  @Test
  void equalPrimitivesAndAnyTwoNaNsAreNoChange() {
    logPairs();
    Wiring.changed(notifier, KEY, true, true);
    Wiring.changed(notifier, KEY, (byte) 1, (byte) 1);
    Wiring.changed(notifier, KEY, (short) 1, (short) 1);
    Wiring.changed(notifier, KEY, 'a', 'a');
    Wiring.changed(notifier, KEY, 1, 1);
    Wiring.changed(notifier, KEY, 1L, 1L);
    Wiring.changed(notifier, KEY, Float.NaN, Float.intBitsToFloat(0xffc00001));
    Wiring.changed(notifier, KEY, Double.NaN, Double.longBitsToDouble(-1));
    assertThat(log).isEmpty();
  }

  @Test
  void heldNotifierReadsTheFieldFromItsOwner() {
    Wiring.signal(notifier, "owner", KEY).connect(log::add);
    Wiring.signal(notifier, "owner", KEY).emit();
    assertThat(log).containsExactly("owner#3");
  }

  @Test
  void setterMayRunBeforeTheHeldNotifierExists() {
    Notifier[] held = new Notifier[1];
    Wiring.changed(held[0], KEY, 1, 2);
    Wiring.changed(held[0], KEY, 1f, 2f);
    Wiring.changed(held[0], KEY, 1d, 2d);
    Wiring.changed(held[0], KEY, "a", "b");
    assertThat(assertThrows(IllegalStateException.class, () -> Wiring.signal(held[0], "o", KEY)))
        .hasMessageThat()
        .startsWith("valueChanged() was called before the Notifier field");
  }

  @Test
  void signalsAreTheSameInstancesEachTime() {
    Gauge gauge = new Gauge();
    ChangeSignal<Integer> level = gauge.levelChanged();
    assertThat(gauge.tagChanged()).isNotSameInstanceAs(level);
    assertThat(gauge.levelChanged()).isSameInstanceAs(level);
    Signal<String> names = gauge.propertyChanged();
    assertThat(gauge.notifier().propertyChanged()).isSameInstanceAs(names);
  }

  @Test
  void unheardNotifierIsOneNullField() {
    Gauge gauge = new Gauge();
    gauge.setLevel(1);
    gauge.setTag("a");
    assertThat(gauge.notifierState).isNull();
    assertThat(
            Arrays.stream(Notifier.class.getDeclaredFields())
                .filter(field -> !field.isSynthetic())
                .map(Field::getName)
                .toList())
        .containsExactly("notifierState");
  }

  @Test
  void valuesAreNotComparedWhileNobodyListens() {
    Object spy =
        new Object() {
          @Override
          public boolean equals(Object other) {
            log.add("compared");
            return false;
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    Wiring.signal(notifier, "owner", KEY).connect(log::add).close();
    notifier.propertyChanged().connect(log::add).close();
    Wiring.changed(notifier, KEY, spy, "b");
    assertThat(log).isEmpty();
  }

  @Test
  void notifierSharedByTwoOwnersIsRefused() {
    logPairs();
    assertThat(
            assertThrows(IllegalStateException.class, () -> Wiring.signal(notifier, "other", KEY)))
        .hasMessageThat()
        .contains("shares its Notifier");
  }

  @Test
  void twoKeysAtOnePositionAskForRecompilation() {
    logPairs();
    NotifyKey stale = NotifyKey.of(3, "stale", (owner, index) -> null);
    assertThat(
            assertThrows(
                IllegalStateException.class, () -> Wiring.signal(notifier, "owner", stale)))
        .hasMessageThat()
        .contains("value and stale were compiled for the same position. Recompile");
  }
}
