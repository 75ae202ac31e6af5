package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;

/** The axial force of a bar as its strain changes, which follows a law. */
class BarSpring {
  /**
   * A gap below this strain, as the shortening of columns leaves, is no gap in a linear analysis.
   */
  private static final double TAKE_UP = 2e-4;

  /** The trial strain and force, and the slope of that force by the strain. */
  double strain;

  double force;
  double tangent;

  final Spring spring;

  /** The bar's force for a unit of the law's, and the law's deformation for a unit strain. */
  private final double area;

  private final double scale;

  BarSpring(Law law, double area, double scale) {
    spring = new Spring(law);
    this.area = area;
    this.scale = scale;
  }

  /** Makes the spring of a link, whose law gives its force from its elongation. */
  static BarSpring ofLink(Law law, double length) {
    return new BarSpring(law, 1, length);
  }

  /** Sets the time since the committed state, which only a damper feels. */
  void elapse(double seconds) {}

  final void respond(double newStrain) {
    strain = newStrain;
    LawResponse response = spring.respond(scale * strain);
    force = area * response.force;
    tangent = area * scale * response.tangent;
  }

  /**
   * Returns 1 if the bar has force on lengthening by {@link #TAKE_UP} and none on shortening by as
   * much, -1 if the other way round, and otherwise 0.
   */
  int actsOneWay() {
    double present = strain;
    respond(present + TAKE_UP);
    double longer = force;
    respond(present - TAKE_UP);
    double shorter = force;
    respond(present);
    return longer > 0 && shorter == 0 ? 1 : shorter < 0 && longer == 0 ? -1 : 0;
  }

  /** Settles the tangent of the last response for a linear analysis. */
  void linearise(boolean unloads, boolean engaged) {
    int side = actsOneWay();
    double present = strain;
    double slope = Kink.slope(this::slopeAt, present, force, unloads);
    if (side != 0 && engaged && !(slope > 0)) {
      slope = slopeAt(present + side * TAKE_UP);
    }
    respond(present);
    tangent = side != 0 && !engaged ? 0 : slope;
  }

  private double slopeAt(double near) {
    respond(near);
    return tangent;
  }

  List<Readout> readouts() {
    return List.of(spring.readout(Spring.FORCES, "x", area, 1));
  }

  /** Commits the last trial. The force and the tangent stay, so the tangent is the loading one. */
  void commit() {
    spring.commit();
  }

  void transfer(StateStream stream) {
    spring.transfer(stream);
    // A bar that has been removed is never updated again, and still reports its last state.
    strain = stream.transfer(strain);
    force = stream.transfer(force);
  }

  /** Returns the committed strain that would be left without force. */
  final double plasticStrain() {
    return spring.plastic() / scale;
  }

  /** Returns the energy for a unit of length that unloading would give back. */
  final double storedEnergy() {
    return area * spring.response.stored / scale;
  }

  /** Returns 1 if the bar has ever yielded, or else 0. */
  double yieldedShare() {
    return spring.yieldedShare();
  }

  /** Returns the largest committed strain, in yield strains, if the bar can break. */
  double ductility() {
    return 0;
  }
}
