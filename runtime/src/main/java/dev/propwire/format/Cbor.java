package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.cbor.CborReader;
import dev.propwire.internal.cbor.CborWriter;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Options;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * CBOR (RFC 8949): binary, and keyed like {@link Json}, whose rules for keys and conversions it
 * shares. Old data opens after properties are added, removed or reordered.
 */
public final class Cbor extends Format {
  /**
   * Writes what Qt's {@code QCborValue} would, and reads any well-formed CBOR that Java has values
   * for.
   */
  public static final Cbor DEFAULT = new Cbor(Limits.DEFAULT, 0);

  private final int options;

  private Cbor(Limits limits, int options) {
    super(limits);
    this.options = options;
  }

  @Override
  public Cbor limits(Limits limits) {
    return new Cbor(limits, options);
  }

  /** Works as {@link Json#omitNulls()}. */
  public Cbor omitNulls() {
    return new Cbor(limits, options | Options.OMIT_NULLS);
  }

  /** Works as {@link Json#omitDefaults()}. */
  public Cbor omitDefaults() {
    return new Cbor(limits, options | Options.OMIT_DEFAULTS);
  }

  /**
   * Works as {@link Json#strict()}, and writes only what RFC 8949 allows: a value that does not fit
   * its tag, such as a local date-time, is plain text.
   */
  public Cbor strict() {
    return new Cbor(limits, (options | Options.STRICT) & ~Options.IGNORE_UNKNOWN_KEYS);
  }

  /** Works as {@link Json#ignoreUnknownKeys()}. */
  public Cbor ignoreUnknownKeys() {
    return new Cbor(limits, options | Options.IGNORE_UNKNOWN_KEYS);
  }

  /**
   * Returns a reader of a CBOR sequence (RFC 8742). It never waits for, or takes, a byte beyond the
   * value that it is asked for. For speed, pass a buffered stream.
   */
  public ValueReader reader(InputStream stream) {
    return new ValueReader(this, stream, false);
  }

  /** Returns a writer of a CBOR sequence. */
  public ValueWriter writer(OutputStream stream) {
    return new ValueWriter(this, stream, false);
  }

  @Override
  ByteSink newWriter() {
    return new CborWriter(limits, options);
  }

  @Override
  <T> void encode(ByteSink out, Codec<T> codec, @Nullable T value) {
    codec.write((CborWriter) out, value);
  }

  @Override
  ByteSource newReader() {
    return new CborReader(limits, options);
  }

  @Override
  <T> @Nullable T decode(ByteSource in, Codec<T> codec) {
    return codec.read((CborReader) in);
  }
}
