package dev.propwire.release.v1.library;

import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Notify;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableList;

/** A live object that holds its notifier, and has a single child. */
public class Panel implements PanelProperties {
  @SuppressWarnings("UnusedVariable") // Generated code reads it.
  private final Notifier notifier = new Notifier();

  @Notify private final ObservableList<String> lines = new ObservableList<>();
  @Notify @DefaultProperty private Gauge gauge = new Gauge();

  public Panel() {}
}
