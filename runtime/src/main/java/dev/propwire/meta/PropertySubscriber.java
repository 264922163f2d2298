package dev.propwire.meta;

import dev.propwire.signal.Connection;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sets a property to each value of a publisher. */
final class PropertySubscriber<V> implements Flow.Subscriber<V>, Connection {
  private final Consumer<V> setter;
  // Flow wants the calls on a subscription one at a time, so they are made under this object's
  // lock.
  private Flow.@Nullable Subscription subscription;
  private volatile boolean closed;

  PropertySubscriber(Consumer<V> setter) {
    this.setter = setter;
  }

  @Override
  public void onSubscribe(Flow.Subscription next) {
    Objects.requireNonNull(next, "subscription");
    synchronized (this) {
      if (!closed && subscription == null) {
        subscription = next;
        next.request(Long.MAX_VALUE);
        return;
      }
    }
    next.cancel();
  }

  @Override
  public void onNext(V value) {
    Objects.requireNonNull(value, "value");
    try {
      if (closed) {
        cancel();
      } else {
        setter.accept(value);
      }
    } catch (RuntimeException e) { // A subscriber may not throw.
      close();
      onError(e);
    }
  }

  @Override
  public void onError(Throwable error) {
    Objects.requireNonNull(error, "error");
    onComplete();
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
  }

  /** The subscription is over, and must get no further call. */
  @Override
  public synchronized void onComplete() {
    closed = true;
    subscription = null;
  }

  @Override
  public void close() {
    closed = true; // Before the lock, which a publisher that delivers inside request() may hold for
    // long.
    cancel();
  }

  private synchronized void cancel() {
    Flow.Subscription current = subscription;
    subscription = null;
    if (current != null) {
      current.cancel();
    }
  }
}
