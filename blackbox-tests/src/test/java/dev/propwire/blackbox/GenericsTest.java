package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Type parameters, and finding serializers for types at run time. */
final class GenericsTest {
  private static final String CHANNELS = "dev.propwire.blackbox.Channel#all";

  @PropertyClass
  record Box<T>(T content) {}

  @PropertyClass
  record Pair<K extends Comparable<K>, V>(SortedMap<K, V> entries, List<? extends V> others) {}

  @PropertyClass
  record Tree<T>(T value, List<Tree<T>> children) {}

  @PropertyClass
  record Deep(
      Box<Box<Box<Pet>>> pet,
      Map<Suit, ? extends List<? extends Pet>> bySuit,
      List<?> any,
      List<? super Integer> sink) {}

  abstract static class Base<T> {
    @Property private T id;

    T id() {
      return id;
    }

    void id(T id) {
      this.id = id;
    }
  }

  @PropertyClass
  static class Middle<U> extends Base<List<U>> {}

  static final class Leaf extends Middle<LocalDate> {
    @Property int size;
  }

  @PropertyClass
  record Ping(Pong pong) {}

  @PropertyClass
  record Pong(Optional<Ping> ping) {}

  /** Declares the types that a framework would find on a method. */
  interface Service {
    Map<Long, List<Box<? extends Pet>>> nested();

    List<Suit>[] array();

    Map<Pet, String> badKey();

    <T> List<T> variable();
  }

  static final class Plain {}

  private static Type returnType(String method) throws NoSuchMethodException {
    return Service.class.getMethod(method).getGenericReturnType();
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void boundsAndWildcardsSurvive(Channel channel) {
    Pair<Long, Pet> pair =
        new Pair<>(new TreeMap<>(Map.of(2L, new Pet("Rex", 4))), List.of(new Pet("Kea", 2)));
    Deep deep =
        new Deep(
            new Box<>(new Box<>(new Box<>(new Pet("Rex", 3)))),
            Map.of(EnumSet.allOf(Suit.class).iterator().next(), List.of(new Pet("Bo", 4))),
            List.of("a", true),
            List.of(1));

    assertThat(
            channel.copy(
                GenericsTest_PairSerializer.of(Serializers.LONG, PetSerializer.INSTANCE), pair))
        .isEqualTo(pair);
    assertThat(channel.copy(GenericsTest_DeepSerializer.INSTANCE, deep)).isEqualTo(deep);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void recursiveTypesSurvive(Channel channel) {
    Tree<String> tree =
        new Tree<>("root", List.of(new Tree<>("leaf", List.of()), new Tree<>(null, null)));
    Ping ping = new Ping(new Pong(Optional.of(new Ping(new Pong(Optional.empty())))));

    assertThat(channel.copy(GenericsTest_TreeSerializer.of(Serializers.STRING), tree))
        .isEqualTo(tree);
    assertThat(channel.copy(GenericsTest_PingSerializer.INSTANCE, ping)).isEqualTo(ping);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void inheritedTypeVariableTakesTheSubclassArgument(Channel channel) {
    Leaf leaf = new Leaf();
    leaf.id(List.of(LocalDate.of(2026, 6, 1)));

    assertThat(channel.copy(GenericsTest_LeafSerializer.INSTANCE, leaf).id())
        .containsExactly(LocalDate.of(2026, 6, 1));
    assertThat(GenericsTest_LeafSerializer.toJson(leaf))
        .isEqualTo("{\"id\":[\"2026-06-01\"],\"size\":0}");
  }

  @Test
  void streamOfAnotherTypeArgumentIsRefused() {
    byte[] bytes =
        DataStream.DEFAULT.write(GenericsTest_BoxSerializer.of(Serializers.INT), new Box<>(1));

    SerializationException e =
        assertThrows(
            SerializationException.class,
            () -> DataStream.DEFAULT.read(GenericsTest_BoxSerializer.of(Serializers.LONG), bytes));

    assertThat(e).hasMessageThat().contains("another shape");
  }

  @Test
  void classLookUpGivesTheGeneratedInstance() {
    assertThat(Serializers.of(Pet.class)).isSameInstanceAs(PetSerializer.INSTANCE);
    assertThat(Serializers.of(Leaf.class)).isSameInstanceAs(GenericsTest_LeafSerializer.INSTANCE);
    assertThat(
            Json.COMPACT.writeText(
                Serializers.of(DayOfWeek[].class), new DayOfWeek[] {DayOfWeek.MONDAY}))
        .isEqualTo("[\"MONDAY\"]");
    assertThat(Json.COMPACT.read(Serializers.of(int.class), "7")).isEqualTo(7);
  }

  @Test
  void typeLookUpComposesWhatTheProcessorWould() throws Exception {
    Serializer<Map<Long, List<Box<Pet>>>> composed =
        Serializers.mapOf(
            Serializers.LONG,
            Serializers.listOf(GenericsTest_BoxSerializer.of(PetSerializer.INSTANCE)));
    Map<Long, List<Box<Pet>>> value = Map.of(7L, List.of(new Box<>(new Pet("Rex", 4))));

    assertThat(
            DataStream.DEFAULT.read(
                Serializers.of(returnType("nested")), DataStream.DEFAULT.write(composed, value)))
        .isEqualTo(value);
    assertThat(Json.COMPACT.read(Serializers.of(returnType("array")), "[[]]"))
        .isEqualTo(new List<?>[] {List.of()});
  }

  @Test
  void failedLookUpNamesTheLikelyCauses() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Serializers.of(Plain.class)))
        .hasMessageThat()
        .containsMatch(
            "GenericsTest_PlainSerializer was not found.*@PropertyClass.*processor path.*-proc:full");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Serializers.of(Box.class)))
        .hasMessageThat()
        .contains("its type arguments are needed");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Serializers.of(Thread.class)))
        .hasMessageThat()
        .contains("not a built-in type");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> Serializers.of(returnType("badKey"))))
        .hasMessageThat()
        .contains("no text form");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> Serializers.of(returnType("variable"))))
        .hasMessageThat()
        .contains("type variable T");
  }
}
