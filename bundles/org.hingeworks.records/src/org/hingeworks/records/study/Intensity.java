package org.hingeworks.records.study;

import java.util.Arrays;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.GroundMotion;

/**
 * The measures of a ground acceleration. It is integrated from rest, as linear between its samples.
 *
 * @param velocities at the times of the samples, as are the next two
 * @param arias pi / 2g times the integral of the acceleration squared, in m/s
 */
public record Intensity(
    double[] times,
    double[] accelerations,
    double[] velocities,
    double[] displacements,
    double[] arias) {
  public static Intensity of(GroundMotion motion) {
    double[] times = motion.times();
    double[] a = motion.samples();
    double[] velocities = new double[a.length];
    double[] arias = new double[a.length];
    for (int i = 1; i < a.length; i++) {
      double gap = times[i] - times[i - 1];
      velocities[i] = velocities[i - 1] + gap * (a[i - 1] + a[i]) / 2;
      // The trapezoidal rule on the squares, as databases of records use.
      arias[i] =
          arias[i - 1]
              + Math.PI / (2 * Unit.GRAVITY) * gap * (a[i - 1] * a[i - 1] + a[i] * a[i]) / 2;
    }
    return new Intensity(
        times, a, velocities, Arrays.stream(times).map(motion.integratedTwice()).toArray(), arias);
  }

  /** Returns the place of the first value of the largest size. */
  public static int peakOf(double[] values) {
    int peak = 0;
    for (int i = 1; i < values.length; i++) {
      peak = Math.abs(values[i]) > Math.abs(values[peak]) ? i : peak;
    }
    return peak;
  }

  public double totalArias() {
    return arias[arias.length - 1];
  }

  /** Returns the time in which the Arias intensity grows from 5 % to a share of its total. */
  public double significantDuration(double share) {
    return timeOf(share) - timeOf(0.05);
  }

  private double timeOf(double share) {
    double wanted = share * totalArias();
    int i = 1;
    while (arias[i] < wanted) {
      i++;
    }
    return wanted == 0
        ? 0
        : times[i] - (times[i] - times[i - 1]) * (arias[i] - wanted) / (arias[i] - arias[i - 1]);
  }
}
