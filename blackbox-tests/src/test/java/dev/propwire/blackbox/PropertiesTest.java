package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.blackbox.Models.Download;
import dev.propwire.format.Json;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaProperty;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Connection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generated setters, signals and meta-objects. */
class PropertiesTest {
  private final List<Object> heard = new ArrayList<>();
  private final Person ada = new Person(7);

  @Test
  void theOpeningExampleWorks() {
    Connection connection = ada.nameChanged().connect(name -> heard.add("now " + name));
    ada.setName("Ada");
    ada.addChild(new Pet("Rex", 4));
    connection.close();
    String json =
        "{\"id\":7,\"name\":\"Ada\",\"shoeSize\":38,\"born\":null,\"pets\":[{\"name\":\"Rex\",\"legs\":4}]}";
    assertThat(heard).containsExactly("now Ada");
    assertThat(PersonSerializer.toJson(ada)).isEqualTo(json);
    assertThat(PersonSerializer.toJson(PersonSerializer.fromStream(PersonSerializer.toStream(ada))))
        .isEqualTo(json);
    assertThat(Json.COMPACT.writeText(Serializers.VARIANT_MAP, PersonSerializer.toVariantMap(ada)))
        .isEqualTo(json);
  }

  @Test
  void variantsKeepTypedValuesAndLists() {
    ada.setBirthday(LocalDate.EPOCH);
    assertThat(PersonSerializer.toVariantMap(ada).at("born").toJava()).isEqualTo(LocalDate.EPOCH);
    List<Pet> pets = List.of(new Pet("Rex", 4), new Pet("Kiwi", 2));
    assertThat(PetSerializer.fromVariantList(PetSerializer.toVariantList(pets))).isEqualTo(pets);
  }

  @Test
  void settersAndResetSignalOnlyRealChanges() {
    ada.shoeSizeChanged().connectWithPrevious((before, now) -> heard.add(before + ">" + now));
    ada.setShoeSize(38);
    ada.setShoeSize(400);
    ada.setShoeSize(400);
    ada.resetShoeSize();
    ada.resetShoeSize();
    assertThat(heard).containsExactly("38>400", "400>38").inOrder();
  }

  @Test
  void inheritedAndOwnPropertiesShareOneNotifier() {
    Models.Employee employee = new Models.Employee(1);
    employee.propertyChanged().connect(heard::add);
    employee.setDesk("4b");
    employee.setName("Ada");
    employee.setBirthday(LocalDate.EPOCH);
    assertThat(heard).containsExactly("desk", "name").inOrder();
  }

  @Test
  void aReadOnlyPropertySignalsThroughAHeldNotifier() {
    Download download = new Download();
    download.progressChanged().connect(heard::add);
    download.advance();
    assertThat(heard).containsExactly(1);
    assertThrows(
        UnsupportedOperationException.class, () -> Models_DownloadMeta.PROGRESS.set(download, 2));
    assertThat(Models_DownloadSerializer.fromJson("{\"progress\":5}").getProgress()).isEqualTo(5);
  }

  @Test
  void aTransientPropertySignalsButIsNotStored() {
    Download download = new Download();
    download.notifier().propertyChanged().connect(heard::add);
    download.setSelected(true);
    assertThat(heard).containsExactly("selected");
    assertThat(Models_DownloadSerializer.toJson(download)).isEqualTo("{\"progress\":0}");
    assertThat(Models_DownloadSerializer.fromJson("{\"selected\":true}").isSelected()).isFalse();
    assertThat(Models_DownloadMeta.SELECTED.isStored()).isFalse();
  }

  @Test
  void aMetaClassListsItsPropertiesInOrder() {
    MetaClass<Person> meta = PersonMeta.CLASS;
    assertThat(meta.name()).isEqualTo("Person");
    assertThat(meta.properties().stream().map(MetaProperty::name).toList())
        .containsExactly("id", "name", "shoeSize", "birthday", "pets")
        .inOrder();
    assertThat(meta.property("birthday").key()).isEqualTo("born");
    assertThat(meta.defaultProperty()).isSameInstanceAs(PersonMeta.PETS);
    assertThrows(IllegalArgumentException.class, () -> meta.property("born"));
  }

  @Test
  void aMetaPropertyGetsSetsAndSignals() {
    PersonMeta.SHOE_SIZE.changed(ada).connect(heard::add);
    PersonMeta.SHOE_SIZE.set(ada, 41);
    assertThat(heard).containsExactly(41);
    assertThat(PersonMeta.SHOE_SIZE.get(ada)).isEqualTo(41);
    assertThat(PersonMeta.SHOE_SIZE.hasDefault()).isTrue();
    assertThat(PersonMeta.ID.isWritable()).isFalse();
    assertThrows(UnsupportedOperationException.class, () -> PersonMeta.BIRTHDAY.changed(ada));
  }
}
