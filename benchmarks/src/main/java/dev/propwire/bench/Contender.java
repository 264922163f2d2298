package dev.propwire.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One library and format, prepared for one model class. Only the two methods are timed. */
interface Contender<T> {
  @Nullable T read(byte[] bytes) throws IOException;

  /** Returns a fresh array, with nulls written. */
  byte[] write(T value) throws IOException;
}
