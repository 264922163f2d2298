package dev.propwire.signal;

/** A notifier wired the way generated code does it. */
final class Gauge extends Notifier {
  private static final NotifyKey.Access ACCESS =
      (owner, index) -> index == 0 ? (Object) ((Gauge) owner).level : ((Gauge) owner).tag;
  static final NotifyKey LEVEL = NotifyKey.of(0, "level", ACCESS);
  static final NotifyKey TAG = NotifyKey.of(1, "tag", ACCESS);

  int level;
  Object tag;

  void setLevel(int value) {
    int previous = level;
    level = value;
    Wiring.changed(this, LEVEL, previous, value);
  }

  void setTag(Object value) {
    Object previous = tag;
    tag = value;
    Wiring.changed(this, TAG, previous, value);
  }

  ChangeSignal<Integer> levelChanged() {
    return Wiring.signal(this, this, LEVEL);
  }

  ChangeSignal<Object> tagChanged() {
    return Wiring.signal(this, this, TAG);
  }

  // Equal by value, so that tests can tell equality from identity.
  @Override
  public boolean equals(Object other) {
    return other instanceof Gauge gauge && gauge.level == level;
  }

  @Override
  public int hashCode() {
    return level;
  }
}
