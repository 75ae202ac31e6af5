package org.hingeworks.mechanics.laws;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * A curve of straight pieces, alike in both directions, that cycles by Masing's rule. It is a set
 * of elastic-plastic elements side by side (Iwan), one for each corner, and its history is their
 * slips.
 *
 * <p>In series with a spring it is again such a curve, with each corner moved by the spring's
 * deformation. So every method takes that spring's compliance, which may be 0.
 */
public final class MultilinearLaw {
  private final double[] deformations;
  private final double[] forces;

  /** The slope before each corner, and then that after the last. */
  private final double[] slopes;

  private MultilinearLaw(List<Double> deformations, List<Double> forces, double lastSlope) {
    this.deformations = deformations.stream().mapToDouble(Double::doubleValue).toArray();
    this.forces = forces.stream().mapToDouble(Double::doubleValue).toArray();
    slopes = new double[forces.size() + 1];
    for (int i = 0; i < forces.size(); i++) {
      slopes[i] =
          (forces.get(i) - (i == 0 ? 0 : forces.get(i - 1)))
              / (deformations.get(i) - (i == 0 ? 0 : deformations.get(i - 1)));
    }
    slopes[forces.size()] = lastSlope;
  }

  /** Reads the corners from two lists. After the last, the force stays or rises at a slope. */
  public static MultilinearLaw of(
      Arguments arguments,
      Parameter<List<Double>> deformations,
      Parameter<List<Double>> forces,
      double lastSlope) {
    List<Double> x = arguments.get(deformations);
    List<Double> y = arguments.get(forces);
    if (x.size() != y.size()) {
      throw arguments.refuse(
          forces, "give as many " + forces.name() + " as " + deformations.name() + ".");
    }
    for (int i = 1; i < x.size(); i++) {
      if (x.get(i) <= x.get(i - 1)) {
        throw arguments.refuse(
            deformations, "the " + deformations.name() + " must rise. Put them in order.");
      }
      if (y.get(i) < y.get(i - 1)) {
        throw arguments.refuse(
            forces, "the " + forces.name() + " must not fall. Put them in order.");
      }
    }
    return new MultilinearLaw(x, y, lastSlope);
  }

  /** Returns the curve through rising corners as a law by itself. */
  public static Law through(List<Double> deformations, List<Double> forces, double lastSlope) {
    return new Alone(new MultilinearLaw(deformations, forces, lastSlope));
  }

  private record Alone(MultilinearLaw curve) implements Law {
    @Override
    public double stiffness() {
      return curve.slopes[0];
    }

    @Override
    public int stateSize() {
      return curve.corners();
    }

    @Override
    public void follow(
        double deformation, double[] state, int at, boolean commits, LawResponse out) {
      int passed = curve.passed(deformation, 0, state, at);
      double force = curve.force(deformation, 0, state, at, commits);
      out.set(
          force,
          curve.slopes[passed],
          force * force / (2 * stiffness()),
          deformation - force / stiffness(),
          passed > 0);
    }
  }

  public int corners() {
    return forces.length;
  }

  /** Returns the slope before a corner, or after the last. */
  public double slope(int piece, double series) {
    return slopes[piece] / (1 + series * slopes[piece]);
  }

  /** Returns the deformation at a corner. */
  public double corner(int index, double series) {
    return deformations[index] + series * forces[index];
  }

  /** Returns how many corners a deformation passes from the committed state. */
  public int passed(double deformation, double series, double[] state, int at) {
    int count = 0;
    while (count < forces.length
        && Math.abs(deformation - state[at + count]) > corner(count, series) * (1 + 1e-12)) {
      count++;
    }
    return count;
  }

  /** Returns the force, and moves the history if that is asked for. */
  public double force(double deformation, double series, double[] state, int at, boolean commits) {
    double force = slope(forces.length, series) * deformation;
    for (int i = 0; i < forces.length; i++) {
      double limit = corner(i, series);
      double held = Math.max(-limit, Math.min(limit, deformation - state[at + i]));
      force += (slope(i, series) - slope(i + 1, series)) * held;
      if (commits && Math.abs(held) == limit) {
        state[at + i] = deformation - held;
      }
    }
    return force;
  }
}
