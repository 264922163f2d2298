package dev.propwire.release.v1.library;

import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Json;
import dev.propwire.golden.Everything;
import dev.propwire.golden.EverythingSerializer;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Uses the classes of the library on their own. */
public final class Library {
  private Library() {}

  /** Runs every part. */
  public static void run(Trial trial) throws IOException {
    values(trial);
    documents(trial);
    shortcuts(trial);
    metaObjects(trial);
    signals(trial);
  }

  private static void values(Trial trial) throws IOException {
    trial.storeExceptForQt("everything", EverythingSerializer.INSTANCE, Everything.sample());
    trial.store("everything-for-qt", EverythingSerializer.INSTANCE, Everything.forQt());
    trial.store("entity", EntitySerializer.INSTANCE, Entity.fill(new Entity()));
    trial.store("fresh-entity", EntitySerializer.INSTANCE, new Entity());
    trial.store("entity-proxy", EntitySerializer.INSTANCE, Entity.fill(new Entity() {}));
    trial.store(
        "box", BoxSerializer.of(MoneySerializer.INSTANCE), Box.fill(new Box<>(), new Money(9)));
    trial.store("ticket", TicketSerializer.INSTANCE, new Ticket("opera", 4, Optional.empty()));
    trial.store("packet", PacketSerializer.INSTANCE, Packet.full());
    trial.store("shelves", ShelvesSerializer.INSTANCE, Shelves.full());
    trial.storeExceptForQt(
        "bare-shelves",
        ShelvesSerializer.INSTANCE,
        new Shelves(null, null, null, null, null, null));
    for (Animal animal : Animal.all()) {
      trial.store(animal.getClass().getSimpleName(), AnimalSerializer.INSTANCE, animal);
    }
    trial.store("card", PaymentSerializer.INSTANCE, new Payment.Card("4111", new Money(1)));
    trial.store("cash", Payment_CashSerializer.INSTANCE, new Payment.Cash());
    trial.store(
        "wide",
        Widths_WideSerializer.INSTANCE,
        Widths.fill(Widths_WideMeta.CLASS, new Widths.Wide()));
    trial.store(
        "wider",
        Widths_WiderSerializer.INSTANCE,
        Widths.fill(Widths_WiderMeta.CLASS, new Widths.Wider()));
    trial.store(
        "widest",
        Widths_WidestSerializer.INSTANCE,
        Widths.fill(Widths_WidestMeta.CLASS, new Widths.Widest()));
  }

  private static void documents(Trial trial) {
    trial.open(EntitySerializer.INSTANCE, "{'level':'new','other':[1],'title':'x','schema':9}");
    trial.open(TicketSerializer.INSTANCE, "{'event':'x'}");
    trial.open(GaugeSerializer.INSTANCE, "[{'city':'Rome'}]");
    trial.open(AnimalSerializer.INSTANCE, "{'weeks':2,'kind':'Puppy'}");
    trial.open(Payment_CashSerializer.INSTANCE, "{'type':'cash'}");
    trial.open(Serializers.listOf(AddressSerializer.INSTANCE), "[null]");
    trial.refuse(EntitySerializer.INSTANCE, "{}");
    trial.refuse(EntitySerializer.INSTANCE, "{'full_name':null}");
    trial.refuse(EntitySerializer.INSTANCE, "{'full_name':'x','Age':1}");
    trial.refuse(EntitySerializer.INSTANCE, "{'full_name':'x','age':-1}");
    trial.refuse(EntitySerializer.INSTANCE, "{'full_name':'x','tags':null}");
    trial.refuse(TicketSerializer.INSTANCE, "{'event':'x','row':-1}");
    trial.refuse(ShelvesSerializer.INSTANCE, "{'byLevel':{'low':['a',{}]}}");
    trial.refuse(AnimalSerializer.INSTANCE, "{'kind':'cat'}");
    trial.refuseToWrite(
        ShelvesSerializer.INSTANCE,
        new Shelves(
            null, null, null, null, null, Map.of("lost", new Ticket(null, 1, Optional.empty()))));

    byte[] city = DataStream.QT_6.write(Serializers.STRING, "Rome");
    Address early = DataStream.QT_6.optionalTail().read(AddressSerializer.INSTANCE, city);
    trial.note("a stream that ends early", AddressSerializer.toJson(early));
    trial.note(
        "a null in a stream", AddressSerializer.fromStream(AddressSerializer.toStream(null)));
    trial.note("a null in JSON", AddressSerializer.toJson(null));
    trial.note(
        "a null in CBOR", Arrays.toString(Cbor.DEFAULT.write(AddressSerializer.INSTANCE, null)));
  }

