package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import java.io.IOException;
import java.io.Reader;

/**
 * Refuses a document type declaration before the parser sees it, by following the prolog: the only
 * place where one can stand.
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
      follow(out[at + i]);
    }
    return count;
  }

  private void follow(char c) {
    offset++;
    isBlank &= c <= ' ';
    line += c == '\n' ? 1 : 0;
    column = c == '\n' ? 0 : column + 1;
    if (markup.length() == 0 && c != '<') {
      return;
    }
    String seen = markup.append(c).toString();
    if (seen.equals("<!D")) {
      throw new Failure("has a document type declaration, which is refused")
          .at(offset - 2L, line, column - 2L);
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
