package dev.propwire.qt;

import dev.propwire.blackbox.Shared;
import dev.propwire.format.DataStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** A row of the tables of bytes that Qt wrote. For a QVariant, the type is that of its content. */
record StreamRow(
    String label, boolean variant, String type, String value, String settings, String hex) {
  static List<StreamRow> all() throws IOException {
    List<StreamRow> rows = new ArrayList<>();
    for (String table : List.of("qt5", "qt6", "older-qt5", "older-qt6")) {
      List<String> lines = Files.readAllLines(Shared.path("qt/vectors/stream-" + table + ".tsv"));
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        boolean variant = cells[1].startsWith("QVariant(");
        String type = variant ? cells[1].substring(9, cells[1].length() - 1) : cells[1];
        rows.add(
            new StreamRow(table + " " + cells[0], variant, type, cells[2], cells[3], cells[4]));
      }
    }
    return rows;
  }

  int version() {
    return Integer.parseInt(settings.substring("version=".length(), settings.indexOf(' ')));
  }

  boolean single() {
    return settings.contains("single");
  }

  DataStream format() {
    DataStream format = DataStream.qt(version()).types(StreamDeclarations.TYPES);
    format = settings.contains("little") ? format.littleEndian() : format;
    return single() ? format.singlePrecision() : format;
  }

  /** Before version 15, Qt leaves out the offset or zone of a date-time. */
  boolean lacksZone() {
    return version() < 15 && (value.contains(" offset ") || value.contains(" zone "));
  }
}
