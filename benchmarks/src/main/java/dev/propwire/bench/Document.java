package dev.propwire.bench;

import dev.propwire.bench.model.Canada;
import dev.propwire.bench.model.Citm;
import dev.propwire.bench.model.Order;
import dev.propwire.bench.model.Twitter;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A JSON document and the class that it binds to. */
public enum Document {
  SMALL("order.json", Order.class),
  TWITTER("twitter.json", Twitter.class),
  CITM("citm_catalog.json", Citm.class),
  CANADA("canada.json", Canada.class);

  private final String file;
  final Class<?> type;

  Document(String file, Class<?> type) {
    this.file = file;
    this.type = type;
  }

  /** Returns the minified text, from the jar if it is there and else from the data folder. */
  byte[] load() throws IOException {
    try (InputStream bundled = Document.class.getResourceAsStream(file)) {
      if (bundled != null) {
        return minify(bundled.readAllBytes());
      }
    }
    Path path = Path.of(System.getenv().getOrDefault("PROPWIRE_SHARED", "../shared"), "data", file);
    if (!Files.isRegularFile(path)) {
      throw new FileNotFoundException(
          path + " is missing. Set PROPWIRE_SHARED to the folder that holds data/" + file + ".");
    }
    return minify(Files.readAllBytes(path));
  }

  /** Drops the white space outside strings, and leaves numbers and escapes as they are. */
  static byte[] minify(byte[] json) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(json.length);
    boolean inString = false;
    boolean escaped = false;
    for (byte b : json) {
      if (inString || (b != ' ' && b != '\t' && b != '\n' && b != '\r')) {
        out.write(b);
      }
      if (b == '"' && !escaped) {
        inString = !inString;
      }
      escaped = b == '\\' && !escaped;
    }
    return out.toByteArray();
  }
}
