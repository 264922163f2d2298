package dev.propwire.signal;

import org.jspecify.annotations.Nullable;

/** A signal that waits its turn in a {@link Cascade}. */
final class Emission {
  final Dispatcher<?> signal;

  /** The emission whose slots made this one. */
  final @Nullable Emission cause;

  Slots slots;

  /** Whether it goes out even if the value ends as it began. */
  boolean isForced;

  /** Whether it stands for several changes, which may cancel each other. */
  boolean isMerged;

  /** How often it was sent to the back, as an echo. */
  short delays;

  /** The next emission of the same signal, if that was made while this one waited. */
  @Nullable Emission successor;

  /**
   * The only slot, while this is a plain change to a primitive, which can go out by a short way and
   * be used again.
   */
  @Nullable Slot loneSlot;

  /**
   * Says whether the two objects hold the values, or else the bits do, as in {@link
   * PropertyValues}.
   */
  private byte type = PropertyValues.REFERENCE;

  private @Nullable Object previous;
  private @Nullable Object current;
  private long previousBits;
  private long currentBits;

  Emission(
      Dispatcher<?> signal,
      @Nullable Emission cause,
      Slots slots,
      @Nullable Object previous,
      @Nullable Object current,
      boolean isForced) {
    this.signal = signal;
    this.cause = cause;
    this.slots = slots;
    this.previous = previous;
    this.current = current;
    this.isForced = isForced;
  }

  @Nullable Object previous() {
    return type == PropertyValues.REFERENCE ? previous : PropertyValues.box(type, previousBits);
  }

  @Nullable Object current() {
    return type == PropertyValues.REFERENCE ? current : PropertyValues.box(type, currentBits);
  }

  /** Calls the slots. */
  void send() {
    Slot lone = loneSlot;
    if (lone
        != null) { // Whatever it makes the signal emit waits in the wave, so the signal need not
      // know of this.
      lone.call(null, PropertyValues.box(type, currentBits));
    } else {
      signal.send(slots, previous(), current(), isForced);
    }
  }

  /**
   * Makes this stand for several changes, which together lead from {@code first} to {@code last}.
   */
  void merge(@Nullable Object first, @Nullable Object last) {
    previous = first;
    current = last;
    type = PropertyValues.REFERENCE;
    isMerged = true;
    loneSlot = null;
  }

  void setBits(int type, long previous, long current) {
    this.type = (byte) type;
    previousBits = previous;
    currentBits = current;
  }
}
