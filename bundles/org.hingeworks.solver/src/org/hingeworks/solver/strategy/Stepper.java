package org.hingeworks.solver.strategy;

import java.util.function.BooleanSupplier;
import org.hingeworks.core.problems.Location;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.structure.Structure;

/** Takes an analysis from one output point to the next, and halves its steps where they fail. */
public final class Stepper {
  private static final int MOST_HALVINGS = 12;

  /** What to do when a static state has a negative stiffness. */
  public enum Instability {
    /** Refuse the step: loads alone cannot hold that state. */
    REFUSE,
    /** Go on, and remember where it first happened. */
    NOTE
  }

  private final Structure structure;
  private final Tangent tangent;
  private final Equilibrium equilibrium;
  private final LoadingPath path;
  private final Instability instability;
  private final double[] committedUnbalance;
  private final BooleanSupplier cancelled;
  private double position;
  private int halvings;
  private int cuts;
  private double firstUnstable = Double.NaN;
  private Equilibrium.Fault fault = new Equilibrium.Fault(Location.of(""), "");

  /** How closely a path is followed, and from which value of its parameter. */
  public record Settings(double start, double tolerance, Instability instability) {}

  public Stepper(
      Structure structure,
      Tangent tangent,
      LoadingPath path,
      Settings settings,
      BooleanSupplier cancelled) {
    this.structure = structure;
    this.tangent = tangent;
    this.path = path;
    this.cancelled = cancelled;
    instability = settings.instability();
    position = settings.start();
    equilibrium = new Equilibrium(structure, tangent, path, settings.tolerance());
    committedUnbalance = equilibrium.unbalance().clone();
  }

  /** Returns false if it got only as far as {@link #position}. */
  public boolean advance(double target) {
    double start = position;
    int whole = 1 << MOST_HALVINGS;
    int done = 0;
    while (done < whole && !cancelled.getAsBoolean()) {
      int next = done + (whole >> halvings);
      double to = next == whole ? target : start + (target - start) * next / whole;
      if (step(to, false) || step(to, true)) {
        done = next;
        halvings -= halvings > 0 && done % (whole >> halvings - 1) == 0 ? 1 : 0;
      } else if (halvings++ == MOST_HALVINGS) {
        structure.evaluate();
        return false;
      } else {
        cuts++;
      }
    }
    return done == whole;
  }

  private boolean step(double to, boolean careful) {
    boolean solved = equilibrium.solve(position, to, careful);
    if (!solved) {
      fault = equilibrium.fault();
    }
    if (!solved || !path.isDynamic() && !isAcceptable(to)) {
      equilibrium.revert();
      return false;
    }
    equilibrium.commit(to - position);
    Vectors.copy(equilibrium.unbalance(), committedUnbalance);
    position = to;
    return true;
  }

  /** Factors the tangent of the solved state, which the next step then starts with. */
  private boolean isAcceptable(double to) {
    if (!equilibrium.refactor()) {
      return false;
    }
    if (tangent.negativePivots() == 0) {
      return true;
    }
    if (instability == Instability.REFUSE) {
      fault =
          equilibrium.at(tangent.softest().freedom(), "the frame loses its stability, first at ");
      return false;
    }
    firstUnstable = Double.isNaN(firstUnstable) ? to : firstUnstable;
    return true;
  }

  public boolean isDynamic() {
    return path.isDynamic();
  }

  public Equilibrium equilibrium() {
    return equilibrium;
  }

  /** Returns the committed value of the path's parameter. */
  public double position() {
    return position;
  }

  /** Returns the live unbalance of the committed state, on all freedoms. */
  public double[] unbalance() {
    return committedUnbalance;
  }

  public int cuts() {
    return cuts;
  }

  /** Returns where the path first had a negative stiffness, or NaN. */
  public double firstUnstable() {
    return firstUnstable;
  }

  /** Returns why the last step that failed did so. */
  public Equilibrium.Fault fault() {
    return fault;
  }
}
