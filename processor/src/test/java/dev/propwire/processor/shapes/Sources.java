package dev.propwire.processor.shapes;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.processor.Build;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects hand-written classes for one build. */
final class Sources {
  static final String IMPORTS =
      "import dev.propwire.annotations.*;\nimport dev.propwire.signal.Notifier;\n";

  private final Map<String, String> files = new LinkedHashMap<>();

  /** Adds a top-level type by its qualified name. Each {@code #} stands for its simple name. */
  Sources add(String name, String body) {
    int dot = name.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + name.substring(0, dot) + ";\n";
    files.put(
        name.replace('.', '/') + ".java",
        header + IMPORTS + body.replace("#", name.substring(dot + 1)));
    return this;
  }

  Build compile() {
    return Build.of(files);
  }

  /** Asserts that a document, with apostrophes for quotes, is the same after each format. */
  static void assertSurvives(Build build, String type, String json) throws ClassNotFoundException {
    Serializer<Object> serializer = build.serializer(type);
    String text = json.replace('\'', '"');
    Object value = Json.COMPACT.read(serializer, text);
    for (Route route : Route.ALL) {
      assertWithMessage("%s through %s", type, route.name())
          .that(Json.COMPACT.writeText(serializer, route.copy(serializer, value)))
          .isEqualTo(text);
    }
  }
}
