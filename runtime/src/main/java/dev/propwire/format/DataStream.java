package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import org.jspecify.annotations.Nullable;

/** The positional binary format: properties in order, without keys. */
public final class DataStream extends Format {
  /**
   * Propwire's own layout: the fastest and smallest, and lossless. Its header holds a fingerprint
   * of the type's keys, order and types, so data of another shape is refused. Enum constants and
   * subtypes may be added later; properties may not.
   */
  public static final DataStream DEFAULT = new DataStream(Limits.DEFAULT);

  private DataStream(Limits limits) {
    super(limits);
  }

  @Override
  public DataStream limits(Limits limits) {
    return new DataStream(limits);
  }

  @Override
  ByteSink newWriter() {
    return new StreamWriter(limits);
  }

  @Override
  <T> void encode(ByteSink sink, Codec<T> codec, @Nullable T value) {
    StreamWriter out = (StreamWriter) sink;
    out.writeHeader(codec.fingerprint());
    codec.write(out, value);
  }

  @Override
  ByteSource newReader() {
    return new StreamReader(limits);
  }

  @Override
  <T> @Nullable T decode(ByteSource source, Codec<T> codec) {
    StreamReader in = (StreamReader) source;
    if (!in.readHeader(codec.fingerprint())) {
      throw StreamReader.otherShape(codec.name()).at(in.offset() - Long.BYTES);
    }
    return codec.read(in);
  }
}
