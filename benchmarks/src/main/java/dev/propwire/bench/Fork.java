package dev.propwire.bench;

import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The measured iterations of one contender on one cell in a fresh JVM, and that JVM's name. */
record Fork(List<Sample> iterations, String jvm) {
  /** Several short iterations, so that the median drops a burst of noise. */
  static final int ITERATIONS = 5;

  static Fork run(Settings settings, Entrant entrant, Cell cell) throws RunnerException {
    String method = DocumentBenchmark.class.getName() + "." + Settings.nameOf(cell.operation());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(method) + "$")
            .param("entrant", entrant.name())
            .param("document", cell.document().name())
            .forks(1)
            .warmupIterations(ITERATIONS)
            .warmupTime(share(settings.warmupMillis))
            .measurementIterations(ITERATIONS)
            .measurementTime(share(settings.timeMillis))
            .jvmArgs(settings.jvmArgs.toArray(String[]::new))
            .shouldFailOnError(true);
    if (settings.jvm != null) {
      options.jvm(settings.jvm);
    }
    if (settings.gc) {
      options.addProfiler(GCProfiler.class);
    }
    VerboseMode mode = settings.verbose ? VerboseMode.NORMAL : VerboseMode.SILENT;
    RunResult result =
        new Runner(options.build(), OutputFormatFactory.createFormatInstance(System.err, mode))
            .runSingle();
    BenchmarkParams params = result.getParams();
    return new Fork(
        result.getAggregatedResult().getIterationResults().stream().map(Fork::sample).toList(),
        params.getVmName() + " " + params.getVmVersion());
  }

  private static TimeValue share(int millis) {
    return TimeValue.microseconds(millis * 1000L / ITERATIONS);
  }

  private static Sample sample(IterationResult iteration) {
    Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Sample(
        iteration.getPrimaryResult().getScore(),
        allocated == null ? Double.NaN : allocated.getScore());
  }
}
