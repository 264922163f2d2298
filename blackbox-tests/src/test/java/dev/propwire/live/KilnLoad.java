package dev.propwire.live;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;

class KilnLoad extends Notifier implements KilnLoadProperties {
  @Notify private final ObservableList<KilnWare> wares = new ObservableList<>();
}
