package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwire.processor.PropwireProcessor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class IncrementalTest {
  @TempDir Path folder;

  @Test
  void eachFileHasItsOwnClassAsItsOneOrigin() throws Exception {
    Map<String, List<String>> origins = new TreeMap<>();

    Project project = new Project(folder).withFixture("rich").compile(recording(origins));

    assertThat(origins).hasSize(project.generated().size());
    assertThat(origins).containsEntry("app.Outer_InnerSerializer", List.of("app.Outer.Inner"));
    origins.forEach(
        (file, elements) ->
            assertWithMessage("origins of %s", file)
                .that(elements)
                .containsExactly(
                    file.replaceFirst("(Serializer|Meta|Properties)$", "").replace('_', '.')));
  }

  @Test
  void theOrderOfTheSourcesChangesNothing() throws Exception {
    Project first = new Project(folder.resolve("first")).withFixture("rich");
    Project second = new Project(folder.resolve("second")).withFixture("rich");
    List<Path> reversed = new ArrayList<>(second.sources());
    Collections.reverse(reversed);

    first.compile(new PropwireProcessor());
    second.compile(reversed, second.options(), new PropwireProcessor());

    assertThat(first.generated()).containsKey("app/PersonProperties.java");
    assertThat(second.generated()).containsExactlyEntriesIn(first.generated());
  }

  @Test
  void eachClassAloneGivesWhatTheFullBuildGave() throws Exception {
    Project project = new Project(folder).withFixture("rich").compile(new PropwireProcessor());
    Map<String, String> full = project.generated();

    for (Path source : project.sources()) {
      recompile(project, source);

      assertWithMessage("after %s", source)
          .that(project.generated())
          .containsExactlyEntriesIn(full);
    }
    assertThat(project.run())
        .isEqualTo(Files.readAllLines(Path.of("src/test/resources/builds/rich.expected")));
  }

  @Test
  void aChangedClassCompilesAgainstItsOldOutput() throws Exception {
    String main =
        "class Main { public static void main(String[] args) {"
            + " System.out.println(Json.COMPACT.writeText(Serializers.of(Lamp.class), new Lamp())); } }";
    String lamp = "public class Lamp extends Notifier implements LampProperties { %s }";
    Project project =
        new Project(folder)
            .with("app/Main.java", main)
            .with("app/Lamp.java", lamp.formatted("@Notify private int watts; @Notify boolean on;"))
            .compile(new PropwireProcessor());

    project.with("app/Lamp.java", lamp.formatted("@Notify private String watts = \"many\";"));
    recompile(project, project.source("app/Lamp.java"));

    assertThat(project.run()).containsExactly("{\"watts\":\"many\"}");
  }

  private static void recompile(Project project, Path source) throws IOException {
    List<String> options = new ArrayList<>(project.options(project.classes()));
    options.add("-Xlint:-processing"); // javac remarks on any file that is generated again.
    project.compile(List.of(source), options, new PropwireProcessor());
  }

  /** Returns the processor behind a wrapped environment, which is how Gradle runs it. */
  private static Processor recording(Map<String, List<String>> origins) {
    Processor processor = new PropwireProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, recording((ProcessingEnvironment) arguments[0], origins))
                : method.invoke(processor, arguments));
  }

  private static ProcessingEnvironment recording(
      ProcessingEnvironment environment, Map<String, List<String>> origins) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              assertThat(method.getName()).isEqualTo("createSourceFile");
              origins.put(
                  arguments[0].toString(),
                  Stream.of((Element[]) arguments[1]).map(Element::toString).toList());
              return method.invoke(environment.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
