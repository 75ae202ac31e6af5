package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.fibres.Kink;

/** The force in a bar as its strain changes. */
abstract class BarLaw {
  /**
   * A gap below this strain, as the shortening of columns leaves, is no gap in a linear analysis.
   */
  private static final double TAKE_UP = 2e-4;

  /** The trial force, and its slope by the strain. */
  double force;

  double tangent;

  /** The time since the committed state, as the trial has it. */
  double elapsed = Double.POSITIVE_INFINITY;

  abstract void respond(double strain);

  /**
   * Returns 1 if it has force on lengthening by {@link #TAKE_UP} and none on shortening by that, -1
   * if the other way round, and otherwise 0.
   */
  int actsOneWay() {
    double present = strain();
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
    double present = strain();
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
    return List.of();
  }

  /** The force and the tangent stay those of the trial. */
  abstract void commit();

  abstract void transfer(StateStream stream);

  abstract double strain();

  /** Returns the strain that would be left without force. */
  abstract double plasticStrain();

  /** Returns the energy for a unit of length that unloading would give back. */
  double storedEnergy() {
    return force * (strain() - plasticStrain()) / 2;
  }

  abstract double hasYielded();

  /** Returns the largest committed strain, in yield strains, if the bar can break. */
  double ductility() {
    return 0;
  }
}
