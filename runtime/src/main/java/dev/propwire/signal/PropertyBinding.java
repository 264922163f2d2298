package dev.propwire.signal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a property equal to a supplier, through the property's setter. */
final class PropertyBinding extends EagerComputation implements Wiring.Gate {
  private final Consumer<Wiring.Gate> step;
  private final PropertyCell property;

  PropertyBinding(PropertyCell property, Consumer<Wiring.Gate> step) {
    super(property);
    this.property = property;
    this.step = step;
  }

  @Override
  void evaluate(Wave wave) {
    step.accept(this);
  }

  @Override
  public boolean open() {
    property.requireItsThread();
    state = WRITING;
    return isEager();
  }

  @Override
  public boolean changed() {
    return property.storedByBinding();
  }

  @Override
  public void signal(Object previous, Object current) {
    property.defer(Wave.require(), previous, current, false);
  }

  @Override
  public void signal(int previous, int current) {
    property.defer(PropertyValues.INT, previous, current);
  }

  @Override
  public void signal(long previous, long current) {
    property.defer(PropertyValues.LONG, previous, current);
  }

  @Override
  public void signal(double previous, double current) {
    property.defer(
        PropertyValues.DOUBLE, Double.doubleToLongBits(previous), Double.doubleToLongBits(current));
  }

  @Override
  public void stored(@Nullable Object previous, @Nullable Object current) {
    property.stored(previous, current);
  }
}
