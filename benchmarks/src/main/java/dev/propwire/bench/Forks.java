package dev.propwire.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the contenders of one row, each in a JMH fork of its own, taking {@link Turns}. */
final class Forks {
  static final int TURN_MILLIS = 50;

  private Forks() {}

  /** Returns each contender's measured iterations. */
  static List<List<Sample>> run(Settings settings, Row row, List<Entrant> entrants)
      throws IOException, InterruptedException, ExecutionException {
    System.setProperty("jmh.ignoreLock", "true"); // The turns do what JMH's lock is for.
    List<Future<List<Sample>>> forks = new ArrayList<>();
    try (Turns turns = new Turns()) {
      for (Entrant entrant : entrants) {
        FutureTask<List<Sample>> fork =
            new FutureTask<>(() -> run(settings, row, entrant, turns.port()));
        forks.add(fork);
        new Thread(fork).start();
      }
      turns.conduct(
          entrants.size(),
          turns(settings.warmupMillis) + turns(settings.timeMillis),
          () -> forks.stream().anyMatch(Future::isDone));
    }
    List<List<Sample>> samples = new ArrayList<>();
    ExecutionException failure = null;
    for (Future<List<Sample>> fork : forks) {
      try {
        samples.add(fork.get());
      } catch (ExecutionException e) {
        // One failed fork ends the turns of the others, so any of them may hold the cause.
        if (failure == null) {
          failure = e;
        } else {
          failure.addSuppressed(e);
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
    return samples;
  }

  private static int turns(int millis) {
    return Math.max(1, millis / TURN_MILLIS);
  }

  private static List<Sample> run(Settings settings, Row row, Entrant entrant, int port)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(row.benchmark().getName() + "." + row.method()) + "$")
            .param("entrant", entrant.name())
            .forks(1)
            .warmupIterations(turns(settings.warmupMillis))
            .warmupTime(TimeValue.milliseconds(TURN_MILLIS))
            .measurementIterations(turns(settings.timeMillis))
            .measurementTime(TimeValue.milliseconds(TURN_MILLIS))
            .jvmArgs(settings.jvmArgs.toArray(String[]::new))
            .jvmArgsAppend("-D" + Turns.PORT_PROPERTY + "=" + port)
            .shouldFailOnError(true);
    row.parameters().forEach(options::param);
    if (settings.jvm != null) {
      options.jvm(settings.jvm);
    }
    if (settings.gc) {
      options.addProfiler(GCProfiler.class);
    }
    VerboseMode mode = settings.verbose ? VerboseMode.NORMAL : VerboseMode.SILENT;
    return new Runner(options.build(), OutputFormatFactory.createFormatInstance(System.err, mode))
        .runSingle().getAggregatedResult().getIterationResults().stream()
            .map(Forks::sample)
            .toList();
  }

  private static Sample sample(IterationResult iteration) {
    Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Sample(
        iteration.getPrimaryResult().getScore(),
        allocated == null ? Double.NaN : allocated.getScore());
  }
}
