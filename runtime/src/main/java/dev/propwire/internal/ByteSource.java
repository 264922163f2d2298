package dev.propwire.internal;

import dev.propwire.Limits;
import dev.propwire.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The buffer under every reader: the caller's array, or a window on a stream. Fast paths look only
 * at bytes below {@link #limit}; slow paths call {@link #fill}. One thread uses an instance.
 */
public class ByteSource {
  /** The most that is allocated for a collection on the word of the input alone. */
  private static final int MAX_TRUSTED_COUNT = 1024;

  private static final byte[] NOTHING = {};

  /** Lists of ids are often empty, and an empty array can be shared. */
  public static final int[] NO_INTS = {};

  /** The input at hand, from {@link #pos} to {@link #limit}. {@link #fill} may change all three. */
  public byte[] buf = NOTHING;

  public int pos;
  public int limit;

  public final Limits limits;
  public final int maxStringBytes;
  protected int depth;
  private final int maxDepth;
  private long offsetOfBuf;
  private long pinned = -1;
  private @Nullable InputStream stream;
  private boolean readsAhead;
  private @Nullable Scratch scratch;

  public ByteSource(Limits limits) {
    this.limits = limits;
    this.maxDepth = limits.maxDepth();
    this.maxStringBytes = limits.maxStringBytes();
  }

  /** Reads from a range of an array, which is not changed. */
  public final void open(byte[] bytes, int from, int to) {
    buf = bytes;
    pos = from;
    limit = to;
    offsetOfBuf = -from;
  }

  /** Reads from a stream; unless {@code readAhead}, never a byte more than is asked for. */
  public final void open(InputStream in, boolean readAhead) {
    open(scratch().bytes(), 0, 0);
    stream = in;
    readsAhead = readAhead;
  }

  /**
   * Reads ahead from a stream through a buffer that is not the pool's. A source that only ever
   * keeps a few bytes at hand then borrows nothing, and needs no {@link #release}.
   */
  final void open(InputStream in, byte[] window) {
    open(window, 0, 0);
    stream = in;
    readsAhead = true;
  }

  /** Returns all unread input as a stream, for a subclass that reopens itself on a filter of it. */
  protected final InputStream unread() {
    return Encodings.rejoin(Arrays.copyOfRange(buf, pos, limit), stream);
  }

  public final Scratch scratch() {
    Scratch borrowed = scratch;
    if (borrowed == null) {
      scratch = borrowed = Scratch.borrow();
    }
    return borrowed;
  }

  /** Returns the buffers to the pool. The reader is unusable afterwards. */
  public final void release() {
    if (scratch != null) {
      scratch.giveBack();
      scratch = null;
    }
  }

  /** Returns the number of input bytes before {@link #pos}. */
  public final long offset() {
    return offsetOfBuf + pos;
  }

  /** Returns the index in {@link #buf} of an offset that is still at hand. */
  protected final int indexOf(long offset) {
    return (int) (offset - offsetOfBuf);
  }

  /** Keeps all input from here on at hand, until {@link #rewind} or {@link #takePinned}. */
  public final void pin() {
    pinned = offset();
  }

  /** Returns the input that was read since {@link #pin}. */
  public final byte[] takePinned() {
    int from = indexOf(pinned);
    pinned = -1;
    return Arrays.copyOfRange(buf, from, pos);
  }

  protected final void rewind() {
    pos = indexOf(pinned);
    pinned = -1;
  }

  /**
   * Returns whether {@code count} bytes are at hand from {@link #pos}, after fetching them if need
   * be.
   */
  public final boolean fill(int count) {
    return limit - pos >= count || fetch(count);
  }

  private boolean fetch(int count) {
    if (stream == null) {
      return false;
    }
    try {
      while (limit - pos < count) {
        if (limit == buf.length) {
          makeRoom();
        }
        int room = buf.length - limit;
        int got =
            stream.read(buf, limit, readsAhead ? room : Math.min(room, count - (limit - pos)));
        if (got < 0) {
          stream = null;
          return false;
        }
        limit += got;
      }
      return true;
    } catch (IOException e) {
      throw Failure.io(e);
    }
  }

  /**
   * Drops what has been read. The buffer grows only when it is half full of bytes that really came.
   */
  private void makeRoom() {
    int keep = pinned < 0 ? pos : indexOf(pinned);
    int kept = limit - keep;
    dropping(offsetOfBuf + keep);
    if (kept <= buf.length / 2) {
      System.arraycopy(buf, keep, buf, 0, kept);
    } else if (buf.length < ByteSink.MAX_ARRAY) {
      buf = scratch().grow(buf, keep, kept, ByteSink.doubled(buf.length));
    } else {
      throw new Failure("is too large to hold in memory");
    }
    offsetOfBuf += keep;
    pos -= keep;
    limit = kept;
  }

  /** Tells a subclass that the input before {@code offset} is about to go. */
  protected void dropping(long offset) {}

  /** Gives {@code failure} the position at {@code offset}, unless it has one. */
  public Failure locate(Failure failure, long offset) {
    return failure.at(offset);
  }

  /** Returns a failure at the current position. */
  public final Failure fail(String problem) {
    return locate(new Failure(problem), offset());
  }

  /** Makes sure that {@code count} bytes of binary input are at hand, and returns {@link #buf}. */
  public final byte[] require(int count) {
    return limit - pos >= count ? buf : fetchRequired(count);
  }

  private byte[] fetchRequired(int count) {
    if (!fetch(count)) {
      int left = limit - pos;
      throw fail(
          left == 0
              ? "is cut short: the input ends here"
              : "needs " + count + " bytes, but only " + left + " remain");
    }
    return buf;
  }

  /**
   * Makes sure that a string or byte array of the claimed, unsigned length is allowed and at hand.
   */
  public final int requireClaimed(long length) {
    return length >= 0 && length <= limit - pos && length <= maxStringBytes
        ? (int) length
        : fetchClaimed(length);
  }

  private int fetchClaimed(long length) {
    if (length < 0 || length > maxStringBytes) {
      throw fail(
          "declares "
              + Long.toUnsignedString(length)
              + " bytes, more than the limit of "
              + maxStringBytes);
    }
    if (!fill((int) length)) {
      throw fail("declares " + length + " bytes, but only " + (limit - pos) + " remain");
    }
    return (int) length;
  }

  /** Takes {@code length} bytes that are at hand. */
  public final byte[] takeBytes(int length) {
    pos += length;
    return Arrays.copyOfRange(buf, pos - length, pos);
  }

  /** Takes {@code length} bytes of UTF-8 that are at hand. */
  public final String takeUtf8(int length, boolean allowSurrogates) {
    int from = pos;
    if (Utf8.isAscii(buf, from, from + length)) {
      pos = from + length;
      return Utf8.ascii(buf, from, length);
    }
    return takeNonAscii(length, allowSurrogates);
  }

  private String takeNonAscii(int length, boolean allowSurrogates) {
    char[] chars = scratch().chars(length + 8);
    int count = Utf8.decode(buf, pos, pos + length, chars, allowSurrogates);
    if (count < 0) {
      pos = ~count;
      throw fail("holds text that is not UTF-8");
    }
    pos += length;
    return new String(chars, 0, count);
  }

  /** Returns how many slots to allocate for a collection that claims {@code count} items. */
  public static int capacityFor(int count) {
    return Math.min(count, MAX_TRUSTED_COUNT);
  }

  /** Returns the next capacity of a full array that is to reach {@code size}. */
  public static int grown(int length, int size) {
    return (int) Math.min(2L * length, size);
  }

  /** Counts one more level of nesting, and fails beyond the limit. */
  public final void enter() {
    if (++depth > maxDepth) {
      throw locate(Failure.tooDeep(maxDepth), offset());
    }
  }

  /** Returns whether {@link #enter} would pass, for a container that holds no others. */
  public final boolean canEnter() {
    return depth < maxDepth;
  }

  public final void leave() {
    depth--;
  }

  /** Forgets the levels that a failed read had entered. */
  public final void leaveAll() {
    depth = 0;
  }

  /** Returns the limits for a document that is embedded here. */
  public final Limits limitsWithin() {
    return limits.withMaxDepth(Math.max(1, maxDepth - depth));
  }

  /** Returns the bytes of a big number, and fails if they are more than the limit. */
  public final byte[] requireShortNumber(byte[] bytes) {
    if (bytes.length > limits.maxNumberLength()) {
      throw fail(
          "has a number of "
              + bytes.length
              + " bytes, more than the limit of "
              + limits.maxNumberLength());
    }
    return bytes;
  }

  /** Returns whether another value follows in a sequence of them. */
  public boolean hasNext() {
    return fill(1);
  }

  /** Fails unless the input ends here. */
  public void expectEnd() {
    if (fill(1)) {
      throw fail("is followed by more data");
    }
  }
}
