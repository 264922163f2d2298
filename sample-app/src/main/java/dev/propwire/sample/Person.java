package dev.propwire.sample;

import dev.propwire.annotations.Constant;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The host or a guest. */
public final class Person extends Notifier implements PersonProperties {
  @Constant private final long id;

  @Notify
  @Property(required = true)
  private String name = "";

  @Property(name = "born")
  private @Nullable LocalDate birthday;

  @Property private final Shoe shoe = new Shoe();

  /** Reading calls this constructor, as its parameter has the name of the final property. */
  public Person(long id) {
    this.id = id;
  }

  public static Person named(long id, String name) {
    Person person = new Person(id);
    person.setName(name);
    return person;
  }
}