  private static void shortcuts(Trial trial) {
    Ticket ticket = new Ticket("opera", 1, Optional.of("aisle"));
    trial.note("JSON", TicketSerializer.fromJson(TicketSerializer.toJson(ticket)));
    trial.note(
        "JSON bytes",
        TicketSerializer.fromJson(Json.COMPACT.write(TicketSerializer.INSTANCE, ticket)));
    trial.note("stream", TicketSerializer.fromStream(TicketSerializer.toStream(ticket)));
    trial.note("map", TicketSerializer.fromVariantMap(TicketSerializer.toVariantMap(ticket)));
    trial.note(
        "list", TicketSerializer.fromVariantList(TicketSerializer.toVariantList(List.of(ticket))));
    for (Class<?> type : List.of(Ticket.class, Level.class, Money.class, Animal.class)) {
      trial.note("found by its class", Serializers.of(type).name());
    }
  }

  private static void metaObjects(Trial trial) {
    Entity entity = Entity.fill(new Entity());
    trial.observe(EntityMeta.CLASS, entity);
    trial.observe(BoxMeta.of(Serializers.INT), new Box<>());
    VariantMap before = EntitySerializer.toVariantMap(entity);
    EntityMeta.AGE.set(entity, 37);
    EntityMeta.CLASS.set(entity, "address.floor", 5);
    EntityMeta.CLASS.update(entity, new VariantMap().set("counts", Map.of("two", 2)));
    entity.resetRank();
    entity.resetSince();
    entity.resetTags();
    trial.note("changes", EntityMeta.CLASS.diff(before, entity));
  }

  private static void signals(Trial trial) throws IOException {
    Gauge source = new Gauge();
    Gauge gauge = new Gauge();
    trial.observe(GaugeMeta.CLASS, gauge);
    gauge.captionChanged().connect(caption -> trial.note("caption", caption));
    gauge.propertyChanged().connect(name -> trial.note("changed", name));
    List<Connection> bindings = gauge.follow(source);
    source.turn();
    Binding.batch(
        () -> {
          source.resetLevel();
          source.resetLabel();
        });
    bindings.forEach(Connection::close);
    gauge.turn();
    gauge.addChild(new Address());
    trial.note("add", GaugeMeta.CLASS.invoke(gauge, "add", VariantList.of(2, "HIGH")));
    trial.note("bump", GaugeMeta.CLASS.invoke(gauge, "bump", VariantList.of()));
    GaugeMeta.LEVEL.set(gauge, 8);
    trial.note("children", GaugeMeta.CLASS.children(gauge).size());
    trial.store("gauge", GaugeSerializer.INSTANCE, gauge);
    trial.note("a binding after reading", GaugeSerializer.fromJson("{\"level\":21}").getDoubled());

    Panel panel = new Panel();
    trial.observe(PanelMeta.CLASS, panel);
    PanelMeta.CLASS.watch(panel, path -> trial.note("watched", path));
    panel.getLines().add("first");
    panel.setChild(source);
    source.setTicks(3);
    trial.store("panel", PanelSerializer.INSTANCE, panel);
  }
}
