package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.variant.VariantMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sealed and listed hierarchies, and their tags. */
final class SubtypesTest {
  private static final String CHANNELS = "dev.propwire.blackbox.Channel#all";
  private static final Serializer<Shape> SHAPE = SubtypesTest_ShapeSerializer.INSTANCE;
  private static final Serializer<Animal> ANIMAL = SubtypesTest_AnimalSerializer.INSTANCE;

  @PropertyClass
  sealed interface Shape {}

  @PropertyClass
  sealed interface Round extends Shape {}

  @PropertyClass(name = "circle")
  record Circle(BigDecimal radius) implements Round {}

  @PropertyClass
  record Dot() implements Round {}

  @PropertyClass
  record Group(String label, Shape inner) implements Shape {}

  /** {@link Shape} in a later version of a program. */
  @PropertyClass
  sealed interface LaterShape {}

  @PropertyClass
  record Star(int points) implements LaterShape {}

  @PropertyClass(name = "circle")
  record LaterCircle(BigDecimal radius) implements LaterShape {}

  @PropertyClass(name = "Dot")
  record ChangedDot(int size) implements LaterShape {}

  @PropertyClass(subtypes = Dog.class, discriminator = "@kind")
  static class Animal {
    @Property String name = "";
  }

  static class Dog extends Animal {
    @Property boolean barks;
  }

  static final class Unlisted extends Dog {
    @Property int secret;
  }

  @PropertyClass
  sealed interface Result<T, E> {}

  @PropertyClass
  record Ok<A, B>(A value) implements Result<A, B> {}

  @PropertyClass
  record Failed<E, T>(E error) implements Result<T, E> {}

  private static String errorOf(Runnable call) {
    return assertThrows(SerializationException.class, call::run).getMessage();
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void sealedMembersSurviveAtAnyDepth(Channel channel) {
    List<Shape> shapes =
        Arrays.asList(new Dot(), new Group("g", new Circle(BigDecimal.TEN)), null, new Dot());

    assertThat(channel.copy(Serializers.listOf(SHAPE), shapes)).isEqualTo(shapes);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void listedSubtypeAndConcreteRootSurvive(Channel channel) {
    Dog dog = new Dog();
    dog.name = "Rex";
    dog.barks = true;

    Dog copy = (Dog) channel.copy(ANIMAL, dog);

    assertThat(copy.name + copy.barks).isEqualTo("Rextrue");
    assertThat(channel.copy(ANIMAL, new Animal()).getClass()).isEqualTo(Animal.class);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void genericSubtypesGetTheirArgumentsByPosition(Channel channel) {
    List<Result<Long, String>> results = List.of(new Ok<>(1L), new Failed<>("no"));

    assertThat(
            channel.copy(
                Serializers.listOf(
                    SubtypesTest_ResultSerializer.of(Serializers.LONG, Serializers.STRING)),
                results))
        .isEqualTo(results);
  }

  @ParameterizedTest
  @MethodSource(CHANNELS)
  void unlistedSubclassWithASerializerIsNeverCut(Channel channel) {
    assertThat(errorOf(() -> channel.copy(ANIMAL, new Unlisted())))
        .contains("which Animal does not list as a subtype");
    assertThat(errorOf(() -> channel.copy(SubtypesTest_DogSerializer.INSTANCE, new Unlisted())))
        .contains("which Dog does not list as a subtype");
    assertThat(channel.copy(ANIMAL, new Dog() {}).getClass()).isEqualTo(Dog.class);
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#formats")
  void tagIsWrittenWhicheverSerializerWrites(Channel.Bytes channel) {
    byte[] bytes =
        channel.format().write(SubtypesTest_CircleSerializer.INSTANCE, new Circle(BigDecimal.ONE));

    assertThat(channel.read(SHAPE, bytes)).isEqualTo(new Circle(BigDecimal.ONE));
    assertThat(errorOf(() -> channel.read(SubtypesTest_DotSerializer.INSTANCE, bytes)))
        .contains("circle");
  }

  @Test
  void tagComesFirst() {
    assertThat(Json.COMPACT.sortKeys().writeText(SHAPE, new Group("g", new Dot())))
        .isEqualTo("{\"type\":\"Group\",\"inner\":{\"type\":\"Dot\"},\"label\":\"g\"}");
    assertThat(Json.COMPACT.writeText(ANIMAL, new Dog()))
        .isEqualTo("{\"@kind\":\"Dog\",\"name\":\"\",\"barks\":false}");
  }

  @Test
  void lateTagKeepsALongDecimalExactAlsoWhenStreaming() {
    String digits = "1234567890123456789.012345678901234567891";
    String padding = "x".repeat(50_000);
    byte[] json =
        ("{\"inner\": {\"radius\": "
                + digits
                + ", \"t\\u0079pe\": \"circle\"}, \"label\": \""
                + padding
                + "\", \"type\": \"Group\"}")
            .getBytes(UTF_8);
    Group expected = new Group(padding, new Circle(new BigDecimal(digits)));

    assertThat(Json.COMPACT.read(SHAPE, json)).isEqualTo(expected);
    assertThat(Trickle.read(Json.COMPACT.strict(), SHAPE, json)).isEqualTo(expected);
  }

  @Test
  void badTagsAreNamed() {
    assertThat(errorOf(() -> Json.COMPACT.read(SHAPE, "{\"type\":\"java.lang.Thread\"}")))
        .startsWith(
            "$.type needs one of the tags circle, Dot, Group, found the string \"java.lang.Thread\"");
    assertThat(errorOf(() -> Json.COMPACT.read(SHAPE, "{\"radius\":1}")))
        .startsWith("$.type needs one of the tags circle, Dot, Group, found nothing");
    assertThat(errorOf(() -> Json.COMPACT.read(SHAPE, "{\"type\":\"Dot\",\"type\":\"circle\"}")))
        .startsWith("$.type needs the tag \"Dot\", found the string \"circle\"");
    assertThat(errorOf(() -> Json.COMPACT.read(ANIMAL, "{\"@Kind\":\"Dog\",\"barks\":true}")))
        .contains("has the key \"@Kind\" but not \"@kind\"");
    assertThat(errorOf(() -> ANIMAL.fromVariant(new VariantMap().set("@Kind", "Dog"))))
        .contains("has the key \"@Kind\" but not \"@kind\"");
  }

  @Test
  void lenientTakesANearMissOfTheTagKey() {
    assertThat(Json.COMPACT.lenient().read(SHAPE, "{\"Type\":\"Dot\"}")).isEqualTo(new Dot());
  }

  @Test
  void missingTagMeansTheDeclaredClassIfThatIsConcrete() {
    assertThat(Json.COMPACT.read(ANIMAL, "{\"name\":\"Bo\"}").getClass()).isEqualTo(Animal.class);
    assertThat(SubtypesTest_CircleSerializer.fromJson("{\"radius\":1}"))
        .isEqualTo(new Circle(BigDecimal.ONE));
  }

  @Test
  void streamSurvivesANewSubtypeButNotAChangedOne() {
    Serializer<LaterShape> later = SubtypesTest_LaterShapeSerializer.INSTANCE;

    assertThat(
            DataStream.DEFAULT.read(
                later, DataStream.DEFAULT.write(SHAPE, new Circle(BigDecimal.ONE))))
        .isEqualTo(new LaterCircle(BigDecimal.ONE));
    assertThat(
            errorOf(
                () -> DataStream.DEFAULT.read(later, DataStream.DEFAULT.write(SHAPE, new Dot()))))
        .contains("another shape than Dot");
  }
}
