package dev.propwire.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares text with a file. With {@code -Dgolden.update=true}, rewrites the file for review. */
final class Golden {
  static final Path RESOURCES = Path.of("src/test/resources");

  private Golden() {}

  static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  static void check(Path file, String actual) throws IOException {
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, actual);
    }
    assertWithMessage("%s", file).that(actual).isEqualTo(read(file));
  }
}
