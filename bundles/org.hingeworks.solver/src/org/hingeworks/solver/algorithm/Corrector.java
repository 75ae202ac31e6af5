package org.hingeworks.solver.algorithm;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.structure.Structure;

/** The moves of an iteration: plain, accelerated, searched along, or cut short at an event. */
final class Corrector {
  private static final int MAX_SEARCHES = 5;

  final double[] unbalance;
  final double[] residual;
  private final double[] change;
  private final double[] before;
  private final SolverContext context;
  private final Structure structure;
  private final LoadingPath path;
  private final @Nullable Accelerator accelerator;
  private final @Nullable Bfgs bfgs;
  private final @Nullable Events events;
  private final BiConsumer<double[], double[]> solution = this::solve;
  private final StepLimiter limiter;
  private final boolean searches;
  private boolean scales;
  private boolean cutShort;

  Corrector(SolverContext context, LoadingPath path) {
    this.context = context;
    this.path = path;
    structure = context.structure();
    Algorithm algorithm = context.strategy().algorithm();
    Optional<Events.Margins> margins = context.strategy().events().margins();
    searches = algorithm.searches();
    int equations = structure.constraints().size();
    unbalance = new double[structure.freedoms().size()];
    residual = new double[equations];
    before = new double[equations];
    limiter = new StepLimiter(structure);
    change = new double[equations + 1];
    boolean automatic = algorithm.isAutomatic() && !searches;
    accelerator = automatic && margins.isEmpty() ? new Accelerator(equations) : null;
    bfgs = algorithm.stiffness() == Algorithm.Stiffness.BFGS ? new Bfgs(equations) : null;
    events = margins.isPresent() ? new Events(structure, margins.get()) : null;
  }

  /** Starts a step, whose moves may stop at events if the strategy has any. */
  void begin(boolean stopsAtEvents) {
    scales = stopsAtEvents;
    forget();
  }

  /** Drops what was learnt about the old factors. */
  void forget() {
    Accelerator memory = accelerator;
    if (memory != null) {
      memory.clear();
    }
    Bfgs updates = bfgs;
    if (updates != null) {
      updates.clear();
    }
  }

  boolean evaluate() {
    context.counters().add(Counters.Item.ITERATIONS);
    boolean sound = structure.evaluate();
    findResidual();
    return sound;
  }

  void findResidual() {
    structure.unbalance(unbalance);
    reduce();
  }

  private void reduce() {
    path.subtractForces(unbalance);
    structure.constraints().reduce(unbalance, residual);
    path.subtractOnEquations(residual);
  }

  /** Repeats a multiple of the last step, and takes the resisting forces to do the same. */
  void repeat(double ratio, double[] resistingChange) {
    structure.move(ratio, structure.values().lastChange);
    structure.unbalance(unbalance);
    Vectors.addScaled(-ratio, resistingChange, unbalance);
    reduce();
  }

  private void solve(double[] forces, double[] result) {
    result[forces.length] = 0;
    path.correct(context.tangent(), forces, result);
  }

  double workOfCorrection() {
    solve(residual, change);
    return Math.abs(Vectors.dot(residual, change));
  }

  double shareToEvent() {
    solve(residual, change);
    Events finder = events;
    return finder == null ? 1 : finder.share(change);
  }

  boolean accelerates() {
    return accelerator != null;
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Moves by the solution for the residual. */
  void plain() {
    solve(residual, change);
    advance(false);
  }

  void improve(boolean careful) {
    Bfgs updates = careful ? null : bfgs;
    if (updates == null) {
      solve(residual, change);
    } else {
      updates.correct(residual, solution, change);
    }
    Accelerator memory = accelerator;
    if (memory != null && !careful) {
      memory.improve(residual, change);
    }
    if ((careful || memory != null) && limiter.limit(change)) {
      forget();
    }
    advance(careful || searches);
  }

  private void advance(boolean withSearch) {
    Events finder = events;
    double share = finder != null && scales ? finder.share(change) : 1;
    cutShort = share < 1;
    Bfgs updates = bfgs;
    boolean onTarget = path.isOnTarget();
    if (updates != null) {
      Vectors.copy(residual, before);
    }
    if (withSearch && !cutShort) {
      share = search();
    } else {
      move(share);
    }
    if (updates != null && onTarget) {
      updates.moved(before, share, change);
    }
  }

  /** Shortens the change until the residual no longer pushes back hard along it. */
  private double search() {
    double initial = Vectors.dot(residual, change);
    double share = 1;
    move(share);
    for (int i = 0; i < MAX_SEARCHES; i++) {
      boolean sound = structure.evaluate();
      findResidual();
      double ratio = sound ? Vectors.dot(residual, change) / initial : -3;
      if (!(ratio <= -0.6)) {
        break;
      }
      context.counters().add(Counters.Item.SEARCHES);
      double shorter = share * Math.max(0.15, 1 / (1 - ratio));
      move(shorter - share);
      share = shorter;
    }
    return share;
  }

  private void move(double share) {
    structure.move(share, change);
    path.move(share * change[residual.length]);
  }
}
