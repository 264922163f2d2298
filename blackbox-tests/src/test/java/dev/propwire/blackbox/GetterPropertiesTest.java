package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Naming;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Notifier;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that a getter declares. */
class GetterPropertiesTest {
  @PropertyClass(naming = Naming.SNAKE_CASE)
  static class Box implements GetterPropertiesTest_BoxProperties {
    private final int[] sides = {1, 1};
    private boolean chosen;

    @Property
    int getFloorArea() {
      return sides[0] * sides[1];
    }

    @Default
    @StreamAs(StreamType.INT8)
    int getWidth() {
      return sides[0];
    }

    void setWidth(int width) {
      sides[0] = width;
    }

    @Property(name = "deep")
    int depth() {
      return sides[1];
    }

    void setDepth(int depth) {
      sides[1] = depth;
    }

    @Property
    boolean isDefault() {
      return chosen;
    }

    void setDefault(boolean chosen) {
      this.chosen = chosen;
    }

    @Property
    List<Span> getSpans() {
      return List.of(new Span(0, sides[0]));
    }

    @Property
    Map<String, Span> getByName() {
      return Map.of("depth", new Span(0, sides[1]));
    }

    @Property String label = "box";
  }

  @PropertyClass
  record Span(int from, @Property(name = "until") int to) {
    @Override
    @Property(name = "start")
    public int from() {
      return from;
    }

    @Property
    int length() {
      return to - from;
    }
  }

  @PropertyClass(name = "Span")
  record BareSpan(int start, int until) {}

  static class Crate extends Box {
    @Property int slats;

    @Override
    int getFloorArea() {
      return -super.getFloorArea();
    }
  }

  @PropertyClass(subtypes = {Named.class, Renamed.class, Anonymous.class})
  abstract static class Item<T> {
    @Property(required = true)
    abstract T getName();
  }

  @PropertyClass
  static final class Named<T> extends Item<T> {
    private final T name;

    Named(T name) {
      this.name = name;
    }

    @Override
    T getName() {
      return name;
    }
  }

  @PropertyClass
  static final class Renamed<T> extends Item<T> {
    private T name;

    @Override
    T getName() {
      return name;
    }

    void setName(T name) {
      this.name = name;
    }
  }

  @PropertyClass
  static final class Anonymous<T> extends Item<T> {
    @Override
    T getName() {
      return null;
    }
  }

  abstract static class Value {
    @Property
    abstract String text();

    @Creator
    static Value of(String text) {
      return new ValueImpl(text);
    }
  }

  /** What AutoValue generates, with the annotation copied. */
  static final class ValueImpl extends Value {
    private final String text;

    ValueImpl(String text) {
      this.text = text;
    }

    @Override
    @Property
    String text() {
      return text;
    }
  }

  static final class Shelf {
    @Property final Box box = new Box();
    @Property Value value = Value.of("v");
  }

  static class Heater extends Notifier implements GetterPropertiesTest_HeaterProperties {
    private int kelvin = 273;

    @Notify
    int getCelsius() {
      celsiusChanged().depend();
      return kelvin - 273;
    }

    void setCelsius(int celsius) {
      if (celsius + 273 != kelvin) {
        kelvin = celsius + 273;
        Binding.batch(
            () -> {
              celsiusChanged().emit();
              hotChanged().emit();
            });
      }
    }

    @Notify
    boolean isHot() {
      hotChanged().depend();
      return kelvin > 300;
    }
  }

  private static final Serializer<Box> BOX = GetterPropertiesTest_BoxSerializer.INSTANCE;

  private static <B extends Box> B filled(B box) {
    box.setWidth(3);
    box.setDepth(4);
    box.setDefault(true);
    return box;
  }

  private static <T> void assertSurvives(Channel channel, Serializer<T> serializer, T value) {
    assertThat(Json.COMPACT.writeText(serializer, channel.copy(serializer, value)))
        .isEqualTo(Json.COMPACT.writeText(serializer, value));
  }

