package dev.propwire.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reads and writes a document. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class DocumentBenchmark extends TakingTurns {
  @Param public Entrant entrant;
  @Param public Document document;

  private Workload<?> workload;

  @Setup
  public void setUp() throws IOException {
    workload = Workload.checked(entrant, document);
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
