package dev.propwire.blackbox;

import dev.propwire.format.Format;
import dev.propwire.meta.Serializer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A stream that yields one byte for each call, so that every token crosses a refill. */
final class Trickle extends ByteArrayInputStream {
  Trickle(byte[] bytes) {
    super(bytes);
  }

  static <T> T read(Format format, Serializer<T> serializer, byte[] bytes) {
    try {
      return format.read(serializer, new Trickle(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized int read(byte[] into, int from, int length) {
    return super.read(into, from, Math.min(length, 1));
  }

  @Override
  public synchronized int available() {
    return 0;
  }
}
