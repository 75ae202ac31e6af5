package org.hingeworks.records;

import java.util.Arrays;

/** A ground acceleration in m/s2: linear between samples from time 0, and zero after the last. */
public final class GroundMotion {
  private final double step;
  private final double[] samples;

  public GroundMotion(double step, double[] samples) {
    this.step = step;
    this.samples = samples.clone();
  }

  public double step() {
    return step;
  }

  public int points() {
    return samples.length;
  }

  public double duration() {
    return step * (samples.length - 1);
  }

  /** Returns the largest absolute value. */
  public double peak() {
    return Arrays.stream(samples).map(Math::abs).max().orElse(0);
  }

  public double at(double time) {
    double place = time / step;
    if (place > samples.length - 1 + 1e-6) {
      return 0;
    }
    int before = Math.min((int) place, samples.length - 2);
    return samples[before] + (place - before) * (samples[before + 1] - samples[before]);
  }
}
