package org.hingeworks.mechanics.frame.sections;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.WJ;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.Arrays;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.fibres.FibreState;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.numerics.SharedArrays;
import org.hingeworks.numerics.dense.Vectors;

/**
 * One fibre section along a beam, once it may have yielded. While it is active, its strains e are
 * unknowns that solve s(e) = b q + the span loads' share. That is the force-based state
 * determination (Spacone, Filippou and Taucer 1996, cited from memory), for the plastic part of the
 * strains (Shugyo 2001, Eq. 12). All values are in scaled section components.
 */
public final class IntegrationPoint {
  private static final int N = FibreTable.COMPONENTS;

  /** The section component on which each basic force acts. */
  private static final int[] COMPONENT = {0, 3, 1, 1, 2, 2, 3, 3};

  /**
   * The least pivot of a section without hardening, as a share of its stiffness. Residuals do not
   * see it.
   */
  private static final double LEAST_TANGENT = 1e-5;

  /** The share of its modulus that a fibre keeps in the tangent while softening is ignored. */
  private static final double LEAST_SLOPE = 1e-6;

  final int index;
  final FibreState fibres;
  final PlasticCurvature plasticCurvature = new PlasticCurvature();

  /** Whether the strains are unknowns. An inactive section is elastic from its committed state. */
  boolean active;

  /** Whether the last tangent had a direction of negative stiffness. */
  private boolean indefinite;

  /** The share of the Newton step that the strains have taken. */
  private double moved;

  private final double weight;
  private final int size;
  private final FibreTable table;

  /** Whether the section lies between the ends, where the axial force changes its moments. */
  private final boolean inner;

  private double[] statics = new double[SIZE];
  private double[] shares = new double[SIZE];
  private final double[] loadForces = new double[N];
  private final double[] strain = new double[N];
  private final double[] residual = new double[N];
  private final double[] change = new double[N];
  private final double[] demandChange = new double[N];
  private final double[] lastFlow = new double[N];
  private final double[] work = new double[N];
  private final double[] startDemand = new double[N];

  /** d(plastic strain) / d(force): the inverse of the tangent, less the identity. */
  private final double[] compliance = new double[N * N];

  IntegrationPoint(FibreTable table, IntegrationRule rule, int index, double length, int size) {
    this.index = index;
    this.size = size;
    this.table = table;
    inner = rule.points()[index] % 1 != 0;
    fibres = new FibreState(table);
    weight = rule.weights()[index] * length;
    double at = rule.points()[index];
    double toStart = -rule.toStart()[index] * length;
    double toEnd = rule.toEnd()[index] * length;
    set(table, U, 1, weight);
    if (table.fourth() == FibreTable.Fourth.TWIST) {
      set(table, T, 1, weight);
    }
    int last = table.fourth() == FibreTable.Fourth.WARPING ? WI : ZI;
    for (int first = YI; first <= last; first += 2) {
      set(table, first, at - 1, toStart);
      set(table, first + 1, at, toEnd);
    }
    if (!inner) {
      statics = SharedArrays.of(statics);
      shares = SharedArrays.of(shares);
    }
  }

  /** Sets the section's moments for a unit of each basic moment, YI to ZJ, from an array. */
  void bend(double[] moments, int at) {
    for (int i = 0; i < WI - YI && inner; i++) {
      set(table, YI + i, moments[at + i], weight * moments[at + i]);
    }
  }

  private void set(FibreTable table, int basic, double force, double share) {
    statics[basic] = force * table.scale(COMPONENT[basic]);
    shares[basic] = share * table.scale(COMPONENT[basic]);
  }

  /** Sets the N, My and Mz that the span loads cause at the section, from an array. */
  void load(double[] forces, int at) {
    loadForces[0] = forces[at] * statics[U];
    loadForces[1] = forces[at + 1] * table.scale(1);
    loadForces[2] = forces[at + 2] * table.scale(2);
  }

  /** Gives b q, plus the span loads' share times a factor. */
  private void demand(double[] q, double loadFactor, double[] s) {
    s[0] = loadFactor * loadForces[0] + statics[U] * q[U];
    s[1] = loadFactor * loadForces[1] + statics[YI] * q[YI] + statics[YJ] * q[YJ];
    s[2] = loadFactor * loadForces[2] + statics[ZI] * q[ZI] + statics[ZJ] * q[ZJ];
    s[3] = statics[T] * q[T] + statics[WI] * q[WI] + statics[WJ] * q[WJ];
  }

