package dev.propwire.blackbox;

import dev.propwire.annotations.Constant;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The class that the README opens with. */
public class Person extends Notifier implements PersonProperties {
  @Constant private final long id;
  @Notify private String name = "";
  @Notify @Default private int shoeSize = 38;

  @Property(name = "born")
  private LocalDate birthday;

  @DefaultProperty private final List<Pet> pets = new ArrayList<>();

  public Person(long id) {
    this.id = id;
  }
}
