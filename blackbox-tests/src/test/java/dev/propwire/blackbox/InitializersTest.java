package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Notifier;
import dev.propwire.variant.VariantMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a field's initializer or a constructor sets up survives reading, and is not harmed by it.
 */
class InitializersTest {
  static class Sorted {
    @Property SortedSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    @Property Map<String, Integer> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    @Property Queue<Integer> jobs = new PriorityQueue<>(Comparator.reverseOrder());

    @Property
    TreeSet<BigDecimal> prices = new TreeSet<>(Comparator.comparing(BigDecimal::toString));

    @Property final SortedSet<String> fixed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  }

  static class Margin {
    @Property int width = 1;
    @Property final List<String> notes;

    Margin() {
      this(new ArrayList<>());
    }

    @Creator
    Margin(List<String> notes) {
      this.notes = notes;
    }
  }

  static class Sheet {
    static final Margin USUAL = new Margin();
    static final List<String> NOTES = new ArrayList<>(List.of("n"));
    @Property final Margin margin = USUAL;
    @Property final Margin own = new Margin(NOTES);
    @Property final List<String> none = List.of();
  }

  @PropertyClass
  record Basket(String owner, List<String> items) {
    @Creator
    static Basket of(String owner) {
      return new Basket(owner, Collections.unmodifiableList(new ArrayList<>()));
    }
  }

  static class Source extends Notifier implements InitializersTest_SourceProperties {
    @Notify private int level;
  }

  static final Source SOURCE = new Source();
  static int runs;

  static class Dial extends Notifier implements InitializersTest_DialProperties {
    @Notify private int angle;

    Dial() {
      bindAngle(SOURCE::getLevel);
    }
  }

  static class Gauge extends Notifier implements InitializersTest_GaugeProperties {
    @Property String label;
    @Notify @Default private int limit = 5;
    @Notify @Default private Dial dial = new Dial();
    @Notify private transient int shown;
    @Property final List<String> marks = new ArrayList<>();

    Gauge() {
      bindShown(
          () -> {
            runs++;
            return SOURCE.getLevel();
          });
    }
  }

  static class Listener {
    @Property String label;

    Listener() {
      SOURCE.levelChanged().connect(level -> runs += 100);
    }
  }

  static class Box extends Notifier implements InitializersTest_BoxProperties {
    @Notify private int side;
    @Notify private int area;

    Box() {
      bindArea(() -> getSide() * getSide());
    }

    @Override
    public void setArea(int area) {
      InitializersTest_BoxProperties.super.setArea(Math.max(0, area));
    }
  }

  private static final Serializer<Sorted> SORTED = InitializersTest_SortedSerializer.INSTANCE;
  private static final Serializer<Sheet> SHEET = InitializersTest_SheetSerializer.INSTANCE;

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void aSortedCollectionKeepsItsComparator(Channel channel) {
    Sorted sorted = new Sorted();
    sorted.names.addAll(List.of("a", "B"));
    sorted.headers.put("Accept", 1);
    sorted.jobs.addAll(List.of(1, 3, 2));
    sorted.prices.addAll(List.of(new BigDecimal("1.0"), new BigDecimal("1.00")));
    Sorted copy = channel.copy(SORTED, sorted);
    assertThat(copy.names).containsExactly("a", "B").inOrder();
    assertThat(copy.headers.get("ACCEPT")).isEqualTo(1);
    copy.jobs.add(9);
    assertThat(copy.jobs.peek()).isEqualTo(9);
    assertThat(copy.prices).hasSize(2);
  }

