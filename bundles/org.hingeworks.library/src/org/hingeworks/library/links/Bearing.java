package org.hingeworks.library.links;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A bearing along its x. Its shear is a hysteretic force, beside an elastic one and, on a concave
 * surface, N u / R. That surface also lifts it by u^2 / 2R.
 */
final class Bearing extends JointLaw {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("bearings")
          .with("compression shear_x shear_y shear_z", Dimension.FORCE)
          .with("sway_x sway_y sway_z sway opening travel", Dimension.LENGTH);
  private static final String BEYOND =
      "a bearing has moved beyond its capacity. Give it a larger one, or more damping";

  /**
   * The elastic parts.
   *
   * @param preload a compression that it has at first, and that does not act on its nodes
   * @param clearance its opening at first, if it has no preload
   * @param curvature of its surface, or 0
   */
  record Springs(
      double axial,
      double tension,
      double hardening,
      double rocking,
      double torsion,
      double preload,
      double clearance,
      double curvature,
      double capacity) {
    double stiffness(double opening) {
      return opening > 0 ? tension : axial;
    }

    double openingAtRest() {
      return clearance - preload / stiffness(-preload);
    }
  }

  /**
   * The limit of the hysteretic force: strength + mu N, where mu = fast - (fast - slow) exp(-v /
   * velocity), after Constantinou, Mokha and Reinhorn (1990).
   */
  record Limit(double strength, double slow, double fast, double velocity) {}

  // The committed state: the sway, the speed, how far it has gone in all, and two marks.
  private static final int SPEED = 2;
  private static final int TRAVEL = 3;
  private static final int YIELDED = 4;
  private static final int EXCEEDED = 5;

  private final Springs springs;
  private final Limit limit;
  private final BearingHysteresis shear;
  private final double[] state = new double[EXCEEDED + 1];
  private final double[] sway = new double[2];
  private final double[] change = new double[2];
  private double opening;
  private double compression;
  private double speed;
  private double turningEnergy;

  Bearing(Springs springs, Limit limit, BearingHysteresis shear) {
    this.springs = springs;
    this.limit = limit;
    this.shear = shear;
  }

  @Override
  boolean acts(int direction) {
    return direction < 3 || (direction == 3 ? springs.torsion() : springs.rocking()) > 0;
  }

  @Override
  void respond(double[] deformations, double elapsed) {
    for (int i = 0; i < 2; i++) {
      sway[i] = deformations[1 + i];
      change[i] = sway[i] - state[i];
    }
    double curvature = springs.curvature();
    opening = deformations[0] - curvature * Vectors.dot(sway, sway) / 2 + springs.openingAtRest();
    double normal = springs.stiffness(opening);
    compression = -normal * opening;
    forces[0] = -compression - initial(0);
    tangent[0] = normal;
    double distance = Math.sqrt(Vectors.dot(change, change));
    speed = elapsed == 0 ? state[SPEED] : distance / elapsed;
    double lacking = (limit.fast() - limit.slow()) * Math.exp(-speed / limit.velocity());
    double friction = limit.fast() - lacking;
    shear.respond(change, limit.strength() + friction * Math.abs(compression));
    double perChange =
        elapsed * distance > 0
            ? Math.abs(compression) * lacking / (limit.velocity() * elapsed * distance)
            : 0;
    for (int i = 0; i < 2; i++) {
      double elastic = springs.hardening() + compression * curvature;
      double perCompression =
          shear.perLimit[i] * friction * Math.signum(compression) + curvature * sway[i];
      forces[1 + i] = shear.force[i] + elastic * sway[i];
      tangent[1 + i] = -normal * curvature * sway[i];
      tangent[(1 + i) * SIZE] = -normal * perCompression;
      for (int j = 0; j < 2; j++) {
        tangent[(1 + i) * SIZE + 1 + j] =
            shear.tangent[2 * i + j]
                + (i == j ? elastic : 0)
                + perCompression * normal * curvature * sway[j]
                + shear.perLimit[i] * perChange * change[j];
      }
    }
    turn(deformations);
  }

  /**
   * A bearing that just touches counts as closed. One that is closed and does not go on sliding has
   * the first stiffness of its hysteresis, even while it bears no load to grip with.
   */
  @Override
  void linearise(boolean unloads) {
    if (Math.abs(opening) < Kink.REACH) {
      tangent[0] = springs.axial();
    }
    boolean idle = Math.hypot(shear.force[0], shear.force[1]) <= Kink.REACH * shear.stiffness;
    boolean grips = opening < Kink.REACH || limit.strength() > 0;
    for (int i = 1; i < 3 && grips && (unloads || idle); i++) {
      tangent[i * SIZE] = tangent[i];
      tangent[i * SIZE + 3 - i] = 0;
      tangent[i * SIZE + i] =
          shear.stiffness + springs.hardening() + compression * springs.curvature();
    }
  }

  @Override
  double initial(int direction) {
    double opened = springs.openingAtRest();
    return direction == 0 ? springs.stiffness(opened) * opened : 0;
  }

  private void turn(double[] deformations) {
    turningEnergy = 0;
    for (int k = 3; k < SIZE; k++) {
      tangent[k * (SIZE + 1)] = k == 3 ? springs.torsion() : springs.rocking();
      forces[k] = tangent[k * (SIZE + 1)] * deformations[k];
      turningEnergy += forces[k] * deformations[k] / 2;
    }
  }

  @Override
  void commit() {
    state[TRAVEL] += Math.hypot(sway[0] - state[0], sway[1] - state[1]);
    Vectors.copy(sway, state, 0);
    Vectors.copy(shear.force, shear.before);
    state[SPEED] = speed;
    state[YIELDED] = shear.yields ? 1 : state[YIELDED];
    state[EXCEEDED] = Math.hypot(sway[0], sway[1]) > springs.capacity() ? 1 : state[EXCEEDED];
  }

  @Override
  void transfer(StateStream stream) {
    stream.transfer(state);
    stream.transfer(shear.before);
  }

  /** The preload works like a weight that is not in the model. */
  @Override
  double storedEnergy() {
    double square = Vectors.dot(sway, sway);
    double preloaded =
        -initial(0) * (opening + springs.curvature() * square / 2 - springs.openingAtRest() / 2);
    return turningEnergy
        + preloaded
        + (Vectors.dot(shear.force, shear.force) / shear.stiffness
                + springs.hardening() * square
                - compression * opening)
            / 2;
  }

  @Override
  double hasYielded() {
    return state[YIELDED];
  }

  @Override
  Optional<String> caution() {
    return state[EXCEEDED] > 0 ? Optional.of(BEYOND) : Optional.empty();
  }

  @Override
  List<Readout> readouts(Axes axes) {
    return List.of(
        new Readout(
            LAYOUT,
            "span",
            (values, at) -> {
              values[at] = compression;
              for (int i = 0; i < 3; i++) {
                values[at + 1 + i] = axes.y().get(i) * forces[1] + axes.z().get(i) * forces[2];
                values[at + 4 + i] = axes.y().get(i) * sway[0] + axes.z().get(i) * sway[1];
              }
              values[at + 7] = Math.hypot(sway[0], sway[1]);
              values[at + 8] = opening;
              values[at + 9] = state[TRAVEL];
            }));
  }
}
