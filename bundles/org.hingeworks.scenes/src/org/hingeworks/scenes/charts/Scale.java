package org.hingeworks.scenes.charts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hingeworks.scenes.draw.Rounding;

/** The range of an axis in the unit shown, with 0 in it, and the distance between its ticks. */
record Scale(double low, double high, double tick) {
  /** Returns the scale of some values, with about as many ticks as there is room for. */
  static Scale covering(DoubleStream values, double ticks) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
            .summaryStatistics();
    double span = range.getMax() - range.getMin();
    if (span < 1e-30) {
      return new Scale(-1, 1, 1);
    }
    double tick = Rounding.up(span / Math.max(2, ticks));
    double margin = 0.03 * span;
    return new Scale(
        range.getMin() < -1e-3 * span ? range.getMin() - margin : range.getMin(),
        range.getMax() > 1e-3 * span ? range.getMax() + margin : range.getMax(),
        tick);
  }

  /** Returns the scale of the labels 1 to n. */
  static Scale ofLabels(int count, double ticks) {
    return new Scale(0.5, count + 0.5, Math.max(1, Rounding.up(count / Math.max(2, ticks))));
  }

  double[] ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / tick - 1e-9), (long) Math.floor(high / tick + 1e-9))
        .mapToDouble(i -> i * tick)
        .toArray();
  }

  double share(double value) {
    return (value - low) / (high - low);
  }
}
