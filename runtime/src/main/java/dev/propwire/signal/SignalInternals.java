package dev.propwire.signal;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Not API. What the rest of the library needs of signals.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has known @hidden since JDK 9.
public final class SignalInternals {
  private SignalInternals() {}

  /** The edit of {@link ObservableList#move}. */
  public record Move(int from, int to) {}

  /**
   * The bindings and connections that one thread makes between {@link #record} and {@link #stop}.
   */
  public interface Recording {
    /** Ends the recording. It must be the thread's innermost. */
    void stop();

    /**
     * Ends what was recorded, apart from the bindings of the objects in {@code kept}. Nothing tells
     * whom a connection serves, so all of those stay if any object does.
     */
    void undo(Set<Object> kept);
  }

  /** Starts to note the bindings and connections that this thread makes. */
  public static Recording record() {
    return Recorder.start();
  }

  /**
   * Returns whether this thread is in a batch or a binding, where reading takes more than the
   * field.
   */
  public static boolean isTracking() {
    return Wave.current() != null;
  }

  /**
   * Returns whether replacing one value with the other is no change, by the rule of {@link
   * ChangeSignal}.
   */
  public static boolean same(@Nullable Object first, @Nullable Object second) {
    return PropertyValues.same(first, second);
  }

  /** Returns whether {@code value} is an observable collection. */
  public static boolean isObservable(@Nullable Object value) {
    return CollectionCell.of(value) != null;
  }

  /**
   * Tells {@code observer} the name of each {@code @Notify} property that is given another object
   * or value, even an equal one, or that announces a change in place. It is told at once, inside a
   * batch and before any slot, so it must change nothing, and read only through {@link
   * Binding#untracked}.
   */
  public static Connection observe(Notifying object, Consumer<String> observer) {
    return NotifierState.of(object.notifier()).observers(object).connect(observer);
  }

  /**
   * Does the same for the exact edits of an observable collection: its own {@code Change}, or a
   * {@link Move}. One call may make several edits, each relative to the result of the one before;
   * the collection already shows the result of all.
   */
  public static Connection observeEdits(Object collection, Consumer<Object> observer) {
    return Objects.requireNonNull(CollectionCell.of(collection)).observe(observer);
  }

  /**
   * Returns a trigger for {@code action}. However often it is pulled in one batch, the action runs
   * once, in turn with the slots of that batch.
   */
  public static Runnable oncePerBatch(String name, Runnable action) {
    Cell signal = new Cell(name);
    signal.connect(unused -> action.run());
    return () -> {
      Wave wave = Wave.enter();
      wave.emissions.merge(signal, null, null, true);
      wave.exit();
    };
  }

  /** Returns whether the property with this signal has a binding. */
  public static boolean isBound(ChangeSignal<?> signal) {
    return signal instanceof Cell cell
        && cell.computation instanceof PropertyBinding binding
        && binding.isEager();
  }

  /**
   * Returns what gives the property with this signal its present binding back, after a setter has
   * ended it.
   */
  public static Runnable rememberBinding(ChangeSignal<?> signal) {
    if (signal instanceof Cell cell
        && cell.computation instanceof PropertyBinding binding
        && binding.isEager()) {
      return () -> {
        if (cell.computation != binding) {
          binding.resume();
        }
      };
    }
    return () -> {};
  }

  /**
   * Runs {@code assignments} as a batch in which a setter ends no binding: a bound property returns
   * to its supplier's value, as it does after reading.
   */
  public static void load(Runnable assignments) {
    Binding.batch(
        () -> {
          Wave wave = Wave.require();
          boolean outer = wave.isLoading;
          wave.isLoading = true;
          try {
            assignments.run();
          } finally {
            wave.isLoading = outer;
          }
        });
  }

  /**
   * Returns what a notifier keeps under {@code key}, after making it if there is nothing and there
   * is a {@code factory}.
   */
  public static @Nullable Object attachment(
      Notifier notifier, Object key, @Nullable Supplier<?> factory) {
    return factory == null && notifier.notifierState == null
        ? null
        : NotifierState.of(notifier).extra(key, factory);
  }
}
