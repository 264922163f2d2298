package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class CompilersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyCompilerGivesTheSameWireBytes(Compiler compiler) throws Exception {
    Project project = new Project(folder).withFixture("rich").compile(compiler);

    assertThat(project.run())
        .containsExactlyElementsIn(
            Files.readAllLines(Path.of("src/test/resources/builds/rich.expected")))
        .inOrder();
  }
}
