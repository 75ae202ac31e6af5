package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.damping.Dashpot;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Structure;

/**
 * The integrator in time: the method of Newmark (1959, cited from memory), with the constants of a
 * {@link TimeRule}. Displacements and velocities are relative to a uniform motion of the ground,
 * and stored accelerations include it.
 */
public final class Newmark implements LoadingPath {
  /** What acts on the frame in time. */
  public interface Excitation {
    /** Gives the ground's acceleration at each of some freedoms. */
    void ground(double time, int[] freedoms, double[] accelerations);

    /** Sets the factors of the loads and the places of the supports. */
    void apply(double time);
  }

  /** The dashpot that holds a freedom without damping, as its usual stiffness times seconds. */
  private static final double UNDAMPED = 1e-12;

  private final Structure structure;
  private final Damping damping;
  private final Excitation excitation;
  private final TimeRule rule;
  private final @Nullable StepAdjustment adjustment;
  private final SparseMatrix mass;
  private final double[] masses;

  /**
   * The freedoms whose accelerations matter: those with mass, or all if velocities depend on them.
   */
  private final int[] tracked;

  private final double[] groundBefore;
  private final double[] groundAfter;
  private final double[] start;

  /** The forces that the rule weights, at the start of the step and at the last trial. */
  private final double[] startWeighted;

  private final double[] weighted;
  private final double[] velocities;
  private final double[] accelerations;
  private final double[] dampingForces;

  /** What the accelerations at the start add to the velocities, if the rule lets them add any. */
  private final double[] fromAccelerations;

  private double step;
  private double factoredStep;

  public Newmark(
      Structure structure,
      Damping damping,
      Excitation excitation,
      TimeRule rule,
      @Nullable StepAdjustment adjustment) {
    this.adjustment = adjustment;
    this.structure = structure;
    this.damping = damping;
    this.excitation = excitation;
    this.rule = rule;
    mass = Modes.massMatrix(structure);
    double[] all = structure.inertia().masses();
    masses = all;
    tracked =
        IntStream.range(0, all.length)
            .filter(i -> all[i] > 0 || rule.gamma() != 2 * rule.beta())
            .toArray();
    groundBefore = new double[tracked.length];
    groundAfter = new double[tracked.length];
    start = structure.motion().committed().clone();
    startWeighted = new double[all.length];
    weighted = new double[all.length];
    velocities = structure.inertia().velocities().clone();
    accelerations = new double[all.length];
    dampingForces = new double[all.length];
    fromAccelerations = new double[rule.gamma() == 2 * rule.beta() ? 0 : all.length];
    excitation.ground(0, tracked, groundAfter);
    damping.start(velocities, dampingForces);
    structure.evaluate();
    weigh(netForces(), startWeighted);
  }

  private double[] netForces() {
    double[] net = new double[masses.length];
    structure.unbalance(net);
    Vectors.addScaled(-1, dampingForces, net);
    return net;
  }

  /**
   * Gives the forces that the rule weights, from the loads less the resisting and damping forces.
   */
  private void weigh(double[] net, double[] result) {
    Vectors.copy(net, result);
    if (rule.weighted() != TimeRule.Weighted.ALL) {
      Vectors.addScaled(1, dampingForces, result);
    }
    if (rule.weighted() == TimeRule.Weighted.RESISTANCE) {
      Vectors.addScaled(-1, structure.loads().nodal(), result);
    } else {
      subtractGround(result);
    }
  }

  private void subtractGround(double[] forces) {
    for (int k = 0; k < tracked.length; k++) {
      forces[tracked[k]] -= masses[tracked[k]] * groundAfter[k];
    }
  }

  /** Returns the velocities that impulses give the masses, within the constraints. */
  public static double[] velocitiesOf(double[] impulses, Structure structure, Tangent tangent) {
    double[] reduced = new double[structure.constraints().size()];
    structure.constraints().reduce(impulses, reduced);
    tangent.factorMass(Modes.massMatrix(structure));
    tangent.solveMass(reduced);
    double[] velocities = new double[impulses.length];
    structure.constraints().expand(reduced, velocities);
    return velocities;
  }

  /**
   * Gives the freedoms without mass the velocities at which no damping force acts on them: C v = 0
   * in their rows. Left at rest beside moving masses, they would start the motion with a jerk.
   */
  public static void moveMassless(Structure structure, Damping damping, Tangent tangent) {
    double[] velocities = structure.inertia().velocities();
    double[] forces = new double[velocities.length];
    double[] reduced = new double[structure.constraints().size()];
    damping.forces(velocities, forces);
    structure.constraints().reduce(forces, reduced);
    tangent.factorMass(Modes.massMatrix(structure), UNDAMPED, matrix -> damping.addTo(1, matrix));
    tangent.solve(reduced, reduced);
    structure.constraints().expand(reduced, forces);
    Vectors.addScaled(-1, forces, velocities);
  }

