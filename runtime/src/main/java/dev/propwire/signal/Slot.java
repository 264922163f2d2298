package dev.propwire.signal;

import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A connected callback. One final class for all kinds, so a call costs one virtual dispatch. */
final class Slot implements Connection {
  private final Dispatcher<?> signal;
  private final @Nullable Executor executor;

  // An open slot has exactly one of these, and a closed slot has neither.
  private volatile @Nullable Consumer<@Nullable Object> action;
  private volatile @Nullable BiConsumer<@Nullable Object, @Nullable Object> actionWithPrevious;

  /** Whether its signal counts it as open. Guarded by the signal's lock. */
  boolean isListed;

  private Slot(Dispatcher<?> signal, @Nullable Executor executor) {
    this.signal = signal;
    this.executor = executor;
  }

  /** Returns a slot that runs on {@code executor} or, if that is null, on the emitting thread. */
  @SuppressWarnings("unchecked") // The signal sends only values of its type.
  static <T extends @Nullable Object> Slot of(
      Dispatcher<T> signal, @Nullable Executor executor, Consumer<? super T> action) {
    Slot slot = new Slot(signal, executor);
    slot.action = (Consumer<@Nullable Object>) action;
    return slot;
  }

  static Slot withPrevious(
      Dispatcher<?> signal, BiConsumer<@Nullable Object, @Nullable Object> action) {
    Slot slot = new Slot(signal, null);
    slot.actionWithPrevious = action;
    return slot;
  }

  boolean takesPrevious() {
    return actionWithPrevious != null;
  }

  /** Lets go of the callback, so that emissions under way no longer call it. */
  void clear() {
    action = null;
    actionWithPrevious = null;
  }

  /** Runs or schedules the callback, unless this slot is closed. */
  void call(@Nullable Object previous, @Nullable Object current) {
    Consumer<@Nullable Object> plain = action;
    if (plain == null) {
      BiConsumer<@Nullable Object, @Nullable Object> paired = actionWithPrevious;
      if (paired != null) {
        paired.accept(previous, current);
      }
    } else if (executor == null) {
      plain.accept(current);
    } else {
      executor.execute(new PostedCall(current));
    }
  }

  @Override
  public void close() {
    signal.remove(this);
    signal.disconnected();
  }

  private final class PostedCall implements Runnable {
    private final @Nullable Object value;

    PostedCall(@Nullable Object value) {
      this.value = value;
    }

    @Override
    public void run() {
      Consumer<@Nullable Object> plain = action;
      if (plain != null) {
        plain.accept(value);
      }
    }
  }
}
