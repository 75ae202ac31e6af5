package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * Bilinear fibres without shear. A fibre's whole history is the centre of its elastic range, and
 * the strain x beyond that range adds (1 - slope) x to its plastic strain.
 */
final class KinematicRun extends FibreRun {
  /** The strain from the centre of the range, while the section is unstrained. */
  private final double[] offset;

  private final double limit;

  /** The modulus that yielding takes away. */
  private final double lost;

  KinematicRun(FibreTable.Group group, StandardLaw.Bilinear law) {
    super(group);
    offset = group.initial.clone();
    limit = law.strength() / group.material.modulus();
    lost = group.material.modulus() * (1 - law.slopeRatio());
  }

  @Override
  double reserve(double[] e) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    double most = 0;
    for (int f = 0; f < offset.length; f++) {
      double size = Math.abs(offset[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3]);
      most = size > most ? size : most;
    }
    return limit - most;
  }

  /** The loop has no branch, since a + |a| is twice the positive part of a. */
  @Override
  boolean respond(double[] e, double leastSlope, double[] plastic) {
    double[] area = group.area;
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    double axialFlow = 0;
    double excess = 0;
    double aboutY = 0;
    double aboutZ = 0;
    double warping = 0;
    for (int f = 0; f < offset.length; f++) {
      double strain = offset[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3];
      double above = strain - limit + Math.abs(strain - limit);
      double below = strain + limit - Math.abs(strain + limit);
      double flow = area[f] * (above + below);
      axialFlow += flow;
      excess += above - below;
      aboutY += flow * y[f];
      aboutZ += flow * z[f];
      warping += flow * w[f];
    }
    if (excess <= 2 * Material.ROUNDING) {
      return false;
    }
    plastic[0] += lost / 2 * axialFlow * group.axial;
    plastic[1] += lost / 2 * aboutY;
    plastic[2] += lost / 2 * aboutZ;
    plastic[3] += lost / 2 * warping;
    return true;
  }

  @Override
  void addLoss(double[] e, double[] loss) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    for (int f = 0; f < offset.length; f++) {
      if (Math.abs(offset[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3])
          > limit - Material.ROUNDING) {
        group.addSquare(f, lost * group.area[f], loss);
      }
    }
  }

  @Override
  void addLinearisedLoss(double[] e, boolean unloads, double[] loss) {
    if (!unloads) {
      addLoss(e, loss);
    }
  }

  @Override
  void commit(double[] e) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    for (int f = 0; f < offset.length; f++) {
      double strain = offset[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3];
      if (Math.abs(strain) > limit + Material.ROUNDING) {
        offset[f] -= strain > 0 ? strain - limit : strain + limit;
        markYielded(f);
      }
    }
  }

  @Override
  void transferHistory(StateStream stream) {
    stream.transfer(offset);
  }
}
