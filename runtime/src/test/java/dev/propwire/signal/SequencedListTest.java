package dev.propwire.signal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the methods that lists gained in Java 21, on the JDK that JDK25_HOME names. */
final class SequencedListTest {
  private static final String PROGRAM =
      """
      import dev.propwire.signal.ObservableList;
      import java.util.*;

      class Program {
        public static void main(String[] args) {
          var observable = new ObservableList<>(List.of(1, 2, 3, 4));
          List<Integer> list = observable;
          SequencedCollection<Integer> sequenced = observable;
          observable.changed().connect(change -> System.out.println(list));
          list.addFirst(0);
          list.addLast(5);
          list.removeFirst();
          list.removeLast();
          list.reversed().addFirst(6);
          list.reversed().addAll(List.of(7, 8));
          list.reversed().sort(null);
          list.subList(0, 3).reversed().clear();
          sequenced.reversed().removeIf(n -> n % 2 == 0);
          sequenced.reversed().clear();
        }
      }
      """;

  @Test
  void eachCallSignalsOnce(@TempDir Path directory) throws Exception {
    String home = System.getenv("JDK25_HOME");
    assumeTrue(home != null, "JDK25_HOME is not set");
    Path classes =
        Path.of(ObservableList.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path source = Files.writeString(directory.resolve("Program.java"), PROGRAM);
    Process java =
        new ProcessBuilder(
                Path.of(home, "bin", "java").toString(),
                "-cp",
                classes.toString(),
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(output.lines().toList())
        .containsExactly(
            "[0, 1, 2, 3, 4]",
            "[0, 1, 2, 3, 4, 5]",
            "[1, 2, 3, 4, 5]",
            "[1, 2, 3, 4]",
            "[1, 2, 3, 4, 6]",
            "[8, 7, 1, 2, 3, 4, 6]",
            "[8, 7, 6, 4, 3, 2, 1]",
            "[4, 3, 2, 1]",
            "[3, 1]",
            "[]")
        .inOrder();
    assertThat(java.waitFor()).isEqualTo(0);
  }
}
