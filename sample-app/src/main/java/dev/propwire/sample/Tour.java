package dev.propwire.sample;

import dev.propwire.SerializationException;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Connection;
import dev.propwire.value.Color;
import dev.propwire.variant.VariantMap;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Objects;

/** Shows the library at work, a few lines for each feature. */
final class Tour {
  private final PrintStream out;

  Tour(PrintStream out) {
    this.out = out;
  }

  static Party party() {
    Person host = Person.named(1, "Ada");
    host.setBirthday(LocalDate.of(2014, 6, 1));
    host.getShoe().setColor(Color.parse("red"));
    host.getShoe().setPrice(new BigDecimal("49.90"));

    Party party = new Party();
    party.setDay(LocalDate.of(2026, 6, 1));
    party.setInvited(OffsetDateTime.parse("2026-05-10T09:30:00+01:00"));
    party.setHost(host);
    party.addChild(Person.named(2, "Leo"));
    party.addChild(Person.named(3, "Mia"));
    return party;
  }

  void run() {
    Party party = party();
    signals(party);
    formats(party);
    variants(party);
    bindings(party);
    patches(party);
    errors();
  }

  private void heading(String text) {
    out.println("== " + text);
  }

  private void signals(Party party) {
    heading("A setter signals, but only for a real change");
    Shoe shoe = party.getGuests().get(0).getShoe();
    Connection connection =
        shoe.sizeChanged()
            .connectWithPrevious((before, now) -> out.println("size " + before + " -> " + now));
    shoe.setSize(40);
    shoe.setSize(40);
    connection.close();
  }

  private void formats(Party party) {
    heading("JSON, without nulls and defaults");
    out.print(Json.INDENTED.omitNulls().omitDefaults().writeText(PartySerializer.INSTANCE, party));

    heading("A stream");
    byte[] stream = PartySerializer.toStream(party);
    int guests = PartySerializer.fromStream(stream).getGuests().size();
    out.println(
        stream.length
            + " bytes, with "
            + guests
            + " guests; as JSON "
            + PartySerializer.toJson(party).length());
  }

  private void variants(Party party) {
    heading("A variant map");
    VariantMap map = PartySerializer.toVariantMap(party);
    out.println(map.at("guests").at(0));
    out.println("the host's shoe size is " + map.at("host").at("shoe").at("size").toInt(0));
  }

  private void bindings(Party party) {
    heading("A bound total follows the guest list");
    Connection connection = party.totalChanged().connect(total -> out.println(total + " people"));
    party.addChild(Person.named(4, "Noa"));
    Binding.batch(
        () -> {
          party.getGuests().remove(0);
          party.getGuests().remove(0);
        });
    connection.close();
  }

  private void patches(Party party) {
    heading("JSON patches keep a replica in step");
    Party replica = PartySerializer.fromJson(PartySerializer.toJson(party));
    Connection connection =
        PartyMeta.CLASS.watch(
            party,
            path -> {
              VariantMap patch = PartyMeta.CLASS.diff(PartySerializer.toVariantMap(replica), party);
              if (patch.isEmpty()) { // The total is not stored: the replica computes its own.
                return;
              }
              String json = Json.COMPACT.writeText(Serializers.VARIANT_MAP, patch);
              out.println(path + " changed: " + json);
              PartyMeta.CLASS.update(
                  replica,
                  Objects.requireNonNull(Json.COMPACT.read(Serializers.VARIANT_MAP, json)));
            });
    Objects.requireNonNull(party.getHost()).getShoe().setSize(39);
    party.getGuests().clear();
    connection.close();
    out.println(
        "the replica is equal: "
            + PartySerializer.toJson(replica).equals(PartySerializer.toJson(party))
            + ", and its total is "
            + replica.getTotal());
  }

  private void errors() {
    heading("An error");
    try {
      PartySerializer.fromJson(
          "{\"guests\": [{\"id\": 2, \"name\": \"Leo\", \"shoe\": {\"size\": \"big\"}}]}");
    } catch (SerializationException e) {
      out.println(e.getMessage());
    }
  }
}
