package org.hingeworks.elements.beams;

import java.util.List;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;

/** The force in a bar as its strain changes. */
abstract class BarLaw {
  /** The trial force, and its slope by the strain. */
  double force;

  double tangent;

  /** The time since the committed state, as the trial has it. */
  double elapsed = Double.POSITIVE_INFINITY;

  abstract void respond(double strain);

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
