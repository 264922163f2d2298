package dev.propwire.internal.stream;

import dev.propwire.internal.text.Utf8;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text that describes a type's layout, and its hash. Both are specified in
 * docs/stream-format.md, and never change.
 */
public final class Shape {
  /** A type that has a shape. */
  public interface Part {
    /** Appends this type to the text of a shape. */
    void describe(Shape shape);
  }

  private final StringBuilder text = new StringBuilder();
  private final Map<Class<?>, Integer> described = new HashMap<>();

  private final int revision;

  /** The latest revision that added a property of this text, or 0. */
  int lastChange;

  /** Starts an empty text, for the properties of a revision. */
  Shape(int revision) {
    this.revision = revision;
  }

  /** Returns whether the text is to have a property that came with the revision {@code since}. */
  public boolean takes(int since) {
    if (since > revision) {
      return false;
    }
    lastChange = Math.max(lastChange, since);
    return true;
  }

  /** Adds a type with its arguments, as in {@code List<int>}. */
  public void add(String name, Part... arguments) {
    text.append(name);
    for (int i = 0; i < arguments.length; i++) {
      text.append(i == 0 ? '<' : ',');
      arguments[i].describe(this);
    }
    text.append(arguments.length == 0 ? "" : ">");
  }

  /**
   * Adds the properties of a class. A class that comes again is only numbered, which ends
   * recursion.
   */
  public void addClass(Class<?> type, Part[] arguments, List<String> keys, List<Part> properties) {
    Integer number = described.putIfAbsent(type, described.size());
    if (number != null) {
      add("#" + number, arguments);
      return;
    }
    text.append('{');
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      text.append(i == 0 ? "" : ",")
          .append(Utf8.encode(key).length)
          .append(':')
          .append(key)
          .append('=');
      properties.get(i).describe(this);
    }
    text.append('}');
  }

  /** Returns the high 48 bits of the text's 64-bit FNV-1a hash, XORed with its low 48 bits. */
  public long fingerprint() {
    long hash = 0xCBF29CE484222325L;
    for (byte b : Utf8.encode(text.toString())) {
      hash = (hash ^ (b & 0xFF)) * 0x100000001B3L;
    }
    return (hash >>> 16 ^ hash) & 0xFFFF_FFFF_FFFFL;
  }
}
