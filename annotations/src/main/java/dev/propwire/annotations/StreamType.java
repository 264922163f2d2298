package dev.propwire.annotations;

/** The Qt types that {@link StreamAs} can name. */
public enum StreamType {
  /** {@code qint8}. */
  INT8,
  /** {@code qint16}. */
  INT16,
  /** {@code qint32}. */
  INT32,
  /** {@code qint64}. */
  INT64,
  /** {@code quint8}. */
  UINT8,
  /** {@code quint16}. */
  UINT16,
  /** {@code quint32}. */
  UINT32,
  /** {@code quint64}. Values above {@code Long.MAX_VALUE} need a {@code BigInteger}. */
  UINT64,
  /** A string as a {@code QByteArray} of UTF-8, in place of a {@code QString}. */
  UTF8,
  /** The type that the value has without {@link StreamAs}. */
  NATURAL,
  /**
   * A string as a {@code char *} of UTF-8, which ends in a zero byte. With a {@link
   * StreamAs#length}, it is a {@code char} array that is padded with zeros.
   */
  CSTRING,
  /** A {@code boolean[]} as a {@code QBitArray}. */
  BITS
}
