package dev.propwire.qt;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A C++ program built against the installed Qt Core, Gui and Widgets. */
public final class QtProgram {
  private static final Map<List<Object>, QtProgram> BUILT = new HashMap<>();
  private static final int TIMEOUT_MINUTES = 5;

  private final Path executable;

  private QtProgram(Path executable) {
    this.executable = executable;
  }

  /**
   * Builds a source file against Qt 5 or 6, once per JVM. Without the compiler or that Qt, the
   * calling test is skipped, or fails if the environment has {@code CI=true}.
   */
  public static synchronized QtProgram of(Path source, int qtMajor)
      throws IOException, InterruptedException {
    List<Object> key = List.of(source.toAbsolutePath(), qtMajor);
    QtProgram program = BUILT.get(key);
    if (program == null) {
      program = build(source, qtMajor);
      BUILT.put(key, program);
    }
    return program;
  }

  /**
   * Runs the program in the JVM's time zone and returns its standard output. Any exit code but 0
   * fails the test with the program's standard error.
   */
  public byte[] run(byte[] input, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(List.of(arguments));
    return execute(command, input);
  }

  private static QtProgram build(Path source, int qtMajor)
      throws IOException, InterruptedException {
    List<String> flags = compilerFlags(qtMajor);
    // Not in the temporary directory, which may forbid running programs.
    Path executable =
        Files.createDirectories(Path.of("target", "qt" + qtMajor))
            .resolve(source.getFileName() + ".out");
    List<String> command =
        new ArrayList<>(
            List.of(
                "g++",
                "-std=c++17",
                "-O0",
                "-fPIC",
                source.toString(),
                "-o",
                executable.toString()));
    command.addAll(flags);
    execute(command, new byte[0]);
    return new QtProgram(executable.toAbsolutePath());
  }

  private static List<String> compilerFlags(int qtMajor) throws IOException, InterruptedException {
    String widgets = "Qt" + qtMajor + "Widgets";
    boolean installed = succeeds("g++", "--version") && succeeds("pkg-config", "--exists", widgets);
    String reason =
        "Needs g++, pkg-config and the development files of Qt "
            + qtMajor
            + " (on Debian, "
            + (qtMajor == 5 ? "qtbase5-dev" : "qt6-base-dev")
            + ")";
    if ("true".equals(System.getenv("CI"))) {
      assertWithMessage("%s", reason).that(installed).isTrue();
    }
    assumeTrue(installed, reason);
    byte[] flags = execute(List.of("pkg-config", "--cflags", "--libs", widgets), new byte[0]);
    return List.of(new String(flags, StandardCharsets.UTF_8).trim().split("\\s+", -1));
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** Goes through files, so that no full pipe can block either side. */
  private static byte[] execute(List<String> command, byte[] input)
      throws IOException, InterruptedException {
    Path in = Files.write(Files.createTempFile("qt", ".in"), input);
    Path out = Files.createTempFile("qt", ".out");
    Path err = Files.createTempFile("qt", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().put("TZ", ZoneId.systemDefault().getId());
      Process process = builder.start();
      try {
        assertWithMessage("%s ends", command)
            .that(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES))
            .isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertWithMessage(
              "exit code of %s, which said:\n%s",
              command, new String(Files.readAllBytes(err), StandardCharsets.UTF_8))
          .that(process.exitValue())
          .isEqualTo(0);
      return Files.readAllBytes(out);
    } finally {
      Files.delete(in);
      Files.delete(out);
      Files.delete(err);
    }
  }
}
