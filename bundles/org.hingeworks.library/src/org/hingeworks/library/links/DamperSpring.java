package org.hingeworks.library.links;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.numerics.Roots;

/**
 * A dashpot in series with a spring K (Maxwell's model): du = dF / K + rate(F) dt. The trapezoidal
 * rule integrates it, so that a stiff spring leaves the dashpot the velocity of Newmark's average
 * acceleration.
 */
final class DamperSpring extends BarSpring {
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

  private final TimeStep law;

  DamperSpring(Dashpot dashpot, double stiffness, double length) {
    this(new TimeStep(dashpot, stiffness), length);
  }

  private DamperSpring(TimeStep law, double length) {
    super(law, 1, length);
    this.law = law;
  }

  @Override
  void elapse(double seconds) {
    law.elapsed = seconds;
  }

  @Override
  List<Readout> readouts() {
    return List.of(
        new Readout(
            LAYOUT,
            "x",
            (values, at) -> {
              values[at] = force;
              values[at + 1] = spring.deformation();
              values[at + 2] = spring.deformation() - force / law.stiffness;
              values[at + 3] = law.dashpot.rate(force);
            }));
  }

  /**
   * The law over the present time step, which therefore serves one damper. The history is the
   * elongation and the force. The dashpot's stroke does not count as plastic.
   */
  private static final class TimeStep implements Law {
    private final Dashpot dashpot;
    private final double stiffness;
    private final DoubleUnaryOperator misfit = this::misfit;
    private double elapsed = Double.POSITIVE_INFINITY;

    /** The size of what the spring and the second half of the step must take up. */
    private double left;

    TimeStep(Dashpot dashpot, double stiffness) {
      this.dashpot = dashpot;
      this.stiffness = stiffness;
    }

    @Override
    public double stiffness() {
      return stiffness;
    }

    @Override
    public int stateSize() {
      return 2;
    }

    @Override
    public void follow(
        double elongation, double[] state, int at, boolean commits, LawResponse out) {
      out.set(0, 0, 0, 0, false);
      if (Double.isFinite(elapsed)) {
        double signed =
            elongation
                - state[at]
                + state[at + 1] / stiffness
                - elapsed / 2 * dashpot.rate(state[at + 1]);
        left = Math.abs(signed);
        double bound =
            elapsed == 0
                ? stiffness * left
                : Math.min(stiffness * left, dashpot.resistance(2 * left / elapsed));
        out.force =
            Math.copySign(
                Roots.between(misfit, 0, -left, bound, misfit(bound), 1e-15 * left), signed);
        out.tangent = 1 / (1 / stiffness + elapsed / 2 * dashpot.slope(out.force));
        out.stored = out.force * out.force / (2 * stiffness);
      }
      if (commits) {
        state[at] = elongation;
        state[at + 1] = out.force;
      }
    }

    private double misfit(double size) {
      return size / stiffness + elapsed / 2 * dashpot.rate(size) - left;
    }
  }
}
