package dev.propwire.signal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A slot that holds its owner weakly. */
final class WeakSlot<O, T extends @Nullable Object> extends WeakReference<O>
    implements Consumer<T> {
  /**
   * The slots whose owner is gone. Connecting closes them, so a signal that never emits does not
   * fill up with them.
   */
  private static final ReferenceQueue<Object> ORPHANS = new ReferenceQueue<>();

  private final BiConsumer<? super O, ? super T> slot;
  private volatile @Nullable Connection connection;

  private WeakSlot(O owner, BiConsumer<? super O, ? super T> slot) {
    super(Objects.requireNonNull(owner, "owner"), ORPHANS);
    this.slot = Objects.requireNonNull(slot, "slot");
  }

  static <O, T extends @Nullable Object> Connection connect(
      Signal<T> signal, O owner, BiConsumer<? super O, ? super T> slot) {
    for (Object orphan; (orphan = ORPHANS.poll()) != null; ) {
      ((WeakSlot<?, ?>) orphan).close();
    }
    WeakSlot<O, T> weak = new WeakSlot<>(owner, slot);
    try {
      Connection connection = signal.connect(weak);
      weak.connection = connection;
      return connection;
    } finally {
      Reference.reachabilityFence(owner);
    }
  }

  @Override
  public void accept(T value) {
    O owner = get();
    if (owner != null) {
      slot.accept(owner, value);
    } else {
      close();
    }
  }

  private void close() {
    Connection known = connection;
    if (known != null) {
      known.close();
    }
  }
}
