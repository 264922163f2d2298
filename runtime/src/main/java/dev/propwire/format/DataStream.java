package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.Revisions;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.TypeRegistry;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The positional binary formats: properties in order, without keys. {@link #DEFAULT} is Propwire's
 * own; the others are the bytes of {@code out << a << b} on a QDataStream.
 */
public final class DataStream extends Format {
  private static final int OLDEST_QT_VERSION = 7;

  /**
   * Propwire's own layout: the fastest and smallest, and lossless. Its header holds a fingerprint
   * of the type's keys, order and types, so data of another shape is refused. Enum constants and
   * subtypes may be added later; so may properties that have {@code @Property(since)}. Use {@link
   * Cbor} for data that must outlive other changes.
   */
  public static final DataStream DEFAULT =
      new DataStream(Limits.DEFAULT, null, UserTypes.NONE, Revisions.LATEST);

  /** A QDataStream of version 20, {@code Qt_6_0}. */
  public static final DataStream QT_6 = qt(20);

  /** A QDataStream of version 19, {@code Qt_5_15}. */
  public static final DataStream QT_5 = qt(19);

  private final @Nullable QtLayout layout;
  private final UserTypes types;
  private final int revision;

  private DataStream(Limits limits, @Nullable QtLayout layout, UserTypes types, int revision) {
    super(limits);
    this.layout = layout;
    this.types = types;
    this.revision = revision;
  }

  /**
   * Returns a QDataStream of this version, big-endian and with double precision, as Qt's defaults
   * are.
   *
   * @throws IllegalArgumentException for a version below 7, which is Qt 4.0
   */
  public static DataStream qt(int version) {
    if (version < OLDEST_QT_VERSION) {
      throw new IllegalArgumentException(
          "Stream version "
              + version
              + " is older than Qt 4. Use 7 or later: 19 is Qt 5.15, and 20 is Qt 6.0.");
    }
    return new DataStream(
        Limits.DEFAULT,
        new QtLayout(version, false, false, false),
        UserTypes.NONE,
        Revisions.LATEST);
  }

  @Override
  public DataStream limits(Limits limits) {
    return new DataStream(limits, layout, types, revision);
  }

  /**
   * Matches {@code setByteOrder(QDataStream::LittleEndian)}.
   *
   * @throws IllegalStateException on {@link #DEFAULT}, whose layout is fixed
   */
  public DataStream littleEndian() {
    return with(true, false, false);
  }

  /**
   * Matches {@code setFloatingPointPrecision(QDataStream::SinglePrecision)}: floats and doubles
   * both take four bytes.
   *
   * @throws IllegalStateException on {@link #DEFAULT}, whose layout is fixed
   */
  public DataStream singlePrecision() {
    return with(false, true, false);
  }

  /**
   * Lets the input end between two properties, as an older sender's message does. The rest then
   * count as missing keys. Within a list or map the input must still be whole.
   *
   * @throws IllegalStateException on {@link #DEFAULT}, whose layout is fixed
   */
  public DataStream optionalTail() {
    return with(false, false, true);
  }

  /**
   * Writes only the properties whose {@code @Property(since)} is at most {@code revision}. A Qt
   * stream also reads only those, and the others count as missing keys. {@link #DEFAULT} reads
   * every revision anyway. Without this option, a stream has all properties.
   *
   * @throws IllegalArgumentException for a negative revision
   */
  public DataStream revision(int revision) {
    if (revision < 0) {
      throw new IllegalArgumentException(
          "Revision " + revision + " is negative. Use 0 for the properties that have no since.");
    }
    return new DataStream(limits, layout, types, revision);
  }

  private DataStream with(boolean littleEndian, boolean singlePrecision, boolean optionalTail) {
    if (layout == null) {
      throw new IllegalStateException(
          "This option is for Qt's layouts. Start from QT_6, QT_5 or qt(version).");
    }
    return new DataStream(
        limits,
        new QtLayout(
            layout.version(),
            layout.littleEndian() || littleEndian,
            layout.singlePrecision() || singlePrecision,
            layout.optionalTail() || optionalTail),
        types,
        revision);
  }

  /** Names the user types that variants in the input may hold. */
  public DataStream types(TypeRegistry registry) {
    return new DataStream(
        limits, layout, new UserTypes(MetaInternals.codecsOf(registry)), revision);
  }

  /**
   * Returns a reader of the values in {@code stream}. It never waits for, or takes, a byte beyond
   * the value that it is asked for, so another reader can go on from there. For speed, pass a
   * buffered stream.
   */
  public ValueReader reader(InputStream stream) {
    return new ValueReader(this, stream, false);
  }

  /** Returns a writer of one value after another. */
  public ValueWriter writer(OutputStream stream) {
    return new ValueWriter(this, stream, false);
  }

  @Override
  ByteSink newWriter() {
    return new StreamWriter(limits, layout);
  }

  @Override
  <T> void encode(ByteSink sink, Codec<T> codec, @Nullable T value) {
    StreamWriter out = (StreamWriter) sink;
    out.revision = revision;
    if (layout == null) {
      out.writeHeader(codec.revisions().nameIn(revision).shape);
    }
    codec.write(out, value);
  }

  @Override
  ByteSource newReader() {
    return new StreamReader(limits, layout, types);
  }

  @Override
  <T> @Nullable T decode(ByteSource source, Codec<T> codec) {
    StreamReader in = (StreamReader) source;
    if (in.qt != null) {
      in.qt.beginValue();
      in.revision = revision;
    } else if (!in.takeRevision(codec.revisions(), in.readHeader())) {
      throw StreamReader.otherShape(codec.name()).at(in.offset() - Long.BYTES);
    }
    return codec.read(in);
  }
}
