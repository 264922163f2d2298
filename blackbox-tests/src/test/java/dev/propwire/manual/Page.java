package dev.propwire.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Java samples of one page of the manual. A block that starts with a declaration is a class of
 * the page; any other block is statements, and a text block right after it is what they print.
 */
record Page(List<String> declarations, String statements, String output) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^```java\\n(.*?)^```\\n(?:```text\\n(.*?)^```\\n)?", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern DECLARATION =
      Pattern.compile(
          "^(?:@\\w+(?:\\(.*\\))? )*(?:(?:public|final|abstract|sealed) )*(?:class|record|enum|interface) (\\w+)",
          Pattern.MULTILINE);

  private static final Pattern IMPORT = Pattern.compile("^import .*", Pattern.MULTILINE);

  static Page read(Path file) throws IOException {
    List<String> declarations = new ArrayList<>();
    StringBuilder statements = new StringBuilder();
    StringBuilder output = new StringBuilder();
    for (Matcher block = BLOCK.matcher(Files.readString(file)); block.find(); ) {
      if (DECLARATION.matcher(block.group(1)).find()) {
        // A public class needs a file of its own; a sealed one needs its subtypes in its file.
        declarations.addAll(List.of(block.group(1).split("(?<=}\\n)\\n(?=.*public )", -1)));
      } else {
        statements.append(block.group(1));
        output.append(Objects.requireNonNullElse(block.group(2), ""));
      }
    }
    return new Page(declarations, statements.toString(), output.toString());
  }

  /**
   * Returns the source of each class by name; the statements are the {@code main} of {@code Main}.
   */
  Map<String, String> sources(String imports) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String declaration : declarations) {
      sources.put(
          DECLARATION.matcher(declaration).results().findFirst().orElseThrow().group(1),
          imports + declaration);
    }
    sources.put(
        "Main",
        imports
            + String.join(
                "\n", IMPORT.matcher(statements).results().map(MatchResult::group).toList())
            + "public class Main {\npublic static void main(String[] args) throws Exception {\n"
            + IMPORT.matcher(statements).replaceAll("")
            + "}\n}\n");
    return sources;
  }
}
