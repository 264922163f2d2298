package dev.propwire.signal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The slots that one signal had at one moment, in the order of their connection. Connecting and
 * closing take constant time on average: later moments share the array, and a closed slot stays in
 * it until half of them are closed.
 */
final class Slots {
  static final Slots NONE = new Slots(new Slot[0], 0, 0);

  private final Slot[] array;

  /** How many entries of the array belong to this moment. */
  final int length;

  /** How many of those are open. */
  final int open;

  /** The one entry, if there is just one. */
  final @Nullable Slot only;

  private Slots(Slot[] array, int length, int open) {
    this.array = array;
    this.length = length;
    this.open = open;
    this.only = length == 1 ? array[0] : null;
  }

  Slot get(int index) {
    return array[index];
  }

  /** Returns these slots and one more. Only the latest moment of a signal may be extended. */
  Slots with(Slot slot) {
    Slot[] room = length < array.length ? array : Arrays.copyOf(array, 2 * length + 1);
    room[length] = slot;
    return new Slots(room, length + 1, open + 1);
  }

  /** Returns these slots after one of them was closed. */
  Slots lessOne() {
    if (2 * (open - 1) > length) {
      return new Slots(array, length, open - 1);
    }
    Slot[] kept = new Slot[open - 1];
    for (int i = 0, count = 0; i < length; i++) {
      if (array[i].isListed) {
        kept[count++] = array[i];
      }
    }
    return new Slots(kept, kept.length, kept.length);
  }
}
