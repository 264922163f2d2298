package dev.propwire.meta;

import dev.propwire.signal.Connection;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sets a property to each value of a publisher. */
final class PropertySubscriber<V> implements Flow.Subscriber<V>, Connection {
  private final Consumer<V> setter;
  private volatile Flow.@Nullable Subscription subscription;
  private volatile boolean closed;

  PropertySubscriber(Consumer<V> setter) {
    this.setter = setter;
  }

  @Override
  public void onSubscribe(Flow.Subscription next) {
    subscription = next;
    if (closed) {
      next.cancel();
    } else {
      next.request(Long.MAX_VALUE);
    }
  }

  @Override
  public void onNext(V value) {
    try {
      if (!closed) {
        setter.accept(value);
      }
    } catch (RuntimeException e) { // A subscriber may not throw.
      close();
      onError(e);
    }
  }

  @Override
  public void onError(Throwable error) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
  }

  @Override
  public void onComplete() {}

  @Override
  public void close() {
    closed = true;
    Flow.Subscription current = subscription;
    if (current != null) {
      current.cancel();
    }
  }
}
