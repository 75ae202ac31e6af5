package org.hingeworks.mechanics.frame.ends;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.body.ElasticBeam;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The linear springs at the ends of one element, under forces other than bending. Each carries f =
 * b q + the span loads' share, and adds b' c f to the basic deformations.
 */
public final class EndCompliance {
  private static final int AXES = 3;

  /** The sum of b' c b, in rows of eight, and the deformations that the span loads cause. */
  public final double[] matrix = new double[SIZE * SIZE];

  private final double[] underLoads = new double[SIZE];

  /** c b, for the forces along x, y and z at the start and then at the end. */
  private final double[][] perForce = new double[2 * AXES][SIZE];

  private final double length;
  private boolean rigid = true;

  /** The flexibility that stiffness factors add. The elastic beam's fixed-end moments are kept. */
  private final double[] taper = new double[SIZE * SIZE];

  private final double[] loadForces = new double[SIZE];
  private @Nullable ElasticBeam tapered;

  EndCompliance(double length) {
    this.length = length;
  }

  /** Adds a connection at the start (0) or the end (1). */
  void add(int end, Connection.Compliances springs) {
    add(springs.axial(), 1, perForce[AXES * end], U);
    add(springs.shearY(), -1 / length, perForce[AXES * end + 1], ZI, ZJ);
    add(springs.shearZ(), 1 / length, perForce[AXES * end + 2], YI, YJ);
    add(springs.torsion(), 1, new double[SIZE], T);
    add(springs.warping(), 1, new double[SIZE], WI + end);
  }

  private void add(double compliance, double b, double[] response, int... components) {
    rigid &= compliance == 0;
    for (int i : components) {
      response[i] += compliance * b;
      for (int j : components) {
        matrix[i * SIZE + j] += compliance * b * b;
      }
    }
  }

  /** Returns what the factors kii, kjj and kij add to the flexibility, in L / E I and by rows. */
  public static double[] taperFlexibility(List<Double> factors) {
    double determinant = factors.get(0) * factors.get(1) - Math.pow(factors.get(2), 2);
    double coupling = 1 / 6.0 - factors.get(2) / determinant;
    return new double[] {
      factors.get(1) / determinant - 1 / 3.0,
      coupling,
      coupling,
      factors.get(0) / determinant - 1 / 3.0
    };
  }

  /** Gives one plane the end stiffnesses (kii, kjj, kij) E I / L in place of (4, 4, 2) E I / L. */
  void taper(int first, List<Double> factors, double rigidity, ElasticBeam beam) {
    double[] change = taperFlexibility(factors);
    for (int i = 0; i < change.length; i++) {
      int at = (first + i / 2) * SIZE + first + i % 2;
      taper[at] = change[i] * length / rigidity;
      matrix[at] += taper[at];
    }
    tapered = beam;
    rigid = false;
  }

  boolean isRigid() {
    return rigid;
  }

  /**
   * Finds the springs' deformations under the span loads' global forces in the two end sections.
   */
  public void load(CoordinateTransformation transformation, Vec3 atStart, Vec3 atEnd) {
    Arrays.fill(underLoads, 0);
    ElasticBeam beam = tapered;
    if (beam != null) {
      beam.loadForces(loadForces);
      for (int i = 0; i < SIZE; i++) {
        underLoads[i] = Basic.rowProduct(taper, i, loadForces, 0);
      }
    }
    for (int end = 0; end < 2; end++) {
      Vec3 force = end == 0 ? atStart : atEnd;
      Vectors.addScaled(force.dot(transformation.ex), perForce[AXES * end], underLoads);
      Vectors.addScaled(force.dot(transformation.ey), perForce[AXES * end + 1], underLoads);
      Vectors.addScaled(force.dot(transformation.ez), perForce[AXES * end + 2], underLoads);
    }
  }

  /** Subtracts the springs' deformations from the gap. */
  public void measure(double[] q, double[] gap) {
    for (int i = 0; i < SIZE; i++) {
      gap[i] -= underLoads[i] + Basic.rowProduct(matrix, i, q, 0);
    }
  }
}
