package dev.propwire.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Emissions that wait their turn, and those that their slots cause in turn. Each knows its cause,
 * which is how a loop is told from much honest work.
 */
final class Cascade {
  /** How often a signal may cause itself, directly or not, before that counts as a loop. */
  static final int MAX_ROUNDS = 10_000;

  /**
   * A loop that branches would fill the memory long before that, so from this size on a few rounds
   * are enough.
   */
  static final int FLOOD = 1 << 20;

  private static final int ROUNDS_IN_A_FLOOD = 3;

  /**
   * A long ring that branches would fill the memory before its first round. So at this size it is a
   * loop too if several generations have each doubled the emissions, of the same few signals.
   */
  private static final int EXPLOSION = 2 * FLOOD;

  private static final int DOUBLINGS_IN_AN_EXPLOSION = 4;
  private static final int MAX_SIGNALS_IN_AN_EXPLOSION = 1 << 12;

  /** How many signals may lie between a value and its echo. */
  private static final int MAX_ECHO_DISTANCE = 256;

  /**
   * First those that have gone out, of which the last causes what is added; then the sealed ones,
   * and then those that may still merge.
   */
  private Emission[] emissions;

  private int delivered;
  private int sealed;
  private int size;

  /** How many of those that wait are echoes that were sent to the back. */
  private int delayed;

  /** How many causes the emissions up to {@link #generationEnd} have. */
  private int generation;

  private int generationEnd;

  /**
   * The size of the last generation that was twice as large as the one noted before it, and how
   * many there were.
   */
  private int widest;

  private int doublings;
  private int nextGenerationToInspect = MAX_ROUNDS;
  private long nextSizeToInspect = FLOOD;

  /** The names of the signals in a loop, once one is found. */
  private @Nullable Set<String> loop;

  /** Takes an array to start with, whatever it holds. */
  Cascade(Emission[] room) {
    emissions = room;
  }

  Emission[] array() {
    return emissions;
  }

  /** Returns whether a change to {@code signal} waits, and would merge with a further one. */
  boolean isOpen(Dispatcher<?> signal) {
    return latestOf(signal, sealed) != null;
  }

  private @Nullable Emission latestOf(Dispatcher<?> signal, int from) {
    int index = signal.latestEmission;
    return index >= from && index < size && emissions[index].signal == signal
        ? emissions[index]
        : null;
  }

  /** Adds a change. Several to one signal, with no {@link #seal} between them, become one. */
  void merge(
      Dispatcher<?> signal, @Nullable Object previous, @Nullable Object current, boolean forced) {
    Emission open = latestOf(signal, sealed);
    if (open == null) {
      add(signal, signal.slots(), previous, current, forced);
    } else {
      open.slots = signal.slots();
      open.merge(open.previous(), current);
      open.isForced |= forced;
    }
  }

  /**
   * Adds the first change that a binding makes to a primitive before any slot runs, and returns
   * false for any other. That allocates nothing, which a wide fan of bindings needs for its speed.
   */
  boolean addPrimitive(Emission reused, int type, long previous, long current) {
    int index = reused.signal.latestEmission;
    if (sealed != 0 || (index < size && emissions[index].signal == reused.signal)) {
      return false;
    }
    reused.setBits(type, previous, current);
    append(reused);
    return true;
  }

  /** Adds an emission that merges with no earlier one. */
  void add(
      Dispatcher<?> signal,
      Slots slots,
      @Nullable Object previous,
      @Nullable Object current,
      boolean forced) {
    Emission cause = delivered == 0 ? null : emissions[delivered - 1];
    Emission emission = new Emission(signal, cause, slots, previous, current, forced);
    Emission waiting = cause == null ? null : latestOf(signal, delivered);
    if (waiting != null) {
      waiting.successor = emission;
      waiting.loneSlot = null;
    }
    append(emission);
  }

  private void append(Emission emission) {
    if (size == emissions.length) {
      grow();
    }
    emission.signal.latestEmission = size;
    if (emissions[size]
        != emission) { // The last wave often left it here, and a store costs a write barrier.
      emissions[size] = emission;
    }
    size++;
  }

  private void grow() {
    Emission[] grown = new Emission[2 * size + 4];
    System.arraycopy(emissions, 0, grown, 0, size);
    emissions = grown;
  }

  /** Ends a batch: what waits now will merge with nothing later. */
  void seal() {
    sealed = size;
  }

