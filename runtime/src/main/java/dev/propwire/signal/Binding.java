package dev.propwire.signal;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed from others, and that finds out by itself from which: its dependencies
 * are the {@code @Notify} getters, bindings and observable collections that its last run read.
 *
 * <p>It runs at most once for each change, and only if it is read or has a slot. While it has no
 * slot and no observed binding reads it, nothing refers to it, so it can be collected. It belongs
 * to the thread that its sources belong to.
 *
 * @param <T> the type of the value
 */
public final class Binding<T extends @Nullable Object> {
  private final Result result;

  Binding(String name, Supplier<? extends T> supplier) {
    result = new Result(name, supplier);
  }

  /** Returns a binding that has not run yet. The supplier should have no side effects. */
  public static <T extends @Nullable Object> Binding<T> of(Supplier<? extends T> supplier) {
    return new Binding<>("a Binding", supplier);
  }

  /**
   * Returns the value, computing it if a dependency has changed. If the supplier threw, this throws
   * the same, until a dependency changes.
   *
   * @throws BindingLoopException if the supplier needs this very value
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The value came from the supplier, null or not.
  public T get() {
    batch(result::read);
    Failures.rethrow(result.supplier.failure);
    return (T) result.value;
  }

  /**
   * Returns the signal that gives each new value. Connecting to it runs the supplier if need be, so
   * do that on the binding's thread. What a later run throws reaches whoever made the change.
   */
  @SuppressWarnings("unchecked") // It carries the supplier's values.
  public ChangeSignal<T> changed() {
    return (ChangeSignal<T>) (ChangeSignal<?>) result;
  }

  /** Returns what {@code supplier} gives, without making what it reads a dependency. */
  public static <T extends @Nullable Object> T untracked(Supplier<T> supplier) {
    Wave wave = Wave.current();
    if (wave == null) {
      return supplier.get();
    }
    Computation running = wave.running;
    wave.running = null;
    try {
      return supplier.get();
    } finally {
      wave.running = running;
    }
  }

  /**
   * Runs {@code changes} as one change. Reads inside it are up to date. Slots wait until the
   * outermost batch ends, even by an exception, and then get only the net change of each property.
   */
  public static void batch(Runnable changes) {
    Wave wave = Wave.enter();
    try {
      changes.run();
    } catch (Throwable thrown) {
      wave.exitAfter(thrown);
      throw thrown;
    }
    wave.exit();
  }

  /**
   * Runs {@code action} now, and again after each change to what its last run read, until the
   * connection is closed. Until then those sources keep it alive. It runs before the slots of that
   * change, and once for a whole batch. If the first run throws, nothing is connected.
   */
  public static Connection effect(Runnable action) {
    Objects.requireNonNull(action, "action");
    return new EagerComputation(new Cell("an effect")) {
      @Override
      void evaluate(Wave wave) {
        action.run();
      }
    }.start(null);
  }

  /**
   * Ties {@code object} to the calling thread. From now on, a change from any other thread throws
   * {@link IllegalStateException} at once, and changes nothing. That covers the generated setters,
   * bindings, and the observable collections in its {@code @Notify} properties.
   *
   * @throws IllegalStateException if the object is already confined to another thread
   */
  public static void confine(Notifying object) {
    NotifierState.of(object.notifier()).confine(object);
  }

  private static final class Result extends Cell implements ChangeSignal<@Nullable Object> {
    final Computation supplier;
    @Nullable Object value;

    Result(String name, Supplier<?> source) {
      super(name);
      Objects.requireNonNull(source, "supplier");
      computation =
          supplier =
              new Computation(this) {
                @Override
                boolean isEager() {
                  return hasSlots();
                }

                @Override
                void evaluate(Wave wave) {
                  Object next = source.get();
                  state = WRITING;
                  Object previous = value;
                  boolean same = PropertyValues.same(previous, next);
                  if (!same && hasSlots()) {
                    wave.emissions.merge(cell, previous, next, false);
                  }
                  value = next;
                  if (!same
                      || failure != null
                      || PropertyValues.replacesLiveObjects(previous, next)) {
                    version++;
                    wave.computed(cell);
                  }
                }

                @Override
                void failed(Wave wave, Throwable thrown) {
                  version++;
                  wave.computed(cell);
                  if (hasSlots()) {
                    wave.report(thrown);
                  }
                }
              };
    }

    @Override
    public Connection connectWithPrevious(BiConsumer<@Nullable Object, @Nullable Object> slot) {
      return add(Slot.withPrevious(this, Objects.requireNonNull(slot, "slot")));
    }

    @Override
    public void emit() {
      batch(
          () -> {
            Wave wave = Wave.require();
            wave.update(supplier);
            version++;
            wave.changed(this);
            wave.emissions.merge(this, value, value, true);
          });
    }

    @Override
    public void depend() {
      read();
    }

    @Override
    void connecting() {
      batch(
          () -> {
            Wave.require().update(supplier);
            supplier.setLive(true);
          });
    }

    @Override
    void disconnected() {
      if (supplier.isOnItsThread()) { // Else the next change finds it idle.
        supplier.retireIfIdle();
      }
    }
  }
}
