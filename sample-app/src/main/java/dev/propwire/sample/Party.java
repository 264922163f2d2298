package dev.propwire.sample;

import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A party. The guests are its default property, so a bare array of people is a party too. */
public final class Party extends Notifier implements PartyProperties {
  @Notify private @Nullable LocalDate day;
  @Property private @Nullable OffsetDateTime invited;
  @Notify private @Nullable Person host;
  @DefaultProperty private final List<Person> guests = new ArrayList<>();
}
