package org.hingeworks.records.formats;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.RecordReader;

/** A column of times. */
final class Timing {
  /** Times that were rounded for printing lie within this share of a step of the true ones. */
  private static final double ROUNDED = 0.15;

  private Timing() {}

  /** Returns the first place at which the times fall, or stand still twice running; else -1. */
  static int firstFall(double[] times) {
    for (int i = 1; i < times.length; i++) {
      if (times[i] < times[i - 1] || times[i] == times[Math.max(0, i - 2)]) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the step, if the times are at equal ones. */
  static OptionalDouble step(double[] times) {
    double step = (times[times.length - 1] - times[0]) / (times.length - 1);
    for (int i = 0; i < times.length; i++) {
      if (Math.abs(times[i] - times[0] - i * step) > ROUNDED * step) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(Numbers.parse(Numbers.rounded(step, 12)));
  }

  /** Returns every n-th value, from the given one on. */
  static double[] every(int n, int first, double[] values) {
    double[] chosen = new double[values.length / n];
    Arrays.setAll(chosen, i -> values[n * i + first]);
    return chosen;
  }

  /**
   * Returns the channel of values that alternate with their times, as digitised film gives them.
   */
  static RecordReader.Channel pairs(
      String name, double[] values, Optional<Unit> unit, Line header) {
    double[] times = every(2, 0, values);
    if (times.length < 2 || times[0] < 0 || firstFall(times) >= 0) {
      throw header.refuse("The times among the values below do not rise. Check the file.");
    }
    return new RecordReader.Channel(name, every(2, 1, values), times, step(times), unit);
  }
}
