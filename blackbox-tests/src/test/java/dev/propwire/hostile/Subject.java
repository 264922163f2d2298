package dev.propwire.hostile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.SerializationException;
import dev.propwire.format.Format;
import dev.propwire.meta.Serializer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A format and a type, and what must hold for any bytes that are read with them. */
record Subject<T>(Parser parser, Format format, Serializer<T> serializer, T sample) {
  /** Returns good input, which the damage starts from. */
  byte[] seed() {
    return format.write(serializer, sample);
  }

  /**
   * Reads the bytes whole, and from a stream that yields {@code step} at a time. Both must give the
   * same value, or the same clean error. Returns whether they gave a value.
   */
  boolean check(byte[] bytes, int step) {
    T value;
    try {
      value = format.read(serializer, bytes);
    } catch (SerializationException e) {
      assertClean(e);
      try {
        read(bytes, step);
      } catch (SerializationException split) {
        assertThat(split).hasMessageThat().isEqualTo(e.getMessage());
        return false;
      }
      throw new AssertionError("only the array was refused", e);
    }
    byte[] written = written(value);
    assertWithMessage("the value from a stream")
        .that(written(read(bytes, step)))
        .isEqualTo(written);
    if (written != null) {
      T again = format.read(serializer, written);
      if (parser != Parser.QT_STREAM && parser != Parser.INI) { // Those two normalise some values.
        assertWithMessage("the value, stored again").that(written(again)).isEqualTo(written);
      }
    }
    return true;
  }

  /** The types here run no code that throws, so a cause could only be a fault of the reader. */
  static void assertClean(SerializationException e) {
    if (e.getCause() != null || e.offset() < 0 || !e.path().startsWith("$")) {
      throw new AssertionError("not a clean refusal", e);
    }
  }

  /** Returns the value's bytes, or null if the format cannot write what it has read. */
  private byte[] written(T value) {
    try {
      return format.write(serializer, value);
    } catch (SerializationException e) {
      if (e.getCause() != null) {
        throw e;
      }
      return null;
    }
  }

  private T read(byte[] bytes, int step) {
    InputStream in =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int from, int length) {
            return super.read(into, from, Math.min(length, step));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try {
      return format.read(serializer, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return parser + " " + parser.formats.indexOf(format) + ", " + serializer.name();
  }
}
