package dev.propwire.release.v1.app;

import dev.propwire.annotations.Property;
import dev.propwire.release.v1.library.Box;
import dev.propwire.release.v1.library.Entity;
import dev.propwire.release.v1.library.Money;

/** Has final properties of the library's types, which reading refills. */
final class Shop {
  @Property final Entity owner = new Entity();
  @Property final Box<Money> till = new Box<>();
}
