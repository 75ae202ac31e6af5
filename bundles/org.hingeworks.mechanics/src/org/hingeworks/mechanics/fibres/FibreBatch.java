package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/** The history of a section's fibres of one material. Strains e are the four scaled components. */
abstract class FibreBatch {
  final FibreTable.Group group;

  /** For each fibre: 1 if it has ever yielded, and otherwise 0. */
  final double[] hasYielded;

  double yieldedArea;

  FibreBatch(FibreTable.Group group) {
    this.group = group;
    hasYielded = new double[group.area.length];
  }

  /**
   * Chooses the batch for a group. A fast batch replaces only a law of our own whose arithmetic it
   * repeats. That is told by the law's class, which neither a wrapper nor a plug-in can have.
   */
  static FibreBatch of(FibreTable.Group group) {
    if (!group.shears && !group.warps && group.law instanceof Cracking concrete) {
      return new CrackingBatch(group, concrete);
    }
    Law law = !group.shears && group.law instanceof MisesSteel steel ? steel.uniaxial : group.law;
    return law instanceof BilinearLaw bilinear && bilinear.isSymmetric()
        ? new BilinearBatch(group, bilinear)
        : new LawBatch(group);
  }

  /** Returns the strain that every fibre can still take elastically, or any negative value. */
  abstract double reserve(double[] e);

  /** Adds the step's plastic strain. Returns whether any fibre is off its elastic line. */
  abstract boolean respond(double[] e, double leastSlope, double[] plastic);

  /** Adds the stiffness that the last response has lost, which stays so after a commit. */
  abstract void addLoss(double[] e, double[] loss);

  /** Adds the stiffness that is lost when each fibre takes the slope of a {@link Kink}. */
  abstract void addLinearisedLoss(double[] e, boolean unloads, double[] loss);

  /** Adds the linearised loss of fibres that ask their law, whose histories are in one array. */
  final void addLinearisedLoss(double[] e, boolean unloads, double[] history, double[] loss) {
    LawResponse response = new LawResponse();
    for (int f = 0; f < group.area.length; f++) {
      int at = f * group.law.stateSize();
      double strain = group.strain(f, e);
      double shear = group.armShear[f] * e[3];
      group.follow(strain, shear, history, at, false, response);
      double eased = shear - Math.signum(response.shearStress) * Kink.REACH;
      double slope =
          Kink.slope(
              near -> {
                group.follow(near, eased, history, at, false, response);
                return response.tangent;
              },
              strain,
              response.force,
              unloads);
      group.addSquare(f, group.area[f] * (group.material.modulus() - slope), loss);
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
