package org.hingeworks.mechanics.fibres;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.numerics.Vectors;

/** Fibres that ask their material. Only those that are off their elastic lines enter any sum. */
final class LawRun extends FibreRun {
  private final Material material;
  private final int stateSize;
  private final double[] history;
  private final double[] inelasticStrain;
  private final double[] inelasticShear;
  private final double[] ownLoss = new double[FibreTable.COMPONENTS * FibreTable.COMPONENTS];
  private final FibreResponse response = new FibreResponse();

  /** The fibres that yielded in the last response come first in this array. */
  private final int[] yielding;

  private int yieldingCount;

  LawRun(FibreTable.Group group) {
    super(group);
    int count = group.area.length;
    material = group.material;
    stateSize = material.stateSize();
    history = new double[count * stateSize];
    inelasticStrain = new double[count];
    inelasticShear = new double[count];
    yielding = new int[count];
  }

  @Override
  double reserve(double[] e) {
    double least = Double.POSITIVE_INFINITY;
    for (int f = 0; f < yielding.length && least >= -Material.ROUNDING; f++) {
      double own =
          material.reserve(group.strain(f, e), group.armShear[f] * e[3], history, f * stateSize);
      least = own < least ? own : least;
    }
    return least;
  }

  @Override
  boolean respond(double[] e, double leastSlope, double[] plastic) {
    findYielding(e);
    Arrays.fill(ownLoss, 0);
    for (int k = 0; k < yieldingCount; k++) {
      add(yielding[k], e, leastSlope, plastic);
    }
    return yieldingCount > 0;
  }

  private void findYielding(double[] e) {
    int count = 0;
    for (int f = 0; f < yielding.length; f++) {
      yielding[count] = f;
      count +=
          material.yields(group.strain(f, e), group.armShear[f] * e[3], history, f * stateSize)
              ? 1
              : 0;
    }
    yieldingCount = count;
  }

  private void add(int f, double[] e, double leastSlope, double[] plastic) {
    double modulus = material.modulus();
    double area = group.area[f];
    double h = group.armShear[f];
    double normal = group.strain(f, e);
    material.respond(normal, h * e[3], history, f * stateSize, response);
    double relaxed = area * (modulus * (normal - inelasticStrain[f]) - response.stress);
    plastic[0] += relaxed * group.axial;
    plastic[1] += relaxed * group.armY[f];
    plastic[2] += relaxed * group.armZ[f];
    plastic[3] += relaxed * group.armWarping[f];
    double least = leastSlope * modulus;
    group.addSquare(
        f, area * (modulus - (response.tangent < least ? least : response.tangent)), ownLoss);
    if (h != 0) {
      double shearModulus = material.shearModulus();
      double coupling = area * response.coupling * h;
      plastic[3] +=
          area * h * (shearModulus * (h * e[3] - inelasticShear[f]) - response.shearStress);
      ownLoss[12] -= coupling * group.axial;
      ownLoss[13] -= coupling * group.armY[f];
      ownLoss[14] -= coupling * group.armZ[f];
      ownLoss[15] += area * (shearModulus - response.shearTangent) * h * h;
    }
  }

  @Override
  void addLoss(double[] e, double[] loss) {
    Vectors.addScaled(1, ownLoss, loss);
  }

  @Override
  void commit(double[] e) {
    double flexibility = 1 / material.modulus();
    double shearFlexibility = 1 / material.shearModulus();
    for (int k = 0; k < yieldingCount; k++) {
      int f = yielding[k];
      double normal = group.strain(f, e);
      double shear = group.armShear[f] * e[3];
      material.commit(normal, shear, history, f * stateSize, response);
      inelasticStrain[f] = normal - response.stress * flexibility;
      inelasticShear[f] = shear - response.shearStress * shearFlexibility;
      if (material.hasYielded(history, f * stateSize)) {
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
