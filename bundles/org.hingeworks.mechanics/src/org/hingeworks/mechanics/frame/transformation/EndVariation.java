package org.hingeworks.mechanics.frame.transformation;

import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.numerics.Vec3;

/** How a {@link CorotationalEnd} changes in a small motion. */
final class EndVariation {
  /** The section's present y axis, and its small turn; both global. */
  final Vec3 y = new Vec3();

  final Vec3 spin = new Vec3();
  private final CoordinateTransformation transformation;
  private final CorotationalEnd end;
  private final Vec3 angle = new Vec3();
  private final Vec3 basicMoment = new Vec3();
  private final Vec3 angleChange = new Vec3();
  private final Vec3 momentChange = new Vec3();
  private final Vec3 first = new Vec3();
  private final Vec3 second = new Vec3();

  EndVariation(CoordinateTransformation transformation, CorotationalEnd end) {
    this.transformation = transformation;
    this.end = end;
  }

  /** Starts a variation with the small turn that stands in an array. */
  void start(double[] change, int at) {
    spin.load(change, at);
    y.set(end.yx, end.yy, end.yz);
    angle.set(end.ax, end.ay, end.az);
  }

  /** Adds {@code sign a x v / 2 + eta a x (a x v)} to v. */
  private Vec3 map(double sign, Vec3 vector) {
    first.cross(angle, vector);
    return vector.add(sign / 2, first).addCross(end.eta, angle, first);
  }

  Vec3 varyAngle(Vec3 frameSpin) {
    second.set(spin).add(-1, frameSpin);
    return map(
        -1,
        angleChange.set(
            second.dot(transformation.ex),
            second.dot(transformation.ey),
            second.dot(transformation.ez)));
  }

  /** Returns the change of m, for the sign of the torque at the start (side 0) or the end (1). */
  Vec3 varyCarried(double[] q, double[] dq, double sign, int side) {
    basicMoment.set(sign * q[Basic.T], q[Basic.YI + side], q[Basic.ZI + side]);
    map(1, momentChange.set(sign * dq[Basic.T], dq[Basic.YI + side], dq[Basic.ZI + side]));
    first.cross(angle, basicMoment);
    second.cross(angleChange, basicMoment);
    double square = angle.dot(angle);
    double etaChange =
        angle.dot(angleChange) * (1 / 360.0 + square * (1 / 7560.0 + square / 201600));
    return momentChange
        .add(0.5, second)
        .addCross(end.eta, angleChange, first)
        .addCross(end.eta, angle, second)
        .addCross(etaChange, angle, first);
  }

  Vec3 varyGlobalMoment(Vec3 frameSpin, double twisting, double twistingChange) {
    transformation.global(end.mx, end.my, end.mz, second);
    transformation
        .global(momentChange.x, momentChange.y, momentChange.z, first)
        .addCross(1, frameSpin, second)
        .addCross(-twistingChange, y, transformation.ez);
    first.addCross(-twisting, second.cross(spin, y), transformation.ez);
    return first.addCross(-twisting, y, second.cross(frameSpin, transformation.ez));
  }
}
