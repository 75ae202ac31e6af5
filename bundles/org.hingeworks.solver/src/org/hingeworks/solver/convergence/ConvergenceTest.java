package org.hingeworks.solver.convergence;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * The test of a residual. Forces count by their energy, force squared over the freedom's own
 * stiffness, so that units and the mix of forces and moments do not matter.
 */
public final class ConvergenceTest implements Stateful {
  /** Elements are solved this much more closely than the structure. */
  private static final double ELEMENT_SHARE = 0.3;

  /** The least share of the forces' energy that a step is judged against. */
  private static final double LEAST_SHARE = 1e-3;

  private final Structure structure;
  private final double tolerance;
  private final Tolerance.@Nullable Absolute absolute;
  private final double[] flexibilities;
  private final double[] freedomFlexibilities;
  private double peak;
  private double allowed;

  public ConvergenceTest(Structure structure, Tangent tangent, Tolerance allowance) {
    this.structure = structure;
    tolerance = allowance.relative();
    absolute = allowance.absolute().isPresent() ? allowance.absolute().get() : null;
    flexibilities = Arrays.stream(tangent.scales()).map(scale -> 1 / scale).toArray();
    freedomFlexibilities = new double[structure.freedoms().size()];
    Arrays.setAll(freedomFlexibilities, tangent::freedomFlexibility);
    structure.setTolerance(ELEMENT_SHARE * tolerance * Math.sqrt(LEAST_SHARE));
  }

  public double energy(double[] residual) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += residual[i] * residual[i] * flexibilities[i];
    }
    return sum;
  }

  /** Returns how many tolerances a residual is. */
  public double excess(double[] residual) {
    Tolerance.Absolute test = absolute;
    if (test == null) {
      double energy = energy(residual);
      return energy == 0 ? 0 : Math.sqrt(energy / allowed);
    }
    double largest = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < residual.length; i++) {
      int direction = structure.freedoms().direction(structure.constraints().freedomOf(i));
      double size = Math.abs(residual[i]) / Math.pow(test.lever(), direction / 3);
      largest = Math.max(largest, size);
      sum += size;
      squares += size * size;
    }
    return (test.norm().equals("largest")
            ? largest
            : test.norm().equals("sum") ? sum : Math.sqrt(squares))
        / test.force();
  }

  public boolean isRelative() {
    return absolute == null;
  }

  /**
   * Sets what is allowed: the tolerance times the elements' forces. So that a weak action on a
   * heavily loaded frame is followed too, it is also held to 100 tolerances of the step's change.
   */
  public void calibrate(double changeEnergy) {
    double forces = structure.elementForces().squares(freedomFlexibilities);
    // A frame may follow heat or a settlement with no force at all.
    forces =
        Math.max(
            forces, Math.max(1e-4 * peak, Double.isFinite(changeEnergy) ? 1e-8 * changeEnergy : 0));
    double share = forces > 0 ? Math.max(LEAST_SHARE, Math.min(1, 1e4 * changeEnergy / forces)) : 1;
    allowed = tolerance * tolerance * share * forces;
    structure.setTolerance(isRelative() ? ELEMENT_SHARE * tolerance * Math.sqrt(share) : 1e-9);
  }

  /** Remembers the size of converged forces, for when the frame is unloaded again. */
  public void converged() {
    peak = Math.max(peak, allowed / (tolerance * tolerance));
  }

  /** Starts from what another test of the same run has seen. */
  public void learnFrom(ConvergenceTest other) {
    peak = other.peak;
  }

  public double allowed() {
    return allowed;
  }

  /** Returns the freedom with the worst residual. */
  public int worst(double[] residual) {
    double[] scaled = new double[residual.length];
    Arrays.setAll(scaled, i -> residual[i] * Math.sqrt(flexibilities[i]));
    return structure.constraints().freedomOf(Vectors.largest(scaled));
  }

  @Override
  public void transfer(StateStream stream) {
    peak = stream.transfer(peak);
    allowed = stream.transfer(allowed);
  }
}
