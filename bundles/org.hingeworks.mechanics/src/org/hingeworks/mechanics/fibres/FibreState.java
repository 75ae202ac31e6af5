package org.hingeworks.mechanics.fibres;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.numerics.Vectors;

/**
 * The history of one section, in the scaled components of its {@link FibreTable}. Its force is
 * strain - plastic strain (Shugyo 2001, Eq. 11), so only fibres that yield enter any sum.
 */
public final class FibreState {
  private static final int N = FibreTable.COMPONENTS;

  private static final double ROUNDING = -Material.ROUNDING;

  private final FibreTable table;
  private final double[] history;
  private final double[] inelasticStrain;
  private final double[] inelasticShear;
  private final double[] hasYielded;
  private final double[] committedPlastic = new double[N];
  private final double[] plastic = new double[N];
  private final double[] loss = new double[N * N];
  private final FibreResponse response = new FibreResponse();
  private double yieldedShare;
  private boolean hasHistory;

  /** Fibres count with at least this share of their modulus in the tangent. */
  private double leastSlope = Double.NEGATIVE_INFINITY;

  /** The fibres that yielded in the last response come first in this array, in rising order. */
  private final int[] yielding;

  private int yieldingCount;

  public FibreState(FibreTable table) {
    this.table = table;
    history = new double[table.stateSize];
    inelasticStrain = new double[table.area.length];
    inelasticShear = new double[table.area.length];
    hasYielded = new double[table.area.length];
    yielding = new int[table.area.length];
  }

  /**
   * Returns the strain that every fibre can still take elastically. It is negative if one is off
   * its elastic line.
   */
  public double reserve(double[] strain) {
    double least = Double.POSITIVE_INFINITY;
    for (FibreTable.Group group : table.groups) {
      least = leastReserve(group, strain, least);
    }
    return least < ROUNDING ? -1 : Math.max(0, least);
  }

  private double leastReserve(FibreTable.Group group, double[] e, double soFar) {
    Material material = group.material();
    double least = soFar;
    int at = group.stateAt();
    for (int f = group.from(); f < group.to() && least >= ROUNDING; f++) {
      double own = material.reserve(strainOf(f, e), table.armShear[f] * e[3], history, at);
      least = own < least ? own : least;
      at += material.stateSize();
    }
    return least;
  }

  private double strainOf(int f, double[] e) {
    return table.initial[f]
        + table.axial * e[0]
        + table.armY[f] * e[1]
        + table.armZ[f] * e[2]
        + table.armWarping[f] * e[3];
  }

  /** Works out {@link #plastic} and {@link #loss} for trial strains. */
  public void respond(double[] strain) {
    revert();
    for (FibreTable.Group group : table.groups) {
      int first = yieldingCount;
      findYielding(group, strain);
      addYielding(group, first, strain);
    }
  }

  private void findYielding(FibreTable.Group group, double[] e) {
    Material material = group.material();
    int size = material.stateSize();
    int count = yieldingCount;
    for (int f = group.from(), at = group.stateAt(); f < group.to(); f++, at += size) {
      yielding[count] = f;
      count += material.yields(strainOf(f, e), table.armShear[f] * e[3], history, at) ? 1 : 0;
    }
    yieldingCount = count;
  }

  private void addYielding(FibreTable.Group group, int first, double[] e) {
    Material material = group.material();
    double modulus = material.modulus();
    double shearModulus = material.shearModulus();
    double a0 = table.axial;
    double least = leastSlope * modulus;
    for (int k = first; k < yieldingCount; k++) {
      int f = yielding[k];
      double area = table.area[f];
      double a1 = table.armY[f];
      double a2 = table.armZ[f];
      double a3 = table.armWarping[f];
      double h = table.armShear[f];
      double normal = strainOf(f, e);
      material.respond(normal, h * e[3], history, group.stateOf(f), response);
      double relaxed = area * (modulus * (normal - inelasticStrain[f]) - response.stress);
      double lost = area * (modulus - (response.tangent < least ? least : response.tangent));
      plastic[0] += relaxed * a0;
      plastic[1] += relaxed * a1;
      plastic[2] += relaxed * a2;
      loss[0] += lost * a0 * a0;
      loss[4] += lost * a1 * a0;
      loss[5] += lost * a1 * a1;
      loss[8] += lost * a2 * a0;
      loss[9] += lost * a2 * a1;
      loss[10] += lost * a2 * a2;
      if (a3 != 0 || h != 0) {
        double shear = shearModulus * (h * e[3] - inelasticShear[f]) - response.shearStress;
        double lostFourth = lost * a3 - area * response.coupling * h;
        plastic[3] += relaxed * a3 + area * shear * h;
        loss[12] += lostFourth * a0;
        loss[13] += lostFourth * a1;
        loss[14] += lostFourth * a2;
        loss[15] += lost * a3 * a3 + area * (shearModulus - response.shearTangent) * h * h;
      }
    }
  }

