package org.hingeworks.mechanics.fibres;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.material.Material;

/** Fibres that ask their law. Only those that are off their elastic lines enter any sum. */
final class LawBatch extends FibreBatch {
  private final Material material;
  private final int stateSize;

  /** Whether the fibres have shear strain, and their law answers it. Otherwise shear is elastic. */
  private final boolean couples;

  private final double[] history;
  private final double[] inelasticStrain;
  private final double[] inelasticShear;

  /** What shear adds to the last row of the loss. */
  private final double[] shearLoss = new double[FibreTable.COMPONENTS];

  private final LawResponse response = new LawResponse();

  /** The fibres that yielded in the last response come first in this array. */
  private final int[] yielding;

  /** For each yielding fibre, the stiffness that it has lost. */
  private final double[] lost;

  private int yieldingCount;

  LawBatch(FibreTable.Group group) {
    super(group);
    int count = group.area.length;
    material = group.material;
    couples = group.shears && group.coupled != null;
    stateSize = group.law.stateSize();
    history = new double[count * stateSize];
    inelasticStrain = new double[count];
    inelasticShear = new double[couples ? count : 0];
    lost = new double[count];
    yielding = new int[count];
  }

  @Override
  double reserve(double[] e) {
    return group.reserve(e, history);
  }

  @Override
  boolean respond(double[] e, double leastSlope, double[] plastic) {
    double modulus = material.modulus();
    double least = leastSlope * modulus;
    double[] y = group.armY;
    double[] z = group.armZ;
    double[] w = group.armWarping;
    double axial = group.axial * e[0];
    double axialFlow = 0;
    double aboutY = 0;
    double aboutZ = 0;
    double warping = 0;
    int count = 0;
    Arrays.fill(shearLoss, 0);
    for (int f = 0; f < yielding.length; f++) {
      double normal = group.initial[f] + axial + y[f] * e[1] + z[f] * e[2] + w[f] * e[3];
      double shear = group.armShear[f] * e[3];
      if (group.yields(normal, shear, history, f * stateSize)) {
        group.follow(normal, shear, history, f * stateSize, false, response);
        double area = group.area[f];
        double relaxed = area * (modulus * (normal - inelasticStrain[f]) - response.force);
        axialFlow += relaxed;
        aboutY += relaxed * y[f];
        aboutZ += relaxed * z[f];
        warping += relaxed * w[f];
        lost[count] = area * (modulus - (response.tangent < least ? least : response.tangent));
        yielding[count++] = f;
        if (couples) {
          addShear(f, shear, plastic);
        }
      }
    }
    plastic[0] += axialFlow * group.axial;
    plastic[1] += aboutY;
    plastic[2] += aboutZ;
    plastic[3] += warping;
    yieldingCount = count;
    return count > 0;
  }

  void heat(double rise, double byArmY, double byArmZ) {
    if (material instanceof HeatedMaterial heated) {
      for (int f = 0; f < yielding.length; f++) {
        heated.heat(rise + byArmY * group.armY[f] + byArmZ * group.armZ[f], history, f * stateSize);
      }
    }
  }

  private void addShear(int f, double shear, double[] plastic) {
    double shearModulus = material.shearModulus();
    double lever = group.area[f] * group.armShear[f];
    double coupling = lever * response.coupling;
    plastic[3] += lever * (shearModulus * (shear - inelasticShear[f]) - response.shearStress);
    shearLoss[3] += lever * (shearModulus - response.shearTangent) * group.armShear[f];
    shearLoss[2] -= coupling * group.armZ[f];
    shearLoss[1] -= coupling * group.armY[f];
    shearLoss[0] -= coupling * group.axial;
  }

  @Override
  void addLoss(double[] e, double[] loss) {
    for (int k = 0; k < yieldingCount; k++) {
      group.addSquare(yielding[k], lost[k], loss);
    }
    for (int c = 0; c < shearLoss.length; c++) {
      loss[3 * shearLoss.length + c] += shearLoss[c];
    }
  }

  @Override
  void addLinearisedLoss(double[] e, boolean unloads, double[] loss) {
    if (unloads || !group.shears) {
      addLinearisedLoss(e, unloads, history, loss);
    } else {
      addLoss(e, loss);
    }
  }

  @Override
  void commit(double[] e) {
    double flexibility = 1 / material.modulus();
    double shearFlexibility = 1 / material.shearModulus();
    for (int k = 0; k < yieldingCount; k++) {
      int f = yielding[k];
      double normal = group.strain(f, e);
      double shear = group.armShear[f] * e[3];
      group.follow(normal, shear, history, f * stateSize, true, response);
      inelasticStrain[f] = normal - response.force * flexibility;
      if (couples) {
        inelasticShear[f] = shear - response.shearStress * shearFlexibility;
      }
      if (response.yielding) {
        markYielded(f);
      }
    }
  }

  @Override
  void transferHistory(StateStream stream) {
    stream.transfer(history);
    stream.transfer(inelasticStrain);
    stream.transfer(inelasticShear);
  }
}
