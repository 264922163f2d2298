package dev.propwire.internal.ini;

import dev.propwire.internal.ByteSource;
import dev.propwire.internal.Failure;
import dev.propwire.variant.Variant;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The text of an INI file, split so that changing a key leaves every other character as it was. */
public final class IniFile {
  private record Section(String group, List<IniLine> lines) {}

  private final List<Section> sections =
      new ArrayList<>(List.of(new Section("", new ArrayList<>())));
  private final Map<String, Section> lastByGroup = new HashMap<>();

  /** The last line of each key, which is the one that counts. */
  private final Map<String, IniLine> byKey = new LinkedHashMap<>();

  private int allowance = IniScanner.LONG_SECTION_CHARS;
  private Charset charset = StandardCharsets.UTF_8;
  private String byteOrderMark = "";
  private String newline = "\n";

  /** Qt reads all that follows a stray quote as one value, so new keys then go to the top. */
  private boolean hasStrayQuote;

  private final List<IniLine> top = new ArrayList<>();

  /** Makes an empty file. */
  public IniFile() {}

  /** Reads all of {@code in}. */
  public static IniFile read(ByteSource in) {
    IniFile file = new IniFile();
    IniScanner scanner = new IniScanner(in);
    for (IniLine line; (line = scanner.next()) != null; ) {
      if (line.head.startsWith("[")) {
        file.openSection(scanner.group);
      }
      if (scanner.endsInBackslash) { // It gets a line break to escape, so that no key is joined on.
        line.spelling = line.text() + scanner.newline;
      }
      file.add(line);
    }
    file.charset = scanner.charset;
    file.byteOrderMark = scanner.byteOrderMark;
    file.newline = scanner.newline;
    file.allowance = scanner.allowance;
    file.hasStrayQuote = scanner.hasStrayQuote;
    return file;
  }

  /** Returns a key as QSettings normalises it: parts between single slashes. */
  public static String normalize(String key) {
    StringJoiner parts = new StringJoiner("/");
    for (String part : key.replace('\\', '/').split("/", -1)) {
      if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts.toString();
  }

  /** Returns whether one more key may stand under a section name of this length. */
  private boolean allows(int length) {
    int cost = IniScanner.costOf(length);
    boolean allowed = cost <= allowance;
    allowance -= allowed ? cost : 0;
    return allowed;
  }

  private Section last() {
    return sections.get(sections.size() - 1);
  }

  private void openSection(String group) {
    sections.add(new Section(group, new ArrayList<>()));
    lastByGroup.put(group, last());
  }

  private void add(IniLine line) {
    last().lines.add(line);
    if (line.key != null && !line.key.isEmpty()) {
      line.earlier = byKey.put(line.key, line);
    }
  }

  /** Returns the normalised keys, in the order of their first appearance. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(byKey.keySet());
  }

  /**
   * Fails at the first line that is no entry, header or comment, and whose first word {@code
   * concerns} the caller.
   */
  public void requireNoStrayLine(Predicate<String> concerns) {
    for (Section section : sections) {
      for (IniLine line : section.lines) {
        if (line.key == null && concerns.test(line.head.split("[\\s:\\\\/]", 2)[0])) {
          line.requireNotStray();
        }
      }
    }
  }

  /** Returns the escaped value of a key, or null if there is no such key. */
  public @Nullable String textOf(String key) {
    IniLine line = line(key);
    return line == null ? null : line.value.strip();
  }

  @Nullable IniLine line(String key) {
    return byKey.get(key);
  }

  /**
   * Returns the value of a key; null for {@code @Invalid()}, and undefined if there is no such key.
   */
  public Variant get(String key, IniValues values) {
    IniLine line = line(key);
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
    IniLine line = line(key);
    if (line != null) {
      line.value = (line.value.startsWith(" ") ? " " : "") + value;
      line.spelling = null;
      return;
    }
    int slash = !hasStrayQuote && allows(key.indexOf('/')) ? key.indexOf('/') : -1;
    line =
        new IniLine(
            (hasStrayQuote ? "" : newline) + IniEscapes.escapeKey(key.substring(slash + 1)) + "=");
    line.value = value;
    line.key = key;
    byKey.put(key, line);
    if (hasStrayQuote) {
      top.add(line);
      return;
    }
    List<IniLine> lines = section(slash < 0 ? "" : key.substring(0, slash)).lines;
    int at = lines.size();
    while (at > 1 && lines.get(at - 1).key == null) {
      at--;
    }
    while (at < lines.size()
        && !IniScanner.isNewline(lastOf(lines.get(at).head))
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
      List<IniLine> before = last().lines;
      String gap =
          before.isEmpty()
              ? ""
              : IniScanner.isNewline(lastOf(before.get(before.size() - 1).head))
                  ? newline
                  : newline + newline;
      openSection(group);
      add(
          new IniLine(
              gap
                  + "["
                  + (group.isEmpty()
                      ? "General"
                      : group.equalsIgnoreCase("general")
                          ? "%" + group
                          : IniEscapes.escapeKey(group))
                  + "]"));
      add(new IniLine(newline));
    }
    return Objects.requireNonNull(lastByGroup.get(group));
  }

  public void remove(String key) {
    for (IniLine line = byKey.remove(key); line != null; line = line.earlier) {
      line.head = "";
      line.value = "";
      line.spelling = null;
    }
  }

  /** Removes a key and the keys under it. */
  public void removeAll(String key) {
    for (String other : List.copyOf(byKey.keySet())) {
      if (other.equals(key) || other.startsWith(key + "/")) {
        remove(other);
      }
    }
  }

  /** Returns the file in the encoding that it came in. */
  public byte[] toBytes() {
    StringBuilder text = new StringBuilder(byteOrderMark);
    for (IniLine line : top) {
      text.append(line.head).append(line.value).append(line.head.isEmpty() ? "" : newline);
    }
    for (Section section : sections) {
      for (IniLine line : section.lines) {
        if (line.key != null
            && line.head.isEmpty()
            && line.column > 0
            && text.indexOf(newline, text.length() - newline.length()) >= 0) {
          text.setLength(text.length() - newline.length()); // A removed key takes its line along.
        }
        text.append(line.head).append(line.text());
      }
    }
    return text.toString().getBytes(charset);
  }
}
