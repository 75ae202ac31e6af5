package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.END;
import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.TURN;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;

import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.numerics.Vec3;

/**
 * A frame that follows the beam through finite rotations (Battini and Pacoste, Comput. Methods
 * Appl. Mech. Engrg. 191, 2002). Its x runs along the chord, and its x-y plane holds p, the mean of
 * the two end sections' y axes.
 */
final class CorotatingChord extends Chord {
  private final Vec3 span = new Vec3();
  private final CorotatingEnd start = new CorotatingEnd(this);
  private final CorotatingEnd end = new CorotatingEnd(this);
  private final Vec3 mean = new Vec3();
  private final Vec3 work = new Vec3();
  private final Vec3 force = new Vec3();

  /** The components of p along x and y. */
  private double meanX;

  private double meanY;

  /** The sum of the two end moments, in local axes. */
  private final Vec3 moments = new Vec3();

  // The last variation: the frame's spin in global axes, and the changes of length and p.
  private final Vec3 spin = new Vec3();
  private double lengthChange;
  private double meanChangeX;
  private double meanChangeY;

  CorotatingChord(Axes axes, double length) {
    super(axes, length);
    span.set(ex).scale(length);
  }

  @Override
  void deform(double[] ends, double[] rotationI, double[] rotationJ, double[] v) {
    relative(ends, work);
    length = ex.set(span).add(1, work).length();
    ex.scale(1 / length);
    // This form of length - initial length loses no digits.
    v[U] = (2 * span.dot(work) + work.dot(work)) / (length + initialLength);
    start.turn(rotationI);
    end.turn(rotationJ);
    mean.set(start.y).add(1, end.y).scale(0.5);
    meanX = mean.dot(ex);
    meanY = ez.cross(ex, mean).length();
    ez.scale(1 / meanY);
    ey.cross(ez, ex);
    collect(start.measure(), end.measure(), v);
  }

  private static void collect(Vec3 atStart, Vec3 atEnd, double[] v) {
    v[T] = atEnd.x - atStart.x;
    v[YI] = atStart.y;
    v[YJ] = atEnd.y;
    v[ZI] = atStart.z;
    v[ZJ] = atEnd.z;
  }

  @Override
  void forces(double[] q, double[] ends) {
    moments.set(start.carry(-q[T], q[YI], q[ZI])).add(1, end.carry(q[T], q[YJ], q[ZJ]));
    double shearZ = (moments.y + moments.x * meanX / meanY) / length;
    global(q[U], -moments.z / length, shearZ, force);
    storePair(work.set(force), ends);
    double twisting = moments.x / (2 * meanY);
    start.globalMoment(twisting).store(ends, TURN);
    end.globalMoment(twisting).store(ends, END + TURN);
  }

  @Override
  void varyDeformations(double[] change, double[] dv) {
    lengthChange = relative(change, work).dot(ex);
    double spinY = -work.dot(ez) / length;
    double spinZ = work.dot(ey) / length;
    start.spin.load(change, TURN);
    end.spin.load(change, END + TURN);
    work.cross(start.spin, start.y).addCross(1, end.spin, end.y).scale(0.5);
    // The spin about x keeps p in the x-y plane.
    global((spinY * meanX + work.dot(ez)) / meanY, spinY, spinZ, spin);
    meanChangeX = work.dot(ex) + spinZ * meanY;
    meanChangeY = work.dot(ey) - spinZ * meanX;
    dv[U] = lengthChange;
    collect(start.varyAngle(spin), end.varyAngle(spin), dv);
  }

  @Override
  void varyForces(double[] q, double[] dq, double[] change) {
    work.set(start.varyCarried(-dq[T], dq[YI], dq[ZI]))
        .add(1, end.varyCarried(dq[T], dq[YJ], dq[ZJ]));
    double twisting = moments.x / (2 * meanY);
    double twistingChange = (work.x - moments.x * meanChangeY / meanY) / (2 * meanY);
    double stretch = lengthChange / length;
    double shearY = (moments.z * stretch - work.z) / length;
    double shearZ =
        (work.y
                + 2 * (twistingChange * meanX + twisting * meanChangeX)
                - (moments.y + 2 * twisting * meanX) * stretch)
            / length;
    storePair(global(dq[U], shearY, shearZ, work).addCross(1, spin, force), change);
    start.varyGlobalMoment(spin, twisting, twistingChange).store(change, TURN);
    end.varyGlobalMoment(spin, twisting, twistingChange).store(change, END + TURN);
  }
}
