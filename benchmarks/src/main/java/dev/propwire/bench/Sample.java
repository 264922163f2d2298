package dev.propwire.bench;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The microseconds and allocated bytes of one operation. Bytes are NaN unless measured. */
record Sample(double micros, double bytes) {
  static Sample median(List<Sample> samples) {
    return new Sample(
        middle(samples.stream().mapToDouble(Sample::micros)),
        middle(samples.stream().mapToDouble(Sample::bytes)));
  }

  /**
   * Returns the baseline's median time, scaled by the median ratio of the turns that ran side by
   * side.
   */
  static Sample paired(List<Sample> samples, List<Sample> baseline) {
    double ratio =
        middle(
            IntStream.range(0, samples.size())
                .mapToDouble(i -> samples.get(i).micros() / baseline.get(i).micros()));
    return new Sample(ratio * median(baseline).micros(), median(samples).bytes());
  }

  private static double middle(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
