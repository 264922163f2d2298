package dev.propwire.signal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that bindings can depend on, and its signal: a property, a {@link Binding} or an
 * observable collection. The value itself lives elsewhere.
 */
class Cell extends Dispatcher<@Nullable Object> {

  /** Rises with each real change. A binding that saw another version must run again. */
  long version;

  /**
   * The live bindings that read this. One that nobody observes is not listed, and so can be
   * collected.
   */
  @Nullable Link firstDependent;

  @Nullable Link lastDependent;

  /** Those bindings as an array, or null if the list has changed since. */
  Computation @Nullable [] dependents;

  /** What computes the value, if anything does. */
  @Nullable Computation computation;

  /** The run that read this last, or 0 if none ever did. */
  long lastReader;

  private final String name;

  Cell(String name) {
    this.name = name;
  }

  @Override
  String describe(@Nullable Object value) {
    return name;
  }

  /** Returns the live computations that read this. The array never changes. */
  final Computation[] dependents() {
    if (dependents == null) {
      List<Computation> all = new ArrayList<>();
      for (Link link = firstDependent; link != null; link = link.next) {
        all.add(link.reader);
      }
      dependents = all.toArray(new Computation[0]);
    }
    return dependents;
  }

  /** Called when a live computation has begun to read this. */
  void dependentAdded() {}

  /** Called when one has ceased to. */
  void dependentRemoved() {}

  /** Makes this a dependency of the running binding, if there is one, and brings it up to date. */
  final void read() {
    Wave wave = Wave.current();
    if (wave != null) {
      wave.read(this);
    }
  }

  /**
   * Returns whether a change must go through a wave; if not, it only has slots to call, at once.
   */
  final boolean needsWave() {
    return firstDependent != null || Wave.current() != null;
  }
}
