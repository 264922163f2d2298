package dev.propwire.release.v1.library;

import dev.propwire.annotations.PropertyClass;

/** A sealed hierarchy. */
@PropertyClass
public sealed interface Payment {
  /** A member with properties. */
  @PropertyClass
  record Card(String number, Money amount) implements Payment {}

  /** A member without. */
  @PropertyClass(name = "cash")
  record Cash() implements Payment {}
}
