package org.hingeworks.mechanics.frame.body;

import java.util.Arrays;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.loads.LoadHarmonics;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The bending of an elastic beam under any tension N, for which series in N no longer serve. In
 * each plane, with the modes m of {@link ElasticBeam}, its potential is
 *
 * <pre>G = sum of K(N) (m - m0(N))^2 / 2 + E0(N)</pre>
 *
 * K are the stability functions (Livesley and Chandler 1956). The end rotations m0 and the
 * potential E0 of the simply supported beam under its span loads are sine series. dG / dN is the
 * shortening by deflection. In compression, G goes on as its parabola in N at N = 0.
 */
public final class StabilityFunctions {
  private static final int MOST_ITERATIONS = 100;

  /** The series are long enough for the tension at this strain. */
  private static final double LARGEST_STRAIN = 0.005;

  /** By mode, at the last solution: dG / dm, d2G / dm2, and d2G / dm dN. */
  final double[] force = new double[Basic.SIZE];

  final double[] stiffness = new double[Basic.SIZE];
  final double[] shorteningRate = new double[Basic.SIZE];

  /** The axial force, and -d2G / dN2, which adds to the axial flexibility. */
  double axial;

  double flexibility;

  /** G - N dG / dN, and the sum of the span loads times the deflection. */
  private double energy;

  double loadTimesDeflection;

  private final double length;
  private final double[] rigidities;
  private final double[] shearRatios;
  private final LoadHarmonics harmonics;
  private final int terms;

  /** For each plane, the terms of the span loads, with the sign of the rotations they cause. */
  private final double[][] loads;

  /** Values with their first and second derivatives by N: K and m0 of two modes, and E0. */
  private final double[][] stability = new double[2][3];

  private final double[][] rotations = new double[2][3];
  private final double[] potential = new double[3];
  private double shortening;

  public StabilityFunctions(Rigidities r, double length, SpanMoments moments) {
    this.length = length;
    harmonics = moments.harmonics;
    rigidities = new double[] {r.bendingY(), r.bendingZ()};
    shearRatios =
        new double[] {
          1 + 12 * r.bendingY() * r.shearFlexibilityZ() / (length * length),
          1 + 12 * r.bendingZ() * r.shearFlexibilityY() / (length * length)
        };
    double tension = LARGEST_STRAIN * r.axial();
    double share = Math.max(moments.eulerShare(0, tension), moments.eulerShare(1, tension));
    terms =
        moments.isLoaded()
            ? (int) Math.min(LoadHarmonics.MOST_TERMS, 16 + 4 * Math.sqrt(share))
            : 0;
    loads = new double[2][terms];
  }

  /** Resolves the terms of the span loads in the present axes. */
  public void load(CoordinateTransformation transformation) {
    Vec3[] series = harmonics.first(terms);
    for (int n = 0; n < terms; n++) {
      loads[0][n] = -series[n].dot(transformation.acrossZ());
      loads[1][n] = series[n].dot(transformation.acrossY());
    }
  }

  /** Returns a measure of the size of the span loads, in proportion to them. */
  double loadSize() {
    return Math.sqrt(Vectors.dot(loads[0], loads[0]) + Vectors.dot(loads[1], loads[1]));
  }

  /** Returns the strain energy of bending. */
  double strainEnergy() {
    return energy + loadTimesDeflection;
  }

