package dev.propwire.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Prints how long the processor and javac take for made-up projects of the given sizes. Times are
 * the CPU time of the compiling thread, after a warm-up. Run it as a source file, with the three
 * library jars on the class path.
 */
public final class ProcessingTime {
  private static final int WARM_UP_CLASSES = 100;
  private static final int CLASSES_PER_PACKAGE = 50;

  private record Times(long processorNanos, long totalNanos) {}

  private ProcessingTime() {}

  /** Takes the numbers of classes; without any, 100 and 1,000. */
  public static void main(String[] args) throws IOException {
    measure(WARM_UP_CLASSES);
    System.out.println("| classes | processor, ms | per class | javac in all, ms | per class |");
    System.out.println("|---:|---:|---:|---:|---:|");
    for (String size : args.length == 0 ? List.of("100", "1000") : List.of(args)) {
      int classes = Integer.parseInt(size);
      Times times = measure(classes);
      double processor = times.processorNanos() / 1e6;
      double total = times.totalNanos() / 1e6;
      System.out.printf(
          Locale.ROOT,
          "| %d | %.0f | %.1f | %.0f | %.1f |%n",
          classes,
          processor,
          processor / classes,
          total,
          total / classes);
    }
  }

  private static Times measure(int classes) throws IOException {
    Path folder = Files.createTempDirectory("propwire");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      List<String> options = List.of("-d", folder.resolve("out").toString());
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              options,
              null,
              files.getJavaFileObjectsFromPaths(writeSources(folder, classes)));
      TimedProcessor processor = new TimedProcessor();
      task.setProcessors(List.of(processor));
      long start = cpuNanos();
      if (!task.call()) {
        throw new IllegalStateException("The made-up project does not compile.");
      }
      return new Times(processor.nanos, cpuNanos() - start);
    } finally {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static List<Path> writeSources(Path folder, int classes) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      String text = source(i);
      sources.add(Files.writeString(folder.resolve("C" + i + ".java"), text));
    }
    return sources;
  }

  /** Eight properties, of which two refer to another class of the project. */
  private static String source(int index) {
    String other = "p" + (index / 2 / CLASSES_PER_PACKAGE) + ".C" + (index / 2);
    return String.format(
        Locale.ROOT,
        """
      package p%1$d;

      import dev.propwire.annotations.*;

      public class C%2$d extends dev.propwire.signal.Notifier implements C%2$dProperties {
        @Notify private String name = "";
        @Notify @Default private int count = 1;
        @Property private long id;
        @Property private double weight;
        @Property private java.time.LocalDate day;
        @Property private java.util.Map<String, Integer> scores;
        @Property private %3$s next;
        @Property private java.util.List<%3$s> children;
      }
      """,
        index / CLASSES_PER_PACKAGE,
        index,
        other);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static final class TimedProcessor extends AbstractProcessor {
    private final Processor processor =
        ServiceLoader.load(Processor.class).stream()
            .filter(provider -> provider.type().getName().startsWith("dev.propwire."))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Put the processor on the class path."))
            .get();
    private long nanos;

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      processor.init(environment);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return processor.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return processor.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      long start = cpuNanos();
      processor.process(annotations, round);
      nanos += cpuNanos() - start;
      return false;
    }
  }
}
