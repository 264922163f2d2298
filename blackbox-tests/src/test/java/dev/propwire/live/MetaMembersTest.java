package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Emits;
import dev.propwire.annotations.Invokable;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Json;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaComputed;
import dev.propwire.meta.MetaMethod;
import dev.propwire.meta.MetaProperty;
import dev.propwire.meta.MetaSignal;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Emitter;
import dev.propwire.signal.Notifier;
import dev.propwire.variant.VariantList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The computed values, signals and methods of a meta-class. */
class MetaMembersTest {
  static final class Guest {
    @Property String name = "";
  }

  static class Line<T> extends Notifier implements MetaMembersTest_LineProperties<T> {
    @Notify T first;
    @Emits private final Emitter<T> served = new Emitter<>();

    @Computed
    @SuppressWarnings("UntrackedRead") // The meta-object must be followed all the same.
    List<T> waiting() {
      return first == null ? List.of() : List.of(first);
    }

    @Invokable
    void join(T item) {
      setFirst(item);
    }

    @Invokable
    T serve() {
      T item = getFirst();
      setFirst(null);
      served.emit(item);
      return item;
    }
  }

  @PropertyClass(allFields = true)
  static final class Bar extends Line<Guest> implements MetaMembersTest_BarProperties {
    int tips;
    @Emits final Emitter<Void> closed = new Emitter<>();

    @Computed
    Thread.State state() {
      return getFirst() == null ? Thread.State.WAITING : Thread.State.RUNNABLE;
    }

    @Computed
    StringBuilder sign() {
      return new StringBuilder("open");
    }

    @Override
    @Invokable
    Guest serve() {
      tips++;
      return super.serve();
    }

    @Invokable
    int tip(int amount) {
      tips += amount;
      return tips;
    }
  }

  static final class Bell implements MetaMembersTest_BellProperties {
    @Emits final Emitter<Integer> rung = new Emitter<>();
  }

  private static final MetaClass<Bar> BAR = MetaMembersTest_BarMeta.CLASS;

  private final Bar bar = new Bar();
  private final List<Object> heard = new ArrayList<>();

  @Test
  void inheritedMembersComeFirstWithTheirTypeArguments() {
    assertThat(
            BAR.computed().stream()
                .map(value -> value.name() + ": " + value.serializer().name())
                .toList())
        .containsExactly("waiting: List<Guest>", "state: State", "sign: Object")
        .inOrder();
    assertThat(
            BAR.signals().stream()
                .map(signal -> signal.name() + ": " + signal.serializer().name())
                .toList())
        .containsExactly("served: Guest", "closed: Object")
        .inOrder();
    assertThat(BAR.methods().toString()).isEqualTo("[Line.join/1, Bar.serve/0, Bar.tip/1]");
    assertThat(BAR.methods().get(0).parameters().get(0).name()).isEqualTo("Guest");
    assertThat(BAR.methods().get(0).result()).isNull();
    assertThat(BAR.methods().get(1).result().name()).isEqualTo("Guest");
    assertThat(BAR.properties().stream().map(MetaProperty::name).toList())
        .containsExactly("first", "tips");
  }

  private <V> void forward(MetaComputed<Bar, V> value) {
    value.changed(bar).connect(now -> heard.add(Json.COMPACT.writeText(value.serializer(), now)));
  }

  private <V> void forward(MetaSignal<Bar, V> signal) {
    signal.on(bar).connect(now -> heard.add(Json.COMPACT.writeText(signal.serializer(), now)));
  }

  @Test
  void aConsumerThatKnowsNoTypesCanForwardEverything() {
    forward(BAR.computed().get(0));
    BAR.signals().forEach(this::forward);

    BAR.methods().get(0).invoke(bar, VariantList.of(Map.of("name", "Ann")));
    BAR.methods().get(1).invoke(bar, List.of());
    bar.closed.emit(null);

    assertThat(heard)
        .containsExactly("[{\"name\":\"Ann\"}]", "[]", "{\"name\":\"Ann\"}", "null")
        .inOrder();
  }

  @Test
  void aBindingFollowsAComputedValueThatItGets() {
    Binding.effect(() -> heard.add(BAR.computed().get(0).get(bar)));
    Guest guest = new Guest();

    bar.join(guest);

    assertThat(heard).containsExactly(List.of(), List.of(guest)).inOrder();
  }

  @Test
  void invokeTakesAndReturnsTheObjectsThemselves() {
    Guest guest = new Guest();

    assertThat(BAR.invoke(bar, "join", guest)).isNull();
    assertThat(BAR.invoke(bar, "serve")).isSameInstanceAs(guest);
    assertThat(BAR.invoke(bar, "tip", "2")).isEqualTo(3);
  }

  @Test
  void badArgumentsCallNothing() {
    MetaMethod<Bar> tip = BAR.methods().get(2);

    assertThat(
            assertThrows(SerializationException.class, () -> BAR.invoke(bar, "join", new Bell()))
                .path())
        .isEqualTo("$[0]");
    assertThrows(SerializationException.class, () -> BAR.invoke(bar, "tip", (Object) null));
    assertThat(assertThrows(IllegalArgumentException.class, () -> tip.invoke(bar, List.of())))
        .hasMessageThat()
        .isEqualTo("Bar.tip/1 cannot take 0 arguments");
    assertThat(bar.tips).isEqualTo(0);
    assertThat(bar.getFirst()).isNull();
  }

  @Test
  void aSignalNeedsNoNotifierAndIsNotStored() {
    Bell bell = new Bell();
    bell.rung().connect(heard::add);

    bell.rung.emit(2);

    assertThat(heard).containsExactly(2);
    assertThat(MetaMembersTest_BellSerializer.toJson(bell)).isEqualTo("{}");
  }
}
