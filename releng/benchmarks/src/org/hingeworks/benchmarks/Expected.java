package org.hingeworks.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.results.RunReader;

/**
 * Case G by OpenSees 3.8.0, in SI. Motions are those of the corner column line at X = Y = 0.
 *
 * @param roof the peak displacement along x, and along y if that is shaken
 * @param drifts for each of those axes, the peak of each storey in per cent
 */
record Expected(double[] roof, double[] baseShear, double[]... drifts) {
  private static final double STOREY_HEIGHT = 4;

  static final Expected THREE =
      new Expected(
          of("0.2384 0.1493"),
          of("2372e3 2134e3"),
          of("2.8221 2.2996 1.1494"),
          of("1.4507 1.4566 1.1386"));
  static final Expected NINE =
      new Expected(
          of("0.4280 0.4461"),
          of("14318e3 13586e3"),
          of("0.67442 1.0307 1.3105 1.71 1.8391 1.7657 2.1045 1.7897 1.0675"),
          of("1.1856 1.8786 1.9132 1.8454 1.5634 1.2665 1.3066 1.2017 0.76942"));
  static final Expected TWENTY =
      new Expected(
          of("0.6792 0.9412"),
          of("43251e3 39086e3"),
          of(
              "0.42378 0.90184 1.1808 1.3367 1.39 1.3854 1.2523 1.0824 0.92693 0.82816"
                  + " 1.1057 1.3547 1.3563 1.24 1.1737 2.2395 2.4911 1.9124 1.1987 0.69717"),
          of(
              "0.63393 1.3178 1.6863 1.8493 1.8656 1.7903 1.5672 1.3211 1.1233 1.0219"
                  + " 1.1628 1.2584 1.1537 0.9842 0.86851 1.561 1.5745 1.158 0.75703 0.48285"));
  static final Expected PUSHED =
      new Expected(
          of("1.080"),
          of("12427e3"),
          of("1.89 3.1941 3.8668 4.3176 4.1831 3.5642 2.9601 1.9831 1.0421"));

  private static double[] of(String numbers) {
    return Arrays.stream(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the worst errors in per cent: of roof displacement, base shear and storey drift. */
  double[] errors(RunReader run, String analysis) {
    RunReader.Stored moved = run.find(analysis, "displacements").orElseThrow();
    RunReader.Stored curve = run.find(analysis, "curve").orElseThrow();
    List<double[]> motions = steps(moved, run.lastStep(analysis));
    List<double[]> curves = steps(curve, run.lastStep(analysis));
    double[] errors = new double[3];
    for (int axis = 0; axis < roof.length; axis++) {
      String name = axis == 0 ? "x" : "y";
      int[] corner =
          IntStream.rangeClosed(0, drifts[axis].length)
              .map(k -> moved.field().indexOf(name, "N[0, 0, " + k + "]"))
              .toArray();
      int shear = curve.field().indexOf("base_shear_" + name);
      errors[0] =
          Math.max(errors[0], error(roof[axis], motions, u -> u[corner[corner.length - 1]]));
      errors[1] = Math.max(errors[1], error(baseShear[axis], curves, row -> row[shear]));
      for (int k = 1; k < corner.length; k++) {
        int top = corner[k];
        int foot = corner[k - 1];
        errors[2] =
            Math.max(
                errors[2],
                error(drifts[axis][k - 1], motions, u -> 100 * (u[top] - u[foot]) / STOREY_HEIGHT));
      }
    }
    return errors;
  }

  private static List<double[]> steps(RunReader.Stored field, int last) {
    return IntStream.rangeClosed(0, last).mapToObj(field::at).toList();
  }

  private static double error(
      double expected, List<double[]> steps, ToDoubleFunction<double[]> value) {
    return 100
        * Math.abs(
            steps.stream().mapToDouble(value).map(Math::abs).max().orElseThrow() / expected - 1);
  }
}
