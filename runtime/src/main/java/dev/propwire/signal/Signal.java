package dev.propwire.signal;

import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A source of values to which callbacks, called slots, can be connected.
 *
 * <ul>
 *   <li><b>Order.</b> Slots run on the emitting thread, in the order of their connection. A slot is
 *       held strongly until its {@link Connection} is closed. One that is closed during an emission
 *       is not called again; one that is connected during it waits for the next.
 *   <li><b>Re-entry.</b> If a slot makes the same signal emit again, that emission waits until the
 *       current one has reached every slot. So each slot sees every value, in order, though a
 *       property may by then hold a later one. Any other signal emits at once, except that the
 *       signals of a batch, or of a change that bindings follow, go out in turn with those that
 *       their slots cause. Where two properties copy each other, the values that merely come back
 *       to a property while it has newer ones go out as their net change.
 *   <li><b>Exceptions.</b> If a slot throws, the others still run. The first exception then reaches
 *       the caller that emitted, with later ones suppressed on it.
 *   <li><b>Loops.</b> If an emission has led to another of the same signal, and that to the next,
 *       10,000 times over, or a few times over among a million emissions, or if the emissions of a
 *       few signals keep multiplying beyond two million, the waiting emissions are dropped and the
 *       caller gets an {@link IllegalStateException} that names the properties involved.
 *   <li><b>Threads.</b> Any thread may connect or close at any time. Emitting, and so setting an
 *       object's properties, is for one thread at a time; a second thread that is noticed gets an
 *       {@link IllegalStateException}. Closing does not wait for a call that another thread has
 *       already begun.
 * </ul>
 *
 * @param <T> the type of the values
 */
public interface Signal<T extends @Nullable Object> {
  /** Calls {@code slot} with each value from now on. A slot connected twice is called twice. */
  Connection connect(Consumer<? super T> slot);

  /**
   * Hands {@code executor} a call of {@code slot} for each value from now on. Calls that have not
   * started when the connection is closed do nothing. An executor that rejects a call counts as a
   * slot that throws.
   */
  Connection connect(Executor executor, Consumer<? super T> slot);

  /**
   * Calls {@code slot} with {@code owner} and each value, and ends by itself when the owner is
   * collected. The connection does not keep the owner alive, so the slot must not refer to it
   * either: use its first parameter, as {@code Label::setText} does.
   */
  default <O> Connection connectWeakly(O owner, BiConsumer<? super O, ? super T> slot) {
    return WeakSlot.connect(this, owner, slot);
  }
}
