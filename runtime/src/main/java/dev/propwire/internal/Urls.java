package dev.propwire.internal;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;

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

  /** Returns the fully encoded form: ASCII, with the host in punycode. */
  public static String encode(URI uri) {
    String authority = uri.getRawAuthority();
    if (authority == null || uri.getHost() != null) {
      return uri.toASCIIString();
    }
    String host = authority.substring(authority.lastIndexOf('@') + 1).replaceAll(":\\d*$", "");
    String text = uri.toString();
    int at = text.indexOf(authority, text.indexOf("//")) + authority.lastIndexOf('@') + 1;
    try {
      return URI.create(
              text.substring(0, at)
                  + IDN.toASCII(host, IDN.ALLOW_UNASSIGNED)
                  + text.substring(at + host.length()))
          .toASCIIString();
    } catch (IllegalArgumentException e) { // It is no host name, so it has no punycode.
      return uri.toASCIIString();
    }
  }
}
