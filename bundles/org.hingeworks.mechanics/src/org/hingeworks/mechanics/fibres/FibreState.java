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

  /** A fibre that has just been committed on its yield surface is elastic, despite rounding. */
  private static final double ROUNDING = -1e-13;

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
  private boolean yielding;

  /** No fibre yields while the strains stay within the reserve of this centre. */
  private final double[] centre = new double[N];

  private double reserve;

  public FibreState(FibreTable table) {
    this.table = table;
    history = new double[table.stateSize];
    inelasticStrain = new double[table.area.length];
    inelasticShear = new double[table.area.length];
    hasYielded = new double[table.area.length];
    reserve = table.virginReserve;
  }

  /** Returns whether every fibre is elastic at the strains. Mostly no fibre is touched. */
  public boolean isElastic(double[] strain) {
    double used = 0;
    for (int c = 0; c < N; c++) {
      used += Math.abs(strain[c] - centre[c]) * table.reach[c];
    }
    if (used <= reserve) {
      return true;
    }
    double least = Double.POSITIVE_INFINITY;
    for (FibreTable.Group group : table.groups) {
      least = leastReserve(group, strain, least);
    }
    if (least >= ROUNDING) {
      Vectors.copy(strain, centre);
      reserve = least;
    }
    return least >= ROUNDING;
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
    return table.axial * e[0]
        + table.armY[f] * e[1]
        + table.armZ[f] * e[2]
        + table.armWarping[f] * e[3];
  }

  /** Works out {@link #plastic} and {@link #loss} for trial strains. */
  public void respond(double[] strain) {
    revert();
    for (FibreTable.Group group : table.groups) {
      Material material = group.material();
      int at = group.stateAt();
      for (int f = group.from(); f < group.to(); f++) {
        double normal = strainOf(f, strain);
        double shear = table.armShear[f] * strain[3];
        if (material.reserve(normal, shear, history, at) < ROUNDING) {
          material.respond(normal, shear, history, at, response);
          addYielding(f, material, normal, shear);
        }
        at += material.stateSize();
      }
    }
  }

  private void addYielding(int f, Material material, double normal, double shear) {
    yielding = true;
    double area = table.area[f];
    double a0 = table.axial;
    double a1 = table.armY[f];
    double a2 = table.armZ[f];
    double a3 = table.armWarping[f];
    double h = table.armShear[f];
    double relaxed = area * (material.modulus() * (normal - inelasticStrain[f]) - response.stress);
    double relaxedShear =
        area * (material.shearModulus() * (shear - inelasticShear[f]) - response.shearStress);
    plastic[0] += relaxed * a0;
    plastic[1] += relaxed * a1;
    plastic[2] += relaxed * a2;
    plastic[3] += relaxed * a3 + relaxedShear * h;
    double lost = area * (material.modulus() - response.tangent);
    double lostFourth = lost * a3 - area * response.coupling * h;
    loss[0] += lost * a0 * a0;
    loss[4] += lost * a1 * a0;
    loss[5] += lost * a1 * a1;
    loss[8] += lost * a2 * a0;
    loss[9] += lost * a2 * a1;
    loss[10] += lost * a2 * a2;
    loss[12] += lostFourth * a0;
    loss[13] += lostFourth * a1;
    loss[14] += lostFourth * a2;
    loss[15] += lost * a3 * a3 + area * (material.shearModulus() - response.shearTangent) * h * h;
  }

  /** Makes the last response permanent. Takes the strains at which it was worked out. */
  public void commit(double[] strain) {
    if (!yielding) {
      return;
    }
    for (FibreTable.Group group : table.groups) {
      Material material = group.material();
      int at = group.stateAt();
      for (int f = group.from(); f < group.to(); f++) {
        double normal = strainOf(f, strain);
        double shear = table.armShear[f] * strain[3];
        if (material.reserve(normal, shear, history, at) < ROUNDING) {
          material.commit(normal, shear, history, at, response);
          inelasticStrain[f] = normal - response.stress / material.modulus();
          inelasticShear[f] = shear - response.shearStress / material.shearModulus();
          hasYielded[f] = 1;
        }
        at += material.stateSize();
      }
    }
    Vectors.copy(plastic, committedPlastic);
    historyChanged();
  }

  /** Drops the trial response, which leaves the section elastic from its committed state. */
  public void revert() {
    Vectors.copy(committedPlastic, plastic);
    Arrays.fill(loss, 0);
    yielding = false;
  }

  /** Saves or restores the committed state. */
  public void transfer(StateStream stream) {
    stream.transfer(history);
    stream.transfer(inelasticStrain);
    stream.transfer(inelasticShear);
    stream.transfer(hasYielded);
    stream.transfer(committedPlastic);
    historyChanged();
    revert();
  }

  private void historyChanged() {
    reserve = -1;
    yieldedShare = Vectors.dot(hasYielded, table.area) / table.totalArea;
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
    return yielding;
  }

  /** Returns the share of the area that has ever yielded. */
  public double yieldedShare() {
    return yieldedShare;
  }
}
