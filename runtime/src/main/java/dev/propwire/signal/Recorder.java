package dev.propwire.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Notes the bindings and connections that a thread makes, so that they can end with the object that
 * made them.
 */
final class Recorder implements SignalInternals.Recording {
  /** How many recordings are under way. While there is none, connecting looks no further. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  private static final ThreadLocal<@Nullable Recorder> INNERMOST = new ThreadLocal<>();

  /**
   * What was made: the object that it is bound on, unless it is a slot's connection, and how to
   * take it back.
   */
  private record Entry(@Nullable Object owner, Runnable undo) {}

  private final @Nullable Recorder outer = INNERMOST.get();
  private final List<Entry> entries = new ArrayList<>(0);

  private Recorder() {}

  static Recorder start() {
    Recorder recorder = new Recorder();
    INNERMOST.set(recorder);
    ACTIVE.incrementAndGet();
    return recorder;
  }

  /** Returns the recording that this thread has under way, or null. */
  static @Nullable Recorder current() {
    return ACTIVE.get() == 0 ? null : INNERMOST.get();
  }

  void add(@Nullable Object owner, Runnable undo) {
    entries.add(new Entry(owner, undo));
    if (outer != null) {
      outer.add(owner, undo);
    }
  }

  @Override
  public void stop() {
    INNERMOST.set(outer);
    ACTIVE.decrementAndGet();
  }

  @Override
  public void undo(Set<Object> kept) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      if (entry.owner == null ? kept.isEmpty() : !kept.contains(entry.owner)) {
        entry.undo.run();
      }
    }
    entries.clear();
  }
}
