package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.format.DataStream;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.variant.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Classes that gained properties, beside the classes that they once were. */
class RevisionsTest {
  @PropertyClass
  record OldPet(String name) {}

  @PropertyClass
  record OldHome(List<OldPet> pets, OldShape shape, Variant extra, int last) {}

  @PropertyClass
  sealed interface OldShape {}

  @PropertyClass(name = "Dot")
  record OldDot(int x) implements OldShape {}

  @PropertyClass
  record Pet(@Property(since = 3) @Default("4") int legs, String name) {}

  @PropertyClass
  record Home(
      List<Pet> pets, Shape shape, Variant extra, @Property(since = 1) String street, int last) {}

  @PropertyClass
  sealed interface Shape {}

  @PropertyClass
  record Dot(int x, @Property(since = 7) @Default("9") int y) implements Shape {}

  @PropertyClass
  record Box<T>(T content, @Property(since = 2) T spare) {}

  @PropertyClass
  record Late(@Property(since = 1, required = true) String name) {}

  static class Base {
    @Property(since = 1)
    @StreamAs(length = 1)
    byte[] code = {5};
  }

  static final class Derived extends Base {
    @Property byte own;
  }

  private static final Serializer<Home> HOMES = RevisionsTest_HomeSerializer.INSTANCE;
  private static final Serializer<Pet> PETS = RevisionsTest_PetSerializer.INSTANCE;
  private static final TypeRegistry TYPES = TypeRegistry.of(PETS);

  private static Home home(int legs, int y, String street) {
    Pet pet = new Pet(legs, "Rex");
    return new Home(List.of(pet), new Dot(1, y), TYPES.variantOf("Pet", pet), street, 6);
  }

  @Test
  void revisionZeroIsWhatTheOldClassesWrote() {
    OldPet pet = new OldPet("Rex");
    Variant extra =
        TypeRegistry.of()
            .with("Pet", RevisionsTest_OldPetSerializer.INSTANCE)
            .variantOf("Pet", pet);
    OldHome old = new OldHome(List.of(pet), new OldDot(1), extra, 6);
    for (DataStream format : List.of(DataStream.DEFAULT, DataStream.QT_6)) {
      assertThat(format.revision(0).write(HOMES, home(2, 2, "High")))
          .isEqualTo(format.write(RevisionsTest_OldHomeSerializer.INSTANCE, old));
    }
  }

  @Test
  void everyRevisionOpens() {
    for (int n = 0; n <= 8; n++) {
      Home expected = home(n >= 3 ? 2 : 4, n >= 7 ? 2 : 9, n >= 1 ? "High" : null);
      byte[] stored = DataStream.DEFAULT.revision(n).write(HOMES, home(2, 2, "High"));
      assertThat(DataStream.DEFAULT.types(TYPES).read(HOMES, stored)).isEqualTo(expected);
      assertThat(DataStream.DEFAULT.revision(0).types(TYPES).read(HOMES, stored))
          .isEqualTo(expected);
      DataStream qt = DataStream.QT_6.revision(n).littleEndian().types(TYPES);
      assertThat(qt.read(HOMES, qt.write(HOMES, home(2, 2, "High")))).isEqualTo(expected);
    }
  }

  @Test
  void typeArgumentsHaveRevisionsToo() {
    Serializer<Box<Pet>> boxes = RevisionsTest_BoxSerializer.of(PETS);
    byte[] stored =
        DataStream.DEFAULT.revision(2).write(boxes, new Box<>(new Pet(1, "a"), new Pet(2, "b")));
    assertThat(DataStream.DEFAULT.read(boxes, stored))
        .isEqualTo(new Box<>(new Pet(4, "a"), new Pet(4, "b")));
  }

  @Test
  void aSubclassInheritsTheOptions() {
    Serializer<Derived> derived = RevisionsTest_DerivedSerializer.INSTANCE;
    assertThat(DataStream.QT_6.write(derived, new Derived())).isEqualTo(new byte[] {5, 0});
    assertThat(DataStream.QT_6.revision(0).write(derived, new Derived())).isEqualTo(new byte[] {0});
    for (Channel channel : Channel.all()) {
      Derived value = new Derived();
      value.code = new byte[] {1, 2};
      assertThat(channel.copy(derived, value).code).isEqualTo(value.code);
    }
  }

  @Test
  void aRequiredPropertyIsMissed() {
    byte[] stored =
        DataStream.DEFAULT.revision(0).write(RevisionsTest_LateSerializer.INSTANCE, new Late("a"));
    assertFails(() -> RevisionsTest_LateSerializer.fromStream(stored), "$.name is required");
  }

  @Test
  void anUnknownFingerprintPointsToSince() {
    byte[] newer = RevisionsTest_PetSerializer.toStream(new Pet(2, "Rex"));
    assertFails(() -> RevisionsTest_OldPetSerializer.fromStream(newer), "@Property(since");
  }

  @Test
  void aNegativeRevisionIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> DataStream.DEFAULT.revision(-1));
  }

  private static void assertFails(Executable call, String message) {
    assertThat(assertThrows(SerializationException.class, call)).hasMessageThat().contains(message);
  }
}
