package dev.propwire.sample;

import dev.propwire.SerializationException;
import dev.propwire.format.Cbor;
import dev.propwire.format.DataStream;
import dev.propwire.format.Format;
import dev.propwire.format.Ini;
import dev.propwire.format.Json;
import dev.propwire.format.Xml;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a party file, and writes it in the format that another file's extension names. */
final class Convert {
  private static final SortedMap<String, Format> FORMATS =
      new TreeMap<>(
          Map.of(
              ".json",
              Json.INDENTED,
              ".cbor",
              Cbor.DEFAULT,
              ".xml",
              Xml.DEFAULT,
              ".ini",
              Ini.DEFAULT,
              ".pws",
              DataStream.DEFAULT,
              ".qds",
              DataStream.QT_6));

  private Convert() {}

  /** Returns the exit status. The output {@code -} is JSON on {@code out}. */
  static int run(String input, String output, PrintStream out, PrintStream err) {
    String file = input;
    try {
      Party party = formatOf(input).read(PartySerializer.INSTANCE, Path.of(input));
      if (party == null) {
        throw new IOException("holds null, not a party");
      }
      file = output;
      if (output.equals("-")) {
        out.writeBytes(Json.INDENTED.write(PartySerializer.INSTANCE, party));
      } else {
        formatOf(output).write(PartySerializer.INSTANCE, party, Path.of(output));
      }
      return 0;
    } catch (SerializationException | IOException | InvalidPathException e) {
      err.println(file + ": " + reasonOf(e));
      return 1;
    }
  }

  private static Format formatOf(String file) throws IOException {
    Format format =
        FORMATS.get(file.substring(Math.max(0, file.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
    if (format == null) {
      throw new IOException("needs one of the extensions " + String.join(", ", FORMATS.keySet()));
    }
    return format;
  }

  private static String reasonOf(Exception e) {
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    } else if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
