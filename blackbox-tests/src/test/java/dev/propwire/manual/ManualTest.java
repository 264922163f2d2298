package dev.propwire.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the samples in the README and the docs, and compares what they print. */
final class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final String IMPORTS =
      Stream.of(
              "dev.propwire",
              "dev.propwire.annotations",
              "dev.propwire.format",
              "dev.propwire.meta",
              "dev.propwire.settings",
              "dev.propwire.signal",
              "dev.propwire.value",
              "dev.propwire.variant",
              "java.io",
              "java.math",
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.stream")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithSamples() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (Files.readString(page).contains("```java\n")) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithSamples")
  void samplesPrintWhatThePageSays(Path file) throws Exception {
    Page page = Page.read(file);
    String classPath = System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                classPath,
                "-processor",
                "dev.propwire.processor.PropwireProcessor",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString()));
    for (Map.Entry<String, String> source : page.sources(IMPORTS).entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertWithMessage(errors.toString(StandardCharsets.UTF_8)).that(status).isEqualTo(0);

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(
                java,
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                classPath + File.pathSeparator + folder,
                "Main")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(
            new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replace("\r\n", "\n"))
        .isEqualTo(page.output());
    assertThat(run.waitFor()).isEqualTo(0);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    List<String> broken =
        Pattern.compile("]\\((?!https?:)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .filter(link -> !Files.exists(page.resolveSibling(link)))
            .toList();

    assertThat(broken).isEmpty();
  }
}
