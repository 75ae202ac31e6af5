package org.hingeworks.mechanics.frame.body;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;

import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.BasicInverse;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A formulation's own {@link BasicSystem} as the body of a frame element. Unless the system follows
 * them itself, span loads turn its ends as they do those of the elastic beam, and it warps as that
 * beam does. Its own freedoms pass by the end conditions.
 */
public final class CustomBody implements BeamBody {
  /** A plastic end may have no stiffness, and so keeps this share of the elastic one. */
  private static final double KEPT = 1e-10;

  private final BasicSystem system;

  /** The values of the system's own freedoms, and after a response the forces on them. */
  public final double[] ownMotion;

  public final double[] ownForces;
  private final ElasticBeam elastic;
  private final int[] released;

  /** The modes that the system leaves to the elastic beam. */
  private final int[] elasticModes;

  private final boolean turnsUnderLoads;

  /** How many basic components the system has, and how many values with its own freedoms. */
  private final int basic;

  private final int size;

  /** The system's deformations, forces and tangent, and the last small change of the first. */
  private final double[] deformations;

  private final double[] response;
  private final double[] slopes;
  private final double[] change;
  private final double[] supplement = new double[SIZE * SIZE];
  private final double[] loadRotations = new double[SIZE];
  private final double[] stiffness = new double[SIZE * SIZE];
  private final BasicInverse flexibility;
  private final double[] force = new double[SIZE];
  private final double[] motion = new double[SIZE];
  private double supplementEnergy;

  /** Whether a linear analysis has settled the system since its last response, and how. */
  private boolean linearised;

  private boolean unloads;

  /**
   * Makes the body of one element.
   *
   * @param elastic the elastic beam of the member's section, which is told of the span loads
   * @param released the basic forces between whose releases the body could buckle
   * @param plane whether the system leaves out torsion and the bending about z
   */
  public CustomBody(BasicSystem system, ElasticBeam elastic, int[] released, boolean plane) {
    elasticModes =
        IntStream.range(T, SIZE)
            .filter(i -> i >= WI ? !system.warps() : plane && (i == T || i >= ZI))
            .toArray();
    this.system = system;
    this.elastic = elastic;
    this.released = released;
    turnsUnderLoads = !system.takesSpanForces();
    ownMotion = new double[system.freedoms().size()];
    ownForces = new double[ownMotion.length];
    basic = system.warps() ? SIZE : WI;
    size = basic + ownMotion.length;
    deformations = new double[size];
    response = new double[size];
    change = new double[size];
    slopes = new double[size * size];
    flexibility = new BasicInverse(elastic.size());
    followLoads();
  }

  @Override
  public BasicSystem system() {
    return system;
  }

  @Override
  public void followLoads() {
    for (int i = YI; i < WI && turnsUnderLoads; i++) {
      loadRotations[i] = elastic.loadRotation(i);
    }
    elastic.supplement(elasticModes, supplement);
  }

  /** Forces that are not finite tell the line search of a failure. */
  @Override
  public boolean forces(double[] v, double[] q) {
    linearised = false;
    for (int i = 0; i < basic; i++) {
      deformations[i] = v[i] - loadRotations[i];
    }
    Vectors.copy(ownMotion, deformations, basic);
    boolean sound = system.respond(deformations, response);
    Basic.multiply(supplement, SIZE, v, 0, q, 0);
    supplementEnergy = Basic.rowProduct(q, 0, v, 0) / 2;
    for (int i = 0; i < Math.min(basic, elastic.size()); i++) {
      q[i] += sound ? response[i] : Double.NaN;
    }
    System.arraycopy(response, basic, ownForces, 0, ownForces.length);
    return sound;
  }

  /** A linear analysis solves with the symmetric part of the slopes, so its forces use that too. */
  @Override
  public void tangent(double[] k) {
    system.tangent(slopes);
    for (int i = 0; i < size && linearised; i++) {
      for (int j = 0; j < i; j++) {
        slopes[i * size + j] = (slopes[i * size + j] + slopes[j * size + i]) / 2;
        slopes[j * size + i] = slopes[i * size + j];
      }
    }
    Vectors.copy(supplement, k);
    int used = Math.min(basic, elastic.size());
    for (int i = 0; i < used; i++) {
      for (int j = 0; j < used; j++) {
        k[i * SIZE + j] += slopes[i * size + j];
      }
      k[i * SIZE + i] += KEPT * elastic.typicalStiffness(i);
    }
  }

