package dev.propwire.internal.xml;

import dev.propwire.Limits;
import dev.propwire.internal.ByteSink;
import dev.propwire.internal.Failure;
import dev.propwire.internal.text.Utf8;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;

/** Writes the syntax of XML: indented elements, attributes and escaped text, in UTF-8. */
public final class XmlOutput extends ByteSink {
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;
  private boolean hasText;

  public XmlOutput(Limits limits) {
    super(limits);
  }

  private void raw(String text) {
    put(Utf8.encode(text));
  }

  void start(String name) {
    raw(open.isEmpty() ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" : inStartTag ? ">" : "");
    raw("\n" + "  ".repeat(open.size()) + "<" + XmlNames.encode(name));
    open.push(name);
    inStartTag = true;
  }

  void attribute(String name, String value) {
    raw(" " + XmlNames.encode(name) + "=\"" + escape(value, true) + "\"");
  }

  /**
   * Marks the element as null. The prefix is declared in place, as it is not known earlier whether
   * a null will come.
   */
  void nil() {
    raw(" xsi:nil=\"true\" xmlns:xsi=\"" + XmlNames.XSI + "\"");
  }

  void text(String text) {
    raw(">" + escape(text, false));
    inStartTag = false;
    hasText = true;
  }

  void end() {
    String name = XmlNames.encode(open.pop());
    raw(inStartTag ? "/>" : (hasText ? "" : "\n" + "  ".repeat(open.size())) + "</" + name + ">");
    raw(open.isEmpty() ? "\n" : "");
    inStartTag = false;
    hasText = false;
  }

  /** Escapes markup, and the white space that a parser would normalise. */
  private static String escape(String text, boolean inAttribute) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append(inAttribute ? "&quot;" : "\"");
        case '\r', '\n', '\t' ->
            escaped.append(inAttribute || c == '\r' ? "&#" + c + ";" : Character.toString(c));
        default -> {
          if (c < ' ' || Utf8.isSurrogate(c) || c == 0xFFFE || c == 0xFFFF) {
            throw new Failure(
                "holds the character U+"
                    + HexFormat.of().withUpperCase().toHexDigits((char) c)
                    + ", which XML cannot hold");
          }
          escaped.appendCodePoint(c);
        }
      }
    }
    return escaped.toString();
  }
}
