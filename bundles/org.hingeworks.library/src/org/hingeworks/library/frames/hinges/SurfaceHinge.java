package org.hingeworks.library.frames.hinges;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.Roots;
import org.hingeworks.numerics.dense.Vectors;

/**
 * One subhinge of Chen and Powell (1982): rigid within a yield surface, with flow along its normal
 * and the flexibility n n' / (n' Kp n) there. Several in series give a multilinear curve.
 *
 * <p>A step is a closest-point return, in which the surface moves by Kp times the flow. That has
 * the same flexibility, and is stable in steps of any size. The commit then puts the surface
 * through the final forces by Mroz's rule (Eq. B3.37): towards the like point of the next surface,
 * or by Ziegler's rule if it is the last.
 */
public final class SurfaceHinge extends SeriesHinge {
  private final YieldSurface surface;
  private final Level level;
  private final @Nullable SurfaceHinge outer;
  private final Degradation degradation;
  private final int size;

  // Committed: the shift of the surface, the forces and the deformations.
  private final double[] centre;
  private final double[] committedForce;
  private final double[] committedDeformation;
  private double hasYielded;

  private final double[] deformation;
  private final double[] elastic;
  private final double[] outside;
  private final double[] metric;

  /** The forces from the surface's centre, over their strengths. */
  private final double[] point;

  private final DoubleUnaryOperator levelTowardsOuter = this::levelTowardsOuter;
  private boolean yields;

  /**
   * For each action: half the width of the surface, its first centre, and the plastic stiffness.
   */
  public record Level(double[] strengths, double[] origin, double[] hardening) {}

  /** The outer subhinge, if there is one, must be committed first. */
  public SurfaceHinge(
      double at,
      Action[] actions,
      double[] compliance,
      YieldSurface surface,
      Level level,
      Degradation degradation,
      @Nullable SurfaceHinge outer) {
    super(at, actions, compliance);
    this.surface = surface;
    this.level = level;
    this.degradation = degradation;
    this.outer = outer;
    size = actions.length;
    centre = level.origin().clone();
    committedForce = new double[size];
    committedDeformation = new double[size];
    deformation = new double[size];
    elastic = new double[size];
    outside = new double[size];
    metric = new double[size];
    point = new double[size];
  }

  @Override
  public void respond(double[] t, int from) {
    double[] strengths = level.strengths();
    Arrays.fill(tangent, 0);
    for (int i = 0; i < size; i++) {
      double flexibility = degradation.flexibility(i);
      elastic[i] = 1 / (compliance[i] + flexibility);
      force[i] =
          elastic[i] * (t[from + i] - committedDeformation[i] + flexibility * committedForce[i]);
      outside[i] = (force[i] - centre[i]) / strengths[i];
      // Degraded, it keeps its flexibility in flow (Eq. D3.8).
      double hardening = level.hardening()[i] / (1 - flexibility * level.hardening()[i]);
      metric[i] = (elastic[i] + hardening) / (strengths[i] * strengths[i]);
      tangent[i * size + i] = elastic[i];
    }
    yields = surface.level(outside) > 1 + 1e-12;
    if (yields) {
      flow();
    }
    for (int i = 0; i < size; i++) {
      deformation[i] =
          yields || degradation.flexibility(i) > 0
              ? t[from + i] - compliance[i] * force[i]
              : committedDeformation[i];
    }
  }

  private void flow() {
    double[] strengths = level.strengths();
    surface.project(outside, metric, point, tangent);
    for (int i = 0; i < size; i++) {
      double relief = elastic[i] / (metric[i] * strengths[i]);
      force[i] -= relief * (outside[i] - point[i]);
      for (int j = 0; j < size; j++) {
        double same = i == j ? 1 : 0;
        tangent[i * size + j] =
            same * elastic[i] - relief * (same - tangent[i * size + j]) * elastic[j] / strengths[j];
      }
    }
  }

  /**
   * Sets the point that a share of the way to the outer surface leads to. Returns its level less 1.
   */
  private double levelTowardsOuter(double share) {
    SurfaceHinge next = outer;
    for (int i = 0; i < size; i++) {
      double own = level.strengths()[i];
      double other = next == null ? own : next.level.strengths()[i];
      double beyond = next == null ? 0 : other * next.point[i];
      point[i] =
          ((1 - share) * (force[i] - centre[i]) + share * beyond)
              / ((1 - share) * own + share * other);
    }
    return surface.level(point) - 1;
  }

  @Override
  public void commit() {
    SurfaceHinge next = outer;
    double excess = levelTowardsOuter(0);
    boolean carried = next != null && next.yields;
    if (carried || yields && excess > 1e-12) {
      double atOuter = levelTowardsOuter(1);
      if (!carried && atOuter < 0) {
        levelTowardsOuter(Roots.between(levelTowardsOuter, 0, excess, 1, atOuter, 1e-15));
      }
      for (int i = 0; i < size; i++) {
        centre[i] = force[i] - level.strengths()[i] * point[i];
      }
    }
    if (yields) {
      hasYielded = 1;
      degradation.follow(deformation, level);
    }
    Vectors.copy(force, committedForce);
    Vectors.copy(deformation, committedDeformation);
  }

  /** Returns the live committed centre of the surface. */
  public double[] centre() {
    return centre;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(centre);
    stream.transfer(committedForce);
    stream.transfer(committedDeformation);
    hasYielded = stream.transfer(hasYielded);
    degradation.transfer(stream);
  }

  @Override
  public double yieldedShare() {
    return hasYielded;
  }

  @Override
  public double storedEnergy() {
    double twice = 0;
    for (int i = 0; i < size; i++) {
      twice += degradation.flexibility(i) * force[i] * force[i];
    }
    return twice / 2;
  }
}
