package dev.propwire.internal.ini;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.DecodingReader;
import dev.propwire.internal.Encodings;
import dev.propwire.internal.Failure;
import dev.propwire.variant.Variant;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of an INI file, split so that changing a key leaves every other character as it was. */
public final class IniFile {
  /** A key's line, or any text between two. */
  static final class Line {
    String head;

    /** The escaped value, which follows the head. */
    String value = "";

    @Nullable String key;
    int offset;
    int number;
    int column;

    Line(String head) {
      this.head = head;
    }

    Failure locate(Failure failure) {
      return failure.at(offset, number, column);
    }
  }

  private record Section(String group, List<Line> lines) {}

  private final List<Section> sections =
      new ArrayList<>(List.of(new Section("", new ArrayList<>())));
  private final Map<String, Section> lastByGroup = new HashMap<>();

  /** The lines of each key, of which the last counts. */
  private final Map<String, List<Line>> byKey = new LinkedHashMap<>();

  private Charset charset = StandardCharsets.UTF_8;
  private String byteOrderMark = "";
  private String newline = "\n";

  /** Makes an empty file. */
  public IniFile() {}

  /** Reads all of {@code in}. */
  public static IniFile read(ByteSource in) {
    IniFile file = new IniFile();
    in.fill(4);
    file.charset = Encodings.detect(in.buf, in.pos, in.limit);
    byte[] mark = "\uFEFF".getBytes(file.charset);
    file.byteOrderMark =
        Arrays.equals(
                in.buf, in.pos, Math.min(in.limit, in.pos + mark.length), mark, 0, mark.length)
            ? "\uFEFF"
            : "";
    DecodingReader reader = new DecodingReader(in, file.charset);
    StringBuilder text = new StringBuilder();
    char[] chars = new char[2048];
    try {
      for (int count = reader.read(chars, 0, chars.length);
          count >= 0;
          count = reader.read(chars, 0, chars.length)) {
        text.append(chars, 0, count);
      }
    } catch (Failure e) {
      throw e.at(
          text.length(),
          text.chars().filter(c -> c == '\n').count() + 1,
          text.length() - text.lastIndexOf("\n"));
    }
    file.parse(text.toString());
    return file;
  }

  /** Returns a key as QSettings normalises it: parts between single slashes. */
  public static String normalize(String key) {
    StringJoiner parts = new StringJoiner("/");
    Stream.of(key.split("[/\\\\]", -1)).filter(part -> !part.isEmpty()).forEach(parts::add);
    return parts.toString();
  }

