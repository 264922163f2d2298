package dev.propwire.format;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.internal.AtomicFiles;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.meta.MetaInternals;
import dev.propwire.meta.Serializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into bytes and back. A format is immutable and thread-safe; each option returns a
 * new one. It never closes a stream that it is given.
 *
 * <p>Data that does not fit, read or written, gives a {@link SerializationException}. A null is a
 * value like any other: reading gives null only where the input holds one.
 *
 * <p>A later release may add a format, so give a switch over them a default.
 */
public abstract sealed class Format permits Json, DataStream, Cbor, Xml, Ini {
  final Limits limits;

  Format(Limits limits) {
    this.limits = Objects.requireNonNull(limits, "limits");
  }

  /** Returns this format with other limits. */
  public abstract Format limits(Limits limits);

  abstract ByteSink newWriter();

  abstract <T> void encode(ByteSink out, Codec<T> codec, @Nullable T value);

  abstract ByteSource newReader();

  /** Looks at the start of the input, before the first value. */
  void begin(ByteSource in) {}

  abstract <T> @Nullable T decode(ByteSource in, Codec<T> codec);

  /** Returns {@code value} in this format. */
  public <T> byte[] write(Serializer<T> serializer, @Nullable T value) {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    ByteSink out = newWriter();
    try {
      encode(out, codec, value);
      return out.toByteArray();
    } catch (RuntimeException | StackOverflowError e) {
      throw Failure.of(e).toException();
    } finally {
      out.release();
    }
  }

  /**
   * Writes {@code value} to {@code stream}, which it does not flush. After a failure the stream may
   * hold a part of the value.
   */
  public <T> void write(Serializer<T> serializer, @Nullable T value, OutputStream stream)
      throws IOException {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    Objects.requireNonNull(stream, "stream");
    ByteSink out = newWriter();
    try {
      out.drainInto(stream);
      encode(out, codec, value);
      out.drain();
    } catch (RuntimeException | StackOverflowError e) {
      Failure failure = Failure.of(e);
      failure.rethrowIo();
      throw failure.toException();
    } finally {
      out.release();
    }
  }

  /**
   * Writes {@code value} to a file, atomically: after a failure or a crash the old file is still
   * there, whole. The file keeps its owner and permissions, and a symbolic link is followed. If
   * only writing in place can keep the owner, a crash may leave a part. A pipe, a device or an open
   * descriptor such as {@code /dev/stdout} is written to, never replaced.
   */
  public final <T> void write(Serializer<T> serializer, @Nullable T value, Path file)
      throws IOException {
    AtomicFiles.replace(file, stream -> write(serializer, value, stream));
  }

  /** Reads the one value in {@code bytes}. Data after it is an error. */
  public final <T> @Nullable T read(Serializer<T> serializer, byte[] bytes) {
    return read(serializer, bytes, 0, bytes.length);
  }

  /**
   * Reads the one value in the remaining bytes of {@code buffer}, and on success moves its position
   * to the limit.
   */
  @SuppressWarnings("ByteBufferBackingArray") // The offset is added.
  public final <T> @Nullable T read(Serializer<T> serializer, ByteBuffer buffer) {
    T value;
    if (buffer.hasArray()) {
      value =
          read(
              serializer,
              buffer.array(),
              buffer.arrayOffset() + buffer.position(),
              buffer.arrayOffset() + buffer.limit());
    } else {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(buffer.position(), bytes);
      value = read(serializer, bytes);
    }
    buffer.position(buffer.limit());
    return value;
  }

  private <T> @Nullable T read(Serializer<T> serializer, byte[] bytes, int from, int to) {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    ByteSource in = newReader();
    try {
      in.open(bytes, from, to);
      return readWhole(in, codec);
    } catch (RuntimeException | StackOverflowError e) {
      throw located(e, in).toException();
    } finally {
      in.release();
    }
  }

  /** Reads the one value in {@code stream}, up to its end. Data after the value is an error. */
  public final <T> @Nullable T read(Serializer<T> serializer, InputStream stream)
      throws IOException {
    Codec<T> codec = MetaInternals.codecOf(serializer);
    Objects.requireNonNull(stream, "stream");
    ByteSource in = newReader();
    try {
      in.open(stream, true);
      return readWhole(in, codec);
    } catch (RuntimeException | StackOverflowError e) {
      throw readFailure(e, in);
    } finally {
      in.release();
    }
  }

  /** Reads the one value in a file. */
  public final <T> @Nullable T read(Serializer<T> serializer, Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(serializer, stream);
    }
  }

  private <T> @Nullable T readWhole(ByteSource in, Codec<T> codec) {
    begin(in);
    T value = decode(in, codec);
    in.expectEnd();
    return value;
  }

  /** Returns {@code e} as a failure that has a position, if only the one where reading stopped. */
  private static Failure located(Throwable e, ByteSource in) {
    return in.locate(Failure.of(e), in.offset());
  }

  /** Returns the exception for a failed read from a stream, or throws the stream's own. */
  static SerializationException readFailure(Throwable e, ByteSource in) throws IOException {
    Failure failure = located(e, in);
    failure.rethrowIo();
    return failure.toException();
  }
}
