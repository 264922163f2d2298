package dev.propwire.signal;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A signal of your own. Keep it in a private field and hand it out as a {@link Signal}, so that
 * others can connect but not emit.
 *
 * @param <T> the type of the values
 */
public final class Emitter<T extends @Nullable Object> implements Signal<T> {
  private final Dispatcher<T> dispatcher = new Dispatcher<>();

  /** Creates a signal with no slots. */
  public Emitter() {}

  /**
   * Sends {@code value} to every slot, even if it equals the last one. Only one thread at a time
   * may emit.
   */
  public void emit(T value) {
    dispatcher.send(value);
  }

  @Override
  public Connection connect(Consumer<? super T> slot) {
    return dispatcher.connect(slot);
  }

  @Override
  public Connection connect(Executor executor, Consumer<? super T> slot) {
    return dispatcher.connect(executor, slot);
  }
}
