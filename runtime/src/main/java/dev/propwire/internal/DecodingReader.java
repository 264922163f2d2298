package dev.propwire.internal;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a source as text, without a byte order mark. It delivers all the good text before it
 * fails, so the caller knows where.
 */
public final class DecodingReader extends Reader {
  private final ByteSource in;
  private final CharsetDecoder decoder;
  private final CharBuffer chars = CharBuffer.allocate(2048).flip();
  private boolean begun;

  public DecodingReader(ByteSource in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  /**
   * Fills {@code out} as far as it can, so that the caller cannot tell how a stream split the
   * bytes.
   */
  @Override
  public int read(char[] out, int at, int length) {
    int count = 0;
    while (count < length && (chars.hasRemaining() || decode(count == 0))) {
      int part = Math.min(length - count, chars.remaining());
      chars.get(out, at + count, part);
      count += part;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Returns whole characters as soon as there are any, and none at the end. */
  String readSome() {
    String text = decode(true) ? chars.toString() : "";
    chars.position(chars.limit());
    return text;
  }

  /** Returns whether there are more characters. Bad bytes are their end, unless {@code mayFail}. */
  private boolean decode(boolean mayFail) {
    for (int needed = 1; !chars.hasRemaining(); needed = in.limit - in.pos + 1) {
      boolean more = in.fill(needed);
      if (!more && in.pos == in.limit) {
        return false;
      }

      ByteBuffer bytes = ByteBuffer.wrap(in.buf, in.pos, in.limit - in.pos);
      CoderResult result = decoder.decode(bytes, chars.clear(), false);
      chars.flip();
      in.pos = bytes.position();
      if ((result.isError() || !more) && !chars.hasRemaining()) {
        if (!mayFail) {
          return false;
        }
        throw new Failure(
            decoder.charset().equals(StandardCharsets.UTF_8)
                ? Encodings.notUtf8(in.buf[in.pos])
                : "is not valid " + decoder.charset() + " text");
      } else if (!begun && chars.hasRemaining()) {
        begun = true;
        chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
      }
    }
    return true;
  }

  @Override
  public void close() {}
}
