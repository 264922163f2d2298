package dev.propwire.release.v1.library;

import dev.propwire.annotations.EnumValue;

/** An enum with every option. */
public enum Level {
  @EnumValue(name = "low", number = 10)
  LOW,
  HIGH,
  @EnumValue(fallback = true)
  OTHER
}
