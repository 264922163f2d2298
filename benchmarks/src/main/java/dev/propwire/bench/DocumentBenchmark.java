package dev.propwire.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads and writes a document. A fork meets one contender, so calls to it stay monomorphic. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class DocumentBenchmark {
  @Param public Entrant entrant;
  @Param public Document document;

  private Workload<?> workload;

  @Setup
  public void setUp() throws IOException {
    workload = Workload.checked(entrant, document.type, document.load());
    // Frees the trees of the check, and packs the object to write alike for every contender.
    System.gc();
  }

  @Benchmark
  public @Nullable Object read() throws IOException {
    return workload.read();
  }

  @Benchmark
  public byte[] write() throws IOException {
    return workload.write();
  }
}
