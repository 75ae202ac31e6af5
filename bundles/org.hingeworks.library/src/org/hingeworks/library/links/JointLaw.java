package org.hingeworks.library.links;

import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;

/**
 * The forces of a joint from its deformations: three translations and three rotations of its end
 * against its start, in its own axes.
 */
abstract class JointLaw {
  static final int SIZE = 6;

  /** The trial forces, and their derivatives in rows. */
  final double[] forces = new double[SIZE];

  final double[] tangent = new double[SIZE * SIZE];

  /** Returns whether the joint has any stiffness in a direction. */
  abstract boolean acts(int direction);

  abstract void respond(double[] deformations, double elapsed);

  /** Settles the tangent of the last response for a linear analysis. */
  abstract void linearise(boolean unloads);

  /** The forces and the tangent stay those of the trial. */
  abstract void commit();

  abstract void transfer(StateStream stream);

  abstract double storedEnergy();

  abstract double hasYielded();

  /** Returns the initial force in a direction, which is left out of the forces on the nodes. */
  abstract double initial(int direction);

  /** Returns the deformation that yielding has left in a direction. */
  double plastic(int direction) {
    return 0;
  }

  abstract List<Readout> readouts(Axes axes);

  Optional<String> caution() {
    return Optional.empty();
  }
}
