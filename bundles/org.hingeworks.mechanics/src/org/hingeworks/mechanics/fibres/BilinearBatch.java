package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.Law;

/**
 * Fibres of a symmetric {@link BilinearLaw}, in loops that can be vectorised. A fibre's whole
 * history is the centre of its elastic range, and the strain x beyond that range adds (1 - slope) x
 * to its plastic strain.
 */
final class BilinearBatch extends FibreBatch {
  /** The strain from the centre of the range, while the section is unstrained. */
  private final double[] offset;

  private final double limit;

  /** The modulus that yielding takes away. */
  private final double lost;

  BilinearBatch(FibreTable.Group group, BilinearLaw law) {
    super(group);
    offset = group.initial.clone();
    limit = law.yieldDeformation();
    lost = group.material.modulus() * (1 - law.ratio());
  }

  @Override
  double reserve(double[] e) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    double largest = 0;
    for (int f = 0; f < offset.length; f++) {
      double size = Math.abs(offset[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3]);
      largest = size > largest ? size : largest;
    }
    return limit - largest;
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
    if (excess <= 2 * Law.ROUNDING) {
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
          > limit - Law.ROUNDING) {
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
      if (Math.abs(strain) > limit + Law.ROUNDING) {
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
