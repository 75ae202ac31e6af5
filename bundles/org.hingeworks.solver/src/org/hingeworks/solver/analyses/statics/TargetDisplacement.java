package org.hingeworks.solver.analyses.statics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.numerics.Roots;
import org.hingeworks.solver.analyses.DesignSpectrum;
import org.hingeworks.solver.structure.Structure;

/**
 * The N2 method of EN 1998-1 Annex B, for a shape that is 1 at the control.
 *
 * @param mass m* = the sum of m times the shape
 * @param participation m* over the sum of m times the shape squared
 */
record TargetDisplacement(DoubleUnaryOperator spectrum, double mass, double participation) {
  private static final double DAMPING = 0.05;

  /** The curve is searched for the target in this many stretches. */
  private static final int SEARCHED = 50;

  static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
              "target",
              "An elastic spectrum, for the target displacement by the N2 method",
              List.copyOf(DesignSpectrum.SOURCES))
          .optional();

  static DoubleUnaryOperator spectrum(Arguments pushover) {
    return DesignSpectrum.elastic(pushover.get(PARAMETER), DAMPING);
  }

  /**
   * Makes the equivalent oscillator of a shape on all freedoms, of any size. Only the masses along
   * the axis count, except in a mode: its forces also drive the masses that move across the axis,
   * or turn.
   */
  static TargetDisplacement of(
      Arguments pushover, Structure structure, double[] shape, ControlledDisplacement control) {
    double[] masses = structure.inertia().masses();
    double unit = control.generalised().of(shape);
    boolean modal = pushover.getOr(LateralPattern.SHAPE, "").equals("mode");
    double first = 0;
    double second = 0;
    for (int i = 0; i < masses.length; i++) {
      boolean along =
          structure.freedoms().direction(i) == control.direction().orElseThrow().ordinal();
      first += along ? masses[i] * shape[i] / unit : 0;
      second += along || modal ? masses[i] * Math.pow(shape[i] / unit, 2) : 0;
    }
    return new TargetDisplacement(spectrum(pushover), first, first / second);
  }

  /**
   * Returns the displacement that is the target of the curve's bilinear form up to that same
   * displacement: the iteration of clause B.5. Of several it is the least. If the curve ends before
   * it, it is the target of the whole curve.
   */
  double iterated(CapacityCurve curve) {
    DoubleUnaryOperator excess = reached -> target(curve.upTo(reached)) - reached;
    double end = curve.ultimateDisplacement();
    double low = 1e-9 * end;
    for (int i = 1; i <= SEARCHED; i++) {
      double high = end * i / SEARCHED;
      double atHigh = excess.applyAsDouble(high);
      if (atHigh <= 0) {
        return Roots.between(excess, low, excess.applyAsDouble(low), high, atHigh, 1e-10 * end);
      }
      low = high;
    }
    return target(curve.upTo(end));
  }

  double period(CapacityCurve.Bilinear capacity) {
    return 2 * Math.PI * Math.sqrt(mass * capacity.yieldDisplacement() / capacity.yieldLoad());
  }

  /** Equations B.8 to B.13, with at most three times the elastic displacement. */
  private double target(CapacityCurve.Bilinear capacity) {
    double period = period(capacity);
    double acceleration = spectrum.applyAsDouble(period);
    double reduction = acceleration * mass * participation / capacity.yieldLoad();
    double growth = reduction > 1 ? (1 + (reduction - 1) * corner() / period) / reduction : 1;
    return participation
        * acceleration
        * Math.pow(period / (2 * Math.PI), 2)
        * Math.max(1, Math.min(3, growth));
  }

  /** Returns the largest Sa T over the largest Sa, which is TC in the shape of a code. */
  private double corner() {
    double acceleration = 0;
    double product = 0;
    for (int i = 1; i <= 400; i++) {
      double value = spectrum.applyAsDouble(0.01 * i);
      acceleration = Math.max(acceleration, value);
      product = Math.max(product, value * 0.01 * i);
    }
    return product / acceleration;
  }
}
