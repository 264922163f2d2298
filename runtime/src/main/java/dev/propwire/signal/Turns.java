package dev.propwire.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Which turn in the scheduler's queue led to which, from the first that met a write or a loop. A
 * computation is in a loop if it is among its own causes again and again; however often others make
 * it run, it is not.
 */
final class Turns {
  /** The cause of what was marked from outside, or before turns were noted. */
  static final int NONE = -1;

  /** With a flood of turns, this many rounds count as a loop. */
  private static final int ROUNDS_IN_A_FLOOD = 16;

  private final Worklist queue;
  private final Set<Computation> looping = new HashSet<>();
  private int[] causes = {};
  private int nextToInspect = Cascade.MAX_ROUNDS;

  Turns(Worklist queue) {
    this.queue = queue;
  }

  /**
   * Notes the turn at this index of the queue, and returns whether its computation is in a loop.
   */
  boolean begin(int turn) {
    if (turn >= causes.length) {
      causes = Arrays.copyOf(causes, 2 * turn + 4);
    }
    Computation computation = queue.get(turn);
    causes[turn] = computation.cause < turn ? computation.cause : NONE;
    if (turn >= nextToInspect) {
      inspect(turn);
    }
    return looping.contains(computation);
  }

  /**
   * Goes through a turn's causes, and then rests for as many turns, so that the cost stays linear.
   */
  private void inspect(int turn) {
    int limit = turn > Cascade.FLOOD ? ROUNDS_IN_A_FLOOD : Cascade.MAX_ROUNDS;
    Map<Computation, Integer> rounds = new HashMap<>();
    nextToInspect = turn;
    for (int step = turn; step > 0; step = causes[step]) {
      nextToInspect++;
      if (rounds.merge(queue.get(step), 1, Integer::sum) > limit) {
        looping.add(queue.get(step));
      }
    }
  }
}
