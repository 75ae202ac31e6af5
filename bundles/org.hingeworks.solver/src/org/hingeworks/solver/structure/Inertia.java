package org.hingeworks.solver.structure;

import java.util.Arrays;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.flat.FlatModel;

/** The lumped masses, and the velocities and accelerations that a time history leaves behind. */
public final class Inertia {
  private final double[] masses;
  private final double[] velocities;
  private final double[] accelerations;

  Inertia(FlatModel model, Freedoms freedoms, Problems problems) {
    masses = new double[freedoms.size()];
    velocities = new double[masses.length];
    accelerations = new double[masses.length];
    for (FlatModel.LumpedMass mass : model.masses()) {
      int freedom = Freedoms.of(mass.node().index(), mass.direction());
      if (freedoms.isUsed(freedom)) {
        masses[freedom] += mass.value();
      } else if (mass.stated()) {
        problems.error(
            mass.source(),
            "Nothing moves " + freedoms.describe(freedom) + ". Remove that direction.");
      } else if (!model.held().contains(mass.direction())) {
        problems.warning(
            mass.source(),
            "Nothing moves " + freedoms.describe(freedom) + ". Say along what the mass acts.");
      }
    }
  }

  /** Returns the live mass of each freedom. */
  public double[] masses() {
    return masses;
  }

  /** Returns the live committed velocities, relative to the ground. */
  public double[] velocities() {
    return velocities;
  }

  /** Returns the live committed accelerations, which include the ground's. */
  public double[] accelerations() {
    return accelerations;
  }

  /** Returns whether anything moves. */
  public boolean isMoving() {
    return Arrays.stream(velocities).anyMatch(v -> v != 0);
  }

  /** Returns the kinetic energy of the motion relative to the ground. */
  public double kineticEnergy() {
    double twice = 0;
    for (int i = 0; i < masses.length; i++) {
      twice += masses[i] > 0 ? masses[i] * velocities[i] * velocities[i] : 0;
    }
    return twice / 2;
  }

  /** Brings everything to rest. */
  public void stop() {
    Arrays.fill(velocities, 0);
    Arrays.fill(accelerations, 0);
  }
}
