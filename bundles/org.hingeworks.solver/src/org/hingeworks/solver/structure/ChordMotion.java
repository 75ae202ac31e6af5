package org.hingeworks.solver.structure;

import java.util.Arrays;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.prepare.PreparedModel;

/**
 * The motion of a member's two ends without their rigid motion: the elongation of its chord, its
 * twist, and each end's rotation from the chord about local y and z. Each is exactly zero under a
 * rigid motion of the member's own theory, whether that has finite rotations or small ones.
 */
public final class ChordMotion {
  public static final int ELONGATION = 0;
  public static final int TWIST = 1;

  /** The rotations about y at the start and the end; those about z follow. */
  public static final int ABOUT_Y = 2;

  public static final int ABOUT_Z = 4;
  public static final int SIZE = 6;

  private final Motion motion;
  private final int[] nodes;
  private final boolean finite;
  private final boolean tilts;
  private final double length;
  private final Vec3 x0;
  private final Vec3 y0;
  private final Vec3 z0;
  private final Vec3[] arms;

  /** At the last measure: the chord's direction, the elongation's gradient, and the ends' axes. */
  private final Vec3 x = new Vec3();

  private final Vec3 gradient = new Vec3();
  private final Vec3[] y = {new Vec3(), new Vec3()};
  private final Vec3[] z = {new Vec3(), new Vec3()};
  private double overLength;
  private final Vec3 shift = new Vec3();
  private final Vec3 work = new Vec3();

  /** Measures a member between its nodes, or else between the ends of its flexible part. */
  public ChordMotion(Structure structure, PreparedModel.Member member, boolean withinArms) {
    motion = structure.motion();
    nodes = new int[] {member.start().index(), member.end().index()};
    MemberDesign design = member.design();
    Geometry geometry = Geometry.of(member.arguments());
    finite = geometry == Geometry.COROTATIONAL && design.frameNormal().length() == 0;
    tilts = geometry.tilts();
    Vector3 first = withinArms ? design.arm(0) : Vector3.ZERO;
    Vector3 last = withinArms ? design.arm(1) : Vector3.ZERO;
    Vector3 span = member.end().position().plus(last).minus(member.start().position()).minus(first);
    boolean across = span.unit().cross(design.axes().z()).length() > 0.1;
    Axes axes = Axes.of(span, across ? design.axes().z() : design.axes().x());
    length = span.length();
    x0 = of(axes.x());
    y0 = of(axes.y());
    z0 = of(axes.z());
    arms = first.length() + last.length() > 0 ? new Vec3[] {of(first), of(last)} : new Vec3[0];
    overLength = 1 / length;
    x.set(x0);
    gradient.set(x0);
    for (int end = 0; end < 2; end++) {
      y[end].set(y0);
      z[end].set(z0);
    }
  }

  private static Vec3 of(Vector3 vector) {
    return new Vec3().load(vector.toArray(), 0);
  }

  /** Gives the six deformations of the trial state. A finite rotation is given by its sine. */
  public void measure(double[] deformations) {
    double[] u = motion.displacements();
    int start = Freedoms.PER_NODE * nodes[0];
    int end = Freedoms.PER_NODE * nodes[1];
    shift.load(u, end).add(-1, work.load(u, start));
    for (int i = 0; i < arms.length; i++) {
      if (tilts) {
        work.rotate(motion.rotation(nodes[i]), arms[i]).add(-1, arms[i]);
      } else {
        work.cross(work.load(u, (i == 0 ? start : end) + 3), arms[i]);
      }
      shift.add(2 * i - 1, work);
    }
    if (finite) {
      measureFinite(deformations);
      return;
    }
    double along = shift.dot(x0);
    gradient.set(x0).add(tilts ? overLength : 0, work.set(shift).add(-along, x0));
    deformations[ELONGATION] = along + (tilts ? work.dot(work) * overLength / 2 : 0);
    deformations[TWIST] = work.load(u, end + 3).dot(x0) - work.load(u, start + 3).dot(x0);
    for (int i = 0; i < 2; i++) {
      work.load(u, (i == 0 ? start : end) + 3);
      deformations[ABOUT_Y + i] = work.dot(y0) + shift.dot(z0) * overLength;
      deformations[ABOUT_Z + i] = work.dot(z0) - shift.dot(y0) * overLength;
    }
  }

  private void measureFinite(double[] deformations) {
    double present = x.set(shift).add(length, x0).length();
    overLength = 1 / present;
    gradient.set(x.scale(overLength));
    // This form of the present length less the first one loses no digits.
    deformations[ELONGATION] = (2 * length * shift.dot(x0) + shift.dot(shift)) / (present + length);
    for (int i = 0; i < 2; i++) {
      double[] rotation = motion.rotation(nodes[i]);
      deformations[ABOUT_Y + i] = x.dot(z[i].rotate(rotation, z0));
      deformations[ABOUT_Z + i] = -x.dot(y[i].rotate(rotation, y0));
    }
    deformations[TWIST] = (y[1].dot(z[0]) - z[1].dot(y[0])) / 2;
  }

  /**
   * Gives the forces on the two nodes that do the same work as six basic forces, at the last
   * measure. The chord must run between the nodes.
   *
   * @param forces three forces and three moments on the start, and then on the end
   */
  public void forces(double[] basic, double[] forces) {
    shift.set(0, 0, 0);
    for (int i = 0; i < 2; i++) {
      // Each end moment is a force across the chord, times a unit of length.
      work.set(z[i]).scale(basic[ABOUT_Y + i]).add(-basic[ABOUT_Z + i], y[i]);
      shift.add(overLength, work);
      work.cross(work, x).add((2 * i - 1) * basic[TWIST], x).store(forces, SIZE * i + 3);
    }
    shift.add(-shift.dot(x), x).add(basic[ELONGATION], gradient).store(forces, SIZE);
    shift.scale(-1).store(forces, 0);
  }

  /** Gives a motion of the unmoved nodes, in that same order, that is a unit of one deformation. */
  public void unitMotion(int deformation, double[] motions) {
    Arrays.fill(motions, 0);
    if (deformation == ELONGATION) {
      x0.store(motions, SIZE);
    } else if (deformation == TWIST) {
      x0.store(motions, SIZE + 3);
    } else {
      (deformation < ABOUT_Z ? y0 : z0).store(motions, SIZE * (deformation % 2) + 3);
    }
  }
}
