package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Disarms a document type declaration before the parser sees it, by following the prolog: the only
 * place where one can stand. An internal subset is refused, and an external one is blanked out.
 */
final class DoctypeGuard extends Reader {
  private final Reader text;

  /** The markup that has begun and not ended, less the middle of a long one. */
  private final StringBuilder markup = new StringBuilder();

  private boolean inProlog = true;
  private boolean isBlank = true;
  private int line = 1;
  private int column;
  private int offset = -1;

  /** What to throw at a subset; null outside a declaration. */
  private @Nullable Failure refusal;

  /** How many runs of spaces the declaration has had. The second one ends its name. */
  private int gaps;

  private boolean inGap;
  private char quote;

  DoctypeGuard(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] out, int at, int length) throws IOException {
    int count = text.read(out, at, length);
    if (count < 0 && isBlank) {
      throw new Failure("needs an XML element, but the input is empty").at(0, 1, 1);
    }
    for (int i = 0; inProlog && i < count; i++) {
      char c = out[at + i];
      offset++;
      isBlank &= c <= ' ';
      line += c == '\n' ? 1 : 0;
      column = c == '\n' ? 0 : column + 1;
      if (refusal == null) {
        follow(c);
      } else if (hides(c, refusal)) {
        out[at + i] = ' ';
      }
    }
    return count;
  }

  /** Follows a declaration, and returns whether the parser must not see this character. */
  private boolean hides(char c, Failure atSubset) {
    if (quote != 0) {
      quote = c == quote ? 0 : quote;
    } else if (c == '"' || c == '\'') {
      quote = c;
      gaps = 2;
    } else if (c == '[') {
      throw atSubset;
    } else if (c == '>') {
      refusal = null;
      return false;
    } else if (c <= ' ' && !inGap) {
      gaps++;
    }
    inGap = c <= ' ';
    return gaps >= 2 && !inGap;
  }

  private void follow(char c) {
    if (markup.length() == 0 && c != '<') {
      return;
    }
    String seen = markup.append(c).toString();
    if (seen.equals("<!D")) {
      refusal =
          new Failure("has a document type declaration with an internal subset, which is refused")
              .at(offset - 2L, line, column - 2L);
      markup.setLength(0);
    } else if (seen.startsWith("<?")
        ? seen.length() > 3 && seen.endsWith("?>")
        : seen.length() > 6 && seen.endsWith("-->")) {
      markup.setLength(0);
    } else if (seen.length() == 2 && c != '?' && c != '!') {
      inProlog = false;
    } else if (seen.length() > 8) {
      markup.deleteCharAt(4);
    }
  }

  @Override
  public void close() {}
}
