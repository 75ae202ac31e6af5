package org.hingeworks.mechanics.frame.transformation;

import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Rotations;

/**
 * One end section of a {@link CorotationalTransformation}: its rotation from the chord, and its
 * moment. This is the innermost work of an analysis, so vectors are written out.
 */
final class CorotationalEnd {
  // The section's present y axis, in global axes.
  double yx;
  double yy;
  double yz;

  // The rotation vector a from the chord's frame.
  double ax;
  double ay;
  double az;

  // For the moment M that works on a, that on spins: m = M + a x M / 2 + eta a x (a x M).
  double mx;
  double my;
  double mz;
  double eta;

  /** Turns the initial y axis, which is the second of three vectors, by the node's rotation. */
  void turn(double[] r, double[] initial) {
    yz = r[8] * initial[5] + r[7] * initial[4] + r[6] * initial[3];
    yy = r[5] * initial[5] + r[4] * initial[4] + r[3] * initial[3];
    yx = r[2] * initial[5] + r[1] * initial[4] + r[0] * initial[3];
  }

  /** Finds a as the logarithm of the matrix whose columns are the section's axes in the chord's. */
  void measure(double[] r, double[] initial, Vec3 ex, Vec3 ey, Vec3 ez) {
    double zz = r[8] * initial[8] + r[7] * initial[7] + r[6] * initial[6];
    double zy = r[5] * initial[8] + r[4] * initial[7] + r[3] * initial[6];
    double zx = r[2] * initial[8] + r[1] * initial[7] + r[0] * initial[6];
    double r01 = ex.x * yx + ex.y * yy + ex.z * yz;
    double r11 = ey.x * yx + ey.y * yy + ey.z * yz;
    double r21 = ez.x * yx + ez.y * yy + ez.z * yz;
    double r02 = ex.x * zx + ex.y * zy + ex.z * zz;
    double r12 = ey.x * zx + ey.y * zy + ey.z * zz;
    double r22 = ez.x * zx + ez.y * zy + ez.z * zz;
    double x = 0.5 * (r21 - r12);
    double y = 0.5 * (r02 - (r01 * r12 - r11 * r02));
    double z = 0.5 * (r21 * r02 - r01 * r22 - r01);
    double sineSquared = x * x + y * y + z * z;
    double factor =
        Rotations.angleOverSine(sineSquared, 0.5 * (r11 * r22 - r21 * r12 + r11 + r22 - 1));
    ax = factor * x;
    ay = factor * y;
    az = factor * z;
    double square = factor * factor * sineSquared;
    eta =
        square < 1e-2 ? 1 / 12.0 + square * (1 / 720.0 + square * (1 / 30240.0)) : wideEta(square);
  }

  private static double wideEta(double square) {
    double half = Math.sqrt(square) / 2;
    return (1 - half / Math.tan(half)) / square;
  }

  /** Finds the moment m on spins from the basic moment M. Both are in the chord's axes. */
  void carry(double x, double y, double z) {
    double cx = ay * z - az * y;
    double cy = az * x - ax * z;
    double cz = ax * y - ay * x;
    mx = x + 0.5 * cx + eta * (ay * cz - az * cy);
    my = y + 0.5 * cy + eta * (az * cx - ax * cz);
    mz = z + 0.5 * cz + eta * (ax * cy - ay * cx);
  }

  /** Stores the moment on the node, with this end's share of what holds the frame's twist. */
  void storeMoment(double twisting, Vec3 ex, Vec3 ey, Vec3 ez, double[] ends, int at) {
    ends[at + 2] = mx * ex.z + my * ey.z + mz * ez.z - twisting * (yx * ez.y - yy * ez.x);
    ends[at + 1] = mx * ex.y + my * ey.y + mz * ez.y - twisting * (yz * ez.x - yx * ez.z);
    ends[at] = mx * ex.x + my * ey.x + mz * ez.x - twisting * (yy * ez.z - yz * ez.y);
  }
}
