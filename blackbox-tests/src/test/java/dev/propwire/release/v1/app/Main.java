package dev.propwire.release.v1.app;

import dev.propwire.release.v1.library.Address;
import dev.propwire.release.v1.library.Animal;
import dev.propwire.release.v1.library.Box;
import dev.propwire.release.v1.library.Entity;
import dev.propwire.release.v1.library.EntitySerializer;
import dev.propwire.release.v1.library.Gauge;
import dev.propwire.release.v1.library.Level;
import dev.propwire.release.v1.library.LevelSerializer;
import dev.propwire.release.v1.library.Library;
import dev.propwire.release.v1.library.Money;
import dev.propwire.release.v1.library.Payment;
import dev.propwire.release.v1.library.Ticket;
import dev.propwire.release.v1.library.Trial;
import dev.propwire.release.v1.library.Widths;
import dev.propwire.release.v1.library.Widths_WiderMeta;
import dev.propwire.signal.Connection;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs the library, and classes that extend and hold its classes. {@code .ci/release} compiles the
 * two with the processors of different versions, so both may use only what version 0.1.0 offers.
 */
public final class Main {
  private Main() {}

  /** Takes the folder to write into, and the one that the release wrote. */
  public static void main(String[] arguments) throws IOException {
    Trial trial = new Trial(Path.of(arguments[0]), Path.of(arguments[1]));
    Library.run(trial);
    subclasses(trial);
    holders(trial);
    signals(trial);
    trial.finish();
  }

  private static void subclasses(Trial trial) throws IOException {
    Customer customer = Entity.fill(new Customer());
    customer.setVisits(3);
    trial.store("customer", CustomerSerializer.INSTANCE, customer);
    trial.store(
        "regular", Customer_RegularSerializer.INSTANCE, Entity.fill(new Customer.Regular()));
    trial.store(
        "crate",
        CrateSerializer.of(LevelSerializer.INSTANCE),
        Box.fill(new Crate<>(), List.of(Level.LOW)));
    trial.store(
        "receipt", DocumentSerializer.INSTANCE, new Document.Receipt("Ada", 2, new Money(3)));
    trial.store("ledger", LedgerSerializer.INSTANCE, Widths.fill(LedgerMeta.CLASS, new Ledger()));
    trial.open(CustomerSerializer.INSTANCE, "{'visits':2,'title':'x'}");
    trial.open(DocumentSerializer.INSTANCE, "{'type':'Receipt'}");
    trial.refuse(CustomerSerializer.INSTANCE, "{}");
    trial.refuse(CustomerSerializer.INSTANCE, "{'full_name':'x','age':-1}");
    trial.refuseToWrite(EntitySerializer.INSTANCE, customer);

    trial.observe(CustomerMeta.CLASS, customer);
    VariantMap before = CustomerSerializer.toVariantMap(customer);
    customer.resetRank();
    customer.resetTags();
    customer.resetVisits();
    CustomerMeta.CLASS.update(
        customer, new VariantMap().set("id", 5).set("address", Map.of("floor", 1)));
    trial.note("changes", CustomerMeta.CLASS.diff(before, customer));
  }

  private static void holders(Trial trial) throws IOException {
    Gauge gauge = new Gauge();
    gauge.turn();
    trial.store(
        "order",
        OrderSerializer.INSTANCE,
        new Order(
            Entity.fill(new Entity()),
            Level.LOW,
            new Money(7),
            new Ticket("opera", 1, Optional.of("aisle")),
            Box.fill(new Box<>(), Level.HIGH),
            Box.fill(new Box<>(), Entity.fill(new Customer())),
            Animal.all(),
            Map.of(Level.LOW, new Payment.Card("4111", new Money(7))),
            Optional.of(gauge),
            Widths.fill(Widths_WiderMeta.CLASS, new Widths.Wider())));
    trial.refuse(OrderSerializer.INSTANCE, "{'boxedCustomer':{'spares':[{'id':[]}]}}");

    Shop shop = new Shop();
    Entity.fill(shop.owner);
    Box.fill(shop.till, new Money(100));
    trial.store("shop", ShopSerializer.INSTANCE, shop);
  }

  private static void signals(Trial trial) throws IOException {
    Gauge source = new Gauge();
    Meter meter = new Meter();
    trial.observe(MeterMeta.CLASS, meter);
    meter.readingChanged().connect(reading -> trial.note("reading", reading));
    meter.captionChanged().connect(caption -> trial.note("caption", caption));
    List<Connection> bindings = meter.follow(source);
    Connection unit = meter.bindUnit(() -> source.isOn() ? "mV" : "V");
    source.turn();
    bindings.forEach(Connection::close);
    unit.close();
    meter.resetLevel();
    meter.addChild(new Address());
    trial.note("add", MeterMeta.CLASS.invoke(meter, "add", VariantList.of(1, "low")));
    trial.store("meter", MeterSerializer.INSTANCE, meter);

    Dialog dialog = new Dialog();
    trial.observe(DialogMeta.CLASS, dialog);
    dialog.setModal(true);
    dialog.getLines().add("first");
    trial.store("dialog", DialogSerializer.INSTANCE, dialog);
  }
}
