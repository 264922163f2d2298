package dev.propwire.internal.json;

import dev.propwire.Limits;
import dev.propwire.internal.Encodings;
import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.Options;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.text.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * The part of {@link JsonReader} between tokens: the encoding, white space, comments, lines and
 * columns.
 */
abstract class JsonScanner extends KeyedReader {
  /** What {@link #peek} and {@link #byteAt} give at the end of the input. */
  static final int EOF = -1;

  private static final long SPACES = 0x2020202020202020L;
  private static final long NEWLINES = 0x0A0A0A0A0A0A0A0AL;
  private static final long LOW_BITS = 0x0101010101010101L;

  // Lines are counted only for an error, or before a stream's bytes are dropped.
  private long countedUpTo;
  private long line = 1;
  private long column = 1;

  /** The second character of the comment that is being skipped, or 0. */
  private int openComment;

  JsonScanner(Limits limits, int options) {
    super(limits, options);
  }

  /** Steps over a byte order mark, and switches to UTF-16 or UTF-32 if the first bytes show one. */
  public final void detectEncoding() {
    if (limit - pos >= 2 && buf[pos] > 0 && buf[pos + 1] != 0) {
      return;
    }
    int first = byteAt(0);
    if (first == EOF || (first > 0 && first < 0x80 && byteAt(1) != 0)) {
      return;
    }
    fill(4);
    Charset charset = Encodings.detect(buf, pos, limit);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      open(Encodings.toUtf8(unread(), charset), true);
    }
    if (byteAt(0) == 0xEF && byteAt(1) == 0xBB && byteAt(2) == 0xBF) {
      pos += 3;
      countedUpTo = offset();
    }
  }

  /** Returns the unsigned byte that stands {@code ahead} of the position, or {@link #EOF}. */
  final int byteAt(int ahead) {
    return fill(ahead + 1) ? buf[pos + ahead] & 0xFF : EOF;
  }

  /** Moves to the next token, and returns its first byte or {@link #EOF}. */
  final int peek() {
    int p = pos;
    if (p < limit) {
      byte c = buf[p];
      if (c > ' ' && c != '/') {
        return c;
      }
    }
    return skipSpace();
  }

  private int skipSpace() {
    while (fill(1)) {
      byte[] b = buf;
      int p = pos;
      int c = b[p] & 0xFF;
      if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
        p++;
        while (limit - p >= 8) {
          long others = Words.getLong(b, p) ^ SPACES;
          p += Long.numberOfTrailingZeros(others) >>> 3;
          if (others != 0) {
            break;
          }
        }
        pos = p;
      } else if (c == '/' && (byteAt(1) == '/' || byteAt(1) == '*')) {
        skipComment();
      } else {
        return c;
      }
    }
    return EOF;
  }

  private void skipComment() {
    if (!has(Options.LENIENT)) {
      throw fail("has a comment, which JSON does not allow; lenient() reads it");
    }
    openComment = byteAt(1);
    pos += 2;
    finishComment();
  }

  /** Looks before each step, so that it can go on after a time-out. */
  private void finishComment() {
    boolean block = openComment == '*';
    for (int c = byteAt(0); c != EOF; c = byteAt(0)) {
      if (block ? c == '*' && byteAt(1) == '/' : c == '\n' || c == '\r') {
        pos += block ? 2 : 1;
        openComment = 0;
        return;
      }
      pos++;
    }
    openComment = 0;
    if (block) {
      throw fail("has a comment that never ends");
    }
  }

  @Override
  public final long valueOffset() {
    peek();
    return offset();
  }

  @Override
  public final boolean hasNext() {
    if (openComment != 0) {
      finishComment();
    }
    return peek() != EOF;
  }

  @Override
  public final void expectEnd() {
    if (peek() != EOF) {
      throw fail("is followed by more data, starting with " + describeByte(peek()));
    }
  }

  /** Returns whether a number from the position up to {@code end} is within the limit. */
  final boolean allowsNumberUpTo(int end) {
    return end - pos <= limits.maxNumberLength();
  }

  /** Takes {@code word} if it comes next. */
  final boolean takeLiteral(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (byteAt(i) != word.charAt(i)) {
        return false;
      }
    }
    pos += word.length();
    return true;
  }

  /** Returns the failure for a next token that is not the one {@code wanted}. */
  final Failure unexpected(String wanted) {
    int c = peek();
    if (c == EOF && depth == 0) {
      return fail("needs " + wanted + ", but the input is empty");
    }
    if (c == 0xE2 && byteAt(1) == 0x80 && byteAt(2) >= 0x98 && byteAt(2) <= 0x9E) {
      return fail("needs " + wanted + ", found a typographic quote; type \" instead");
    }
    StringBuilder word = new StringBuilder();
    for (int next = c;
        word.length() < 20 && next < 0x80 && Character.isLetterOrDigit(next);
        next = byteAt(word.length())) {
      word.append((char) next);
    }
    return fail(
        "needs " + wanted + ", found " + (word.length() > 1 ? "'" + word + "'" : describeByte(c)));
  }

  static String describeByte(int c) {
    if (c == EOF) {
      return "the end of the input";
    }
    return c >= ' ' && c < 0x7F
        ? "'" + (char) c + "'"
        : "the byte 0x" + HexFormat.of().toHexDigits((byte) c);
  }

  @Override
  public final Failure locate(Failure failure, long offset) {
    if (!failure.isLocated()) {
      dropping(offset);
    }
    return failure.at(offset, line, column);
  }

  @Override
  protected final void dropping(long offset) {
    if (offset <= countedUpTo) {
      return;
    }
    byte[] b = buf;
    int from = indexOf(countedUpTo);
    int to = indexOf(offset);
    long lines = 0;
    int lineStart = from;
    int i = from;
    for (; i <= to - 8; i += 8) {
      long x = Words.getLong(b, i) ^ NEWLINES;
      if (((x - LOW_BITS) & ~x & Words.HIGH_BITS) != 0) {
        long newlines = ~(((x & ~Words.HIGH_BITS) + ~Words.HIGH_BITS) | x) & Words.HIGH_BITS;
        lines += Long.bitCount(newlines);
        lineStart = i + 8 - (Long.numberOfLeadingZeros(newlines) >>> 3);
      }
    }
    for (; i < to; i++) {
      if (b[i] == '\n') {
        lines++;
        lineStart = i + 1;
      }
    }
    line += lines;
    column = (lines > 0 ? 1 : column) + Utf8.countCharacters(b, lineStart, to);
    countedUpTo = offset;
  }
}
