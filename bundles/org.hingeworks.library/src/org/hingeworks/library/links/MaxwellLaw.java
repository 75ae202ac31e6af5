package org.hingeworks.library.links;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.Roots;

/**
 * A dashpot in series with a spring K: du = dF / K + rate(F) dt. The trapezoidal rule integrates
 * it, so that a stiff spring leaves the dashpot the velocity of Newmark's average acceleration.
 */
final class MaxwellLaw extends BarLaw {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("dampers")
          .with("force", Dimension.FORCE)
          .with("elongation stroke", Dimension.LENGTH)
          .with("velocity", Dimension.VELOCITY);

  /** A force that grows with a power of the velocity. */
  record Dashpot(double force, double velocity, double exponent) {
    double rate(double at) {
      return Math.copySign(velocity * Math.pow(Math.abs(at) / force, 1 / exponent), at);
    }

    double slope(double at) {
      return velocity
          / (force * exponent)
          * Math.pow(Math.max(1e-12, Math.abs(at) / force), 1 / exponent - 1);
    }

    double resistance(double rate) {
      return force * Math.pow(rate / velocity, exponent);
    }
  }

  private final Dashpot dashpot;
  private final double stiffness;
  private final double length;
  private final DoubleUnaryOperator misfit = this::misfit;
  private double strain;
  private double committedStrain;
  private double committedForce;

  /** The size of what the spring and the second half of the step must take up. */
  private double left;

  MaxwellLaw(Dashpot dashpot, double stiffness, double length) {
    this.dashpot = dashpot;
    this.stiffness = stiffness;
    this.length = length;
  }

  @Override
  void respond(double newStrain) {
    strain = newStrain;
    if (Double.isInfinite(elapsed)) {
      force = 0;
      tangent = 0;
      return;
    }
    double signed =
        length * (strain - committedStrain)
            + committedForce / stiffness
            - elapsed / 2 * dashpot.rate(committedForce);
    left = Math.abs(signed);
    double most =
        elapsed == 0
            ? stiffness * left
            : Math.min(stiffness * left, dashpot.resistance(2 * left / elapsed));
    force =
        Math.copySign(Roots.between(misfit, 0, -left, most, misfit(most), 1e-15 * left), signed);
    tangent = length / (1 / stiffness + elapsed / 2 * dashpot.slope(force));
  }

  private double misfit(double size) {
    return size / stiffness + elapsed / 2 * dashpot.rate(size) - left;
  }

  @Override
  void commit() {
    committedStrain = strain;
    committedForce = force;
  }

  @Override
  void transfer(StateStream stream) {
    committedStrain = stream.transfer(committedStrain);
    committedForce = stream.transfer(committedForce);
  }

  @Override
  double strain() {
    return strain;
  }

  /** Its stroke is no yielding. */
  @Override
  double plasticStrain() {
    return 0;
  }

  @Override
  double storedEnergy() {
    return force * force / (2 * stiffness * length);
  }

  @Override
  double hasYielded() {
    return 0;
  }

  @Override
  List<Readout> readouts() {
    return List.of(
        new Readout(
            LAYOUT,
            "x",
            (values, at) -> {
              values[at] = force;
              values[at + 1] = length * strain;
              values[at + 2] = length * strain - force / stiffness;
              values[at + 3] = dashpot.rate(force);
            }));
  }
}
