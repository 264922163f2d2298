package dev.propwire.sample;

import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A party. The guests are its default property, so a bare array of people is a party too. */
public final class Party extends Notifier implements PartyProperties {
  @Notify private @Nullable LocalDate day;
  @Property private @Nullable OffsetDateTime invited;
  @Notify private @Nullable Person host;
  @Notify @DefaultProperty private final ObservableList<Person> guests = new ObservableList<>();

  /** Follows the host and the guest list, so it is not stored. */
  @Notify private transient int total;

  public Party() {
    bindTotal(() -> getGuests().size() + (getHost() == null ? 0 : 1));
  }
}
