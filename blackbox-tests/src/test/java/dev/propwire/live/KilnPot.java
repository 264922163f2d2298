package dev.propwire.live;

import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;

class KilnPot<T> extends Notifier implements KilnPotProperties<T> {
  @Property(identity = true)
  private final int id;

  @Notify private int size;
  @Notify private T glaze;

  KilnPot(int id) {
    this.id = id;
  }
}