  /**
   * Solves N f = elongation + dG / dN by Newton's method. The right side is convex and falls, so
   * the iteration closes in from below.
   *
   * @param firstOrder m0 at N = 0, by mode
   */
  void solve(double elongation, double axialFlexibility, double[] modes, double[] firstOrder) {
    axial = Math.max(0, elongation / axialFlexibility);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      evaluate(modes, firstOrder);
      double gap = elongation + shortening - axial * axialFlexibility;
      if (Math.abs(gap) <= 1e-14 * (Math.abs(elongation) + Math.abs(shortening))) {
        return;
      }
      axial += gap / (axialFlexibility + flexibility);
    }
  }

  private void evaluate(double[] modes, double[] firstOrder) {
    double tension = Math.max(0, axial);
    double beyond = axial - tension;
    shortening = 0;
    flexibility = 0;
    energy = 0;
    loadTimesDeflection = 0;
    for (int plane = 0; plane < 2; plane++) {
      findStability(plane, tension);
      findLoads(plane, tension, firstOrder);
      addPotential(potential[0], potential[1], potential[2], beyond);
      loadTimesDeflection -= 2 * (potential[0] + beyond * potential[1]);
      for (int i = 0; i < 2; i++) {
        addMode(Basic.YI + 2 * plane + i, modes, stability[i], rotations[i], beyond);
      }
    }
    energy -= axial * shortening;
  }

  private void addPotential(double value, double slope, double bend, double beyond) {
    energy += value + beyond * (slope + beyond * bend / 2);
    shortening += slope + beyond * bend;
    flexibility -= bend;
  }

  private void addMode(int mode, double[] modes, double[] k, double[] m0, double beyond) {
    double d = modes[mode] - m0[0];
    double slope = k[1] * d - k[0] * m0[1];
    double bend = k[2] * d - 2 * k[1] * m0[1] - k[0] * m0[2];
    addPotential(
        k[0] * d * d / 2,
        (slope - k[0] * m0[1]) * d / 2,
        k[2] * d * d / 2 - (2 * k[1] * m0[1] + k[0] * m0[2]) * d + k[0] * m0[1] * m0[1],
        beyond);
    force[mode] = k[0] * d + beyond * (slope + beyond * bend / 2);
    stiffness[mode] = k[0] + beyond * (k[1] + beyond * k[2] / 2);
    shorteningRate[mode] = slope + beyond * bend;
    loadTimesDeflection += force[mode] * (m0[0] + beyond * m0[1]);
  }

  /** With x = N L^2 / 4 EI and c = sqrt(x) coth(sqrt(x)), K is c and x / (c - 1), in EI / L. */
  private void findStability(int plane, double tension) {
    double perTension = length * length / (4 * rigidities[plane]);
    double x = perTension * tension;
    double g = 1 / 3.0 + x * (-1 / 45.0 + x * (2 / 945.0 + x * (-1 / 4725.0 + x * 2 / 93555)));
    double g1 = -1 / 45.0 + x * (4 / 945.0 + x * (-3 / 4725.0 + x * 8 / 93555));
    double g2 = 4 / 945.0 + x * (-6 / 4725.0 + x * 24 / 93555);
    if (x > 0.02) {
      double c = Math.sqrt(x) / Math.tanh(Math.sqrt(x));
      double c1 = (c - c * c + x) / (2 * x);
      g = (c - 1) / x;
      g1 = (c1 - g) / x;
      g2 = ((1 - c1 - 2 * c * c1) / (2 * x) - 2 * g1) / x;
    }
    double unit = rigidities[plane] / length;
    set(stability[0], unit, perTension, 1 + x * g, g + x * g1, 2 * g1 + x * g2);
    double shear = shearRatios[plane];
    set(
        stability[1],
        unit / (shear * shear),
        perTension,
        1 / g + 3 * (shear - 1),
        -g1 / (g * g),
        (2 * g1 * g1 - g * g2) / (g * g * g));
  }

  private static void set(double[] to, double unit, double rate, double v, double v1, double v2) {
    to[0] = unit * v;
    to[1] = unit * rate * v1;
    to[2] = unit * rate * rate * v2;
  }

  /** Odd terms turn the ends in single curvature, and even ones in double. */
  private void findLoads(int plane, double tension, double[] firstOrder) {
    Arrays.fill(potential, 0);
    for (int i = 0; i < 2; i++) {
      set(rotations[i], 1, 0, firstOrder[Basic.YI + 2 * plane + i], 0, 0);
    }
    for (int n = 0; n < terms; n++) {
      double wave = (n + 1) * Math.PI / length;
      double euler = rigidities[plane] * wave * wave;
      double inverse = 1 / (euler + tension);
      double rotation = 2 * loads[plane][n] / wave * inverse;
      double[] own = rotations[n % 2];
      own[0] -= rotation * tension / euler;
      own[1] -= rotation * inverse;
      own[2] += 2 * rotation * inverse * inverse;
      double work = length / 4 * Math.pow(loads[plane][n] / wave, 2) * inverse;
      potential[0] -= work;
      potential[1] += work * inverse;
      potential[2] -= 2 * work * inverse * inverse;
    }
  }
}
