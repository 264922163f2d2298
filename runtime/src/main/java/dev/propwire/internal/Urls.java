package dev.propwire.internal;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;

/**
 * Converts between {@link URI} and the text of a QUrl, which is laxer in one form and stricter in
 * the other.
 */
public final class Urls {
  private Urls() {}

  /** Parses a URL, after escaping the ASCII characters that Qt leaves bare and Java refuses. */
  public static URI parse(String text) {
    StringBuilder escaped = new StringBuilder();
    int slashes = text.indexOf("//");
    int path =
        slashes < 0
            ? 0
            : text.indexOf('/', slashes + 2); // Brackets before it hold an IPv6 address.
    int query = text.indexOf('?');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean bracket =
          (c == '[' || c == ']') && path >= 0 && i >= path && (query < 0 || i < query);
      if (c <= ' ' || bracket || "\"<>\\^`{|}".indexOf(c) >= 0) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else {
        escaped.append(c);
      }
    }
    try {
      return new URI(escaped.toString());
    } catch (URISyntaxException e) {
      throw Failure.mismatch("a URI", "the string " + Failure.quote(text) + ": " + e.getReason());
    }
  }

  /**
   * Returns the fully encoded form: ASCII, with the host in punycode. A host that Java's punycode
   * would respell is escaped like the rest.
   */
  public static String encode(URI uri) {
    String authority = uri.getRawAuthority();
    String text = uri.toString();
    if (authority == null || uri.getHost() != null) {
      return escape(text);
    }
    String host = authority.substring(authority.lastIndexOf('@') + 1).replaceAll(":\\d*$", "");
    int at = text.indexOf(authority, text.indexOf("//")) + authority.lastIndexOf('@') + 1;
    return escape(text.substring(0, at) + punycode(host) + text.substring(at + host.length()));
  }

  private static String punycode(String host) {
    try {
      String ascii = IDN.toASCII(host, IDN.ALLOW_UNASSIGNED);
      return IDN.toUnicode(ascii, IDN.ALLOW_UNASSIGNED).equals(host.toLowerCase(Locale.ROOT))
          ? ascii
          : host;
    } catch (IllegalArgumentException e) { // It is no host name, so it has no punycode.
      return host;
    }
  }

  /** Escapes what is beyond ASCII. {@link URI#toASCIIString} would normalize the letters first. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : ByteSink.requireUnicode(text).getBytes(StandardCharsets.UTF_8)) {
      if (b < 0) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      } else {
        escaped.append((char) b);
      }
    }
    return escaped.toString();
  }
}
