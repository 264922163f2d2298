package dev.propwire.bench;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The microseconds and allocated bytes of one operation. Bytes are NaN unless measured. */
record Sample(double micros, double bytes) {
  static Sample median(List<Sample> samples) {
    return new Sample(
        middle(samples.stream().mapToDouble(Sample::micros)),
        middle(samples.stream().mapToDouble(Sample::bytes)));
  }

  static Sample fastest(List<Sample> samples) {
    return Collections.min(samples, Comparator.comparingDouble(Sample::micros));
  }

  private static double middle(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
