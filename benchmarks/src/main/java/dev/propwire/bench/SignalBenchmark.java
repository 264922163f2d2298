package dev.propwire.bench;

import dev.propwire.annotations.Notify;
import dev.propwire.signal.Notifier;
import java.beans.PropertyChangeSupport;
import java.util.function.IntConsumer;
import javafx.beans.property.SimpleIntegerProperty;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Sets an int property to a new value, with no slot or with one. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class SignalBenchmark extends TakingTurns {
  @Param public Entrant entrant;

  @Param({"0", "1"})
  public int slots;

  private IntConsumer setter;
  private int next = 1000;
  private int heard;

  /** A property in a private field. */
  static final class Gauge extends Notifier implements SignalBenchmark_GaugeProperties {
    @Notify private int level;
  }

  /** The same, as a JavaBean. */
  private static final class Bean {
    final PropertyChangeSupport support = new PropertyChangeSupport(this);
    private int level;

    void setLevel(int value) {
      int old = level;
      level = value;
      support.firePropertyChange("level", old, value);
    }
  }

  @Setup
  public void setUp() {
    Gauge gauge = new Gauge();
    SimpleIntegerProperty property = new SimpleIntegerProperty();
    Bean bean = new Bean();
    if (slots > 0) {
      gauge.levelChanged().connect(value -> heard = value);
      property.addListener((unused, old, value) -> heard = value.intValue());
      bean.support.addPropertyChangeListener(event -> heard = (Integer) event.getNewValue());
    }
    setter =
        entrant == Entrant.PROPWIRE_SIGNALS
            ? gauge::setLevel
            : entrant == Entrant.JAVAFX_SIGNALS ? property::set : bean::setLevel;
    set();
    if (heard != (slots > 0 ? next : 0)) {
      throw new IllegalStateException("The slot heard " + heard);
    }
  }

  @Benchmark
  public void set() {
    setter.accept(++next);
  }
}
