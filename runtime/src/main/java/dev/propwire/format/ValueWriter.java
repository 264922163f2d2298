package dev.propwire.format;

import dev.propwire.SerializationException;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one value after another to a stream, on one thread at a time. It holds nothing back
 * between calls.
 */
public final class ValueWriter implements Closeable, Flushable {
  private final Format format;
  private final OutputStream stream;
  private final boolean endsLines;

  ValueWriter(Format format, OutputStream stream, boolean endsLines) {
    this.format = format;
    this.stream = Objects.requireNonNull(stream, "stream");
    this.endsLines = endsLines;
  }

  /**
   * Writes a value, in one call to the stream.
   *
   * @throws SerializationException if the value cannot be stored; nothing is written then
   */
  public <T> void write(Serializer<T> serializer, @Nullable T value) throws IOException {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    ByteSink out = format.newWriter();
    try {
      try {
        format.encode(out, codec, value);
        if (endsLines) {
          out.put('\n');
        }
      } catch (RuntimeException | StackOverflowError e) {
        throw Failure.of(e).toException();
      }
      stream.write(out.buf, 0, out.pos);
    } finally {
      out.release();
    }
  }

  /** Flushes the stream. */
  @Override
  public void flush() throws IOException {
    stream.flush();
  }

  /** Closes the stream. A writer whose stream stays in use need not be closed. */
  @Override
  public void close() throws IOException {
    stream.close();
  }
}