  @Test
  void gettersComeAfterFieldsAndTakeTheirOptions() {
    assertThat(Json.COMPACT.writeText(BOX, filled(new Box())).replace('"', '\''))
        .isEqualTo(
            "{'label':'box','floor_area':12,'width':3,'deep':4,'default':true,'spans':[{'start':0,'until':3,'length':3}],'by_name':{'depth':{'start':0,'until':4,'length':4}}}");
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void theyComeBackThroughSettersAndCreators(Channel channel) {
    assertSurvives(channel, BOX, filled(new Box()));
    assertSurvives(channel, GetterPropertiesTest_CrateSerializer.INSTANCE, filled(new Crate()));
    Shelf shelf = new Shelf();
    filled(shelf.box);
    shelf.value = Value.of("w");
    assertSurvives(channel, GetterPropertiesTest_ShelfSerializer.INSTANCE, shelf);
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void eachSubtypeDecidesHowAnInheritedGetterIsReadBack(Channel channel) {
    Serializer<Item<String>> items = GetterPropertiesTest_ItemSerializer.of(Serializers.STRING);
    Renamed<String> renamed = new Renamed<>();
    renamed.setName("b");

    assertThat(channel.copy(items, new Named<>("a")).getName()).isEqualTo("a");
    assertThat(channel.copy(items, renamed).getName()).isEqualTo("b");
    assertThat(channel.copy(items, new Anonymous<>())).isInstanceOf(Anonymous.class);
  }

  @Test
  void aDerivedKeyIsSkippedWhateverItHolds() {
    Box box = Json.COMPACT.strict().read(BOX, "{\"floor_area\":[null],\"width\":2,\"spans\":7}");

    assertThat(box.getFloorArea()).isEqualTo(2);
  }

  @Test
  void streamsAndTheirFingerprintLackDerivedProperties() {
    for (Format format : List.of(DataStream.DEFAULT, DataStream.QT_6)) {
      assertThat(format.write(GetterPropertiesTest_SpanSerializer.INSTANCE, new Span(1, 5)))
          .isEqualTo(
              format.write(GetterPropertiesTest_BareSpanSerializer.INSTANCE, new BareSpan(1, 5)));
    }
    assertThat(DataStream.QT_6.write(BOX, new Box())).hasLength(4 + 6 + 1 + 4 + 1);
  }

  @Test
  void aDerivedPropertyIsNotWritable() {
    Box box = new Box();
    GetterPropertiesTest_BoxMeta.WIDTH.set(box, 5);
    GetterPropertiesTest_BoxMeta.CLASS.update(
        box, Variant.of(Map.of("floor_area", 1, "deep", 2)).toMap());

    assertThat(GetterPropertiesTest_BoxMeta.FLOOR_AREA.get(box)).isEqualTo(10);
    assertThat(GetterPropertiesTest_BoxMeta.FLOOR_AREA.isWritable()).isFalse();
    assertThat(
            assertThrows(
                UnsupportedOperationException.class,
                () -> GetterPropertiesTest_BoxMeta.FLOOR_AREA.set(box, 1)))
        .hasMessageThat()
        .isEqualTo("Box.floorArea is derived");
  }

  @Test
  void resetGoesThroughTheSetter() {
    Box box = filled(new Box());
    box.resetWidth();

    assertThat(box.getWidth()).isEqualTo(1);
  }

  @Test
  void theClassSignalsItsGettersItself() {
    Heater heater = new Heater();
    List<String> heard = new ArrayList<>();
    heater.celsiusChanged().connectWithPrevious((before, now) -> heard.add(before + ">" + now));
    Binding.of(() -> heater.isHot() ? "hot" : "cold").changed().connect(heard::add);

    heater.setCelsius(20);
    GetterPropertiesTest_HeaterMeta.CELSIUS.set(heater, 40);

    assertThat(heard).containsExactly("0>20", "20>40", "hot");
    assertThat(GetterPropertiesTest_HeaterSerializer.fromJson("{\"celsius\":50}").isHot()).isTrue();
  }

  @Test
  void connectingInABindingIsNoRead() {
    Heater heater = new Heater();
    List<Integer> runs = new ArrayList<>();
    Binding.effect(
        () -> {
          runs.add(runs.size());
          heater.celsiusChanged().connectWithPrevious((before, now) -> {}).close();
        });

    heater.setCelsius(20);

    assertThat(runs).containsExactly(0);
  }
}
