package dev.propwire.internal.xml;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns any key into an XML name and back: a character that cannot stand there becomes {@code
 * _xHHHH_}.
 */
final class XmlNames {
  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XmlNames() {}

  static String encode(String key) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean reserved = key.startsWith("_x", i) || (i == 0 && key.startsWith("xmlns"));
      if (!reserved
          && (isLetter(c)
              || c == '_'
              || (i > 0 && (c == '-' || c == '.' || (c >= '0' && c <= '9'))))) {
        name.append(c);
      } else {
        name.append("_x").append(HexFormat.of().withUpperCase().toHexDigits(c)).append('_');
      }
    }
    return name.toString();
  }

  /**
   * Returns whether {@code c} is a letter in every edition of XML 1.0: Latin-1, Cyrillic, kana or
   * Han.
   */
  private static boolean isLetter(char c) {
    return c < 0x100
        ? Character.isLetter(c) && (c < 0x80 || c >= 0xC0)
        : (c >= 0x410 && c <= 0x44F)
            || (c >= 0x3041 && c <= 0x3094)
            || (c >= 0x30A1 && c <= 0x30FA)
            || (c >= 0x4E00 && c <= 0x9FA5);
  }

  static String decode(String name) {
    return !name.contains("_x")
        ? name
        : ESCAPE
            .matcher(name)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
  }
}
