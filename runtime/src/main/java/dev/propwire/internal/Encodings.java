package dev.propwire.internal;

import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Recognises the Unicode encodings in which editors save text, and turns them into UTF-8. */
public final class Encodings {
  private Encodings() {}

  /**
   * Returns the encoding that the first four bytes show: by a byte order mark or, as all our text
   * formats open with an ASCII character, by where the zero bytes stand.
   */
  public static Charset detect(byte[] bytes, int from, int to) {
    int count = to - from;
    int head = (int) Words.getPartial(bytes, from, to);
    if (count >= 4 && (head == 0xFEFF || (head & ~0x7F) == 0)) {
      return Charset.forName("UTF-32LE");
    } else if (count >= 4 && (head == 0xFFFE0000 || (head & ~0x7F000000) == 0)) {
      return Charset.forName("UTF-32BE");
    } else if (count >= 2 && ((head & 0xFFFF) == 0xFEFF || (head & 0xFF80) == 0)) {
      return StandardCharsets.UTF_16LE;
    } else if (count >= 2 && ((head & 0xFFFF) == 0xFFFE || (head & 0x80FF) == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Returns the problem to report for a byte that is not UTF-8. */
  public static String notUtf8(int badByte) {
    return "is not UTF-8 at the byte 0x"
        + HexFormat.of().toHexDigits((byte) badByte)
        + "; the file may be in a legacy code page, so save it as UTF-8";
  }

  /**
   * Returns bytes that were read ahead, followed by the rest of their stream, which it never
   * closes.
   */
  static InputStream rejoin(byte[] head, @Nullable InputStream rest) {
    InputStream first = new ByteArrayInputStream(head);
    return rest == null
        ? first
        : new SequenceInputStream(
            first,
            new FilterInputStream(rest) {
              @Override
              public void close() {}
            });
  }

  /** Returns {@code in} recoded as UTF-8. Reading it throws {@link Failure} at malformed text. */
  public static InputStream toUtf8(InputStream in, Charset charset) {
    return new Recoder(in, charset);
  }

  private static final class Recoder extends InputStream {
    private final Reader reader;
    private final Charset charset;
    private final char[] chars = new char[1024];
    private final byte[] bytes = new byte[chars.length * 3 + 1];
    private int pos;
    private int limit;

    Recoder(InputStream in, Charset charset) {
      this.reader = new InputStreamReader(in, charset.newDecoder());
      this.charset = charset;
    }

    @Override
    public int read() throws IOException {
      return pos < limit || recode() ? bytes[pos++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] out, int at, int length) throws IOException {
      if (pos == limit && !recode()) {
        return -1;
      }
      int count = Math.min(length, limit - pos);
      System.arraycopy(bytes, pos, out, at, count);
      pos += count;
      return count;
    }

    private boolean recode() throws IOException {
      try {
        int count = reader.read(chars); // A decoder never splits a surrogate pair.
        pos = 0;
        limit = Utf8.encode(new String(chars, 0, Math.max(count, 0)), bytes, 0, true);
        return limit > 0;
      } catch (CharacterCodingException e) {
        throw new Failure("starts as " + charset + " text, but is not valid in that encoding");
      }
    }
  }
}
