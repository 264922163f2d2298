package dev.propwire.internal.cbor;

/**
 * The first byte of an item: a major type in the top three bits, and what its argument is in the
 * rest.
 */
final class Head {
  static final int UNSIGNED = 0x00;
  static final int NEGATIVE = 0x20;
  static final int BYTES = 0x40;
  static final int TEXT = 0x60;
  static final int ARRAY = 0x80;
  static final int MAP = 0xA0;
  static final int TAG = 0xC0;
  static final int SIMPLE = 0xE0;
  static final int MAJOR_MASK = 0xE0;

  /** From this on, the argument follows in 1, 2, 4 or 8 bytes. */
  static final int ONE_BYTE = 24;

  static final int INDEFINITE = 31;

  static final int FALSE = 0xF4;
  static final int TRUE = 0xF5;
  static final int NULL = 0xF6;
  static final int UNDEFINED = 0xF7;
  static final int HALF = 0xF9;
  static final int FLOAT = 0xFA;
  static final int DOUBLE = 0xFB;
  static final int BREAK = 0xFF;

  static final int TAG_DATE_TIME = 0;
  static final int TAG_EPOCH = 1;
  static final int TAG_BIGNUM = 2;
  static final int TAG_NEGATIVE_BIGNUM = 3;
  static final int TAG_DECIMAL = 4;
  static final int TAG_URI = 32;
  static final int TAG_UUID = 37;
  static final int TAG_EPOCH_DAYS = 100;
  static final int TAG_DATE = 1004;

  private Head() {}
}
