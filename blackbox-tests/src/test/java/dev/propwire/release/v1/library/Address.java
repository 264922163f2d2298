package dev.propwire.release.v1.library;

import dev.propwire.annotations.Property;

/** A mutable object for a final property to hold. */
public class Address implements AddressProperties {
  @Property private String city = "";
  @Property int floor;

  public Address() {}
}
