package dev.propwire.format;

import dev.propwire.SerializationException;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one value after another from a stream, on one thread at a time. */
public final class ValueReader implements Closeable {
  static final String FAILED_HALFWAY =
      "An earlier value failed halfway, so the start of the next is unknown";

  private final Format format;
  private final InputStream stream;
  private final boolean readsAhead;
  private final ByteSource in;
  private boolean begun;
  private @Nullable String unusable;

  ValueReader(Format format, InputStream stream, boolean readsAhead) {
    this.format = format;
    this.stream = Objects.requireNonNull(stream, "stream");
    this.readsAhead = readsAhead;
    this.in = format.newReader();
    in.open(stream, readsAhead);
  }

  /**
   * Waits until another value starts or the stream ends, and returns which. A binary reader puts
   * the byte that it saw back if the stream supports {@code mark}, and else keeps it for its own
   * next {@link #read}. After an {@code IOException} here, such as a time-out, the reader is still
   * usable.
   */
  public boolean hasNext() throws IOException {
    checkUsable();
    if (!readsAhead && in.pos == in.limit && stream.markSupported()) {
      stream.mark(1);
      boolean more = stream.read() >= 0;
      stream.reset();
      return more;
    }
    try {
      begin();
      return in.hasNext();
    } catch (Failure e) {
      throw Format.readFailure(e, in);
    }
  }

  /**
   * Reads the next value. Its errors count offsets from where this reader began. After a time-out
   * before the value starts, the reader is still usable.
   *
   * @throws SerializationException if the data does not fit, or the stream ends
   * @throws IllegalStateException if an earlier call failed within a value, as nothing marks where
   *     the next starts
   */
  public <T> @Nullable T read(Serializer<T> serializer) throws IOException {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    checkUsable();
    if (readsAhead) {
      hasNext(); // What stands between two values is part of neither.
    }
    long start = in.offset();
    try {
      begin();
      return format.decode(in, codec);
    } catch (RuntimeException | StackOverflowError e) {
      if (in.offset() != start) {
        unusable = FAILED_HALFWAY;
      }
      in.leaveAll();
      throw Format.readFailure(e, in);
    }
  }

  private void begin() {
    if (!begun) {
      format.begin(in);
      begun = true;
    }
  }

  private void checkUsable() {
    if (unusable != null) {
      throw new IllegalStateException(unusable);
    }
  }

  /** Closes the stream. A reader whose stream stays in use need not be closed. */
  @Override
  public void close() throws IOException {
    unusable = "The reader is closed";
    stream.close();
  }
}
