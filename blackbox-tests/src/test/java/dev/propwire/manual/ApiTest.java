package dev.propwire.manual;

import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the public API to its dump, so that a change to it is a deliberate one. */
final class ApiTest {
  private static final Path DUMP = Path.of("../docs/api.txt");

  private final StringBuilder dump = new StringBuilder();
  private final List<String> undocumented = new ArrayList<>();
  private Trees trees;

  @BeforeEach
  void readSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("../annotations", "../runtime")) {
      try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java/dev"))) {
        files
            .filter(
                file -> file.toString().endsWith(".java") && !file.toString().contains("internal"))
            .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
            .forEach(sources::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      trees = Trees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        String source = unit.getSourceFile().getCharContent(false).toString();
        for (Tree type : unit.getTypeDecls()) {
          add(new TreePath(new TreePath(unit), type), source, "");
        }
      }
    }
  }

  private void add(TreePath path, String source, String indent) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers = modifiersOf(tree);
    String javadoc = trees.getDocComment(path);
    if (modifiers == null
        || !isVisible(modifiers, path.getParentPath().getLeaf())
        || (javadoc != null && javadoc.contains("@hidden"))) {
      return;
    }
    String signature = signatureOf(path, source);
    if (javadoc == null && !modifiers.toString().contains("@Override")) {
      undocumented.add(signature);
    }
    if (indent.isEmpty()) {
      dump.append("\n[").append(path.getCompilationUnit().getPackageName()).append("] ");
    }
    dump.append(indent).append(signature).append('\n');
    if (tree instanceof ClassTree type) {
      type.getMembers().forEach(member -> add(new TreePath(path, member), source, indent + "  "));
    }
  }

  private static ModifiersTree modifiersOf(Tree tree) {
    return tree instanceof ClassTree type
        ? type.getModifiers()
        : tree instanceof MethodTree method
            ? method.getModifiers()
            : tree instanceof VariableTree field ? field.getModifiers() : null;
  }

  private static boolean isVisible(ModifiersTree modifiers, Tree parent) {
    Set<Modifier> flags = modifiers.getFlags();
    boolean inInterface =
        parent.getKind() == Tree.Kind.INTERFACE || parent.getKind() == Tree.Kind.ANNOTATION_TYPE;
    return flags.contains(Modifier.PUBLIC)
        || flags.contains(Modifier.PROTECTED)
        || (inInterface && !flags.contains(Modifier.PRIVATE));
  }

  /** Returns a declaration as it is written, on one line, without its body or initializer. */
  private String signatureOf(TreePath path, String source) {
    SourcePositions positions = trees.getSourcePositions();
    Tree tree = path.getLeaf();
    String text =
        source
            .substring(
                (int) positions.getStartPosition(path.getCompilationUnit(), tree),
                (int) positions.getEndPosition(path.getCompilationUnit(), tree))
            .replaceAll(
                "(?s)//[^\n]*|@SuppressWarnings\\(.*?\\)|@Override|@Documented|\\bsynchronized\\b",
                "");
    String end = tree instanceof VariableTree ? "\\s+=|;" : "(?<!default)\\s\\{|;";
    return text.split(end, 2)[0].replaceAll("\\s+", " ").replace("( ", "(").strip();
  }

  @Test
  void isWhatTheDumpSays() throws IOException {
    String api = dump.substring(1);
    if (Boolean.getBoolean("api.update")) {
      Files.writeString(DUMP, api);
    }
    assertWithMessage(
            "The public API has changed. If that is meant, and breaks no program, run with -Dapi.update=true")
        .that(api)
        .isEqualTo(Files.readString(DUMP));
  }

  @Test
  void hasJavadocThroughout() {
    assertWithMessage("without Javadoc").that(undocumented).isEmpty();
  }
}
