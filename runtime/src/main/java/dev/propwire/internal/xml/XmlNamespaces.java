package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The namespace prefixes in scope. The JDK's parser would keep them in a list that it searches for
 * each name, and that no limit bounds.
 */
final class XmlNamespaces {
  private final Map<String, String> byPrefix =
      new HashMap<>(Map.of("xml", "http://www.w3.org/XML/1998/namespace"));

  /** For each open element, the prefixes that it declared, with what they stood for before. */
  private final Deque<List<Map.Entry<String, @Nullable String>>> hidden = new ArrayDeque<>();

  static String localPart(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  static boolean isDeclaration(String attribute) {
    return attribute.equals("xmlns") || attribute.startsWith("xmlns:");
  }

  /** Enters an element that has these attributes, by their whole names. */
  void open(Map<String, String> attributes) {
    List<Map.Entry<String, @Nullable String>> before = new ArrayList<>(0);
    attributes.forEach(
        (name, value) -> {
          if (isDeclaration(name)) {
            String prefix = name.equals("xmlns") ? "" : localPart(name);
            before.add(new SimpleEntry<>(prefix, byPrefix.put(prefix, value)));
          }
        });
    hidden.push(before);
  }

  void close() {
    for (Map.Entry<String, @Nullable String> old : hidden.pop()) {
      byPrefix.compute(old.getKey(), (prefix, unused) -> old.getValue());
    }
  }

  /** Returns the namespace of an element's name, or of an attribute's that has a prefix. */
  String of(String name) {
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    String namespace = byPrefix.get(prefix);
    if (namespace == null && !prefix.isEmpty()) {
      throw new Failure("uses the prefix " + Failure.quote(prefix) + ", which no xmlns: declares");
    }
    return Objects.requireNonNullElse(namespace, "");
  }
}
