package dev.propwire.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The figures of one suite as Markdown. Each row has a sample per contender, in their order. */
record Table(List<String> contenders, Map<String, List<Sample>> rows) {
  /** The time per operation, and each contender's time over that of the first. */
  String times() {
    return render("time, us", Sample::micros);
  }

  /** The bytes allocated per operation, and each contender's over those of the first. */
  String allocation() {
    return render("allocated, bytes", Sample::bytes);
  }

  /** The size of each document, and each contender's over that of the first. */
  String sizes() {
    return render("size, bytes", Sample::bytes);
  }

  /** Four significant digits, never with an exponent. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(4)).toPlainString()
        : "n/a";
  }

  private String render(String unit, ToDoubleFunction<Sample> measure) {
    List<String> header = new ArrayList<>(contenders);
    for (String other : contenders.subList(1, contenders.size())) {
      header.add(other + " / " + contenders.get(0));
    }
    StringBuilder out = new StringBuilder(line(unit, header));
    out.append("|---|").append("--:|".repeat(header.size())).append('\n');
    double[] logSums = new double[contenders.size()];
    for (Map.Entry<String, List<Sample>> row : rows.entrySet()) {
      double[] values = row.getValue().stream().mapToDouble(measure).toArray();
      out.append(line(row.getKey(), withRatios(values)));
      Arrays.setAll(logSums, i -> logSums[i] + Math.log(values[i]));
    }
    double[] means = Arrays.stream(logSums).map(sum -> Math.exp(sum / rows.size())).toArray();
    return out.append(line("geometric mean", withRatios(means))).toString();
  }

  private static List<String> withRatios(double[] values) {
    List<String> columns = new ArrayList<>();
    for (double value : values) {
      columns.add(figure(value));
    }
    for (int i = 1; i < values.length; i++) {
      columns.add(String.format(Locale.ROOT, "%.2f", values[i] / values[0]));
    }
    return columns;
  }

  private static String line(String label, List<String> columns) {
    return "| " + label + " | " + String.join(" | ", columns) + " |\n";
  }
}
