package dev.propwire.live;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Notifier;

class KilnSeal extends Notifier implements KilnSealProperties {
  @Notify(readOnly = true)
  private int serial;
}
