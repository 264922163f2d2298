package dev.propwire.internal.ini;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.DecodingReader;
import dev.propwire.internal.Encodings;
import dev.propwire.internal.Failure;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits the text of an INI file into entries, headers, comments and white space. */
final class IniScanner {
  /**
   * Each key holds the name of its section, so a long name over many keys would multiply the input.
   * This many characters of long names may be repeated in all; beyond that, we write keys in full.
   */
  static final int LONG_SECTION_CHARS = 1 << 22;

  private static final int SHORT_SECTION = 64;

  final Charset charset;
  final String byteOrderMark;
  final String newline;

  /** The section of the last line. */
  String group = "";

  /** What is left of {@link #LONG_SECTION_CHARS}. */
  int allowance = LONG_SECTION_CHARS;

  /** Whether a line so far has a quote that does not end there, and that Qt reads on from. */
  boolean hasStrayQuote;

  /** Whether the text ends in a backslash, which would join the next line to the last. */
  boolean endsInBackslash;

  private final String text;
  private int start;
  private int number = 1;
  private int lineStart;

  /** Takes all of {@code in}. */
  IniScanner(ByteSource in) {
    while (in.fill(in.limit - in.pos + 1)) {
      // The last byte can decide the encoding.
    }
    Charset unicode = Encodings.detect(in.buf, in.pos, in.limit);
    byte[] mark = "\uFEFF".getBytes(unicode);
    int markEnd = Math.min(in.limit, in.pos + mark.length);
    byteOrderMark = Arrays.equals(in.buf, in.pos, markEnd, mark, 0, mark.length) ? "\uFEFF" : "";
    boolean isLatin1 =
        unicode.equals(StandardCharsets.UTF_8)
            && byteOrderMark.isEmpty()
            && asUtf8(in.buf, in.pos, in.limit) == null;
    charset = isLatin1 ? StandardCharsets.ISO_8859_1 : unicode;
    text = readText(new DecodingReader(in, charset));
    newline = text.contains("\r\n") ? "\r\n" : "\n";
  }

  private static @Nullable String asUtf8(byte[] bytes, int from, int to) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, to - from))
          .toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Returns a part of the text. One value in Latin-1 must not spoil those that are in UTF-8. */
  private String decoded(int from, int to) {
    String part = text.substring(from, to);
    String utf8 =
        charset.equals(StandardCharsets.ISO_8859_1)
            ? asUtf8(part.getBytes(charset), 0, part.length())
            : null;
    return utf8 != null ? utf8 : part;
  }

  private static String readText(DecodingReader reader) {
    StringBuilder text = new StringBuilder();
    char[] chars = new char[2048];
    try {
      for (int count; (count = reader.read(chars, 0, chars.length)) >= 0; ) {
        text.append(chars, 0, count);
      }
    } catch (Failure e) {
      throw e.at(
          text.length(),
          text.chars().filter(c -> c == '\n').count() + 1,
          text.length() - text.lastIndexOf("\n"));
    }
    return text.toString();
  }

  /** Returns what one key under a section name of this length takes from the allowance. */
  static int costOf(int sectionLength) {
    return sectionLength > SHORT_SECTION ? sectionLength : 0;
  }

  static boolean isNewline(char c) {
    return c == '\n' || c == '\r';
  }

  boolean isBlank() {
    return text.isBlank();
  }

  /** Returns the next piece of the file, or null at its end. */
  @Nullable IniLine next() {
    if (start == text.length()) {
      return null;
    }
    IniLine line = new IniLine("");
    line.offset = start;
    line.number = number;
    line.column = start - lineStart + 1;
    char first = text.charAt(start);
    for (int end = first <= ' ' || first == ';' ? layout(line) : content(line);
        start < end;
        start++) {
      char c = text.charAt(start);
      if (c == '\0') {
        throw line.locate(new Failure("holds a zero byte, so it is not an INI file"));
      } else if (c == '\n' || (c == '\r' && !text.startsWith("\n", start + 1))) {
        number++;
        lineStart = start + 1;
      }
    }
    return line;
  }

  /** Fills {@code line} with white space or a comment, and returns its end. */
  private int layout(IniLine line) {
    boolean isComment = text.charAt(start) == ';';
    int end = start;
    while (end < text.length()
        && (isComment ? !isNewline(text.charAt(end)) : text.charAt(end) <= ' ')) {
      end++;
    }
    boolean isBreak = end - start == newline.length() && text.startsWith(newline, start);
    line.head = isBreak ? newline : text.substring(start, end);
    return end;
  }

  /** Fills {@code line} with a header, an entry or stray text, and returns its end. */
  private int content(IniLine line) {
    int end = start;
    int equals = -1;
    int openQuote = -1;
    int firstBreak = -1;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (openQuote < 0 && (isNewline(c) || c == ';')) {
        break;
      } else if (isNewline(c)) {
        // Only a quote that opens a value goes on over lines. Any other would swallow keys.
        boolean goesOn =
            firstBreak >= 0
                ? openQuote < firstBreak
                : equals >= 0 && text.substring(equals + 1, openQuote).isBlank();
        firstBreak = firstBreak < 0 ? end : firstBreak;
        if (!goesOn) {
          break;
        }
      } else if (c == '"') {
        if (firstBreak > openQuote && openQuote >= 0 && text.charAt(end - 1) == '=') {
          break; // This one opens the value of a later key.
        }
        openQuote = openQuote < 0 ? end : -1;
      } else if (c == '=' && equals < 0 && openQuote < 0) {
        equals = end;
      } else if (c == '\\') {
        endsInBackslash = end + 1 == text.length();
        end += endsInBackslash ? 0 : text.startsWith("\r\n", end + 1) ? 2 : 1;
      }
    }
    if (openQuote >= 0) {
      hasStrayQuote = true;
      end = firstBreak < 0 ? end : firstBreak;
      endsInBackslash &= firstBreak < 0;
    }
    if (equals >= 0 && text.charAt(start) != '[') {
      return entry(line, equals, end);
    }
    line.head = text.substring(start, end);
    group = text.charAt(start) == '[' ? groupOf(line, decoded(start, end)) : group;
    return end;
  }

  private int entry(IniLine line, int equals, int lineEnd) {
    int end = lineEnd;
    while (end > equals + 1 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
      end--;
    }
    allowance -= costOf(group.length());
    if (allowance < 0) {
      throw line.locate(new Failure("has too many keys under so long a section name"));
    }
    line.head = text.substring(start, equals + 1);
    line.value = decoded(equals + 1, end);
    line.spelling =
        line.value.length() == end - equals - 1 ? null : text.substring(equals + 1, end);
    line.key =
        IniFile.normalize(group + "/" + IniEscapes.unescapeKey(decoded(start, equals).strip()));
    return end;
  }

  private static String groupOf(IniLine header, String head) {
    if (!head.contains("]")) {
      throw header.locate(new Failure("has a section header without its ']'"));
    }
    String name = head.substring(1, head.indexOf(']')).strip();
    return name.equalsIgnoreCase("general")
        ? ""
        : name.equalsIgnoreCase("%general") ? name.substring(1) : IniEscapes.unescapeKey(name);
  }
}
