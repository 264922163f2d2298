package dev.propwire.internal.keyed;

import dev.propwire.internal.text.PackedBytes;
import dev.propwire.internal.text.Utf8;
import java.util.HexFormat;

/**
 * A key, prepared in the bytes of each keyed format.
 *
 * @param json the quoted key and its colon
 * @param cbor the text string with its head
 */
public record Key(String name, PackedBytes json, PackedBytes cbor) {
  public static Key of(String name) {
    return new Key(name, PackedBytes.of(jsonBytes(name)), PackedBytes.of(cborBytes(name)));
  }

  private static byte[] jsonBytes(String name) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        quoted.append(jsonEscape(c));
      } else {
        quoted.append(c);
      }
    }
    return Utf8.encode(quoted.append("\":").toString());
  }

  /** Returns the escape sequence that stands for {@code c} in a JSON string. */
  public static String jsonEscape(char c) {
    return switch (c) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\b' -> "\\b";
      case '\f' -> "\\f";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + HexFormat.of().toHexDigits(c);
    };
  }

  private static byte[] cborBytes(String name) {
    byte[] text = Utf8.encode(name);
    int n = text.length; // A string constant has under 65,536 bytes.
    int head = n < 24 ? 1 : n < 256 ? 2 : 3;
    byte[] bytes = new byte[head + n];
    bytes[0] = (byte) (0x60 | (head == 1 ? n : 22 + head));
    for (int i = 1; i < head; i++) {
      bytes[i] = (byte) (n >>> (8 * (head - 1 - i)));
    }
    System.arraycopy(text, 0, bytes, head, n);
    return bytes;
  }
}
