package org.hingeworks.mechanics.frame.transformation;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.numerics.Vec3;

/** The rigid link from a node to the end of a beam's flexible part. */
public final class RigidOffset {
  private final int at;

  private final boolean turns;
  private final Vec3 initial;
  private final Vec3 initialAxis;
  private final Vec3 arm;
  private final Vec3 axis;
  private final Vec3 force = new Vec3();
  private final Vec3 loadMoment = new Vec3();
  private final Vec3 spin = new Vec3();
  private final Vec3 work = new Vec3();
  private final Vec3 other = new Vec3();

  /**
   * Makes the offset of one end.
   *
   * @param at where this end's values stand in an array of both ends
   * @param memberAxis the direction of the rigid zone, along which its loads lie
   * @param turns whether the arm follows the node's finite rotation
   */
  public RigidOffset(int at, Vector3 offset, Vector3 memberAxis, boolean turns) {
    this.at = at;
    this.turns = turns;

    initial = new Vec3().load(offset.toArray(), 0);
    initialAxis = new Vec3().load(memberAxis.toArray(), 0);
    arm = new Vec3().set(initial);
    axis = new Vec3().set(initialAxis);
  }

  /** Changes the node's translation into the end's. */
  public void move(double[] ends, double[] rotation) {
    if (turns) {
      axis.rotate(rotation, initialAxis);
      work.set(arm.rotate(rotation, initial)).add(-1, initial).addTo(ends, at);
    } else {
      varyMotion(ends);
    }
  }

  /**
   * Changes the moment at the end into that at the node.
   *
   * @param zoneLoad the sum of the loads on the rigid zone times their distances from the end
   */
  public void carry(double[] ends, Vec3 zoneLoad) {
    loadMoment.set(zoneLoad);
    work.cross(arm, force.load(ends, at)).addCross(-1, axis, zoneLoad);
    work.addTo(ends, at + Basic.TURN);
  }

  public void varyMotion(double[] change) {
    work.cross(spin.load(change, at + Basic.TURN), arm).addTo(change, at);
  }

  public void varyCarried(double[] change) {

    work.cross(arm, other.load(change, at));
    if (turns) {
      work.addCross(1, other.cross(spin, arm), force);
      work.addCross(-1, other.cross(spin, axis), loadMoment);
    }
    work.addTo(change, at + Basic.TURN);
  }
}