  /**
   * Names the cause of what was added before this cascade began to deliver: the emission that is
   * under way.
   */
  void startedBy(Dispatcher<?> signal, @Nullable Object current) {
    Emission[] waiting = Arrays.copyOf(emissions, size);
    size = 0;
    add(signal, Slots.NONE, null, current, false);
    delivered = 1;
    generationEnd = 1;
    for (Emission emission : waiting) {
      add(signal, emission.slots, emission.previous(), emission.current(), emission.isForced);
    }
  }

  /**
   * Returns the exception to end with, once {@link #next} has found that the slots will never
   * settle; else null.
   */
  @Nullable RunawayException runaway() {
    return loop == null
        ? null
        : new RunawayException(
            loop, generation > MAX_ROUNDS ? MAX_ROUNDS + " rounds" : size + " emissions");
  }

  /** Returns the next emission to deliver, or null. */
  @Nullable Emission next() {
    while (delivered < size) {
      if (delivered == generationEnd) {
        generation++;
        if (size - delivered > 2 * widest) {
          widest = size - delivered;
          doublings++;
        }
        generationEnd = size;
      }
      Emission next = emissions[delivered++];
      if (next.cause != null) {
        lookForLoop(next);
        if (delayEcho(next) || mergeEcho(next)) {
          continue;
        }
      }
      if (!next.isMerged
          || next.isForced
          || !PropertyValues.same(next.previous(), next.current())) {
        return next;
      }
    }
    return null;
  }

  /**
   * Sends an echo to the back while other emissions wait, as the echo of the newer value that it
   * has replaced may be among their effects. Else a slot that corrects a value would meet it again
   * and again.
   */
  private boolean delayEcho(Emission emission) {
    delayed -= emission.delays > 0 ? 1 : 0;
    if (emission.successor != null
        || size - delivered == delayed
        || emission.delays == MAX_ECHO_DISTANCE
        || !isEcho(emission)) {
      return false;
    }
    emission.delays++;
    delayed++;
    append(emission);
    seal();
    return true;
  }

  /**
   * Merges an echo into the next emission of its signal, if that is an echo too. Two properties
   * that copy each other would otherwise hand two waiting values back and forth for ever.
   */
  private static boolean mergeEcho(Emission emission) {
    Emission successor = emission.successor;
    if (successor == null || !isEcho(emission) || !isEcho(successor)) {
      return false;
    }
    successor.merge(emission.previous(), successor.current());
    return true;
  }

  /**
   * Returns whether the slots only gave a property the value back that it had announced to them.
   */
  private static boolean isEcho(Emission emission) {
    Emission earlier = emission.isForced ? null : emission.cause;
    for (int distance = 0;
        earlier != null && distance < MAX_ECHO_DISTANCE;
        distance++, earlier = earlier.cause) {
      if (earlier.signal == emission.signal) {
        return PropertyValues.same(earlier.current(), emission.current());
      }
    }
    return false;
  }

  /** Looks at the causes of an emission each time that the cascade has doubled in depth or size. */
  private void lookForLoop(Emission emission) {
    boolean floods = size >= nextSizeToInspect;
    if (generation <= nextGenerationToInspect && !floods) {
      return;
    }
    nextSizeToInspect *= floods ? 2 : 1;
    nextGenerationToInspect *= floods ? 1 : 2;
    Map<Dispatcher<?>, Integer> rounds = new HashMap<>();
    Set<String> names = new LinkedHashSet<>();
    int most = 0;
    for (Emission step = emission; step != null; step = step.cause) {
      int count = rounds.merge(step.signal, 1, Integer::sum);
      most = Math.max(most, count);
      if (count == 2) {
        names.add(step.signal.describe(step.current()));
      }
    }
    if (most > (floods ? ROUNDS_IN_A_FLOOD : MAX_ROUNDS)) {
      loop = names;
    } else if (floods
        && size >= EXPLOSION
        && doublings > DOUBLINGS_IN_AN_EXPLOSION
        && hasFewSignals()) {
      for (Emission step = emission; step != null; step = step.cause) {
        names.add(step.signal.describe(step.current()));
      }
      loop = names;
    }
  }

  private boolean hasFewSignals() {
    Set<Dispatcher<?>> signals = new HashSet<>();
    for (int i = 0; i < size && signals.size() <= MAX_SIGNALS_IN_AN_EXPLOSION; i++) {
      signals.add(emissions[i].signal);
    }
    return signals.size() <= MAX_SIGNALS_IN_AN_EXPLOSION;
  }
}
