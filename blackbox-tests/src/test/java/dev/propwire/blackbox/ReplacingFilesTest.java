package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwire.format.Json;
import dev.propwire.meta.Serializers;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What saving does to the file that was there. */
class ReplacingFilesTest {
  @TempDir Path folder;

  /** Saves to the path that it is given, between two prints. */
  static final class Program {
    private Program() {}

    public static void main(String[] args) throws IOException {
      System.out.print("1");
      Json.COMPACT.write(Serializers.INT, 2, Path.of(args[0]));
      System.out.print("3");
      System.out.flush();
    }
  }

  @Test
  void interruptedThreadSavesAndStaysInterrupted() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "longer");
    Thread.currentThread().interrupt();
    try {
      Json.COMPACT.write(Serializers.INT, 2, file);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }

    assertThat(Files.readString(file)).isEqualTo("2");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).containsExactly(file);
    }
  }

  @Test
  void ownerAndPermissionsStayAndAHardLinkKeepsTheOldContent() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Path file = Files.writeString(folder.resolve("a"), "1");
    Path link = Files.createLink(folder.resolve("b"), file);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 1234);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

    Json.COMPACT.write(Serializers.INT, 2, file);

    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(Files.readString(file) + Files.readString(link)).isEqualTo("21");
  }

  @Test
  void fileInAZipIsReplaced() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Json.COMPACT.write(Serializers.INT, 10, zip.getPath("a"));
      Json.COMPACT.write(Serializers.INT, 2, zip.getPath("a"));

      assertThat(Files.readString(zip.getPath("a"))).isEqualTo("2");
    }
  }

  @Test
  void redirectedOutputIsWrittenToInOrder() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/fd")));
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        System.getProperty("java.class.path") + ":" + System.getProperty("jdk.module.path", "");
    for (String name : List.of("/dev/stdout", "/dev/fd/1")) {
      new ProcessBuilder(java, "-cp", classes, Program.class.getName(), name)
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start()
          .waitFor();

      assertThat(Files.readString(log)).isEqualTo("123");
    }
  }
}
