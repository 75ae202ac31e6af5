package org.hingeworks.solver.strategy;

import java.util.function.Supplier;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.structure.Motion;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/**
 * Iterates one step to equilibrium. The quick way reuses factors and accelerates; the careful way
 * is Newton's method with a line search.
 */
public final class Equilibrium {
  private static final int MOST_ITERATIONS = 30;
  private static final int MOST_SEARCHES = 5;

  /** A step may not turn a node further than this, in radians. */
  private static final double LARGEST_TURN = 0.25;

  private final Structure structure;
  private final Tangent tangent;
  private final LoadingPath path;
  private final Convergence convergence;
  private final Accelerator accelerator;
  private final double[] unbalance;
  private final double[] residual;
  private final double[] change;
  private final double[] committedResisting;
  private final double[] lastResistingChange;
  private double lastSize;
  private boolean stale = true;
  private int iterations;
  private int sinceFactor;

  /** Iterations that old factors have cost, beyond the fewest that a step took with them. */
  private double wasted;

  private int fewest;
  private Supplier<Fault> fault = () -> new Fault(Location.of(""), "");

  /** Why a step failed, and where. */
  public record Fault(Source source, String reason) {}

  public Equilibrium(Structure structure, Tangent tangent, LoadingPath path, double tolerance) {
    this.structure = structure;
    this.tangent = tangent;
    this.path = path;
    int equations = structure.constraints().size();
    convergence = new Convergence(structure, tangent, tolerance);
    accelerator = new Accelerator(equations);
    unbalance = new double[structure.freedoms().size()];
    residual = new double[equations];
    change = new double[equations + 1];
    committedResisting = new double[unbalance.length];
    lastResistingChange = new double[unbalance.length];

    structure.evaluate();
    structure.unbalance(unbalance);
  }

  /** Returns the live loads less resisting, inertia and damping forces, on all freedoms. */
  public double[] unbalance() {
    return unbalance;
  }

  public int iterations() {
    return iterations;
  }

  /** Returns why the last step failed. Ask before reverting. */
  public Fault fault() {
    return fault.get();
  }

