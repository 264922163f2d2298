package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.processor.PropwireProcessor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runtime needs {@code java.xml} and {@code java.desktop} only for one class each. */
final class OptionalModulesTest {
  private static final String MAIN =
      """
      public class Main {
        public static void main(String[] args) {
          String text = Xml.DEFAULT.writeText(Serializers.STRING, "read");
          try {
            System.out.println(Xml.DEFAULT.read(Serializers.STRING, text));
          } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void readingXmlWithoutItsModuleSaysWhatToAdd() throws Exception {
    assertThat(runWithOnly("requires dev.propwire;")).contains("Add \"requires java.xml;\"");
  }

  @Test
  void requiringTheModuleIsEnough() throws Exception {
    assertThat(runWithOnly("requires dev.propwire; requires java.xml;")).isEqualTo("read");
  }

  @Test
  void theCompilerNamesTheModuleThatJavaBeansNeeds() throws Exception {
    Project project =
        new Project(folder)
            .with("module-info.java", "module app { requires dev.propwire; }")
            .with(
                "app/Main.java",
                "class Main { Connection listen(MetaClass<Main> meta) { return dev.propwire.beans.JavaBeans.listen(meta, this, event -> {}); } }");

    assertThat(String.join("\n", Compiler.JAVAC_17.run(17, project.arguments(), 1)))
        .contains("java.desktop");
  }

  /** Runs with no more modules than the descriptor requires, as after jlink. */
  private String runWithOnly(String directives) throws Exception {
    Project project =
        new Project(folder)
            .with("module-info.java", "module app { " + directives + " }")
            .with("app/Main.java", MAIN)
            .compile(new PropwireProcessor());
    String path = Tools.searchPath(Tools.RUNTIME, List.of(project.classes()));
    return String.join(
        "\n", Tools.java(List.of("-p", path, "--limit-modules", "app", "-m", "app/app.Main")));
  }
}
