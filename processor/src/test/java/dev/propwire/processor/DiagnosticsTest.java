package dev.propwire.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.propwire.processor.model.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles each case under {@code errors/}. In a case, {@code // file: PATH} opens a source, and
 * {@code // library: PATH} one that is compiled beforehand without the processor. A line that opens
 * with {@code // ^} is an error on the code above it, and there must be no others. A case under
 * {@code warnings/} has no errors, and such a line is a warning there.
 */
class DiagnosticsTest {
  private static final String ERROR = "// ^ ";
  private static final String FILE = "// file: ";
  private static final String LIBRARY = "// library: ";

  @TestFactory
  Stream<DynamicTest> eachCaseGivesItsErrorsAndNoOthers(@TempDir Path temp) throws IOException {
    return cases().stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.toString(),
                    () -> check(file, Files.createTempDirectory(temp, "library"))));
  }

  @Test
  void everyTagHasACase() throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path file : cases()) {
      all.append(Golden.read(file));
    }
    assertThat(
            Stream.of(Tag.values())
                // It needs a newer compiler, so CompactFileTest has it.
                .filter(tag -> tag != Tag.COMPACT_SOURCE_FILE)
                .filter(tag -> all.indexOf(ERROR + "[" + tag.label() + "]") < 0)
                .toList())
        .isEmpty();
  }

  @Test
  void theDocsHaveARowForEveryTag() throws IOException {
    List<String> rows =
        Golden.read(Path.of("../docs/diagnostics.md"))
            .lines()
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.substring(3, line.indexOf('`', 3)))
            .toList();
    assertThat(rows).containsExactlyElementsIn(Stream.of(Tag.values()).map(Tag::label).toList());
  }

  private static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(Golden.RESOURCES)) {
      return files.filter(file -> file.toString().endsWith(".case")).sorted().toList();
    }
  }

  private static void check(Path file, Path classes) throws IOException {
    List<String> lines = Golden.read(file).lines().filter(line -> !line.startsWith(ERROR)).toList();
    Map<String, String> library = sections(lines, LIBRARY);
    if (!library.isEmpty()) {
      Build.withoutProcessor(library).writeClasses(classes);
    }
    Compilation compilation = Build.attempt(sections(lines, FILE), classes);
    List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>(compilation.errors());
    // -Werror adds an error without a place to any warning that accompanies the real ones.
    errors.removeIf(error -> error.getCode().equals("compiler.err.warnings.and.werror"));
    if (file.startsWith(Golden.RESOURCES.resolve("warnings"))) {
      assertWithMessage("errors in %s", file).that(errors).isEmpty();
      errors.addAll(compilation.warnings());
    }
    StringBuilder actual = new StringBuilder();
    String section = "";
    int number = 0;
    for (String line : lines) {
      if (opensSection(line)) {
        section = line;
        number = 0;
      }
      actual.append(line).append('\n');
      for (Diagnostic<? extends JavaFileObject> error : List.copyOf(errors)) {
        if (error.getLineNumber() == number && section.equals(FILE + error.getSource().getName())) {
          actual.append(ERROR).append(text(error)).append('\n');
          errors.remove(error);
        }
      }
      number++;
    }
    assertWithMessage("errors outside the lines of %s", file).that(errors).isEmpty();
    Golden.check(file, actual.toString());
  }

  /** Gives javac's own errors by their codes, as their wording differs between versions. */
  private static String text(Diagnostic<?> error) {
    return error.getCode().endsWith(".proc.messager")
        ? error.getMessage(Locale.ROOT)
        : "[javac] " + error.getCode();
  }

  private static boolean opensSection(String line) {
    return line.startsWith(FILE) || line.startsWith(LIBRARY);
  }

  private static Map<String, String> sections(List<String> lines, String opener) {
    Map<String, String> sources = new LinkedHashMap<>();
    String section = "";
    for (String line : lines) {
      if (opensSection(line)) {
        section = line;
      } else if (section.startsWith(opener)) {
        sources.merge(section.substring(opener.length()), line + "\n", String::concat);
      }
    }
    return sources;
  }
}
