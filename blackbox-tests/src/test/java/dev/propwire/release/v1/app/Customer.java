package dev.propwire.release.v1.app;

import dev.propwire.annotations.Default;
import dev.propwire.annotations.Property;
import dev.propwire.release.v1.library.Entity;

/** Inherits private, final, converted and required properties. */
class Customer extends Entity implements CustomerProperties {
  @Default private int visits = 1;

  /** Inherits them over two levels. */
  static final class Regular extends Customer {
    @Property String table = "corner";
  }
}
