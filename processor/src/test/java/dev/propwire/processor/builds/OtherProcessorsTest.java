package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.processor.PropwireProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class OtherProcessorsTest {
  private static final String PROPWIRE = PropwireProcessor.class.getName();
  private static final String LOMBOK =
      "lombok.launch.AnnotationProcessorHider$AnnotationProcessor,"
          + "lombok.launch.AnnotationProcessorHider$ClaimingProcessor";

  @TempDir Path folder;

  @Test
  void typesMayArriveInLaterRounds() throws Exception {
    OnePerRound generator =
        new OnePerRound(
            List.of(
                Map.entry("Mood", "enum Mood { CALM, GLAD }"),
                Map.entry("Late", "@PropertyClass record Late(int z, Later later) {}"),
                Map.entry(
                    "Later",
                    "class Later extends dev.propwire.signal.Notifier implements LaterProperties"
                        + " { @Notify private int n; }"),
                Map.entry(
                    "Hex",
                    """
                    class Hex implements dev.propwire.meta.Converter<Integer, String> {
                      public String encode(Integer value) { return Integer.toHexString(value); }
                      public Integer decode(String text) { return Integer.valueOf(text, 16); }
                    }
                    """)));
    Project project =
        new Project(folder).withFixture("rounds").compile(generator, new PropwireProcessor());

    assertThat(project.run())
        .containsExactly(
            "{\"early\":{\"mood\":\"GLAD\",\"late\":[{\"z\":1,\"later\":{\"n\":2}}]},"
                + "\"heir\":{\"n\":3,\"mask\":\"ff\"}}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokMayRunFirstOrLast(boolean lombokFirst) throws Exception {
    Path jar = Tools.home(lombok.Data.class);
    Project project = new Project(folder).withFixture("lombok");
    List<String> arguments = new ArrayList<>(project.options(jar));
    arguments.addAll(List.of("-processorpath", Tools.searchPath(Tools.PROCESSOR, List.of(jar))));
    arguments.addAll(
        List.of("-processor", lombokFirst ? LOMBOK + "," + PROPWIRE : PROPWIRE + "," + LOMBOK));
    project.sources().forEach(source -> arguments.add(source.toString()));

    Compiler.JAVAC_17.compile(arguments);

    assertThat(project.run())
        .containsExactly(
            "{\"bean\":{\"name\":\"n\",\"isOpen\":true},\"frozen\":{\"z\":1,\"a\":[\"x\"]},"
                + "\"all\":{\"b\":2,\"a\":3},\"required\":{\"id\":4,\"note\":\"m\"},"
                + "\"heir\":{\"name\":\"h\",\"isOpen\":false,\"extra\":5},\"live\":{\"count\":6}}",
            "count 7");
    assertThat(project.generated().get("app/BeanSerializer.java")).contains(".setOpen(");
    assertThat(project.generated().get("app/FrozenSerializer.java")).contains(".getZ()");
    assertThat(project.generated().get("app/RequiredSerializer.java")).contains(".setNote(");
  }

  /** Writes one class of the package {@code app} in each round. */
  private static final class OnePerRound extends AbstractProcessor {
    private final Deque<Map.Entry<String, String>> pending;

    OnePerRound(List<Map.Entry<String, String>> namesAndBodies) {
      pending = new ArrayDeque<>(namesAndBodies);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Map.Entry<String, String> next = pending.poll();
      if (next != null) {
        try (Writer out =
            processingEnv.getFiler().createSourceFile("app." + next.getKey()).openWriter()) {
          out.write("package app; import dev.propwire.annotations.*; " + next.getValue());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
