package org.hingeworks.mechanics.frame.transformation;

import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.numerics.Vec3;

/**
 * Turns the motion of a frame element's two ends into basic deformations, and basic forces back
 * (Filippou and Fenves 2004, cited from memory).
 */
public abstract class CoordinateTransformation {
  /** The present local axes. */
  public final Vec3 ex = new Vec3();

  public final Vec3 ey = new Vec3();
  public final Vec3 ez = new Vec3();
  public final double initialLength;

  /** The lever arm of the end shears. */
  public double length;

  CoordinateTransformation(Axes axes, double length) {
    ex.load(axes.x().toArray(), 0);
    ey.load(axes.y().toArray(), 0);
    ez.load(axes.z().toArray(), 0);
    initialLength = length;
    this.length = length;
  }

  /** Returns the live unit vector along y that is square to the line between the moved ends. */
  public Vec3 acrossY() {
    return ey;
  }

  /** Returns the live unit vector along z that is square to the line between the moved ends. */
  public Vec3 acrossZ() {
    return ez;
  }

  /** Gives the first six basic deformations. */
  public abstract void deform(double[] ends, double[] rotationI, double[] rotationJ, double[] v);

  /** Gives the end forces and moments. */
  public abstract void forces(double[] q, double[] ends);

  /** Gives the change of the deformations for a small motion of the ends. */
  public abstract void varyDeformations(double[] change, double[] dv);

  /** Gives the change of the end forces for that same motion and a change of the basic forces. */
  public abstract void varyForces(double[] q, double[] dq, double[] change);

  /** Sets the vector to the given components along the present axes. */
  public final Vec3 global(double x, double y, double z, Vec3 result) {
    return result.set(
        x * ex.x + y * ey.x + z * ez.x,
        x * ex.y + y * ey.y + z * ez.y,
        x * ex.z + y * ey.z + z * ez.z);
  }

  /** Sets the vector to the end's translation less the start's. */
  public static Vec3 relative(double[] ends, Vec3 result) {
    int j = Basic.END;
    return result.set(ends[j] - ends[0], ends[j + 1] - ends[1], ends[j + 2] - ends[2]);
  }

  /** Stores a force at the end, and its opposite at the start. */
  static void storePair(Vec3 force, double[] ends) {
    force.store(ends, Basic.END);
    force.scale(-1).store(ends, 0);
  }
}
