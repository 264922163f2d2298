package dev.propwire.internal.ini;

import dev.propwire.internal.Failure;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escaping of keys and values. Output is ASCII, the one form that Qt 5 and Qt 6 both read. */
final class IniEscapes {
  private static final String CONTROLS = "\0\u0007\b\f\n\r\t\u000B\"\\?'";
  private static final String LETTERS = "0abfnrtv\"\\?'";

  /** Of those, how many are escaped in output. */
  private static final int WRITTEN = 10;

  private static final Pattern KEY_ESCAPE =
      Pattern.compile("%(?:U(\\p{XDigit}{4})|(\\p{XDigit}{2}))");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private IniEscapes() {}

  static String escapeKey(String key) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c == '/') {
        escaped.append('\\');
      } else if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.')) {
        escaped.append(c);
      } else {
        escaped.append(c <= 0xFF ? "%" + HEX.toHexDigits((byte) c) : "%U" + HEX.toHexDigits(c));
      }
    }
    return escaped.toString();
  }

  static String unescapeKey(String raw) {
    return KEY_ESCAPE
        .matcher(raw.replace('\\', '/'))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    String.valueOf(
                        (char)
                            Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16))));
  }

  static String escapeItem(String item) {
    StringBuilder escaped = new StringBuilder();
    boolean afterNumber = false; // A digit would be read as part of it.
    for (int i = 0; i < item.length(); i++) {
      char c = item.charAt(i);
      int control = CONTROLS.indexOf(c);
      if (control >= 0 && control < WRITTEN) {
        escaped.append('\\').append(LETTERS.charAt(control));
        afterNumber = c == 0;
      } else if (c < ' ' || c >= 0x7F || (afterNumber && HexFormat.isHexDigit(c))) {
        escaped.append("\\x").append(Integer.toHexString(c));
        afterNumber = true;
      } else {
        escaped.append(c);
        afterNumber = false;
      }
    }
    boolean quoted =
        item.contains(";")
            || item.contains(",")
            || item.contains("=")
            || item.startsWith(" ")
            || item.endsWith(" ");
    return quoted ? "\"" + escaped + "\"" : escaped.toString();
  }

  /** Returns the items of a value: one, unless it has commas outside quotes. */
  static List<String> unescapeItems(String raw) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    int kept = 0; // Blanks beyond this length are layout.
    boolean inQuotes = false;
    boolean skipsBlanks = true;
    int i = 0;
    while (i < raw.length()) {
      char c = raw.charAt(i++);
      boolean blank = !inQuotes && (c == ' ' || c == '\t');
      if (c == ',' && !inQuotes) {
        items.add(item.substring(0, kept));
        item.setLength(0);
        kept = 0;
        skipsBlanks = true;
      } else if (!(blank && skipsBlanks)) {
        if (c == '\\') {
          i = unescape(raw, i, item);
        } else if (c == '"') {
          inQuotes = !inQuotes;
        } else {
          item.append(c);
        }
        kept = blank ? kept : item.length();
        skipsBlanks = c == '"' && !inQuotes;
      }
    }
    if (inQuotes) {
      throw new Failure("has a quote that never ends. Close it, or type it as \\\"");
    }
    items.add(item.substring(0, kept));
    return items;
  }

  /** Fails at a backslash that starts no escape, as in a Windows path, where Qt would lose text. */
  static void requireKnownEscapes(String raw) {
    for (int at = raw.indexOf('\\'); at >= 0; at = raw.indexOf('\\', at + 2)) {
      char c = at + 1 < raw.length() ? raw.charAt(at + 1) : '\n';
      boolean isHex = c == 'x' && at + 2 < raw.length() && HexFormat.isHexDigit(raw.charAt(at + 2));
      if (!isHex && LETTERS.indexOf(c) < 0 && "01234567\r\n".indexOf(c) < 0) {
        throw new Failure(
            "has a backslash before "
                + Failure.quote(String.valueOf(c))
                + ", which is no escape. Type a backslash twice, as in C:\\\\Users");
      }
    }
  }

  /**
   * Appends what follows a backslash, and returns the index after it. As in Qt, an unknown escape
   * is dropped.
   */
  private static int unescape(String raw, int at, StringBuilder item) {
    if (at == raw.length()) {
      return at;
    }
    char c = raw.charAt(at);
    int radix = c == 'x' ? 16 : c >= '0' && c <= '7' ? 8 : 0;
    if (radix == 0) {
      item.append(LETTERS.indexOf(c) < 0 ? "" : CONTROLS.charAt(LETTERS.indexOf(c)));
      return at + (raw.startsWith("\r\n", at) ? 2 : 1);
    }
    int start = c == 'x' ? at + 1 : at;
    int end = start;
    int unit = 0;
    for (;
        end < raw.length()
            && raw.charAt(end) < 0x80
            && Character.digit(raw.charAt(end), radix) >= 0;
        end++) {
      unit = unit * radix + Character.digit(raw.charAt(end), radix);
    }
    item.append(end == start ? "" : (char) unit);
    return end;
  }
}
