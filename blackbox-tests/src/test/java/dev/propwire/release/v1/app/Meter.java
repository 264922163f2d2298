package dev.propwire.release.v1.app;

import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Notify;
import dev.propwire.release.v1.library.Gauge;

/** Adds signals to those that it inherits, and overrides a setter that can be bound. */
class Meter extends Gauge implements MeterProperties {
  @Notify private String unit = "V";

  @Override
  public void setLevel(int level) {
    super.setLevel(Math.min(level, 3));
  }

  @Computed
  @SuppressWarnings("UntrackedRead") // As the release taught it.
  String reading() {
    return getLevel() + " " + unit;
  }
}
