package org.hingeworks.library.joints;

import org.hingeworks.core.geometry.Vector3;

/**
 * How a face of a joint moves with the two shear strains, before the node itself turns.
 *
 * @param arm from the node to the face
 * @param turns the rotation vector of the face for a unit of each strain
 * @param swings that of the arm
 */
record PanelFace(Vector3 arm, Vector3[] turns, Vector3[] swings) {
  private static Vector3 sum(Vector3[] units, double[] strains) {
    return units[0].times(strains[0]).plus(units[1].times(strains[1]));
  }

  private Vector3 turned(Vector3 angle) {
    return angle.length() == 0 ? arm : arm.turned(angle.unit(), angle.length());
  }

  /** Returns the small turn that a change of a rotation vector stands for. */
  private static Vector3 spin(Vector3 angle, Vector3 change) {
    double square = angle.dot(angle);
    Vector3 across = angle.cross(change);
    return change
        .plus(across.times(0.5 - square * (1 / 24.0 - square / 720)))
        .plus(angle.cross(across).times(1 / 6.0 - square * (1 / 120.0 - square / 5040)));
  }

  Vector3 turn(double[] strains) {
    return sum(turns, strains);
  }

  /** Returns where the start of the member's rigid zone must go, for its end to lie on the face. */
  Vector3 shift(double[] strains) {
    return turned(sum(swings, strains)).minus(turned(turn(strains)));
  }

  Vector3 turnRate(double[] strains, int i) {
    return spin(turn(strains), turns[i]);
  }

  Vector3 shiftRate(double[] strains, int i) {
    Vector3 swing = sum(swings, strains);
    return spin(swing, swings[i])
        .cross(turned(swing))
        .minus(turnRate(strains, i).cross(turned(turn(strains))));
  }
}
