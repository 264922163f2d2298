package dev.propwire.live;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwire.live.Gauge.record;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Constant;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Invokable;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.beans.JavaBeans;
import dev.propwire.format.Json;
import dev.propwire.meta.Attached;
import dev.propwire.meta.MetaClass;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import dev.propwire.signal.ObservableMap;
import dev.propwire.value.Color;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.SubmissionPublisher;
import org.junit.jupiter.api.Test;

/** Paths, methods, patches, watching, value sources, attached properties and the bean bridge. */
final class MetaObjectTest {
  private static final MetaClass<Room> ROOM = MetaObjectTest_RoomMeta.CLASS;

  @PropertyClass
  record Spot(int x, int y) {}

  static class Lamp extends Notifier implements MetaObjectTest_LampProperties {
    @Constant private final int id;
    @Notify private Color color = Color.parse("white");
    @Notify private int watts = 5;

    Lamp(int id) {
      this.id = id;
    }

    @Override
    public void setWatts(int watts) {
      if (watts < 0) {
        throw new IllegalArgumentException("negative");
      }
      MetaObjectTest_LampProperties.super.setWatts(watts);
    }

    @Invokable
    int dim(int by) {
      setWatts(getWatts() - by);
      return getWatts();
    }

    @Invokable
    void dim() {
      setWatts(0);
    }
  }

  @PropertyClass
  static final class Torch extends Lamp {
    Torch(int id) {
      super(id);
    }
  }

  /** Holds its notifier, as a class with another superclass must. */
  static final class Room implements MetaObjectTest_RoomProperties {
    final Notifier notifier = new Notifier();

    @Notify
    @Property(name = "title")
    private String name = "hall";

    @Notify private Lamp main = new Lamp(1);
    @Notify private Spot door = new Spot(1, 2);

    @Notify(readOnly = true)
    private int visits;

    @Default private final Gauge dimmer = new Gauge();
    @Notify @DefaultProperty private final ObservableList<Lamp> lamps = new ObservableList<>();
    @Property private final ObservableMap<String, Lamp> spares = new ObservableMap<>();
    @Property private final List<String> notes = new ArrayList<>();

    void visit() {
      visits++;
      visitsChanged().emit();
    }
  }

  private final Room room = new Room();

  private static VariantMap json(String text) {
    return Json.COMPACT.read(Serializers.VARIANT_MAP, text.replace('\'', '"'));
  }

  @Test
  void pathsReachGroupsElementsAndEntriesAndConvertText() {
    room.addChild(new Lamp(2));
    room.getSpares().put("red one", new Lamp(3));

    ROOM.set(room, "main.color", "red");
    ROOM.set(room, "lamps[0].watts", "40");
    ROOM.set(room, "spares[red one].watts", 7L);
    ROOM.set(room, "door", new Spot(3, 4));

    assertThat(room.getMain().getColor()).isEqualTo(new Color(255, 0, 0));
    assertThat(ROOM.get(room, "lamps[0].watts")).isEqualTo(40);
    assertThat(ROOM.get(room, "spares[red one].watts")).isEqualTo(7);
    assertThat(ROOM.get(room, "door.y")).isEqualTo(4);
    assertThat(ROOM.get(room, "spares[none].watts")).isNull();
    assertThat(ROOM.children(room)).containsExactlyElementsIn(room.getLamps());
  }

