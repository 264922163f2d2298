package dev.propwire.format;

import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.json.JsonReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the elements of a top-level JSON array, one for each advance. */
final class JsonElements<T> implements Spliterator<@Nullable T> {
  private final JsonReader in;
  private final Codec<T> codec;
  private boolean more;
  private boolean afterComma;
  private boolean inElement;
  private long index;

  JsonElements(JsonReader in, Codec<T> codec) {
    this.in = in;
    this.codec = codec;
    in.detectEncoding();
    more = in.beginArray() != 0;
    if (!more) {
      in.expectEnd();
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super @Nullable T> action) {
    if (inElement) {
      throw new IllegalStateException(ValueReader.FAILED_HALFWAY);
    }
    T element;
    try {
      if (!advance()) {
        return false;
      }
      inElement = true;
      element = readElement();
      inElement = false;
    } catch (RuntimeException | StackOverflowError e) {
      try {
        SerializationException failure = Format.readFailure(e, in);
        more = false;
        throw failure;
      } catch (IOException io) {
        throw new UncheckedIOException(io);
      }
    }
    action.accept(element);
    return true;
  }

  /**
   * Looks for the comma only when the next element is wanted, so that each is delivered as soon as
   * it is whole. It can go on after a time-out at any point.
   */
  private boolean advance() {
    if (!more || index == 0) {
      return more;
    }
    if (in.hasNext() && !afterComma && in.buf[in.pos] == ',') {
      in.pos++;
      afterComma = true;
    }
    more = afterComma ? in.itemAfterComma() : in.nextItem();
    afterComma = false;
    if (!more) {
      in.expectEnd();
    }
    return more;
  }

  private @Nullable T readElement() {
    try {
      return codec.read(in);
    } catch (RuntimeException e) {
      throw Failure.inIndex(e, index);
    } finally {
      index++;
    }
  }

  /** Never splits, as that would read a batch into memory. */
  @Override
  public @Nullable Spliterator<@Nullable T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }
}
