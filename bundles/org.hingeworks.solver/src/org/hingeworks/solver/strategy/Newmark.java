package org.hingeworks.solver.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Structure;

/**
 * Time, by Newmark's rule or that of Hilber, Hughes and Taylor. With r = loads - resisting -
 * damping forces, a step solves M a = (1 + alpha) r - alpha r0. Displacements and velocities are
 * relative to a uniform motion of the ground, and stored accelerations include it.
 */
public final class Newmark implements LoadingPath {
  /** What acts on the frame in time. */
  public interface Excitation {
    /** Gives the ground's acceleration at each of some freedoms. */
    void ground(double time, int[] freedoms, double[] accelerations);

    /** Sets the factors of the loads and the places of the supports. */
    void apply(double time);
  }

  /** The constants of the rule. */
  public record Rule(double beta, double gamma, double alpha) {
    /** Returns the second-order rule that damps high modes by an alpha from -1/3 to 0. */
    public static Rule hht(double alpha) {
      return new Rule((1 - alpha) * (1 - alpha) / 4, 0.5 - alpha, alpha);
    }
  }

  private final Structure structure;
  private final Damping damping;
  private final Excitation excitation;
  private final Rule rule;
  private final SparseMatrix mass;
  private final double[] masses;

  /**
   * The freedoms whose accelerations matter: those with mass, or all if velocities depend on them.
   */
  private final int[] tracked;

  private final double[] groundBefore;
  private final double[] groundAfter;
  private final double[] start;
  private final double[] startNet;
  private final double[] net;
  private final double[] velocities;
  private final double[] accelerations;
  private final double[] dampingForces;
  private double step;
  private double factoredStep;

  public Newmark(Structure structure, Damping damping, Excitation excitation, Rule rule) {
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
    startNet = new double[all.length];
    net = new double[all.length];
    velocities = structure.inertia().velocities().clone();
    accelerations = new double[all.length];
    dampingForces = new double[all.length];
    excitation.ground(0, tracked, groundAfter);
    damping.forces(velocities, dampingForces);
    structure.evaluate();
    structure.unbalance(startNet);
    Vectors.addScaled(-1, dampingForces, startNet);
  }

  /** Returns the velocities that impulses give the masses, within the constraints. */
  public static double[] velocitiesOf(double[] impulses, Structure structure, Tangent tangent) {
    double[] reduced = new double[structure.constraints().size()];
    structure.constraints().reduce(impulses, reduced);
    tangent.solveMass(Modes.massMatrix(structure), reduced);
    double[] velocities = new double[impulses.length];
    structure.constraints().expand(reduced, velocities);
    return velocities;
  }

  /** Sets the accelerations that balance the forces at the start: M a = r where there is mass. */
  public void balanceStart(Tangent tangent) {
    double[] absolute = structure.inertia().accelerations();
    double[] forces = startNet.clone();
    for (int k = 0; k < tracked.length; k++) {
      forces[tracked[k]] -= masses[tracked[k]] * groundAfter[k];
    }
    double[] relative = velocitiesOf(forces, structure, tangent);
    Arrays.fill(absolute, 0);
    for (int k = 0; k < tracked.length; k++) {
      int i = tracked[k];
      absolute[i] = groundAfter[k] + (masses[i] > 0 ? relative[i] : 0);
    }
  }

  @Override
  public void begin(double from, double to) {
    step = to - from;
    structure.motion().elapse(step);
    excitation.ground(from, tracked, groundBefore);
    excitation.ground(to, tracked, groundAfter);
    excitation.apply(to);
  }

  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public List<Damping.Dashpot> dashpots() {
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
      velocities[i] += step * (1 - ratio / 2) * relative;
      accelerations[i] =
          perVelocity * (velocities[i] - v0[i]) + carried * relative + groundAfter[k];
    }
    damping.forces(velocities, dampingForces);
    Vectors.addScaled(-1, dampingForces, unbalance);
    double weight = 1 / (1 + rule.alpha());
    if (rule.alpha() != 0) {
      Vectors.copy(unbalance, net);
      Vectors.addScaled(-rule.alpha() * weight, startNet, unbalance);
    }
    for (int i : tracked) {
      unbalance[i] -= masses[i] > 0 ? weight * masses[i] * accelerations[i] : 0;
    }
  }

  @Override
  public void addForces(double[] driving, double[] viscous) {
    for (int k = 0; k < tracked.length; k++) {
      driving[tracked[k]] -= masses[tracked[k]] * groundAfter[k];
    }
    Vectors.addScaled(1, dampingForces, viscous);
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    factoredStep = step;
    Vectors.addScaled(
        1 / (rule.beta() * step * step * (1 + rule.alpha())), mass.values(), matrix.values());
    damping.addTo(rule.gamma() / (rule.beta() * step), matrix);
  }

  @Override
  public void commit() {
    Vectors.copy(velocities, structure.inertia().velocities());
    Vectors.copy(accelerations, structure.inertia().accelerations());
    Vectors.copy(structure.motion().committed(), start);
    Vectors.copy(net, startNet);
    damping.commit();
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(start);
    stream.transfer(startNet);
    damping.transfer(stream);
  }
}
