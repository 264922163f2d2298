package dev.propwire.live;

import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Notify;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A node of a graph of bindings. */
class Gauge extends Notifier implements GaugeProperties {
  @Notify private int level;
  @Notify private double ratio;
  @Notify private String label = "";

  @Computed
  @SuppressWarnings("UntrackedRead") // Its own signal must follow the fields all the same.
  String caption() {
    return label + ":" + level;
  }

  /** Returns a list that fills with the values of a signal. */
  static <T> List<T> record(Signal<T> signal) {
    List<T> values = new ArrayList<>();
    signal.connect(values::add);
    return values;
  }

  static Gauge boundTo(Supplier<Integer> source) {
    Gauge gauge = new Gauge();
    gauge.bindLevel(source);
    return gauge;
  }
}
