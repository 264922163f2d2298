package dev.propwire.blackbox;

import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.PropertyClass;

@PropertyClass
enum Suit {
  CLUBS,
  @EnumValue(name = "♥")
  HEARTS,
  @EnumValue(fallback = true)
  OTHER
}
