package org.hingeworks.solver.strategy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Staged;
import org.hingeworks.solver.structure.Structure;

/**
 * Two ways round a step that no iteration solves. Each commits states on the way, until the step
 * itself can be solved from the last of them. The caller restores the structure if they fail.
 */
final class Detours {
  private static final int MOST_ARCS = 40;
  private static final int MOST_RELAXATIONS = 600;

  private final Solving solving;
  private final Structure structure;
  private final LoadingPath path;
  private final Equilibrium main;
  private boolean ranAway;

  /** The target within this step for which the frame has run away, or NaN. */
  private double beyondReach = Double.NaN;

  Detours(Solving solving, LoadingPath path, Equilibrium main) {
    this.solving = solving;
    this.path = path;
    this.main = main;
    structure = solving.structure();
  }

  /** Returns whether the last relaxation found no rest within its reach. */
  boolean ranAway() {
    return ranAway;
  }

  void beginStep() {
    beyondReach = Double.NaN;
  }

  private Equilibrium along(LoadingPath other) {
    Equilibrium equilibrium = new Equilibrium(solving, other);
    equilibrium.convergence.learnFrom(main.convergence);
    return equilibrium;
  }

  private boolean finishes(double from, double to) {
    main.revert();
    return main.solve(from, to, true);
  }

  /** Follows the path of equilibrium through a snap-back, until the control is passed again. */
  boolean byArcLength(double from, double to) {
    if (!(path instanceof DisplacementControl control)) {
      return false;
    }
    ArcLength arc = new ArcLength(structure, control.loading, ArcLength.Rules.USUAL, true);
    Equilibrium equilibrium = along(arc);
    double size = arc.length(structure.values().lastChange);
    double least = size / 100;
    for (int i = 0; i < MOST_ARCS && size > least && !solving.cancelled().getAsBoolean(); i++) {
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
   */
  boolean byRelaxation(double from, double to, double reach) {
    Dashpots dashpots = new Dashpots(path, solving);
    Equilibrium equilibrium = along(dashpots);
    double[] start = structure.motion().committed().clone();
    ranAway = false;
    double lastMoved = 0;
    for (int i = 0;
        i < MOST_RELAXATIONS && dashpots.strength < 1e4 && !solving.cancelled().getAsBoolean();
        i++) {
      boolean stable = equilibrium.solve(from, to, true) && isStable(equilibrium);
      double moved = travel(structure.motion().committed());
      if (stable && moved < reach / 10) {
        boolean nearRest = dashpots.holdLittle(moved < lastMoved, equilibrium.convergence);
        lastMoved = moved;
        equilibrium.commit(to - from);
        ranAway = travel(start) > reach;
        beyondReach = ranAway ? to : beyondReach;
        if (ranAway || nearRest && finishes(from, to)) {
          return !ranAway;
        }
        dashpots.strength /= 3;
      } else {
        dashpots.strength *= 5;
      }
      equilibrium.revert();
    }
    ranAway = hasFallen(start, reach, from, to) && !solving.cancelled().getAsBoolean();
    return false;
  }

  /**
   * A frame that has fallen far may end in shapes that nothing can solve. One at the very brink
   * creeps too slowly to show its fall, but a try for a target just ahead may have shown it.
   */
  private boolean hasFallen(double[] start, double reach, double from, double to) {
    return travel(start) > reach / 5 || (beyondReach - from) * (to - from) > 0;
  }

  private boolean isStable(Equilibrium equilibrium) {
    return equilibrium.refactor() && solving.tangent().negativePivots() == 0;
  }

  private double travel(double[] start) {
    double[] now = structure.motion().displacements();
    return IntStream.range(0, now.length)
        .filter(i -> structure.freedoms().direction(i) < 3)
        .mapToDouble(i -> Math.abs(now[i] - start[i]))
        .max()
        .orElse(0);
  }

  /** Resists the motion of each equation since the last commit, by a share of its own stiffness. */
  private static final class Dashpots extends AlteredPath {
    double strength = 1e-3;
    private final Structure structure;
    private final double[] scales;
    private final double[] forces;

    Dashpots(LoadingPath path, Solving solving) {
      super(path);
      structure = solving.structure();
      scales = solving.tangent().scales();
      forces = new double[scales.length];
    }

    @Override
    public boolean keepsMatrix() {
      return false;
    }

    @Override
    public void subtractOnEquations(double[] residual) {
      Staged values = structure.values();
      Arrays.setAll(forces, i -> strength * scales[i] * (values.trial[i] - values.committed[i]));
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

    /** Takes whether the frame is slowing down. */
    boolean holdLittle(boolean slows, Convergence convergence) {
      return strength < 1e-9 || slows && convergence.excess(forces) < 1e3;
    }
  }
}
