package dev.propwire.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.propwire.annotations.Property;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * One run of javac with the processor, in memory and under {@code -Xlint:all -Werror}. The sources
 * see the annotations and the runtime, as a user's would. Loaded classes share the tests' runtime.
 */
public final class Build {
  private final Compilation compilation;
  private final ClassLoader loader = new OutputLoader();

  private Build(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Compiles sources, given by path, and fails unless that succeeds. */
  public static Build of(Map<String, String> sources, Path... libraries) {
    return succeeded(attempt(sources, libraries));
  }

  /** Compiles sources that may have errors. */
  public static Compilation attempt(Map<String, String> sources, Path... libraries) {
    return javac(libraries)
        .withProcessors(new PropwireProcessor())
        .withOptions("-Xlint:all", "-Werror")
        .compile(files(sources));
  }

  static Build withoutProcessor(Map<String, String> sources) {
    return succeeded(javac().withOptions("-proc:none").compile(files(sources)));
  }

  private static Build succeeded(Compilation compilation) {
    assertWithMessage("diagnostics").that(compilation.diagnostics()).isEmpty();
    return new Build(compilation);
  }

  private static Compiler javac(Path... libraries) {
    return Compiler.javac()
        .withClasspath(
            Stream.concat(
                    Stream.of(home(Property.class), home(Serializer.class)), Stream.of(libraries))
                .map(Path::toFile)
                .toList());
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<JavaFileObject> files(Map<String, String> sources) {
    return sources.entrySet().stream()
        .map(
            source ->
                JavaFileObjects.forSourceString(
                    source.getKey().replace(".java", ""), source.getValue()))
        .toList();
  }

  /** Loads a compiled class by its binary name. */
  public Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, true, loader);
  }

  /** Returns the serializer of a compiled class without type parameters. */
  @SuppressWarnings("unchecked") // The class is not known to this code.
  public Serializer<Object> serializer(String name) throws ClassNotFoundException {
    return (Serializer<Object>) Serializers.of(load(name));
  }

  /** Runs a compiled public class that implements {@link Callable}, and returns its result. */
  public Object call(String name) throws Exception {
    return ((Callable<?>) load(name).getConstructor().newInstance()).call();
  }

  public String generatedSource(String name) throws IOException {
    return compilation.generatedSourceFile(name).orElseThrow().getCharContent(false).toString();
  }

  /** Writes the class files, for use as a library in another build. */
  void writeClasses(Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = folder.resolve(file.toUri().getPath().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(target.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.copy(in, target);
        }
      }
    }
  }

  private final class OutputLoader extends ClassLoader {
    OutputLoader() {
      super(Build.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      JavaFileObject file =
          compilation
              .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
              .orElseThrow(() -> new ClassNotFoundException(name));
      try (InputStream in = file.openInputStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