  @Override
  public void linearise(boolean isUnloading) {
    system.linearise(isUnloading);
    linearised = true;
    unloads = isUnloading;
  }

  /** The system's tangent may follow its axial force, so it responds again. */
  @Override
  public void addForces(double[] v, double[] forceChange, double[] q) {
    Basic.subtract(forceChange, ownShare(), force);
    System.arraycopy(deformationChange(force, elastic.size()), 0, change, 0, basic);
    Vectors.addScaled(1, change, deformations);
    system.respond(deformations, response);
    if (linearised) {
      system.linearise(unloads);
    }
    Vectors.addScaled(1, forceChange, q);
  }

  /** Returns the live basic forces that the last small change of the own freedoms causes alone. */
  private double[] ownShare() {
    for (int i = 0; i < SIZE; i++) {
      force[i] = 0;
      for (int j = basic; j < size && i < basic; j++) {
        force[i] += slopes[i * size + j] * change[j];
      }
    }
    return force;
  }

  /** Inverts the body's tangent, before a series of calls of {@link #vary}. */
  public void prepareVariations() {
    tangent(stiffness);
    Vectors.copy(stiffness, flexibility.matrix);
    flexibility.invert();
  }

  /**
   * Follows a small motion that includes the own freedoms e. With the body's tangent K, they act on
   * the end conditions as the further deformation inverse(K) Kve de does.
   *
   * @param condensed the tangent of the body and its end conditions together, in rows of eight
   * @param dq receives the change of the basic forces
   * @param own has de from an index on, and receives the change of the forces on those freedoms
   */
  public void vary(double[] condensed, double[] dv, double[] dq, double[] own, int at) {
    int count = elastic.size();
    System.arraycopy(own, at, change, basic, ownMotion.length);
    Basic.multiply(flexibility.matrix, count, ownShare(), 0, motion, 0);
    Vectors.addScaled(1, dv, motion);
    for (int i = 0; i < SIZE; i++) {
      double relief =
          Basic.rowProduct(condensed, i, motion, 0) - Basic.rowProduct(stiffness, i, motion, 0);
      dq[i] = force[i] + Basic.rowProduct(stiffness, i, dv, 0) + relief;
      force[i] = relief;
    }
    for (int i = 0; i < basic; i++) {
      change[i] = dv[i] + Basic.rowProduct(flexibility.matrix, i, force, 0);
    }
    for (int i = basic; i < size; i++) {
      own[at + i - basic] = 0;
      for (int j = 0; j < size; j++) {
        own[at + i - basic] += slopes[i * size + j] * change[j];
      }
    }
  }

  /**
   * Clears the rounding out of the released forces. Returns false if the body has buckled between
   * its releases, which the frame cannot see: their stiffness then has a pivot below zero.
   */
  @Override
  public boolean settleReleases(double[] q) {
    if (released.length > 0) {
      tangent(stiffness);
    }
    for (int a = 0; a < released.length; a++) {
      int pivot = released[a];
      q[pivot] = 0;
      if (!(stiffness[pivot * (SIZE + 1)] > 0)) {
        return false;
      }
      for (int b = a + 1; b < released.length; b++) {
        double ratio = stiffness[released[b] * SIZE + pivot] / stiffness[pivot * (SIZE + 1)];
        Basic.addRow(-ratio, stiffness, pivot * SIZE, stiffness, released[b] * SIZE);
      }
    }
    return true;
  }

  @Override
  public double energy() {
    return system.storedEnergy() + supplementEnergy;
  }

  /** The rotations by the span loads count as imposed deformations. */
  @Override
  public void loadWork(double[] v, double[] q, double[] forces, double[] motions) {
    for (int i = 0; i < SIZE; i++) {
      forces[i] = q[i];
      motions[i] = -loadRotations[i];
    }
  }
}
