package org.hingeworks.solver.fallback;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.algorithm.Equilibrium;
import org.hingeworks.solver.algorithm.SolverContext;
import org.hingeworks.solver.convergence.ConvergenceTest;
import org.hingeworks.solver.integrator.ArcLength;
import org.hingeworks.solver.integrator.DisplacementControl;
import org.hingeworks.solver.integrator.ForwardingPath;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.structure.Structure;
import org.hingeworks.solver.structure.TrialVector;

/**
 * Two fallback solvers for a step that no iteration solves: arc length, and viscous relaxation.
 * Each commits states on the way, until the step itself can be solved from the last of them. The
 * caller restores the structure if they fail.
 */
public final class Fallbacks {
  private static final int MAX_ARCS = 40;
  private static final int MAX_RELAXATIONS = 600;

  private final SolverContext context;
  private final Structure structure;
  private final LoadingPath path;
  private final Equilibrium main;

  /** The last fall that a relaxation within this step has shown, and the target of that try. */
  private Optional<Fall> fall = Optional.empty();

  private double fallTarget;

  public Fallbacks(SolverContext context, LoadingPath path, Equilibrium main) {
    this.context = context;
    this.path = path;
    this.main = main;
    structure = context.structure();
  }

  /**
   * Returns the fall that a relaxation has shown just ahead. A frame at the very brink creeps too
   * slowly to show its fall, so the try may have been for a target up to a 32nd of a step ahead.
   */
  public Optional<Fall> fallAhead(double position, double target) {
    return fall.filter(any -> (fallTarget - position) * (target - position) > 0);
  }

  public void beginStep() {
    fall = Optional.empty();
  }

  private Equilibrium along(LoadingPath other) {
    Equilibrium equilibrium = new Equilibrium(context, other);
    equilibrium.convergence.learnFrom(main.convergence);
    return equilibrium;
  }

  private boolean finishes(double from, double to) {
    main.revert();
    return main.solve(from, to, true);
  }

  /** Follows the path of equilibrium through a snap-back, until the control is passed again. */
  public boolean byArcLength(double from, double to) {
    if (!(path instanceof DisplacementControl control)) {
      return false;
    }
    ArcLength arc = new ArcLength(structure, control.loading, ArcLength.Rules.USUAL, true);
    Equilibrium equilibrium = along(arc);
    double size = arc.length(structure.values().lastChange);
    double least = size / 100;
    for (int i = 0; i < MAX_ARCS && size > least && !context.cancelled().getAsBoolean(); i++) {
      equilibrium.goOn(size);
      boolean solved = equilibrium.solve(0, size, true);
      if (solved && (control.position() - to) * (to - from) < 0) {
        equilibrium.commit(size);
        size = Math.min(1.6 * size, 0.02 * structure.model().size());
      } else if (solved && finishes(from, to)) {
        return true;
      } else {
        size /= 3;
      }
      equilibrium.revert();
    }
    return false;
  }

  /**
   * Lets the frame creep against dashpots, which weaken as it comes to rest. That finds the stable
   * state into which it would jump.
   *
   * @param reach how far any node may go
   * @param leans whether the frame stands in an unstable equilibrium. It is then nudged, and only a
   *     stable state ends the search
   */
  public boolean byRelaxation(double from, double to, double reach, boolean leans) {
    Dashpots dashpots = new Dashpots(path, context, leans);
    Equilibrium equilibrium = along(dashpots);
    double[] start = structure.motion().committed().clone();
    Fall far = new Fall(0, 0, 0);
    double lastMoved = 0;
    for (int i = 0; Math.abs(far.travel()) <= reach && mayRelax(i, dashpots); i++) {
      boolean stable = equilibrium.solve(from, to, true) && isStable(equilibrium);
      double moved = Math.abs(travel(structure.motion().committed()));
      if (stable && moved < reach / 10) {
        boolean nearRest = dashpots.holdLittle(moved < lastMoved, equilibrium.convergence);
        lastMoved = moved;
        far = new Fall(farthest(start), travel(start), dashpots.work() / moved);
        equilibrium.commit(to - from);
        if (nearRest && Math.abs(far.travel()) <= reach && comesToRest(from, to, leans)) {
          return true;
        }
        dashpots.strength /= 3;
      } else {
        dashpots.strength *= 5;
      }
      equilibrium.revert();
    }
    keepIfFallen(far, reach, to);
    return false;
  }