  /** Looks for equilibrium at the end of a step. It leaves a trial state to commit or revert. */
  public boolean solve(double from, double to, boolean careful) {
    if (!prepare(from, to)) {
      return elementFails();
    }
    double changeEnergy = predict((to - from) / lastSize, careful);
    accelerator.clear();
    sinceFactor = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (!evaluate()) {
        return elementFails();
      }
      double error = convergence.energy(residual);
      if (hasConverged(error, iteration, changeEnergy)) {
        wasted += iteration - (fewest = Math.min(fewest, iteration));
        return turnsLittle();
      }
      if (!Double.isFinite(error) || !improve(careful)) {
        break;
      }
    }
    fault = () -> at(convergence.worst(residual), "the largest unbalance stays at ");
    return false;
  }

  private boolean hasConverged(double error, int iteration, double changeEnergy) {
    if (iteration == 0 || error < 100 * convergence.allowed() || !path.isDynamic()) {
      convergence.calibrate(changeEnergy);
    }
    boolean small = error <= convergence.allowed() && path.isOnTarget();
    return small && (path.isDynamic() || isCorrectionSmall());
  }

  /** Static steps start with the tangent of the committed state, dynamic ones with old factors. */
  private boolean prepare(double from, double to) {
    if ((to - from) * lastSize <= 0 && !path.isDynamic()) {
      path.begin(from, from);
      if (!refactorAt(-Modes.PROBE)) {
        return false;
      }
    }
    if (!structure.evaluate()) {
      return false;
    }
    Vectors.copy(structure.resisting(), committedResisting);
    path.begin(from, to);
    boolean renew = stale || !path.keepsMatrix() || wasted > tangent.costInIterations();
    return structure.evaluate() && (!renew || refactor());
  }

  /** Factors the tangent of a state just ahead of the committed one, or just behind it. */
  public boolean refactorAt(double share) {
    structure.probe(share);
    boolean sound = structure.evaluate() && refactor();
    structure.revert();
    return sound;
  }

  /**
   * Makes the first move, and returns the energy of the step's change of force. In a time history
   * it repeats the last step's changes of motion and of resisting force, and corrects for those.
   */
  private double predict(double sizeRatio, boolean careful) {
    findResidual();
    double changeEnergy =
        path.isOnTarget() ? convergence.energy(residual) : Double.POSITIVE_INFINITY;
    if (path.isDynamic() && !careful && lastSize != 0) {
      structure.move(sizeRatio, structure.lastChange());
      structure.unbalance(unbalance);
      Vectors.addScaled(-sizeRatio, lastResistingChange, unbalance);
      path.subtractForces(unbalance);
      structure.constraints().reduce(unbalance, residual);
    }
    correct();
    move(1);
    return changeEnergy;
  }

  /** A soft mode can hide a large error behind a small residual, unless inertia stiffens it. */
  private boolean isCorrectionSmall() {
    correct();
    return Math.abs(Vectors.dot(residual, change)) <= convergence.allowed();
  }

  private boolean improve(boolean careful) {
    int period = path.isDynamic() ? Accelerator.DEPTH : 3;
    if ((careful || ++sinceFactor > period) && !refactor()) {
      return false;
    }
    correct();
    if (careful) {
      search();
    } else {
      accelerator.improve(residual, change);
      move(1);
    }
    return true;
  }

  /** Shortens the change until the residual no longer pushes back hard along it. */
  private void search() {
    double initial = Vectors.dot(residual, change);
    double share = 1;
    move(share);
    for (int i = 0; i < MOST_SEARCHES; i++) {
      double ratio = evaluate() ? Vectors.dot(residual, change) / initial : -3;
      if (ratio > -0.6) {
        return;
      }
      double shorter = share * Math.max(0.15, 1 / (1 - ratio));
      move(shorter - share);
      share = shorter;
    }
  }

  private void correct() {
    change[residual.length] = 0;
    path.correct(tangent, residual, change);
  }

  private void move(double share) {
    structure.move(share, change);
    path.move(share * change[residual.length]);
  }

  private boolean evaluate() {
    iterations++;
    boolean sound = structure.evaluate();
    findResidual();
    return sound;
  }

  private void findResidual() {
    structure.unbalance(unbalance);
    path.subtractForces(unbalance);
    structure.constraints().reduce(unbalance, residual);
  }

  /** Factors the matrix of the last evaluation. */
  public boolean refactor() {
    tangent.assemble(unbalance);
    path.addStiffness(tangent.matrix());
    tangent.factor(false);
    accelerator.clear();
    stale = false;
    sinceFactor = 0;
    wasted = 0;
    fewest = MOST_ITERATIONS;
    return path.refactored(tangent);
  }

  private boolean turnsLittle() {
    Motion motion = structure.motion();
    int freedom = motion.largestTurn();
    if (Math.abs(motion.displacements()[freedom] - motion.committed()[freedom]) <= LARGEST_TURN) {
      return true;
    }
    fault = () -> at(freedom, "the frame jumps to a distant shape at ");
    return false;
  }

  private boolean elementFails() {
    fault =
        () ->
            structure
                .failedPart()
                .map(Part::member)
                .map(m -> new Fault(m.source(), "member " + m.name() + " finds no state that fits"))
                .orElseGet(() -> at(convergence.worst(residual), "the largest unbalance is at "));
    return false;
  }

  /** Returns a fault whose words end in a freedom. */
  Fault at(int freedom, String words) {
    return new Fault(
        structure.freedoms().source(freedom), words + structure.freedoms().describe(freedom));
  }

  /** Keeps the step that was just solved. */
  public void commit(double size) {
    structure.commit();
    path.commit();
    convergence.converged();
    lastSize = size;
    Vectors.copy(structure.resisting(), lastResistingChange);
    Vectors.addScaled(-1, committedResisting, lastResistingChange);
  }

  /** Drops the step that was just tried. */
  public void revert() {
    structure.revert();
    stale = true;
  }
}