  /** Sets the accelerations that balance the forces at the start: M a = r where there is mass. */
  public void balanceStart(Tangent tangent) {
    double[] absolute = structure.inertia().accelerations();
    structure.evaluate();
    double[] forces = netForces();
    subtractGround(forces);
    double[] relative = velocitiesOf(forces, structure, tangent);
    Arrays.fill(absolute, 0);
    for (int k = 0; k < tracked.length; k++) {
      int i = tracked[k];
      absolute[i] = groundAfter[k] + (masses[i] > 0 ? relative[i] : 0);
    }
  }

  @Override
  public void begin(double from, double to) {
    StepAdjustment own = adjustment;
    if (own != null) {
      own.begin();
    }
    step = to - from;
    structure.motion().elapse(step);
    excitation.ground(from, tracked, groundBefore);
    excitation.ground(to, tracked, groundAfter);
    excitation.apply(to);
  }

  double beta() {
    return rule.beta();
  }

  /** Returns the live accelerations of the last trial, with the ground's. */
  double[] trialAccelerations() {
    return accelerations;
  }

  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public List<Dashpot> dashpots() {
    return damping.dashpots();
  }

  @Override
  public boolean keepsMatrix() {
    return Math.abs(step - factoredStep) < 1e-6 * step;
  }

  @Override
  public void subtractAtStart(double[] unbalance) {
    for (int i = 0; i < unbalance.length; i++) {
      unbalance[i] -= dampingForces[i] + masses[i] * structure.inertia().accelerations()[i];
    }
  }

  @Override
  public void subtractForces(double[] unbalance) {
    double[] trial = structure.motion().displacements();
    double[] v0 = structure.inertia().velocities();
    double[] a0 = structure.inertia().accelerations();
    double ratio = rule.gamma() / rule.beta();
    double rate = ratio / step;
    for (int i = 0; i < trial.length; i++) {
      velocities[i] = rate * (trial[i] - start[i]) + (1 - ratio) * v0[i];
    }
    double perVelocity = 1 / (rule.gamma() * step);
    double carried = 1 - 1 / rule.gamma();
    for (int k = 0; k < tracked.length; k++) {
      int i = tracked[k];
      double relative = a0[i] - groundBefore[k];
      if (fromAccelerations.length > 0) {
        fromAccelerations[i] = step * (1 - ratio / 2) * relative;
        velocities[i] += fromAccelerations[i];
      }
      accelerations[i] =
          perVelocity * (velocities[i] - v0[i]) + carried * relative + groundAfter[k];
    }
    damping.forces(
        velocities, new Damping.Rates(rate, 1 - ratio, fromAccelerations), dampingForces);
    Vectors.addScaled(-1, dampingForces, unbalance);
    if (rule.alpha() != 0) {
      weigh(unbalance, weighted);
      Vectors.addScaled(rule.alpha(), weighted, unbalance);
      Vectors.addScaled(-rule.alpha(), startWeighted, unbalance);
    }
    for (int i : tracked) {
      unbalance[i] -= masses[i] > 0 ? masses[i] * accelerations[i] : 0;
    }
  }

  @Override
  public void passEvent() {
    StepAdjustment own = adjustment;
    if (own != null) {
      own.pass();
    }
  }

  @Override
  public void settle(double[] unbalance) {
    StepAdjustment own = adjustment;
    if (own != null) {
      own.velocities(velocities);
      Vectors.addScaled(1, dampingForces, unbalance);
      damping.forces(velocities, dampingForces);
      Vectors.addScaled(-1, dampingForces, unbalance);
      own.accelerations(unbalance, accelerations);
    }
  }

  @Override
  public void addForces(double[] driving, double[] viscous) {
    subtractGround(driving);
    Vectors.addScaled(1, dampingForces, viscous);
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    factoredStep = step;
    if (rule.alpha() != 0) {
      Vectors.scale(1 + rule.alpha(), matrix.values());
    }
    Vectors.addScaled(1 / (rule.beta() * step * step), mass.values(), matrix.values());
    double share = rule.weighted() == TimeRule.Weighted.ALL ? 1 + rule.alpha() : 1;
    damping.addTo(share * rule.gamma() / (rule.beta() * step), matrix);
  }

  @Override
  public void commit() {
    Vectors.copy(velocities, structure.inertia().velocities());
    Vectors.copy(accelerations, structure.inertia().accelerations());
    Vectors.copy(structure.motion().committed(), start);
    Vectors.copy(weighted, startWeighted);
    damping.commit();
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(start);
    stream.transfer(startWeighted);
    damping.transfer(stream);
  }
}
