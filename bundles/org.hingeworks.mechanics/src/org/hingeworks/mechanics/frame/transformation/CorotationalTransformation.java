package org.hingeworks.mechanics.frame.transformation;

import static org.hingeworks.mechanics.frame.basic.Basic.END;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.TURN;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.numerics.SharedArrays;
import org.hingeworks.numerics.Vec3;

/**
 * The corotational transformation: a frame that follows the beam through finite rotations (Battini
 * and Pacoste, Comput. Methods Appl. Mech. Engrg. 191, 2002). Its x runs along the chord, and its
 * x-y plane holds p, the mean of the two end sections' y axes.
 */
public final class CorotationalTransformation extends CoordinateTransformation {
  /** The unloaded beam's span, y axis and z axis. */
  private final double[] initial;

  private final CorotationalEnd start = new CorotationalEnd();
  private final CorotationalEnd end = new CorotationalEnd();

  /** The component of p along x, and the inverse of that along y. */
  private double meanX;

  private double overMeanY = 1;
  private double overLength;
  private @Nullable Variation variation;

  public CorotationalTransformation(Axes axes, double length) {
    super(axes, length);
    double[] vectors = Arrays.copyOf(axes.x().times(length).toArray(), 9);
    ey.store(vectors, 3);
    ez.store(vectors, 6);
    initial = SharedArrays.of(vectors);
  }

  @Override
  public void deform(double[] ends, double[] rotationI, double[] rotationJ, double[] v) {
    double uz = ends[END + 2] - ends[2];
    double uy = ends[END + 1] - ends[1];
    double ux = ends[END] - ends[0];
    double z = initial[2] + uz;
    double y = initial[1] + uy;
    double x = initial[0] + ux;
    length = Math.sqrt(x * x + y * y + z * z);
    overLength = 1 / length;
    // This form of length - initial length loses no digits.
    v[U] =
        (ux * (x + initial[0]) + uy * (y + initial[1]) + uz * (z + initial[2]))
            / (length + initialLength);
    start.turn(rotationI, initial);
    end.turn(rotationJ, initial);
    orient(x * overLength, y * overLength, z * overLength);
    start.measure(rotationI, initial, ex, ey, ez);
    end.measure(rotationJ, initial, ex, ey, ez);
    v[ZJ] = end.az;
    v[ZI] = start.az;
    v[YJ] = end.ay;
    v[YI] = start.ay;
    v[T] = end.ax - start.ax;
  }

  private void orient(double x, double y, double z) {
    double px = 0.5 * (start.yx + end.yx);
    double py = 0.5 * (start.yy + end.yy);
    double pz = 0.5 * (start.yz + end.yz);
    double nx = y * pz - z * py;
    double ny = z * px - x * pz;
    double nz = x * py - y * px;
    meanX = px * x + py * y + pz * z;
    overMeanY = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    ex.set(x, y, z);
    ez.set(nx * overMeanY, ny * overMeanY, nz * overMeanY);
    ey.set(ez.y * z - ez.z * y, ez.z * x - ez.x * z, ez.x * y - ez.y * x);
  }

  @Override
  public void forces(double[] q, double[] ends) {
    end.carry(q[T], q[YJ], q[ZJ]);
    start.carry(-q[T], q[YI], q[ZI]);
    double twisting = twisting();
    double shearY = shearY();
    double shearZ = shearZ(twisting);
    ends[END + 2] = q[U] * ex.z + shearY * ey.z + shearZ * ez.z;
    ends[END + 1] = q[U] * ex.y + shearY * ey.y + shearZ * ez.y;
    ends[END] = q[U] * ex.x + shearY * ey.x + shearZ * ez.x;
    ends[0] = -ends[END];
    ends[1] = -ends[END + 1];
    ends[2] = -ends[END + 2];
    start.storeMoment(twisting, ex, ey, ez, ends, TURN);
    end.storeMoment(twisting, ex, ey, ez, ends, END + TURN);
  }

  /** Returns what each end gives to hold the frame's twist. */
  private double twisting() {
    return 0.5 * (start.mx + end.mx) * overMeanY;
  }

  private double shearY() {
    return -(start.mz + end.mz) * overLength;
  }

  private double shearZ(double twisting) {
    return (start.my + end.my + 2 * twisting * meanX) * overLength;
  }

  private Variation variation() {
    Variation existing = variation;
    if (existing == null) {
      existing = new Variation();
      variation = existing;
    }
    return existing;
  }

  @Override
  public void varyDeformations(double[] change, double[] dv) {
    variation().deformations(change, dv);
  }

  @Override
  public void varyForces(double[] q, double[] dq, double[] change) {
    variation().forces(q, dq, change);
  }

  /** The last small motion: the frame's spin in global axes, and the changes of length and p. */
  private final class Variation {
    private final EndVariation atStart = new EndVariation(CorotationalTransformation.this, start);
    private final EndVariation atEnd = new EndVariation(CorotationalTransformation.this, end);
    private final Vec3 spin = new Vec3();
    private final Vec3 work = new Vec3();
    private final Vec3 force = new Vec3();
    private double lengthChange;
    private double meanChangeX;
    private double meanChangeY;

    void deformations(double[] change, double[] dv) {
      lengthChange = relative(change, work).dot(ex);
      double spinY = -work.dot(ez) * overLength;
      double spinZ = work.dot(ey) * overLength;
      atStart.start(change, TURN);
      atEnd.start(change, END + TURN);
      work.cross(atStart.spin, atStart.y).addCross(1, atEnd.spin, atEnd.y).scale(0.5);
      // The spin about x keeps p in the x-y plane.
      global((spinY * meanX + work.dot(ez)) * overMeanY, spinY, spinZ, spin);
      meanChangeX = work.dot(ex) + spinZ / overMeanY;
      meanChangeY = work.dot(ey) - spinZ * meanX;
      Vec3 first = atStart.varyAngle(spin);
      Vec3 second = atEnd.varyAngle(spin);
      dv[U] = lengthChange;
      dv[T] = second.x - first.x;
      dv[YI] = first.y;
      dv[YJ] = second.y;
      dv[ZI] = first.z;
      dv[ZJ] = second.z;
    }

    void forces(double[] q, double[] dq, double[] change) {
      work.set(atStart.varyCarried(q, dq, -1, 0)).add(1, atEnd.varyCarried(q, dq, 1, 1));
      double twisting = twisting();
      double twistingChange = (work.x / 2 - twisting * meanChangeY) * overMeanY;
      double alongY = -(work.z + shearY() * lengthChange) * overLength;
      double alongZ =
          (work.y
                  + 2 * (twistingChange * meanX + twisting * meanChangeX)
                  - shearZ(twisting) * lengthChange)
              * overLength;
      global(q[U], shearY(), shearZ(twisting), force);
      storePair(global(dq[U], alongY, alongZ, work).addCross(1, spin, force), change);
      atStart.varyGlobalMoment(spin, twisting, twistingChange).store(change, TURN);
      atEnd.varyGlobalMoment(spin, twisting, twistingChange).store(change, END + TURN);
    }
  }
}
