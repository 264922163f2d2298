package dev.propwire.internal;

import dev.propwire.Limits;
import dev.propwire.internal.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The buffer under every writer. It grows to hold the whole output or, given a stream, drains into
 * that. One instance serves one call on one thread.
 */
public class ByteSink {
  static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** The output that is not yet drained, up to {@link #pos}. {@link #reserve} may replace it. */
  public byte[] buf;

  public int pos;

  protected final Scratch scratch = Scratch.borrow();
  protected final Limits limits;
  private final int maxDepth;
  private int depth;
  private @Nullable OutputStream stream;

  public ByteSink(Limits limits) {
    this.limits = limits;
    this.maxDepth = limits.maxDepth();
    this.buf = scratch.bytes();
  }

  static int doubled(int length) {
    return (int) Math.min(2L * length, MAX_ARRAY);
  }

  /** Sends the output to {@code stream} whenever the buffer is full. */
  public final void drainInto(OutputStream stream) {
    this.stream = stream;
  }

  /**
   * Makes room for {@code count} bytes at {@link #pos}, which it may move, and returns {@link
   * #buf}.
   */
  public final byte[] reserve(int count) {
    byte[] b = buf;
    return b.length - pos >= count ? b : makeRoom(count);
  }

  private byte[] makeRoom(int count) {
    if (stream != null) {
      drain();
    }
    long needed = (long) pos + count;
    if (needed > MAX_ARRAY || count < 0) {
      throw new Failure("is too large for a byte array; write it to a stream");
    }
    if (needed > buf.length) {
      buf = scratch.grow(buf, 0, pos, Math.max((int) needed, doubled(buf.length)));
    }
    return buf;
  }

  public final void put(int oneByte) {
    byte[] b = reserve(1);
    b[pos++] = (byte) oneByte;
  }

  public final void put(byte[] bytes) {
    byte[] b = reserve(bytes.length);
    System.arraycopy(bytes, 0, b, pos, bytes.length);
    pos += bytes.length;
  }

  /** Counts one more level of nesting, and fails beyond the limit. */
  public final void enter() {
    if (++depth > maxDepth) {
      throw Failure.cyclic(maxDepth);
    }
  }

  /** Returns whether {@link #enter} would pass, for a container that holds no others. */
  protected final boolean canEnter() {
    return depth < maxDepth;
  }

  public final void leave() {
    depth--;
  }

  /** Fails unless a collection gave as many items as its size promised. */
  public static void checkSize(int promised, int written) {
    if (promised != written) {
      throw new Failure("changed while it was being written");
    }
  }

  /** Returns {@code text}, and fails if UTF-8 cannot hold it. */
  public static String requireUnicode(String text) {
    if (Utf8.indexOfLoneSurrogate(text, 0) >= 0) {
      throw notUnicode();
    }
    return text;
  }

  protected static Failure notUnicode() {
    return new Failure("holds half of a surrogate pair, which UTF-8 cannot encode");
  }

  /** Returns the limits for a document that is embedded here. */
  public final Limits limitsWithin() {
    return limits.withMaxDepth(Math.max(1, maxDepth - depth));
  }

  /** Writes what is buffered to the stream. */
  public final void drain() {
    try {
      Objects.requireNonNull(stream).write(buf, 0, pos);
      pos = 0;
    } catch (IOException e) {
      throw Failure.io(e);
    }
  }

  public final byte[] toByteArray() {
    return Arrays.copyOf(buf, pos);
  }

  /** Returns the buffers to the pool. The writer is unusable afterwards. */
  public final void release() {
    scratch.giveBack();
  }
}
