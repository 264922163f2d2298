package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The compilers that users build with. Each takes the arguments of javac. */
enum Compiler {
  JAVAC_17,
  JAVAC_25,
  ECJ;

  /** Compiles in a process of its own, and fails on any error, or any warning of javac. */
  void compile(List<String> arguments) throws IOException, InterruptedException {
    List<String> strict = this == ECJ ? List.of("-nowarn") : List.of("-Xlint:all", "-Werror");
    assertThat(run(17, Stream.concat(strict.stream(), arguments.stream()).toList(), 0)).isEmpty();
  }

  /** Compiles for a release of Java in a process of its own, and returns what that printed. */
  List<String> run(int release, List<String> arguments, int exitCode)
      throws IOException, InterruptedException {
    String ecj = Tools.home(org.eclipse.jdt.core.compiler.batch.BatchCompiler.class).toString();
    List<String> program =
        this == ECJ
            ? List.of(
                Tools.jdk(17).resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                ecj,
                "-" + release)
            : List.of(
                Tools.jdk(this == JAVAC_17 ? 17 : 25).resolve("bin/javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "--release",
                String.valueOf(release));
    return Tools.run(program, arguments, exitCode);
  }
}
