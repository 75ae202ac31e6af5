package org.hingeworks.mechanics.frame.transformation;

import static org.hingeworks.mechanics.frame.basic.Basic.END;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.TURN;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.numerics.Vec3;

/**
 * The linear and the P-delta transformation: small rotations about the initial axes. With the
 * P-delta effect, sway s lengthens the chord by s^2 / 2L, which tilts the axial force.
 */
public final class SmallRotationTransformation extends CoordinateTransformation {
  private final double swayFactor;
  private final Vec3 work = new Vec3();
  private double tiltY;
  private double tiltZ;
  private double tiltChangeY;
  private double tiltChangeZ;

  public SmallRotationTransformation(Axes axes, double length, boolean secondOrder) {
    super(axes, length);
    swayFactor = secondOrder ? 1 / length : 0;
  }

  @Override
  public void deform(double[] ends, double[] rotationI, double[] rotationJ, double[] v) {
    tiltY = 0;
    tiltZ = 0;
    varyDeformations(ends, v);
    tiltY = tiltChangeY;
    tiltZ = tiltChangeZ;
    v[U] += length / 2 * (tiltY * tiltY + tiltZ * tiltZ);
  }

  @Override
  public Vec3 acrossY() {
    return work.set(ey).add(-tiltY, ex);
  }

  @Override
  public Vec3 acrossZ() {
    return work.set(ez).add(-tiltZ, ex);
  }

  @Override
  public void varyDeformations(double[] change, double[] dv) {
    double swayY = relative(change, work).dot(ey);
    double swayZ = work.dot(ez);
    tiltChangeY = swayY * swayFactor;
    tiltChangeZ = swayZ * swayFactor;
    dv[U] = work.dot(ex) + tiltY * swayY + tiltZ * swayZ;
    dv[T] = -work.load(change, TURN).dot(ex);
    dv[YI] = work.dot(ey) + swayZ / length;
    dv[ZI] = work.dot(ez) - swayY / length;
    dv[T] += work.load(change, END + TURN).dot(ex);
    dv[YJ] = work.dot(ey) + swayZ / length;
    dv[ZJ] = work.dot(ez) - swayY / length;
  }

  @Override
  public void forces(double[] q, double[] ends) {
    forces(q, 0, ends);
  }

  private void forces(double[] q, double tiltedForce, double[] ends) {
    double shearY = q[U] * tiltY + tiltedForce * tiltChangeY - (q[ZI] + q[ZJ]) / length;
    double shearZ = q[U] * tiltZ + tiltedForce * tiltChangeZ + (q[YI] + q[YJ]) / length;
    storePair(global(q[U], shearY, shearZ, work), ends);
    global(-q[T], q[YI], q[ZI], work).store(ends, TURN);
    global(q[T], q[YJ], q[ZJ], work).store(ends, END + TURN);
  }

  @Override
  public void varyForces(double[] q, double[] dq, double[] change) {
    forces(dq, q[U], change);
  }
}