  private void parse(String text) {
    newline = text.contains("\r\n") ? "\r\n" : "\n";
    int number = 1;
    int lineStart = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      Line line = new Line("");
      line.offset = start;
      line.number = number;
      line.column = start - lineStart + 1;
      end = scan(text, start, line);
      add(line);
      for (int i = start; i < end; i++) {
        if (text.charAt(i) == '\0') {
          throw line.locate(new Failure("holds a zero byte, so it is not an INI file"));
        } else if (text.charAt(i) == '\n') {
          number++;
          lineStart = i + 1;
        }
      }
    }
  }

  /**
   * Fills {@code line} with the white space, comment, header or entry at {@code start}, and returns
   * its end.
   */
  private int scan(String text, int start, Line line) {
    char first = text.charAt(start);
    int end = start;
    int equals = -1;
    if (first <= ' ' || first == ';') {
      while (end < text.length()
          && (first == ';' ? !isNewline(text.charAt(end)) : text.charAt(end) <= ' ')) {
        end++;
      }
    } else {
      boolean inQuotes = false;
      for (;
          end < text.length()
              && (inQuotes || !(isNewline(text.charAt(end)) || text.charAt(end) == ';'));
          end++) {
        char c = text.charAt(end);
        equals = equals < 0 && c == '=' && !inQuotes ? end : equals;
        inQuotes ^= c == '"';
        end += c != '\\' || end + 1 == text.length() ? 0 : text.startsWith("\r\n", end + 1) ? 2 : 1;
      }
      if (inQuotes) {
        throw line.locate(new Failure("has a quote that never ends"));
      }
    }
    boolean isEntry = equals >= 0 && first != '[';
    while (isEntry
        && end > equals + 1
        && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
      end--;
    }
    line.head = text.substring(start, isEntry ? equals + 1 : end);
    if (isEntry) {
      line.value = text.substring(equals + 1, end);
      line.key =
          normalize(
              last().group + "/" + IniEscapes.unescapeKey(text.substring(start, equals).strip()));
    } else if (first == '[') {
      openSection(groupOf(line));
    }
    return end;
  }

  private static boolean isNewline(char c) {
    return c == '\n' || c == '\r';
  }

  private static String groupOf(Line header) {
    if (!header.head.contains("]")) {
      throw header.locate(new Failure("has a section header without its ']'"));
    }
    String name = header.head.substring(1, header.head.indexOf(']')).strip();
    return name.equalsIgnoreCase("general")
        ? ""
        : name.equalsIgnoreCase("%general") ? name.substring(1) : IniEscapes.unescapeKey(name);
  }

  private Section last() {
    return sections.get(sections.size() - 1);
  }

  private void openSection(String group) {
    sections.add(new Section(group, new ArrayList<>()));
    lastByGroup.put(group, last());
  }

  private void add(Line line) {
    last().lines.add(line);
    if (line.key != null && !line.key.isEmpty()) {
      byKey.computeIfAbsent(line.key, unused -> new ArrayList<>(1)).add(line);
    }
  }

  /** Returns the normalised keys, in the order of their first appearance. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(byKey.keySet());
  }

  boolean isBlank() {
    return sections.size() == 1 && last().lines.stream().allMatch(line -> line.head.isBlank());
  }

  @Nullable Line line(String key) {
    List<Line> lines = byKey.get(key);
    return lines == null ? null : lines.get(lines.size() - 1);
  }

  /**
   * Returns the value of a key; null for {@code @Invalid()}, and undefined if there is no such key.
   */
  public Variant get(String key, IniValues values) {
    Line line = line(key);
    try {
      Variant value = line == null ? Variant.UNDEFINED : values.decode(line.value);
      return line != null && value.isUndefined() ? Variant.NULL : value;
    } catch (Failure e) {
      throw Objects.requireNonNull(line).locate(Failure.inKey(e, key));
    }
  }

  /**
   * Gives a normalised key an escaped value: in place, or else after the last key of its section.
   */
  public void set(String key, String value) {
    Line line = line(key);
    if (line != null) {
      line.value = (line.value.startsWith(" ") ? " " : "") + value;
      return;
    }
    int slash = key.indexOf('/');
    line = new Line(newline + IniEscapes.escapeKey(key.substring(slash + 1)) + "=");
    line.value = value;
    line.key = key;
    byKey.put(key, new ArrayList<>(List.of(line)));
    List<Line> lines = section(slash < 0 ? "" : key.substring(0, slash)).lines;
    int at = lines.size();
    while (at > 1 && lines.get(at - 1).key == null) {
      at--;
    }
    while (at < lines.size()
        && !isNewline(lastOf(lines.get(at).head))
        && !lines.get(at).head.contains("\n")) {
      at++; // A comment on the same line stays there.
    }
    lines.add(at, line);
  }

  private static char lastOf(String text) {
    return text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
  }

  Section section(String group) {
    if (!lastByGroup.containsKey(group)) {
      List<Line> before = last().lines;
      String gap =
          before.isEmpty()
              ? ""
              : isNewline(lastOf(before.get(before.size() - 1).head)) ? newline : newline + newline;
      openSection(group);
      add(
          new Line(
              gap
                  + "["
                  + (group.isEmpty()
                      ? "General"
                      : group.equalsIgnoreCase("general")
                          ? "%" + group
                          : IniEscapes.escapeKey(group))
                  + "]"));
      add(new Line(newline));
    }
    return Objects.requireNonNull(lastByGroup.get(group));
  }

  public void remove(String key) {
    for (Line line : Objects.requireNonNullElse(byKey.remove(key), List.<Line>of())) {
      line.head = "";
      line.value = "";
    }
  }

  /** Returns the file in the encoding that it came in. */
  public byte[] toBytes() {
    StringBuilder text = new StringBuilder(byteOrderMark);
    for (Section section : sections) {
      for (Line line : section.lines) {
        if (line.key != null
            && line.head.isEmpty()
            && line.column > 0
            && text.indexOf(newline, text.length() - newline.length()) >= 0) {
          text.setLength(text.length() - newline.length()); // A removed key takes its line along.
        }
        text.append(line.head).append(line.value);
      }
    }
    return text.toString().getBytes(charset);
  }
}
