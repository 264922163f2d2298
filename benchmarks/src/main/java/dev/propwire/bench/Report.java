package dev.propwire.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;

/** Runs suites, with progress on standard error and Markdown tables on standard output. */
public final class Report {
  private static final int FRESH_JVMS = 11;

  private final Settings settings;

  private Report(Settings settings) {
    this.settings = settings;
  }

  /** Exits with status 1 on a bad argument, a missing document or a wrong result. */
  public static void main(String[] args) throws InterruptedException {
    try {
      Settings settings = new Settings(args);
      if (settings.help) {
        System.out.print(Settings.USAGE);
      } else {
        new Report(settings).print();
      }
    } catch (IllegalArgumentException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    } catch (ExecutionException e) {
      System.err.println("A fork failed: " + origin(e) + " (--verbose shows more)");
      System.exit(1);
    }
  }

  private void print() throws IOException, InterruptedException, ExecutionException {
    for (Document document : settings.documents) {
      document.load(); // A missing file should stop the run now, not minutes into it.
    }
    for (Suite suite : settings.suites) {
      Table table = measure(suite);
      System.out.println("## " + suite.title + "\n\n" + table.times());
      if (settings.gc && suite != Suite.START) {
        System.out.println(table.allocation());
      }
      if (suite == Suite.STREAM) {
        System.out.println(sizes(settings.entrants(suite)).sizes());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d round(s) of %d ms of warm-up and %d ms measured, in turns of %d ms.%n%n",
        settings.rounds,
        settings.warmupMillis,
        settings.timeMillis,
        Forks.TURN_MILLIS);
    System.out.println(
        "- JVM: "
            + (settings.jvm != null ? settings.jvm : Runtime.version())
            + ", `"
            + String.join(" ", settings.jvmArgs)
            + "`");
    System.out.println(
        "- CPU: "
            + cpu()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name"));
  }

  private Table measure(Suite suite) throws IOException, InterruptedException, ExecutionException {
    List<Entrant> entrants = settings.entrants(suite);
    Map<String, List<Sample>> rows = new LinkedHashMap<>();
    for (Row row : Row.of(suite, settings)) {
      List<List<Sample>> samples =
          entrants.stream().<List<Sample>>map(unused -> new ArrayList<>()).toList();
      for (int round = 0; round < settings.rounds; round++) {
        List<List<Sample>> more =
            suite == Suite.START ? firstUses(entrants) : Forks.run(settings, row, entrants);
        IntStream.range(0, entrants.size()).forEach(i -> samples.get(i).addAll(more.get(i)));
      }
      List<Sample> summary =
          samples.stream().map(own -> Sample.paired(own, samples.get(0))).toList();
      rows.put(row.label(), summary);
      System.err.println(
          Settings.nameOf(suite)
              + ", "
              + row.label()
              + ": "
              + summary.stream().map(sample -> Table.figure(sample.micros())).toList());
    }
    return table(entrants, rows);
  }

  private List<List<Sample>> firstUses(List<Entrant> entrants) throws IOException {
    List<List<Sample>> samples =
        entrants.stream().<List<Sample>>map(unused -> new ArrayList<>()).toList();
    for (int i = 0; i < FRESH_JVMS * entrants.size(); i++) {
      samples
          .get(i % entrants.size())
          .add(FirstUse.measure(settings, entrants.get(i % entrants.size())));
    }
    return samples;
  }

  private Table sizes(List<Entrant> entrants) throws IOException {
    Map<String, List<Sample>> rows = new LinkedHashMap<>();
    for (Document document : settings.documents) {
      List<Sample> sizes = new ArrayList<>();
      for (Entrant entrant : entrants) {
        sizes.add(new Sample(Double.NaN, Workload.checked(entrant, document).inputSize()));
      }
      rows.put(Settings.nameOf(document), sizes);
    }
    return table(entrants, rows);
  }

  private static Table table(List<Entrant> entrants, Map<String, List<Sample>> rows) {
    return new Table(entrants.stream().map(entrant -> entrant.label).toList(), rows);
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
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