  private boolean mayRelax(int tries, Dashpots dashpots) {
    return tries < MAX_RELAXATIONS
        && dashpots.strength < 1e4
        && !context.cancelled().getAsBoolean();
  }

  private boolean comesToRest(double from, double to, boolean mustBeStable) {
    return finishes(from, to) && (!mustBeStable || isStable(main));
  }

  /** A frame that has fallen far may end in shapes that nothing can solve, short of the reach. */
  private void keepIfFallen(Fall far, double reach, double target) {
    if (Math.abs(far.travel()) > reach / 5 && far.isProven(structure)) {
      fall = Optional.of(far);
      fallTarget = target;
    }
  }

  private boolean isStable(Equilibrium equilibrium) {
    return equilibrium.refactor() && context.tangent().isStable();
  }

  /** Returns the translation that has moved farthest since a state. */
  private int farthest(double[] start) {
    double[] now = structure.motion().displacements();
    double[] moves = new double[now.length];
    Arrays.setAll(moves, i -> structure.freedoms().direction(i) < 3 ? now[i] - start[i] : 0);
    return Vectors.largest(moves);
  }

  private double travel(double[] start) {
    int freedom = farthest(start);
    return structure.motion().displacements()[freedom] - start[freedom];
  }

  /** Resists the motion of each equation since the last commit, by a share of its own stiffness. */
  private static final class Dashpots extends ForwardingPath {
    /** A nudge moves the dashpots' far ends by about this share of the frame's size in each try. */
    private static final double NUDGE = 1e-6;

    double strength = 1e-3;
    private final Structure structure;
    private final double[] scales;
    private final double[] forces;

    private final double[] nudges;

    /** Nudges are uneven, so that no symmetry of the frame hides an unstable mode from them. */
    Dashpots(LoadingPath path, SolverContext context, boolean nudged) {
      super(path);
      structure = context.structure();
      scales = context.tangent().scales();
      forces = new double[scales.length];
      nudges = new double[scales.length];
      Random random = new Random(1);
      for (int i = 0; nudged && i < nudges.length; i++) {
        boolean slides = structure.freedoms().direction(structure.constraints().freedomOf(i)) < 3;
        nudges[i] = slides ? NUDGE * structure.model().size() * random.nextDouble() : 0;
      }
    }

    @Override
    public boolean keepsMatrix() {
      return false;
    }

    @Override
    public void subtractOnEquations(double[] residual) {
      TrialVector values = structure.values();
      Arrays.setAll(
          forces, i -> strength * scales[i] * (values.trial[i] - values.committed[i] - nudges[i]));
      Vectors.addScaled(-1, forces, residual);
    }

    @Override
    public void addForces(double[] driving, double[] viscous) {
      super.addForces(driving, viscous);
      for (int i = 0; i < forces.length; i++) {
        viscous[structure.constraints().freedomOf(i)] += forces[i];
      }
    }

    @Override
    public void addStiffness(SparseMatrix matrix) {
      super.addStiffness(matrix);
      for (int i = 0; i < scales.length; i++) {
        matrix.add(i, i, strength * scales[i]);
      }
    }

    /** Returns the work that the trial motion does on the dashpots. */
    double work() {
      TrialVector values = structure.values();
      return IntStream.range(0, forces.length)
          .mapToDouble(i -> forces[i] * (values.trial[i] - values.committed[i]))
          .sum();
    }

    /** Returns whether the dashpots carry so little that the frame is nearly at rest. */
    boolean holdLittle(boolean slows, ConvergenceTest convergence) {
      return strength < 1e-9 || slows && convergence.excess(forces) < 1e3;
    }
  }
}
