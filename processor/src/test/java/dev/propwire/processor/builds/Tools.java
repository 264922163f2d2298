package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.palantir.javapoet.JavaFile;
import dev.propwire.annotations.Property;
import dev.propwire.meta.Serializer;
import dev.propwire.processor.PropwireProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the library and the JDKs are, and how to run a program. */
final class Tools {
  static final List<Path> RUNTIME = List.of(home(Property.class), home(Serializer.class));
  static final List<Path> PROCESSOR = List.of(home(PropwireProcessor.class), home(JavaFile.class));

  private Tools() {}

  /** Returns the jar or folder that a class came from. */
  static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String searchPath(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the home of a JDK. Without one, the test is skipped, or under CI fails. */
  static Path jdk(int version) throws IOException {
    String variable = "JDK" + version + "_HOME";
    if (System.getenv(variable) != null) {
      return Path.of(System.getenv(variable));
    } else if (Runtime.version().feature() == version) {
      return Path.of(System.getProperty("java.home"));
    }
    Path installed = Path.of("/usr/lib/jvm");
    if (Files.isDirectory(installed)) {
      for (Path home : children(installed)) {
        Path release = home.resolve("release");
        if (Files.exists(home.resolve("bin/javac"))
            && Files.exists(release)
            && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
          return home;
        }
      }
    }
    String reason = "No JDK " + version + " is in " + installed + ". Set " + variable + ".";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  /** Runs a JVM of this JDK, and returns the lines that it printed. */
  static List<String> java(List<String> arguments) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return run(List.of(java.toString(), "-XX:TieredStopAtLevel=1"), arguments);
  }

  /** Runs a program that must succeed, and returns the lines that it printed. */
  static List<String> run(List<String> program, List<String> arguments)
      throws IOException, InterruptedException {
    return run(program, arguments, 0);
  }

  /** Runs a program that must end with {@code exitCode}, and returns the lines that it printed. */
  static List<String> run(List<String> program, List<String> arguments, int exitCode)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program.stream(), arguments.stream()).toList());
    // A JVM announces these on its standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("exit code after:\n%s", output).that(process.waitFor()).isEqualTo(exitCode);
    return output.lines().toList();
  }
}
