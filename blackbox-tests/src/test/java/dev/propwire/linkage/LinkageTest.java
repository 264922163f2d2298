package dev.propwire.linkage;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds what generated code links against, beyond the public API, to its list. It reads the classes
 * that the processor generated for all the models of this module.
 */
final class LinkageTest {
  private static final Path LIST = Path.of("../docs/linkage.txt");
  private static final Path API = Path.of("../docs/api.txt");
  private static final String TEXT =
      """
      # What generated code links against, beyond the public API. Compiled libraries depend on it, so a
      # line that was released stays. LinkageTest writes this file when run with -Dlinkage.update=true.
      #
      # A line names a class of the runtime, and then how generated code uses it:
      #   class, interface    names it
      #   extend              extends or implements it
      #   new, super          calls a constructor: for a new object, or from that of a subclass
      #   static, instance    uses a public method or field
      #   inherit             uses a method or field from within a subclass
      #   override            overrides a method

      # Used by the code that the processor generates now
      %s
      # Kept for the code that earlier releases generated
      %s""";

  private static final Pattern API_TYPE =
      Pattern.compile("\\[(.*?)] .*?(?:class|interface|enum|record) (\\w+)");
  private static final Pattern OUR_TYPE = Pattern.compile("dev\\.propwire[\\w.]*");
  private static final Pattern MEMBER = Pattern.compile(" .* (\\w+)(?:\\(|$)");

  private final ClassLoader loader = getClass().getClassLoader();
  private final Surface runtime = new Surface(loader);

  private static SortedSet<String> listed() throws IOException {
    return new TreeSet<>(
        Files.readAllLines(LIST).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList());
  }

  /** Returns the declarations of each top-level type of the API, by its qualified name. */
  private static Map<String, String> api() throws IOException {
    Map<String, String> api = new HashMap<>();
    for (String section : Files.readString(API).split("\n\n", -1)) {
      Matcher type = API_TYPE.matcher(section);
      assertWithMessage("a type in %s", section).that(type.lookingAt()).isTrue();
      api.put(type.group(1) + "." + type.group(2), section);
    }
    return api;
  }

  private static boolean isApi(String use, Map<String, String> api) throws ClassNotFoundException {
    if (use.contains(" override ")
        || !OUR_TYPE.matcher(use).results().allMatch(type -> api.containsKey(type.group()))) {
      return false;
    }
    String owner = use.split("[ $]", 2)[0];
    if (use.contains(" (")) {
      return api.get(owner).contains(" " + owner.substring(owner.lastIndexOf('.') + 1) + "(");
    }
    Matcher member = MEMBER.matcher(use);
    return !member.find()
        || Surface.lineage(Class.forName(owner)).stream()
            .anyMatch(type -> publishes(type, member.group(1), api));
  }

  private static boolean publishes(Class<?> type, String member, Map<String, String> api) {
    if (!OUR_TYPE.matcher(type.getName()).lookingAt()) {
      return Arrays.stream(type.getMethods()).map(Method::getName).anyMatch(member::equals);
    }
    return Pattern.compile(" " + member + "\\b")
        .matcher(api.getOrDefault(type.getName(), ""))
        .find();
  }

  private static String lines(SortedSet<String> uses) {
    return uses.isEmpty() ? "" : String.join("\n", uses) + "\n";
  }

  @Test
  void generatedCodeUsesWhatTheListSays() throws IOException, ClassNotFoundException {
    ClassFiles files = new ClassFiles(List.of(Path.of("target/test-classes")), loader);
    Map<String, String> api = api();
    SortedSet<String> used = new TreeSet<>();
    for (String use : files.usesBy(files.generated())) {
      if (!isApi(use, api)) {
        used.add(use);
      }
    }
    assertThat(used).isNotEmpty();
    SortedSet<String> kept = listed();
    kept.removeAll(used);

    String text = TEXT.formatted(lines(used), lines(kept));
    if (Boolean.getBoolean("linkage.update")) {
      Files.writeString(LIST, text);
    }
    assertWithMessage(
            "Generated code links against other members than before. If that is meant, run with -Dlinkage.update=true")
        .that(text)
        .isEqualTo(Files.readString(LIST));
  }

  @Test
  void theRuntimeOffersAllThatIsListed() throws IOException {
    assertWithMessage("Compiled libraries link against these, so keep them, if only to forward")
        .that(runtime.lacking(listed()))
        .isEmpty();
  }

  @Test
  void aUseThatWouldNotLinkIsNoticed() {
    List<String> broken =
        List.of(
            "dev.propwire.Absent class",
            "dev.propwire.Limits interface",
            "dev.propwire.Limits extend",
            "dev.propwire.Limits instance long maxDepth()",
            "dev.propwire.Limits static int maxDepth()",
            "dev.propwire.meta.Serializers new ()",
            "dev.propwire.meta.Serializer override java.lang.String name()",
            "dev.propwire.variant.VariantList instance void removeRange(int, int)",
            "dev.propwire.internal.xml.XmlReader class");

    assertThat(runtime.lacking(broken)).isEqualTo(broken);
    assertThat(runtime.offers("dev.propwire.Limits instance int maxDepth()")).isTrue();
  }
}