  @Test
  void badPathsAndValuesAreNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> ROOM.get(room, "main.colour")))
        .hasMessageThat()
        .isEqualTo("Lamp has no property \"colour\"; it has [id, color, watts]");
    assertThat(
            assertThrows(SerializationException.class, () -> ROOM.set(room, "main.watts", "many")))
        .hasMessageThat()
        .isEqualTo("$.main.watts needs an int, found the string \"many\"");
    assertThrows(UnsupportedOperationException.class, () -> ROOM.set(room, "main.id", 2));
    for (String path :
        List.of("", "main.", ".main", "main..id", "lamps[", "name.length", "lamps[x]")) {
      assertThrows(IllegalArgumentException.class, () -> ROOM.get(room, path), path);
    }
  }

  @Test
  void invokeConvertsArgumentsAndFindsInheritedMethods() {
    MetaClass<Torch> meta = MetaObjectTest_TorchMeta.CLASS;
    Torch torch = new Torch(1);

    assertThat(meta.invoke(torch, "dim", VariantList.of("2"))).isEqualTo(Variant.of(3));
    assertThat(meta.invoke(torch, "dim", VariantList.of()).isUndefined()).isTrue();
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> meta.invoke(torch, "dim", VariantList.of(1))))
        .hasMessageThat()
        .isEqualTo("negative");
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () -> meta.invoke(torch, "dim", VariantList.of(true)))
                .path())
        .isEqualTo("$[0]");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> meta.invoke(torch, "setWatts", VariantList.of(1))))
        .hasMessageThat()
        .contains("[dim/1, dim/0]");
  }

  @Test
  void patchKeepsSiblingsAndReplacesLists() {
    Lamp main = room.getMain();
    main.setWatts(60);
    room.getNotes().add("old");
    List<String> seen = new ArrayList<>();
    main.colorChanged().connect(color -> seen.add(room.getName()));

    ROOM.update(room, json("{'main':{'color':'blue'},'notes':['new'],'title':'den'}"));

    assertThat(room.getMain()).isSameInstanceAs(main);
    assertThat(main.getWatts()).isEqualTo(60);
    assertThat(room.getNotes()).containsExactly("new");
    assertThat(seen).containsExactly("den");
  }

  @Test
  void patchThatDoesNotFitChangesNothing() {
    VariantMap before = MetaObjectTest_RoomSerializer.toVariantMap(room);
    List<String> paths = new ArrayList<>();
    ROOM.watch(room, paths::add);

    assertThat(
            assertThrows(
                    SerializationException.class,
                    () -> ROOM.update(room, json("{'title':'x','notes':[{}]}")))
                .path())
        .isEqualTo("$.notes[0]");
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () -> ROOM.update(room, json("{'title':'x','main':{'watts':-1}}")))
                .path())
        .isEqualTo("$.main.watts");
    assertThat(
            assertThrows(
                    SerializationException.class,
                    () ->
                        MetaObjectTest_LampMeta.CLASS.update(
                            room.getMain(), json("{'watts':1,'id':9}")))
                .path())
        .isEqualTo("$.id");

    assertThat(MetaObjectTest_RoomSerializer.toVariantMap(room)).isEqualTo(before);
    assertThat(paths).isEmpty();
  }

  @Test
  void diffsThroughJsonKeepAReplicaInStep() {
    Room replica = new Room();
    Map<String, Runnable> changes = new LinkedHashMap<>();
    changes.put("{}", () -> {});
    changes.put("{'dimmer':{'level':3}}", () -> room.getDimmer().setLevel(3));
    changes.put("{'main':{'watts':9}}", () -> room.getMain().setWatts(9));
    changes.put("{'main':{'id':2,'watts':5}}", () -> room.setMain(new Lamp(2)));
    changes.put("{'main':null}", () -> room.setMain(null));
    changes.put("{'main':{'id':3,'color':'#ffffff','watts':5}}", () -> room.setMain(new Lamp(3)));
    changes.put("{'door':{'x':1,'y':5}}", () -> room.setDoor(new Spot(1, 5)));
    changes.put("{'visits':1}", room::visit);
    changes.put(
        "{'lamps':[{'id':4,'color':'#ffffff','watts':5}]}", () -> room.addChild(new Lamp(4)));
    changes.put("{'dimmer':{'level':0}}", room::resetDimmer);

    changes.forEach(
        (expected, change) -> {
          VariantMap before = MetaObjectTest_RoomSerializer.toVariantMap(room);
          change.run();
          String patch = Json.COMPACT.writeText(Serializers.VARIANT_MAP, ROOM.diff(before, room));
          ROOM.update(replica, json(patch));

          assertThat(patch).isEqualTo(expected.replace('\'', '"'));
          assertThat(MetaObjectTest_RoomSerializer.toJson(replica))
              .isEqualTo(MetaObjectTest_RoomSerializer.toJson(room));
        });
  }

  @Test
  void watchReportsEachChangeOnceWithItsPresentPath() {
    List<String> paths = new ArrayList<>();
    Connection watch = ROOM.watch(room, paths::add);
    Lamp lamp = new Lamp(2);

    room.getDimmer().setLevel(1);
    room.resetDimmer();
    room.addChild(lamp);
    room.getLamps().add(0, new Lamp(3));
    lamp.setWatts(1);
    room.getSpares().put("a", new Lamp(4));
    room.getSpares().get("a").setWatts(1);
    watch.close();
    lamp.setWatts(2);

    assertThat(paths)
        .containsExactly(
            "dimmer.level",
            "dimmer.level",
            "lamps",
            "lamps",
            "lamps[1].watts",
            "spares",
            "spares[a].watts")
        .inOrder();
  }

  @Test
  void watchLetsGoOfWhatWasReplacedOrRemoved() {
    Lamp replaced = room.getMain();
    Lamp removed = new Lamp(2);
    room.addChild(removed);
    List<String> paths = new ArrayList<>();
    ROOM.watch(room, paths::add);

    room.setMain(new Lamp(3));
    room.getLamps().clear();
    replaced.setWatts(1);
    removed.setWatts(1);
    room.getMain().setWatts(1);

    assertThat(paths).containsExactly("main", "lamps", "main.watts").inOrder();
  }

  @Test
  void publisherDrivesAPropertyUntilClosed() {
    List<Integer> watts = record(room.getMain().wattsChanged());
    try (SubmissionPublisher<Integer> source = new SubmissionPublisher<>(Runnable::run, 4)) {
      Connection drive = MetaObjectTest_LampMeta.WATTS.drive(room.getMain(), source);
      source.submit(1);
      source.submit(2);
      drive.close();
      source.submit(3);

      assertThat(watts).containsExactly(1, 2).inOrder();
      assertThat(source.hasSubscribers()).isFalse();
    }
  }

  @Test
  void attachedPropertiesAreCreatedOnceAndOnlyByGet() {
    Attached<Gauge> meter = Attached.of("Meter", GaugeSerializer.INSTANCE, Gauge::new);

    assertThat(meter.find(room)).isNull();
    meter.get(room).setLevel(3);

    assertThat(meter.get(room)).isSameInstanceAs(meter.find(room));
    assertThat(meter.find(room).getLevel()).isEqualTo(3);
    assertThat(meter.find(room.getMain())).isNull();
  }

  @Test
  void beanListenerGetsNameOldAndNewValue() {
    List<String> events = new ArrayList<>();
    Connection connection =
        JavaBeans.listen(
            ROOM,
            room,
            event ->
                events.add(
                    event.getPropertyName()
                        + " "
                        + event.getOldValue()
                        + " "
                        + event.getNewValue()));

    room.setName("den");
    room.visit();
    connection.close();
    room.setName("attic");

    assertThat(events).containsExactly("name hall den", "visits 0 1").inOrder();
  }
}
