package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.processor.PropwireProcessor;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class WarningsTest {
  private static final Pattern FINDING = Pattern.compile("\\[(NoEffect|LostFields)] \\S+");
  private static final String LAMP =
      """
      public class Lamp extends Notifier implements LampProperties {
        @Notify int level;
        public void setLevel(int level) { this.level = level; }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyCompilerWarnsOnceAndStillGenerates(Compiler compiler) throws Exception {
    Project project =
        new Project(folder)
            .with("app/Lamp.java", LAMP)
            .with(
                "app/Main.java",
                """
                public class Main {
                  @PropertyClass(naming = Naming.SNAKE_CASE) sealed interface Shape {}
                  @PropertyClass record Dot(int dotSize) implements Shape {}
                  @PropertyClass(allFields = true) static class Stamp extends Date { int zone; }
                  @SuppressWarnings("NoEffect") @PropertyClass(allFields = true) record Quiet() {}
                  @SuppressWarnings({"propwire:NoEffect", "LostFields"}) static class Around {
                    @PropertyClass(allFields = true) static class Quiet extends Random {}
                  }
                  public static void main(String[] args) {
                    System.out.println(Json.COMPACT.writeText(Main_ShapeSerializer.INSTANCE, new Dot(1)));
                  }
                }
                """);

    List<String> expected = new ArrayList<>(List.of("[NoEffect] naming", "[LostFields] Stamp"));
    if (compiler != Compiler.ECJ) {
      expected.add("[NoEffect] Lamp.setLevel");
    }
    assertThat(findings(compiler.run(17, project.arguments(), 0)))
        .containsExactlyElementsIn(expected);
    assertThat(project.run()).containsExactly("{\"type\":\"Dot\",\"dotSize\":1}");
  }

  @Test
  void aModuleCanSuppressAWarning() throws Exception {
    new Project(folder)
        .with(
            "module-info.java",
            "@SuppressWarnings(\"NoEffect\") module app { requires dev.propwire; }")
        .with("app/Lamp.java", LAMP)
        .compile(new PropwireProcessor());
  }

  @Test
  void aWrappedEnvironmentLeavesSettersUnchecked() throws IOException {
    Processor processor = new PropwireProcessor();
    Processor wrapped =
        (Processor)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) ->
                    method.getName().equals("init")
                        ? method.invoke(processor, wrap(arguments[0]))
                        : method.invoke(processor, arguments));

    Project project = new Project(folder).with("app/Lamp.java", LAMP).compile(wrapped);

    assertThat(project.generated()).containsKey("app/LampProperties.java");
  }

  @Test
  void theProcessorRunsWithoutTheTreeApi() throws Exception {
    Project project = new Project(folder).with("app/Lamp.java", LAMP);
    String ecj = Tools.home(org.eclipse.jdt.core.compiler.batch.BatchCompiler.class).toString();
    List<String> arguments =
        new ArrayList<>(
            List.of("--limit-modules", "java.se,jdk.zipfs", "-jar", ecj, "-17", "-nowarn"));
    arguments.addAll(project.arguments());

    assertThat(Tools.java(arguments)).isEmpty();
    assertThat(project.generated()).containsKey("app/LampProperties.java");
  }

  private Object wrap(Object environment) {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {ProcessingEnvironment.class},
        (proxy, method, arguments) -> method.invoke(environment, arguments));
  }

  private static List<String> findings(List<String> output) {
    return FINDING
        .matcher(String.join("\n", output))
        .results()
        .map(match -> match.group())
        .toList();
  }
}
