package dev.propwire.internal;

import dev.propwire.Limits;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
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

  /** Nobody closes it, so it borrows nothing from the pool. */
  private static final class Recoder extends InputStream {
    private static final int WINDOW_BYTES = 2048;

    private final DecodingReader reader;
    private byte[] bytes = {};
    private int pos;

    Recoder(InputStream in, Charset charset) {
      ByteSource source = new ByteSource(Limits.DEFAULT);
      source.open(in, new byte[WINDOW_BYTES]);
      this.reader = new DecodingReader(source, charset);
    }

    @Override
    public int read() {
      return pos < bytes.length || recode() ? bytes[pos++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] out, int at, int length) {
      if (pos == bytes.length && !recode()) {
        return -1;
      }
      int count = Math.min(length, bytes.length - pos);
      System.arraycopy(bytes, pos, out, at, count);
      pos += count;
      return count;
    }

    private boolean recode() {
      bytes = Utf8.encode(reader.readSome());
      pos = 0;
      return bytes.length > 0;
    }
  }
}
