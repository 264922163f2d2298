package dev.propwire.internal.codec;

import dev.propwire.internal.text.Utf8;
import java.util.HashMap;
import java.util.Map;

/**
 * The text that describes a type's layout, and its hash. Both are specified in
 * docs/stream-format.md, and never change.
 */
final class Shape {
  private final StringBuilder text = new StringBuilder();
  private final Map<Class<?>, Integer> described = new HashMap<>();

  void add(String name, Codec<?>... arguments) {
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
  void addProperties(ObjectCodec<?> object) {
    Integer number = described.putIfAbsent(object.type(), described.size());
    if (number != null) {
      add("#" + number, object.arguments());
      return;
    }
    text.append('{');
    for (int i = 0; i < object.keys().size(); i++) {
      String key = object.keys().key(i).name();
      text.append(i == 0 ? "" : ",")
          .append(Utf8.encode(key).length)
          .append(':')
          .append(key)
          .append('=');
      object.part(i).describe(this);
    }
    text.append('}');
  }

  /** Returns the high 48 bits of the text's 64-bit FNV-1a hash, XORed with its low 48 bits. */
  long fingerprint() {
    long hash = 0xCBF29CE484222325L;
    for (byte b : Utf8.encode(text.toString())) {
      hash = (hash ^ (b & 0xFF)) * 0x100000001B3L;
    }
    return (hash >>> 16 ^ hash) & 0xFFFF_FFFF_FFFFL;
  }
}