  // Vectors of four are written out, since a loop that short costs more than its arithmetic.

  private static void add(double factor, double[] a, double[] sum) {
    sum[3] += factor * a[3];
    sum[2] += factor * a[2];
    sum[1] += factor * a[1];
    sum[0] += factor * a[0];
  }

  /** Gives a + factor b. */
  private static void combine(double[] a, double factor, double[] b, double[] result) {
    result[3] = a[3] + factor * b[3];
    result[2] = a[2] + factor * b[2];
    result[1] = a[1] + factor * b[1];
    result[0] = a[0] + factor * b[0];
  }

  private static double dot(double[] a, int at, double[] b) {
    return a[at + 3] * b[3] + a[at + 2] * b[2] + (a[at + 1] * b[1] + a[at] * b[0]);
  }

  /** Activates the section if the forces make it yield. Returns its elastic reserve otherwise. */
  double examine(double[] q) {
    demand(q, 1, strain);
    add(1, fibres.committedPlastic(), strain);
    double reserve = fibres.reserve(strain);
    active = reserve < 0;
    if (active) {
      fibres.respond(strain);
    }
    return reserve;
  }

  /** Returns the committed strains under the committed forces. */
  double[] committedStrain(double[] q) {
    double[] total = new double[N];
    demand(q, 1, total);
    Vectors.addScaled(1, fibres.committedPlastic(), total);
    return total;
  }

  /** Returns the work of the span loads on the plastic strain of the last committed step. */
  double loadWork() {
    return weight * dot(loadForces, 0, lastFlow);
  }

  void ignoreSoftening(boolean ignores) {
    if (fibres.setLeastSlope(ignores ? LEAST_SLOPE : Double.NEGATIVE_INFINITY) && active) {
      fibres.respond(strain);
    }
  }

  void heat(Heat heat) {
    fibres.heat(heat);
    if (active) {
      fibres.respond(strain);
    }
  }

  public void deactivate() {
    active = false;
    fibres.revert();
  }

  /** Adds a factor times the basic deformations of a plastic strain. */
  void addDeformation(double factor, double[] plastic, double[] v) {
    double aboutY = factor * plastic[1];
    double aboutZ = factor * plastic[2];
    double fourth = factor * plastic[3];
    v[WJ] += shares[WJ] * fourth;
    v[WI] += shares[WI] * fourth;
    v[ZJ] += shares[ZJ] * aboutZ;
    v[ZI] += shares[ZI] * aboutZ;
    v[YJ] += shares[YJ] * aboutY;
    v[YI] += shares[YI] * aboutY;
    v[T] += shares[T] * fourth;
    v[U] += shares[U] * factor * plastic[0];
  }

  /** Subtracts this step's plastic deformation from the gap. Returns the residual's energy. */
  public double measure(double[] q, double[] gap) {
    demand(q, 1, startDemand);
    combine(startDemand, -1, strain, residual);
    add(1, fibres.plastic(), residual);
    combine(fibres.plastic(), -1, fibres.committedPlastic(), change);
    addDeformation(-1, change, gap);
    return weight * dot(residual, 0, residual);
  }

  /** Adds d(plastic deformation) / d(basic force) to a matrix in rows of eight. */
  public void addCompliance(double[] total) {
    indefinite = false;
    if (!fibres.isYielding()) {
      Arrays.fill(compliance, 0);
      return;
    }
    invertTangent(fibres.loss());
    for (int i = 0; i < size; i++) {
      addRow(shares[i], COMPONENT[i] * N, total, i * SIZE);
    }
  }

  private void addRow(double share, int row, double[] total, int at) {
    double aboutY = share * compliance[row + 1];
    double aboutZ = share * compliance[row + 2];
    double fourth = share * compliance[row + 3];
    total[at + WJ] += statics[WJ] * fourth;
    total[at + WI] += statics[WI] * fourth;
    total[at + ZJ] += statics[ZJ] * aboutZ;
    total[at + ZI] += statics[ZI] * aboutZ;
    total[at + YJ] += statics[YJ] * aboutY;
    total[at + YI] += statics[YI] * aboutY;
    total[at + T] += statics[T] * fourth;
    total[at + U] += statics[U] * share * compliance[row];
  }

