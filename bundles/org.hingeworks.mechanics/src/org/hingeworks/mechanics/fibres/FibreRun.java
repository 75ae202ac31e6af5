package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/** The history of a section's fibres of one material. Strains e are the four scaled components. */
abstract class FibreRun {
  final FibreTable.Group group;

  /** For each fibre: 1 if it has ever yielded, and otherwise 0. */
  final double[] hasYielded;

  double yieldedArea;

  FibreRun(FibreTable.Group group) {
    this.group = group;
    hasYielded = new double[group.area.length];
  }

  static FibreRun of(FibreTable.Group group) {
    if (!group.shears && !group.warps && group.material instanceof Cracking concrete) {
      return new CrackingRun(group, concrete);
    }
    return !group.shears
            && group.material.standard().isPresent()
            && group.material.standard().get() instanceof StandardLaw.Bilinear law
        ? new KinematicRun(group, law)
        : new LawRun(group);
  }

  /** Returns the strain that every fibre can still take elastically, or any negative value. */
  abstract double reserve(double[] e);

  /** Adds the step's plastic strain. Returns whether any fibre is off its elastic line. */
  abstract boolean respond(double[] e, double leastSlope, double[] plastic);

  /** Adds the stiffness that the last response has lost, which stays so after a commit. */
  abstract void addLoss(double[] e, double[] loss);

  /** Adds the stiffness that is lost when each fibre takes the slope of a {@link Kink}. */
  abstract void addLinearisedLoss(double[] e, boolean unloads, double[] loss);

  /** Adds that loss for fibres that ask their material, whose histories are in one array. */
  final void addLinearisedLoss(double[] e, boolean unloads, double[] history, double[] loss) {
    Material material = group.material;
    FibreResponse response = new FibreResponse();
    for (int f = 0; f < group.area.length; f++) {
      int at = f * material.stateSize();
      double strain = group.strain(f, e);
      double shear = group.armShear[f] * e[3];
      material.respond(strain, shear, history, at, response);
      double eased = shear - Math.signum(response.shearStress) * Kink.REACH;
      double slope =
          Kink.slope(
              near -> {
                material.respond(near, eased, history, at, response);
                return response.tangent;
              },
              strain,
              response.stress,
              unloads);
      group.addSquare(f, group.area[f] * (material.modulus() - slope), loss);
    }
  }

  /** Makes the last response permanent. */
  abstract void commit(double[] e);

  abstract void transferHistory(StateStream stream);

  final void transfer(StateStream stream) {
    transferHistory(stream);
    stream.transfer(hasYielded);
    yieldedArea = stream.transfer(yieldedArea);
  }

  final void markYielded(int fibre) {
    yieldedArea += (1 - hasYielded[fibre]) * group.area[fibre];
    hasYielded[fibre] = 1;
  }
}
