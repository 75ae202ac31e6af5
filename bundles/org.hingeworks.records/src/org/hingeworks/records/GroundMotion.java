package org.hingeworks.records;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;

/**
 * A function of time in SI, usually a ground acceleration. It is linear between samples, and zero
 * before the first and after the last. Two samples at one time make a jump.
 */
public final class GroundMotion {
  private final double[] times;
  private final double[] samples;
  private final Dimension dimension;
  private final double step;

  /** Makes a motion of accelerations at equal steps from time 0. */
  public GroundMotion(double step, double[] samples) {
    this(
        IntStream.range(0, samples.length).mapToDouble(i -> i * step).toArray(),
        samples,
        Dimension.ACCELERATION);
  }

  /** Makes a motion of at least two samples, at times that never fall. */
  public GroundMotion(double[] times, double[] samples, Dimension dimension) {
    this.times = times.clone();
    this.samples = samples.clone();
    this.dimension = dimension;
    double mean = (duration() - times[0]) / (times.length - 1);
    double least = mean;
    for (int i = 1; i < times.length; i++) {
      double gap = times[i] - times[i - 1];
      least = gap > 0 && gap < 0.999 * least ? gap : least;
    }
    step = least == mean ? mean : Math.max(least, mean / 10);
  }

  /**
   * Returns the time between samples. Of unequal ones it is the least, down to a tenth of their
   * mean.
   */
  public double step() {
    return step;
  }

  public int points() {
    return samples.length;
  }

  public double[] times() {
    return times.clone();
  }

  public double[] samples() {
    return samples.clone();
  }

  /** Returns whether the samples follow each other at one step. */
  public boolean isEven() {
    return IntStream.range(0, times.length)
        .allMatch(i -> Math.abs(times[i] - times[0] - i * step) <= 1e-6 * step);
  }

  public double duration() {
    return times[times.length - 1];
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Returns the largest absolute value. */
  public double peak() {
    return Arrays.stream(samples).map(Math::abs).max().orElse(0);
  }

  public double at(double time) {
    if (time < times[0] || time > duration() + 1e-6 * step) {
      return 0;
    }
    int before = before(time);
    return samples[before] + (time - times[before]) * slope(before);
  }

  /** Returns the last sample that is not after the time, short of the very last. */
  private int before(double time) {
    int found = Arrays.binarySearch(times, time);
    int index = found < 0 ? -found - 2 : found;
    while (index + 1 < times.length && times[index + 1] <= time) {
      index++;
    }
    return Math.max(0, Math.min(index, times.length - 2));
  }

  private double slope(int before) {
    double gap = times[before + 1] - times[before];
    return gap > 0 ? (samples[before + 1] - samples[before]) / gap : 0;
  }

  /** Returns the exact double integral from rest: the displacement of an acceleration. */
  public DoubleUnaryOperator integratedTwice() {
    double[] once = new double[times.length];
    double[] twice = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      double gap = times[i] - times[i - 1];
      once[i] = once[i - 1] + gap * (samples[i - 1] + samples[i]) / 2;
      twice[i] = twice[i - 1] + gap * (once[i - 1] + gap * (2 * samples[i - 1] + samples[i]) / 6);
    }
    return time -> {
      int i = before(time);
      double t = Math.max(0, Math.min(time, duration()) - times[i]);
      double after = Math.max(0, time - duration()) * once[once.length - 1];
      return twice[i] + t * (once[i] + t * (samples[i] / 2 + t * slope(i) / 6)) + after;
    };
  }

  /** Returns text that changes with any sample. */
  @Override
  public String toString() {
    return dimension + " " + Arrays.hashCode(times) + " " + Arrays.hashCode(samples);
  }
}
