package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CompactFileTest {
  private static final String CLASSES =
      """
      import dev.propwire.annotations.*;
      import dev.propwire.signal.*;
      @PropertyClass record Pet(String name, Kind kind) {}
      enum Kind { @EnumValue(name = "cat") CAT }
      class Lamp extends Notifier implements LampProperties { @Notify int level; }
      """;
  private static final String MAIN =
      "void main() { IO.println(PetSerializer.toJson(new Pet(\"Tom\", Kind.CAT))); }";

  @TempDir Path folder;

  @Test
  void annotatedClassesInACompactFileGiveOneError() throws Exception {
    Project project = new Project(folder).with("Hello.java", CLASSES + MAIN);

    List<String> output = Compiler.JAVAC_25.run(25, project.arguments(), 1);

    assertThat(output.get(0))
        .contains("error: [CompactSourceFile] Hello.java is a compact source file");
    assertThat(output).contains("1 error");
  }

  @Test
  void bothWaysOutCompile() throws Exception {
    Project moved =
        new Project(folder.resolve("moved")).with("Model.java", CLASSES).with("Hello.java", MAIN);
    Project wrapped =
        new Project(folder.resolve("wrapped"))
            .with("Hello.java", CLASSES + "class Hello { " + MAIN + " }");

    assertThat(Compiler.JAVAC_25.run(25, moved.arguments(), 0)).isEmpty();
    assertThat(Compiler.JAVAC_25.run(25, wrapped.arguments(), 0)).isEmpty();
  }
}
