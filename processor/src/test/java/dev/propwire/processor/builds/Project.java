package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project on disk. It is built and run as a module if it has a descriptor. */
final class Project {
  private static final String IMPORTS =
      "import dev.propwire.annotations.*; import dev.propwire.format.*; import dev.propwire.meta.*;"
          + " import dev.propwire.signal.*; import java.time.*; import java.util.*;\n";

  private final Path root;
  private final List<Path> libraries;
  private final List<Path> sources = new ArrayList<>();

  Project(Path root, Path... libraries) throws IOException {
    this.root = root;
    this.libraries = List.of(libraries);
    Files.createDirectories(classes());
    Files.createDirectories(root.resolve("generated"));
  }

  /** Adds the files of a resource, in which a line {@code --- path} opens each. */
  Project withFixture(String name) throws IOException {
    String text = Files.readString(Path.of("src/test/resources/builds", name + ".sources"));
    for (String file : text.substring("--- ".length()).split("\\R--- ", -1)) {
      String[] pathAndBody = file.split("\\R", 2);
      with(pathAndBody[0], pathAndBody[1]);
    }
    return this;
  }

  /** Adds or replaces a source file. A class gets its package line and the usual imports. */
  Project with(String path, String body) throws IOException {
    int slash = path.lastIndexOf('/');
    String header =
        slash < 0 ? "" : "package " + path.substring(0, slash).replace('/', '.') + "; " + IMPORTS;
    Files.createDirectories(source(path).getParent());
    Files.writeString(source(path), header + body);
    if (!sources.contains(source(path))) {
      sources.add(source(path));
    }
    return this;
  }

  Path source(String path) {
    return root.resolve("src").resolve(path);
  }

  List<Path> sources() {
    return List.copyOf(sources);
  }

  Path classes() {
    return root.resolve("classes");
  }

  private boolean isModule() {
    return sources.contains(source("module-info.java"));
  }

  /** Returns the compiler's options, without those that find processors. */
  List<String> options(Path... moreLibraries) {
    List<Path> all = Stream.concat(libraries.stream(), Stream.of(moreLibraries)).toList();
    return List.of(
        isModule() ? "--module-path" : "-classpath",
        Tools.searchPath(Tools.RUNTIME, all),
        "-encoding",
        "UTF-8",
        "-d",
        classes().toString(),
        "-s",
        root.resolve("generated").toString());
  }

  /** Compiles everything in another process, which finds the processor as a service. */
  Project compile(Compiler compiler) throws IOException, InterruptedException {
    compiler.compile(arguments());
    return this;
  }

  /** Returns the arguments with which a compiler in another process compiles everything. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(options());
    arguments.addAll(List.of("-processorpath", Tools.searchPath(Tools.PROCESSOR, List.of())));
    sources.forEach(source -> arguments.add(source.toString()));
    return arguments;
  }

  /** Compiles everything in this process, under {@code -Xlint:all -Werror}. */
  Project compile(Processor... processors) throws IOException {
    return compile(sources, options(), processors);
  }

  Project compile(List<Path> files, List<String> options, Processor... processors)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    List<String> strict = new ArrayList<>(List.of("-Xlint:all", "-Werror"));
    strict.addAll(options);
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              log, manager, null, strict, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(processors));
      boolean succeeded = task.call();
      assertWithMessage("success after:\n%s", log).that(succeeded).isTrue();
    }
    return this;
  }

  /** Packs the classes, and returns the jar. */
  Path jar() throws IOException {
    Path jar = root.resolve("library.jar");
    java.util.spi.ToolProvider tool = java.util.spi.ToolProvider.findFirst("jar").orElseThrow();
    String[] arguments = {"-cf", jar.toString(), "-C", classes().toString(), "."};
    assertThat(tool.run(System.out, System.err, arguments)).isEqualTo(0);
    return jar;
  }

  /** Returns the text of each generated source, by its path. */
  Map<String, String> generated() throws IOException {
    Path folder = root.resolve("generated");
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return texts;
  }

  /** Runs {@code app.Main}, as the module {@code app} if this is one, and returns its lines. */
  List<String> run() throws IOException, InterruptedException {
    List<Path> own = Stream.concat(Stream.of(classes()), libraries.stream()).toList();
    String path = Tools.searchPath(Tools.RUNTIME, own);
    return Tools.java(
        isModule() ? List.of("-p", path, "-m", "app/app.Main") : List.of("-cp", path, "app.Main"));
  }
}
