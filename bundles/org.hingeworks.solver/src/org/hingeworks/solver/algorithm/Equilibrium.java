package org.hingeworks.solver.algorithm;

import java.util.function.Supplier;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.convergence.ConvergenceTest;
import org.hingeworks.solver.convergence.ForceTest;
import org.hingeworks.solver.convergence.IterationLimit;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Motion;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * Iterates one step to equilibrium, as the strategy says or in the careful way: Newton's method
 * with a line search. The automatic strategy reuses factors and accelerates.
 */
public final class Equilibrium implements Stateful {
  private static final int CAREFUL_ITERATIONS = 30;

  /** A step that has converged by energy takes at most this many iterations more for its forces. */
  private static final int POLISHING = 4;

  /** A larger tolerance than this has been asked for to save time, and is not polished. */
  private static final double LOOSE = 5e-4;

  /** A step may not turn a node further than this, in radians. */
  private static final double LARGEST_TURN = 0.25;

  public final ConvergenceTest convergence;
  private final SolverContext context;
  private final Structure structure;
  private final Strategy strategy;
  private final LoadingPath path;
  private final Corrector corrector;
  private final TangentUpdate tangentUpdate;
  private final IterationLimit iterationLimit;
  private final ForceTest forceTest;
  private final IterationListener listener;
  private final double[] committedResisting;
  private final double[] lastResistingChange;
  private double lastSize;
  private double slack = 1;
  private boolean converged;
  private int polished;
  private Supplier<Fault> fault = () -> Fault.NONE;

  public Equilibrium(SolverContext context, LoadingPath path) {
    this.context = context;
    this.path = path;
    structure = context.structure();
    strategy = context.strategy();
    convergence = new ConvergenceTest(structure, context.tangent(), strategy.tolerance());
    corrector = new Corrector(context, path);
    iterationLimit = strategy.iterationLimit().get();
    forceTest = new ForceTest(structure);
    tangentUpdate = new TangentUpdate(strategy.algorithm(), path, context.tangent());
    committedResisting = new double[structure.freedoms().size()];
    lastResistingChange = new double[committedResisting.length];
    structure.evaluate();
    structure.unbalance(unbalance());
    listener = strategy.listener().apply(this);
  }

  public Structure structure() {
    return structure;
  }

  /** Returns the live loads less resisting, inertia and damping forces, on all freedoms. */
  public double[] unbalance() {
    return corrector.unbalance;
  }

  /** Returns why the last step failed. Ask before reverting. */
  public Fault fault() {
    return fault.get();
  }

  /** Sets whether the next steps lead to the end of the analysis, where the tolerance is fine. */
  public void setLast(boolean last) {
    slack = last ? 1 : strategy.tolerance().coarse();
  }

  /** Lets the next step go on from the structure's last one, as if that had been of this size. */
  public void goOn(double size) {
    lastSize = size;
  }

  /** Returns the share of a static step that comes before its first event. */
  public double shareToEvent(double from, double to) {
    double share = 1;
    if (prepare(from, to, false)) {
      corrector.findResidual();
      share = corrector.shareToEvent();
    }
    revert();
    return share;
  }

  /** Looks for equilibrium at the end of a step. It leaves a trial state to commit or revert. */
  public boolean solve(double from, double to, boolean careful) {
    if (!careful) {
      listener.beginStep();
    }
    if (!prepare(from, to, careful)) {
      return elementFails();
    }
    double changeEnergy = predict((to - from) / lastSize, careful);
    int limit = allowedIterations(careful);

    polished = 0;
    for (int iteration = 0; ; iteration++) {
      if (!passEvents()) {
        return elementFails();
      }
      double excess = excess(iteration, changeEnergy);
      converged = isConverged(excess, 1);
      boolean exhausted = iterationLimit.isExhausted(iteration, limit, excess);
      if (converged ? exhausted || isPolished() : isAccepted(excess, exhausted, careful)) {
        tangentUpdate.converged(iteration);
        return turnsLittle();
      }
      if (!Double.isFinite(excess) || exhausted || !improve(iteration, excess, careful)) {
        fault =
            () ->
                Fault.unbalanced(
                    structure, context.tangent(), convergence.worst(corrector.residual));
        return false;
      }
    }
  }

  /**
   * Returns whether the plain forces pass too. Strategies that a model chooses keep to their own
   * test.
   */
  private boolean isPolished() {
    return !strategy.givesUpEarly()
        || !convergence.isRelative()
        || strategy.tolerance().relative() > LOOSE
        || polished++ >= POLISHING
        || forceTest.passes(corrector.residual);
  }

  /** Events are sought along the nodes' motion alone, so other causes of strain need iteration. */
  private int allowedIterations(boolean careful) {
    int asked = strategy.algorithm().iterations();
    boolean missesEvents = strategy.events().splitsSteps() && asked == 0 && path.actsOnElements();
    return careful || missesEvents ? CAREFUL_ITERATIONS : asked;
  }

  /** Evaluates the trial state, and goes on from event to event while a move was cut short. */
  private boolean passEvents() {
    for (int events = 0; corrector.evaluate(); events++) {
      if (!corrector.wasCutShort()) {
        return true;
      }
      if (events + 1 >= strategy.events().substeps()) {
        corrector.begin(false);
      }
      path.passEvent();
      context.counters().add(Counters.Item.EVENTS);
      if (!refactor()) {
        break;
      }
      corrector.plain();
    }
    return false;
  }

