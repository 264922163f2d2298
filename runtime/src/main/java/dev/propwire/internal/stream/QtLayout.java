package dev.propwire.internal.stream;

/** The settings of a QDataStream, which both ends agree on outside the stream. */
public record QtLayout(
    int version, boolean littleEndian, boolean singlePrecision, boolean optionalTail) {
  /** Qt 4.6: the precision setting starts to apply. */
  public static final int QT_4_6 = 12;

  /** Qt 5.0: 64-bit dates, new type ids, and date-times in UTC for this version alone. */
  public static final int QT_5_0 = 13;

  /** Qt 5.2: date-times keep their offset or zone. */
  public static final int QT_5_2 = 15;

  /** Qt 6.0: new type ids. */
  public static final int QT_6_0 = 20;

  /** Qt 6.7: a size may be extended to 64 bits. */
  static final int QT_6_7 = 22;

  /** The size of a null string or byte array. */
  static final long NULL_SIZE = 0xFFFF_FFFFL;

  /** Returns whether a float or, if {@code isDouble}, a double takes eight bytes. */
  boolean isWide(boolean isDouble) {
    return version < QT_4_6 ? isDouble : !singlePrecision;
  }
}
