package dev.propwire.release.v1.library;

import dev.propwire.annotations.Computed;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.DefaultProperty;
import dev.propwire.annotations.Invokable;
import dev.propwire.annotations.Notify;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Notifier;
import java.util.ArrayList;
import java.util.List;

/** A live object with a signal of every primitive type. */
public class Gauge extends Notifier implements GaugeProperties {
  @Notify private boolean on;
  @Notify private byte tiny;
  @Notify private short small;
  @Notify private char letter = 'a';
  @Notify @Default private int level = 1;
  @Notify long ticks;
  @Notify private float gain;
  @Notify private double ratio;
  @Notify @Default private String label = "none";

  @Notify(readOnly = true)
  private int bumps;

  @Notify private transient int doubled;

  @Notify(readOnly = true)
  @DefaultProperty
  private final List<Address> sites = new ArrayList<>();

  @SuppressWarnings("this-escape") // The binding reads only what is set by then.
  public Gauge() {
    bindDoubled(() -> 2 * getLevel());
  }

  @Computed
  @SuppressWarnings("UntrackedRead") // Its own signal must follow the fields all the same.
  public String caption() {
    return label + ":" + level;
  }

  @Invokable
  public int add(int step, Level by) {
    setLevel(level + (by == Level.HIGH ? 10 * step : step));
    return level;
  }

  @Invokable
  public void bump() {
    bumps++;
    bumpsChanged().emit();
  }

  /** Sets each writable property. */
  public void turn() {
    setOn(true);
    setTiny((byte) -2);
    setSmall((short) 300);
    setLetter('é');
    setLevel(5);
    setTicks(1L << 40);
    setGain(0.5f);
    setRatio(-0.25);
    setLabel("turned");
  }

  /** Binds each writable property to that of {@code source}, and returns the bindings. */
  public List<Connection> follow(Gauge source) {
    return List.of(
        bindOn(source::isOn),
        bindTiny(source::getTiny),
        bindSmall(source::getSmall),
        bindLetter(source::getLetter),
        bindLevel(source::getLevel),
        bindTicks(source::getTicks),
        bindGain(source::getGain),
        bindRatio(source::getRatio),
        bindLabel(source::getLabel));
  }
}
