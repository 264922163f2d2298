package dev.propwire.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The base of every benchmark: it runs only in its {@link Turns}. A fork meets one contender, so
 * calls to it stay monomorphic.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public abstract class TakingTurns {
  @Setup(Level.Iteration)
  public void awaitTurn() throws IOException {
    Turns.await();
  }

  /** Keeps the JVM's exit out of the others' last turns. */
  @TearDown(Level.Trial)
  public void awaitEnd() throws IOException {
    Turns.await();
  }
}