  /** Inverts the symmetric tangent by its L D L' factors; x holds the inverse of L. */
  private void invertTangent(double[] loss) {
    double d0 = inverse(1 - loss[0]);
    double x10 = loss[4] * d0;
    double y20 = loss[8] * d0;
    double y30 = loss[12] * d0;
    double d1 = inverse(1 - loss[5] - x10 * loss[4]);
    double a21 = loss[9] + y20 * loss[4];
    double a31 = loss[13] + y30 * loss[4];
    double x21 = a21 * d1;
    double y31 = a31 * d1;
    double d2 = inverse(1 - loss[10] - y20 * loss[8] - x21 * a21);
    double a32 = loss[14] + y30 * loss[8] + y31 * a21;
    double x32 = a32 * d2;
    double d3 = inverse(1 - loss[15] - y30 * loss[12] - y31 * a31 - x32 * a32);
    indefinite = d0 < 0 | d1 < 0 | d2 < 0 | d3 < 0;
    double x20 = y20 + x21 * x10;
    double x31 = y31 + x32 * x21;
    double x30 = y30 + y31 * x10 + x32 * x20;
    setPair(0, 0, d0 + x10 * x10 * d1 + x20 * x20 * d2 + x30 * x30 * d3 - 1);
    setPair(1, 0, x10 * d1 + x21 * x20 * d2 + x31 * x30 * d3);
    setPair(1, 1, d1 + x21 * x21 * d2 + x31 * x31 * d3 - 1);
    setPair(2, 0, x20 * d2 + x32 * x30 * d3);
    setPair(2, 1, x21 * d2 + x32 * x31 * d3);
    setPair(2, 2, d2 + x32 * x32 * d3 - 1);
    setPair(3, 0, x30 * d3);
    setPair(3, 1, x31 * d3);
    setPair(3, 2, x32 * d3);
    setPair(3, 3, d3 - 1);
  }

  private static double inverse(double pivot) {
    return 1 / (Math.abs(pivot) < LEAST_TANGENT ? LEAST_TANGENT : pivot);
  }

  private void setPair(int i, int j, double value) {
    compliance[i * N + j] = value;
    compliance[j * N + i] = value;
  }

  /** Gives the plastic strain that a further force would add. */
  private void flow(double[] force, double[] plastic) {
    plastic[3] = dot(compliance, 3 * N, force);
    plastic[2] = dot(compliance, 2 * N, force);
    plastic[1] = dot(compliance, N, force);
    plastic[0] = dot(compliance, 0, force);
  }

  /** Subtracts from the gap the plastic deformation that removing the residual would add. */
  public void relieve(double[] gap) {
    flow(residual, change);
    addDeformation(-1, change, gap);
  }

  /**
   * Works out the Newton step of the strains for a step of the basic forces.
   *
   * @return whether it turns the plastic flow of the last committed step back
   */
  public boolean aim(double[] dq) {
    demand(dq, 0, demandChange);
    combine(residual, 1, demandChange, work);
    flow(work, change);
    boolean reverses = dot(change, 0, lastFlow) < 0;
    add(1, work, change);
    moved = 0;
    return reverses;
  }

  /** Returns the slope of the energy along the step, at its start. */
  public double initialSlope() {
    return -weight * dot(change, 0, residual);
  }

  /** Moves a share of the step, and returns the slope of the energy there. */
  public double move(double share) {
    add(share - moved, change, strain);
    moved = share;
    fibres.respond(strain);
    combine(strain, -1, fibres.plastic(), work);
    add(-1, startDemand, work);
    add(-share, demandChange, work);
    return weight * dot(change, 0, work);
  }

  /** Returns whether the section is past its peak. */
  boolean isSoftening() {
    return indefinite && fibres.hasSoftened();
  }

  /** Returns the largest strain of a ductile fibre of an active section, in yield strains. */
  double ductility() {
    return fibres.ductility(strain);
  }

  /** Commits, and adds the step's plastic deformation to the total. */
  void commit(double[] plasticDeformation) {
    combine(fibres.plastic(), -1, fibres.committedPlastic(), lastFlow);
    addDeformation(1, lastFlow, plasticDeformation);
    fibres.commit();
    plasticCurvature.commit(fibres, strain, !table.isDuctile(), isSoftening());
    active = fibres.isYielding();
  }
}