  @Test
  void itemsThatTheComparatorWouldMergeAreAllKept() {
    Sorted read =
        Json.COMPACT.read(SORTED, "{\"names\":[\"a\",\"A\",\"a\"],\"headers\":{\"b\":1,\"B\":2}}");
    assertThat(new ArrayList<>(read.names)).containsExactly("A", "a").inOrder();
    assertThat(read.headers).containsExactly("b", 1, "B", 2);
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> Json.COMPACT.read(SORTED, "{\"fixed\":[\"a\",\"A\"]}")))
        .hasMessageThat()
        .startsWith("$.fixed is a final field whose comparator");
  }

  @Test
  void anUpdateKeepsTheComparatorToo() {
    Sorted sorted = new Sorted();
    InitializersTest_SortedMeta.CLASS.update(
        sorted, new VariantMap().set("names", List.of("B", "a")));
    assertThat(sorted.names).containsExactly("a", "B").inOrder();
    InitializersTest_SortedMeta.CLASS.update(
        sorted, new VariantMap().set("prices", List.of("1.0", "1.00")));
    assertThat(sorted.prices).hasSize(2);
  }

  static class Login {
    @Property(required = true)
    String user;
  }

  static class Session {
    static final Login NOBODY = new Login();
    @Property Login login = NOBODY;
  }

  @Test
  void anUpdateMaySupplyARequiredPropertyOfASharedObject() {
    Session session = new Session();
    InitializersTest_SessionMeta.CLASS.update(
        session, new VariantMap().set("login", Map.of("user", "ada")));
    assertThat(session.login.user).isEqualTo("ada");
    assertThat(Session.NOBODY.user).isNull();
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void whatCannotChangeOpensFromEqualInput(Channel channel) {
    assertThat(channel.copy(SHEET, new Sheet()).margin).isSameInstanceAs(Sheet.USUAL);
    assertThat(channel.copy(InitializersTest_BasketSerializer.INSTANCE, Basket.of("Ada")).owner())
        .isEqualTo("Ada");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"margin\":{\"width\":9}}",
        "{\"margin\":{\"notes\":[\"x\"]}}",
        "{\"own\":{\"notes\":[]}}",
        "{\"none\":[\"x\"]}"
      })
  void whatInstancesShareIsNeverChanged(String json) {
    VariantMap map = Json.COMPACT.read(Serializers.VARIANT_MAP, json);
    List<org.junit.jupiter.api.function.Executable> ways =
        List.of(
            () -> Json.COMPACT.read(SHEET, json),
            () -> SHEET.fromVariant(map),
            () -> InitializersTest_SheetMeta.CLASS.update(new Sheet(), map));
    for (org.junit.jupiter.api.function.Executable way : ways) {
      assertThat(assertThrows(SerializationException.class, way))
          .hasMessageThat()
          .contains("final");
      assertThat(List.of(Sheet.USUAL.width, Sheet.USUAL.notes, Sheet.NOTES))
          .containsExactly(1, List.of(), List.of("n"))
          .inOrder();
    }
  }

  @Test
  void aGroupInXmlDoesNotChangeASharedObject() {
    assertThrows(
        SerializationException.class, () -> Xml.DEFAULT.read(SHEET, "<Sheet margin.width='9'/>"));
    assertThat(Sheet.USUAL.width).isEqualTo(1);
  }

  @Test
  void aComponentThatTheCreatorLeavesOutIsNotDropped() {
    assertThrows(
        SerializationException.class,
        () -> InitializersTest_BasketSerializer.fromJson("{\"owner\":\"A\",\"items\":[\"x\"]}"));
  }

  @Test
  void theInstancesThatShowDefaultsLeaveNothingRunning() {
    Gauge gauge = new Gauge();
    Listener listener = new Listener();
    for (int i = 0; i < 10; i++) {
      Json.COMPACT
          .omitNulls()
          .omitDefaults()
          .write(InitializersTest_GaugeSerializer.INSTANCE, gauge);
      Json.COMPACT.omitNulls().write(InitializersTest_ListenerSerializer.INSTANCE, listener);
      gauge.resetLimit();
      gauge.resetDial();
      InitializersTest_GaugeMeta.CLASS.update(
          gauge, new VariantMap().set("marks", List.of("m" + i)));
    }
    runs = 0;
    SOURCE.setLevel(SOURCE.getLevel() + 1);
    assertThat(runs).isEqualTo(101);
    assertThat(gauge.getDial().getAngle()).isEqualTo(SOURCE.getLevel());
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void readingKeepsABindingBehindAnOverriddenSetter(Channel channel) {
    Box box = new Box();
    box.setSide(2);
    Box copy = channel.copy(InitializersTest_BoxSerializer.INSTANCE, box);
    copy.setSide(3);
    assertThat(copy.getArea()).isEqualTo(9);
    copy.setArea(1);
    copy.setSide(4);
    assertThat(copy.getArea()).isEqualTo(1);
  }
}
