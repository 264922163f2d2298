package dev.propwire.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Changes a property to which others are bound, each as its source plus one: a chain with a slot at
 * its end, or a fan with a slot on each.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class BindingBenchmark extends TakingTurns {
  @Param public Entrant entrant;

  @Param({"true", "false"})
  public boolean chain;

  /** JavaFX holds what is bound only weakly. */
  private final List<IntegerProperty> properties = new ArrayList<>();

  private IntConsumer setter;
  private int next = 1000;
  private long heard;

  @Setup
  public void setUp() {
    int count = chain ? 100 : 1000;
    setter = entrant == Entrant.PROPWIRE_BINDINGS ? withPropwire(count) : withJavaFx(count);
    System.gc(); // A graph that lives long has been compacted, and is in the old generation.
    set();
    if (heard != (chain ? next + count : (next + 1L) * count)) {
      throw new IllegalStateException("The slots heard " + heard);
    }
  }

  private IntConsumer withPropwire(int count) {
    SignalBenchmark.Gauge root = new SignalBenchmark.Gauge();
    SignalBenchmark.Gauge last = root;
    for (int i = 1; i <= count; i++) {
      SignalBenchmark.Gauge source = chain ? last : root;
      last = new SignalBenchmark.Gauge();
      last.bindLevel(() -> source.getLevel() + 1);
      if (!chain || i == count) {
        last.levelChanged().connect(value -> heard += value);
      }
    }
    return root::setLevel;
  }

  private IntConsumer withJavaFx(int count) {
    properties.add(new SimpleIntegerProperty());
    for (int i = 1; i <= count; i++) {
      IntegerProperty bound = new SimpleIntegerProperty();
      bound.bind(properties.get(chain ? i - 1 : 0).add(1));
      properties.add(bound);
      if (!chain || i == count) {
        bound.addListener((unused, old, value) -> heard += value.intValue());
      }
    }
    return properties.get(0)::set;
  }

  @Benchmark
  public void set() {
    setter.accept(++next);
  }
}
