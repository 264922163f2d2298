package dev.propwire.live;

import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.signal.Notifier;

final class KilnVase extends Notifier implements KilnWare, KilnVaseProperties {
  @Property(identity = true)
  private final int id;

  @Notify private int height;

  KilnVase(int id) {
    this.id = id;
  }
}