  private double excess(int iteration, double changeEnergy) {
    if (iteration == 0 || !path.isDynamic() || convergence.excess(corrector.residual) < 10) {
      convergence.calibrate(changeEnergy);
    }
    return convergence.excess(corrector.residual);
  }

  /** A soft mode can hide a large error behind a small residual, unless inertia stiffens it. */
  private boolean isConverged(double excess, double tolerances) {
    return excess <= tolerances
        && path.isOnTarget()
        && (path.isDynamic()
            || !convergence.isRelative()
            || corrector.workOfCorrection() <= tolerances * tolerances * convergence.allowed());
  }

  /** Returns whether the model has asked for a step like this to pass. */
  private boolean isAccepted(double excess, boolean exhausted, boolean careful) {
    boolean goesOn = strategy.failure().accepts(strategy.algorithm().iterations());
    return !careful
        && Double.isFinite(excess)
        && path.isOnTarget()
        && (exhausted && goesOn || slack > 1 && excess <= slack);
  }

  /** Static steps start with the tangent of the committed state, dynamic ones with old factors. */
  private boolean prepare(double from, double to, boolean careful) {
    boolean turnsBack = (to - from) * lastSize <= 0;
    if (!path.isDynamic()
        && (turnsBack || tangentUpdate.isStale())
        && !refactorAt(turnsBack ? -Modes.PROBE : Modes.PROBE)) {
      return false;
    }
    if (!structure.evaluate()) {
      return false;
    }
    Vectors.copy(structure.resisting(), committedResisting);
    path.begin(from, to);
    corrector.begin(!careful && (path.isDynamic() || !strategy.events().splitsSteps()));
    return structure.evaluate() && (!tangentUpdate.atStart() || renew(careful));
  }

  /** Factors the tangent of a state just ahead of the committed one, or just behind it. */
  public boolean refactorAt(double share) {
    structure.probe(share);
    boolean sound = structure.evaluate();
    structure.unbalance(unbalance());
    sound = sound && refactor();
    structure.revert();
    return sound;
  }

  /**
   * Makes the first move, and returns the energy of the step's change of force. In a time history
   * it repeats the last step's changes of motion and of resisting force, and corrects for those.
   */
  private double predict(double sizeRatio, boolean careful) {
    corrector.findResidual();
    double changeEnergy =
        path.isOnTarget() ? convergence.energy(corrector.residual) : Double.POSITIVE_INFINITY;
    if (path.isDynamic() && !careful && lastSize != 0 && strategy.algorithm().isAutomatic()) {
      corrector.repeat(sizeRatio, lastResistingChange);
    }
    corrector.plain();
    return changeEnergy;
  }

  private boolean improve(int iteration, double excess, boolean careful) {
    if (!careful) {
      listener.beforeCorrection(iteration);
    }
    if ((careful || tangentUpdate.inIteration(excess)) && !renew(careful)) {
      return false;
    }
    corrector.improve(careful);
    return true;
  }

  /** Forms new factors. Those that are to last for many accelerated steps need not be exact. */
  private boolean renew(boolean careful) {
    boolean sound = refactor();
    if (sound && !careful && path.isDynamic() && corrector.accelerates()) {
      context.tangent().useIncompleteFactors();
    }
    return sound;
  }

  /** Factors the matrix of the last evaluation. */
  public boolean refactor() {
    Tangent tangent = context.tangent();
    tangent.assemble(unbalance());
    path.addStiffness(tangent.matrix());
    tangent.factor(false);
    context.counters().add(Counters.Item.FACTORIZATIONS);
    corrector.forget();
    tangentUpdate.renewed();
    return path.refactored(tangent);
  }

  /** Returns whether the next static step wants the tangent of the state that was just solved. */
  public boolean renewsAtEnd() {
    return tangentUpdate.atEnd();
  }

  private boolean turnsLittle() {
    Motion motion = structure.motion();
    int freedom = motion.largestTurn();
    if (Math.abs(motion.displacements()[freedom] - motion.committed()[freedom]) <= LARGEST_TURN) {
      return true;
    }
    fault = () -> Fault.at(structure, freedom, "the frame jumps to a distant shape at ");
    return false;
  }

  private boolean elementFails() {
    fault =
        () ->
            structure
                .failedElement()
                .map(ElementInstance::member)
                .map(
                    m ->
                        new Fault(
                            m.source(),
                            "member "
                                + m.name()
                                + " finds no state that fits. It may soften or buckle within one"
                                + " element"))
                .orElseGet(
                    () ->
                        Fault.unbalanced(
                            structure, context.tangent(), convergence.worst(corrector.residual)));
    return false;
  }

  /** Keeps the step that was just solved. */
  public void commit(double size) {
    listener.endStep(true);
    path.settle(unbalance());
    context.work().observe(path, unbalance());
    structure.commit();
    path.commit();
    convergence.converged();
    if (!converged) {
      context.counters().add(Counters.Item.UNCONVERGED);
    }
    lastSize = size;
    Vectors.copy(structure.resisting(), lastResistingChange);
    Vectors.addScaled(-1, committedResisting, lastResistingChange);
  }

  /** Drops the factors, which something else has replaced or outdated. */
  public void expire() {
    tangentUpdate.expire();
  }

  /** Drops the step that was just tried, and the factors with it. */
  public void revert() {
    listener.endStep(false);
    structure.revert();
    tangentUpdate.expire();
  }

  @Override
  public void transfer(StateStream stream) {
    lastSize = stream.transfer(lastSize);
    stream.transfer(lastResistingChange);
    stream.transfer(unbalance());
    convergence.transfer(stream);
    forceTest.transfer(stream);
    tangentUpdate.expire();
  }
}