  /** Makes the last response permanent. Takes the strains at which it was worked out. */
  public void commit(double[] strain) {
    int k = 0;
    for (FibreTable.Group group : table.groups) {
      Material material = group.material();
      double flexibility = 1 / material.modulus();
      double shearFlexibility = 1 / material.shearModulus();
      for (; k < yieldingCount && yielding[k] < group.to(); k++) {
        int f = yielding[k];
        double normal = strainOf(f, strain);
        double shear = table.armShear[f] * strain[3];
        material.commit(normal, shear, history, group.stateOf(f), response);
        inelasticStrain[f] = normal - response.stress * flexibility;
        inelasticShear[f] = shear - response.shearStress * shearFlexibility;
        hasYielded[f] = material.hasYielded(history, group.stateOf(f)) ? 1 : hasYielded[f];
      }
    }
    if (isYielding()) {
      Vectors.copy(plastic, committedPlastic);
      hasHistory = true;
      yieldedShare = Math.max(yieldedShare, shareAt(strain));
    }
  }

  /** Only ductile fibres count. Beside concrete, so do only those that are stretched or yielded. */
  private double shareAt(double[] strain) {
    double yielded = 0;
    double counted = 0;
    for (FibreTable.Group group : table.groups) {
      int to = Double.isFinite(group.material().yieldStrain()) ? group.to() : 0;
      for (int f = group.from(); f < to; f++) {
        yielded += hasYielded[f] * table.area[f];
        counted +=
            table.isDuctile() || hasYielded[f] > 0 || strainOf(f, strain) > 0 ? table.area[f] : 0;
      }
    }
    return yielded > 0 ? yielded / counted : 0;
  }

  /** Returns the largest size of a ductile fibre's strain, in yield strains. */
  public double ductility(double[] strain) {
    double most = 0;
    for (FibreTable.Group group : table.groups) {
      double inverse = 1 / group.material().yieldStrain();
      for (int f = group.from(); f < group.to() && inverse > 0; f++) {
        most = Math.max(most, Math.abs(strainOf(f, strain)) * inverse);
      }
    }
    return most;
  }

  /** Returns whether a fibre of a softening material has passed its peak. */
  public boolean hasSoftened() {
    for (FibreTable.Group group : table.groups) {
      for (int f = group.from(); f < group.to() && group.material().softens(); f++) {
        if (hasYielded[f] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets the least share of E with which a fibre counts in the loss. Returns whether it is new. */
  public boolean setLeastSlope(double share) {
    boolean changes = share != leastSlope;
    leastSlope = share;
    return changes;
  }

  /** Returns whether any fibre has ever been committed off its first elastic line. */
  public boolean hasHistory() {
    return hasHistory;
  }

  /** Drops the trial response, which leaves the section elastic from its committed state. */
  public void revert() {
    Vectors.copy(committedPlastic, plastic);
    Arrays.fill(loss, 0);
    yieldingCount = 0;
  }

  /** Saves or restores the committed state. */
  public void transfer(StateStream stream) {
    stream.transfer(history);
    stream.transfer(inelasticStrain);
    stream.transfer(inelasticShear);
    stream.transfer(hasYielded);
    stream.transfer(committedPlastic);
    yieldedShare = stream.transfer(yieldedShare);
    hasHistory = true;
    revert();
  }

  /** Returns the live trial plastic strain. */
  public double[] plastic() {
    return plastic;
  }

  /** Returns the live committed plastic strain. */
  public double[] committedPlastic() {
    return committedPlastic;
  }

  /** Returns the identity less the tangent stiffness: its lower triangle, by rows of four. */
  public double[] loss() {
    return loss;
  }

  /** Returns whether any fibre yielded in the last response. */
  public boolean isYielding() {
    return yieldingCount > 0;
  }

  /** Returns the share of the area that has ever yielded. */
  public double yieldedShare() {
    return yieldedShare;
  }
}
