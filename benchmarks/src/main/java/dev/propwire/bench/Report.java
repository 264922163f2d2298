package dev.propwire.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Runs suites, with progress on standard error and Markdown tables on standard output. */
public final class Report {
  private final Settings settings;
  private String jvm = "";

  private Report(Settings settings) {
    this.settings = settings;
  }

  /** Exits with status 1 on a bad argument, a missing document or a wrong result. */
  public static void main(String[] args) {
    try {
      Settings settings = new Settings(args);
      if (settings.help) {
        System.out.print(Settings.USAGE);
      } else {
        new Report(settings).print();
      }
    } catch (IllegalArgumentException | IOException | RunnerException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private void print() throws IOException, RunnerException {
    // A missing file should stop the run now, not minutes into it.
    for (Document document : settings.documents) {
      System.err.println(Settings.nameOf(document) + ": " + document.load().length + " bytes");
    }
    for (Suite suite : settings.suites) {
      Table table = measure(suite);
      System.out.println("## " + suite.title + "\n\n" + table.times());
      if (settings.gc) {
        System.out.println(table.allocation());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Each figure is the %s of %d round(s). A round is one fork: %d ms of warm-up, then the median of %d iterations in %d ms.%n%n",
        settings.best ? "best" : "median",
        settings.rounds,
        settings.warmupMillis,
        Fork.ITERATIONS,
        settings.timeMillis);
    System.out.println("- JDK: " + jvm + ", `" + String.join(" ", settings.jvmArgs) + "`");
    System.out.println(
        "- CPU: "
            + cpu()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name"));
  }

  private Table measure(Suite suite) throws RunnerException {
    List<Entrant> entrants = settings.entrants(suite);
    Map<Cell, Map<Entrant, List<Sample>>> samples = new LinkedHashMap<>();
    List<Entrant> order = new ArrayList<>(entrants);
    for (int round = 1; round <= settings.rounds; round++) {
      // The contenders of a cell run back to back, so that they meet the same load on the machine.
      for (Cell cell : settings.cells()) {
        for (Entrant entrant : order) {
          samples
              .computeIfAbsent(cell, unused -> new EnumMap<>(Entrant.class))
              .computeIfAbsent(entrant, unused -> new ArrayList<>())
              .add(sample(round, entrant, cell));
        }
      }
      Collections.rotate(order, 1);
    }
    Map<Cell, List<Sample>> rows = new LinkedHashMap<>();
    samples.forEach(
        (cell, byEntrant) ->
            rows.put(cell, byEntrant.values().stream().map(this::summary).toList()));
    return new Table(entrants.stream().map(entrant -> entrant.label).toList(), rows);
  }

  private Sample summary(List<Sample> rounds) {
    return settings.best ? Sample.fastest(rounds) : Sample.median(rounds);
  }

  private Sample sample(int round, Entrant entrant, Cell cell) throws RunnerException {
    String name = cell.label() + ", " + entrant.label;
    Fork fork;
    try {
      fork = Fork.run(settings, entrant, cell);
    } catch (RunnerException e) {
      throw new RunnerException(name + " failed: " + origin(e) + " (--verbose shows more)", e);
    }
    jvm = fork.jvm();
    Sample median = Sample.median(fork.iterations());
    System.err.printf(
        Locale.ROOT,
        "round %d: %s: %s us %s%n",
        round,
        name,
        Table.figure(median.micros()),
        fork.iterations().stream().map(sample -> Table.figure(sample.micros())).toList());
    return median;
  }

  /** JMH attaches what a fork threw as a suppressed exception of a cause. */
  private static Throwable origin(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return failure.getSuppressed()[0];
    }
    Throwable cause = failure.getCause();
    return cause == null ? failure : origin(cause);
  }

  private static String cpu() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    if (Files.isReadable(info)) {
      for (String line : Files.readAllLines(info)) {
        if (line.startsWith("model name")) {
          return line.substring(line.indexOf(':') + 1).strip();
        }
      }
    }
    return System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
  }
}
