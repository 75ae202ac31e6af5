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
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.numerics.SharedArrays;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The fibre sections along one beam. Each has a window of forces within which it is proven elastic.
 * Only a section whose forces leave their window is looked at, or given any state at all.
 */
public final class FibreSections {
  // What is kept of each section, in one flat array.
  /** The section's place, as a share of the length. */
  private static final int PLACE = 0;

  /** N, My and Mz of the simply supported beam under its span loads. */
  private static final int LOAD = 1;

  /**
   * The four forces at the centre of its window, and the strain that every fibre can take from
   * there.
   */
  private static final int CENTRE = 4;

  private static final int ROOM = 8;

  /** The section's moment for a unit of each basic moment, YI to ZJ. */
  private static final int STATICS = 9;

  /**
   * The section's yielded share; then, times the length of the element, its three inelastic strains
   * and the plastic parts of the two curvatures among them.
   */
  private static final int REPORT = 13;

  private static final int WIDTH = 19;

  /** The active sections come first in this array. */
  public final IntegrationPoint[] active;

  public int activeCount;

  /** The committed plastic deformation of all sections together. */
  public double[] plastic = Basic.ZERO;

  /**
   * A window for the whole row: basic forces, and the strain that all fibres can take from there.
   */
  private final double[] centre = new double[SIZE];

  private double room = -1;

  /** The most by which the axial force multiplies an end moment at any section. */
  private double amplification = 1;

  private double loadWork;
  private final double[] data;

  /** The largest strain of a fibre for a unit of each section force. */
  private final double[] use;

  private final boolean ductile;
  private final double fracture;
  private final IntegrationRule rule;
  private final FibreLayout fibreLayout;
  private final double length;
  private final int size;
  private final @Nullable IntegrationPoint[] points;
  private double ductility;
  private boolean softensOutsideHinge;
  private boolean ignoresSoftening;

  /** Whether the sections that are elastic stay so, whatever their forces, until a revert. */
  private boolean held;

  /** Whether any section may keep the slopes of a linear analysis. */
  private boolean isSettled;

  public FibreSections(FibreLayout fibreLayout, double length, int size) {
    this.fibreLayout = fibreLayout;
    this.length = length;
    this.size = size;
    rule = fibreLayout.rule();
    data = new double[WIDTH * rule.count()];
    points = new @Nullable IntegrationPoint[rule.count()];
    active = new IntegrationPoint[rule.count()];
    for (int k = 0; k < rule.count(); k++) {
      data[WIDTH * k + PLACE] = rule.points()[k];
      setStatics(k, 0, 0);
      data[WIDTH * k + ROOM] = fibreLayout.table(k).virginReserve();
    }
    double[] strains = new double[FibreTable.COMPONENTS];
    for (FibreTable table : fibreLayout.tables()) {
      Arrays.setAll(strains, c -> Math.max(strains[c], table.strainPerForce(c)));
    }
    ductile = fibreLayout.tables().stream().allMatch(FibreTable::isDuctile);
    use = SharedArrays.of(strains);
    fracture = fibreLayout.fracture();
  }

  /** Returns whether all fibres are of ductile metals, whose slopes are never negative. */
  public boolean isDuctile() {
    return ductile;
  }

  public boolean hasFractured() {
    return ductility > fracture;
  }

  /** Returns whether a section that does not stand for the hinge length has passed its peak. */
  public boolean softensOutsideHinge() {
    return softensOutsideHinge;
  }

  /** Returns whether a section in the middle three fifths of the beam has cracked or yielded. */
  public boolean isActiveInSpan() {
    for (int k = 0; k < points.length; k++) {
      IntegrationPoint point = points[k];
      if (point != null
          && Math.abs(rule.points()[k] - 0.5) < 0.3
          && (point.fibres.hasHistory() || point.fibres.isYielding())) {
        return true;
      }
    }
    return false;
  }

  public IntegrationRule rule() {
    return rule;
  }

  /** Sets whether the sections' tangents leave out the negative slopes of fibres. */
  public void ignoreSoftening(boolean ignores) {
    ignoresSoftening = ignores;
    for (int k = 0; k < activeCount; k++) {
      active[k].ignoreSoftening(ignores);
    }
  }

  /**
   * Gives the sections the moments of a beam-column.
   *
   * @param aboutY the axial force over the Euler load about y, positive in tension
   * @param movesPlastic whether the committed plastic deformation follows. By reciprocity, a
   *     plastic curvature turns each end by that end's share of the moment at its place
   */
  public void bend(double aboutY, double aboutZ, boolean movesPlastic) {
    room = -1;
    amplification = 1;
    for (int k = 0; k < points.length; k++) {
      setStatics(k, aboutY, aboutZ);
      IntegrationPoint point = points[k];
      if (point != null) {
        boolean moves = movesPlastic && point.fibres.hasHistory();
        if (moves) {
          point.addDeformation(-1, point.fibres.committedPlastic(), plastic);
        }
        point.bend(data, WIDTH * k + STATICS);
        if (moves) {
          point.addDeformation(1, point.fibres.committedPlastic(), plastic);
        }
      }
    }
  }

  private void setStatics(int index, double aboutY, double aboutZ) {
    double place = rule.points()[index];
    for (int plane = 0, at = WIDTH * index + STATICS; plane < 2; plane++, at += 2) {
      double share = place % 1 == 0 ? 0 : plane == 0 ? aboutY : aboutZ;
      data[at] = place - 1 - SpanMoments.addedToEndMoments(share, 1, 0, place);
      data[at + 1] = place + SpanMoments.addedToEndMoments(share, 0, 1, place);
      amplification = Math.max(amplification, Math.abs(data[at]) + Math.abs(data[at + 1]));
    }
  }

  /** Sets the forces that the span loads cause at a section. */
  public void load(int index, double axial, double momentY, double momentZ) {
    int at = WIDTH * index + LOAD;
    room -= used(axial - data[at], momentY - data[at + 1], momentZ - data[at + 2], 0);
    data[at] = axial;
    data[at + 1] = momentY;
    data[at + 2] = momentZ;
  }

  /** Sets the temperature of every section, whose lost modulus then counts as plastic strain. */
  public void heat(Heat heat) {
    for (int k = 0; k < points.length; k++) {
      point(k).heat(heat);
    }
  }

  /** Hands the span loads' forces to the active sections, after they have changed. */
  public void passLoads() {
    for (int k = 0; k < activeCount; k++) {
      active[k].load(data, WIDTH * active[k].index + LOAD);
    }
  }

  /** Activates every section that yields under the forces. Returns whether there was one. */
  public boolean activate(double[] q) {
    double[] c = centre;
    // Between the ends, a force changes by no more than at the end where it changes most,
    // times the amplification.
    double fourth = size > WI ? larger(q[WJ] - c[WJ], q[WI] - c[WI]) : q[T] - c[T];
    double change =
        used(
            q[U] - c[U],
            larger(q[YI] - c[YI], q[YJ] - c[YJ]),
            larger(q[ZI] - c[ZI], q[ZJ] - c[ZJ]),
            fourth);
    return amplification * change > room && !held && activateEach(q);
  }

  /** Returns the larger size of two values. */
  private static double larger(double a, double b) {
    return 0.5 * (Math.abs(a + b) + Math.abs(a - b));
  }

  private double used(double axial, double aboutY, double aboutZ, double fourth) {
    return use[3] * Math.abs(fourth)
        + use[2] * Math.abs(aboutZ)
        + (use[1] * Math.abs(aboutY) + use[0] * Math.abs(axial));
  }

  private boolean activateEach(double[] q) {
    int before = activeCount;
    Vectors.copy(q, centre);
    room = Double.POSITIVE_INFINITY;
    double[] d = data;
    double fourthAtStart = size > WI ? -q[WI] : q[T];
    double fourthRise = size > WI ? q[WI] + q[WJ] : 0;

    for (int at = 0; at < d.length; at += WIDTH) {
      double x = d[at + PLACE];
      double axial = q[U] + d[at + LOAD] - d[at + CENTRE];
      double aboutY =
          d[at + STATICS] * q[YI]
              + d[at + STATICS + 1] * q[YJ]
              + d[at + LOAD + 1]
              - d[at + CENTRE + 1];
      double aboutZ =
          d[at + STATICS + 2] * q[ZI]
              + d[at + STATICS + 3] * q[ZJ]
              + d[at + LOAD + 2]
              - d[at + CENTRE + 2];
      double fourth = x * fourthRise + fourthAtStart - d[at + CENTRE + 3];
      double used = used(axial, aboutY, aboutZ, fourth);
      if (used > d[at + ROOM]) {
        d[at + CENTRE] += axial;
        d[at + CENTRE + 1] += aboutY;
        d[at + CENTRE + 2] += aboutZ;
        d[at + CENTRE + 3] += fourth;
        examine(at / WIDTH, q);
        used = 0;
      }
      room = Math.min(room, d[at + ROOM] - used);
    }
    return activeCount > before;
  }

  /** An active section needs no window, and gets an endless one. */
  private void examine(int index, double[] q) {
    IntegrationPoint point = point(index);
    point.load(data, WIDTH * index + LOAD);
    point.ignoreSoftening(ignoresSoftening);
    double reserve = point.examine(q);
    data[WIDTH * index + ROOM] = point.active ? Double.POSITIVE_INFINITY : reserve;
    if (point.active) {
      active[activeCount++] = point;
    }
  }

  private IntegrationPoint point(int index) {
    IntegrationPoint point = points[index];
    if (point == null) {
      point = new IntegrationPoint(fibreLayout.table(index), rule, index, length, size);
      point.bend(data, WIDTH * index + STATICS);
      points[index] = point;
    }
    return point;
  }

  /** Drops the sections that are no longer active from the list. Returns whether there was one. */
  public boolean prune() {
    int before = activeCount;
    activeCount = 0;
    for (int k = 0; k < before; k++) {
      if (active[k].active) {
        active[activeCount++] = active[k];
      } else {
        data[WIDTH * active[k].index + ROOM] = -1;
        room = -1;
      }
    }
    return activeCount < before;
  }

  public void commit() {
    unsettle();
    plastic = plastic == Basic.ZERO && activeCount > 0 ? new double[SIZE] : plastic;
    for (int k = 0; k < activeCount; k++) {
      active[k].commit(plastic);
      loadWork += active[k].loadWork();
      report(active[k]);
      if (fracture < Double.POSITIVE_INFINITY) {
        ductility = Math.max(ductility, active[k].ductility());
      }
      softensOutsideHinge |= active[k].isSoftening() && !fibreLayout.isHinge(active[k].index);
    }
    prune();
  }

  private void report(IntegrationPoint point) {
    int at = WIDTH * point.index + REPORT;
    FibreTable table = fibreLayout.table(point.index);
    data[at] = point.fibres.yieldedShare();
    for (int c = 0; c < 3; c++) {
      data[at + 1 + c] = point.fibres.committedPlastic()[c] * length * table.scale(c);
    }
    for (int c = 1; c < 3; c++) {
      data[at + 3 + c] = point.plasticCurvature.curvature(c) * length * table.scale(c);
    }
  }

  /** Gives the active sections the slopes of a linear analysis, and keeps the others elastic. */
  private void unsettle() {
    for (int k = 0; k < points.length && isSettled; k++) {
      IntegrationPoint known = points[k];
      if (known != null) {
        known.fibres.unsettle();
      }
    }
    isSettled = false;
  }

  public void linearise(boolean unloads) {
    isSettled = true;
    held = true;
    for (int k = 0; k < activeCount; k++) {
      active[k].fibres.linearise(unloads);
    }
  }

  public void revert() {
    held = false;
    for (int k = 0; k < activeCount; k++) {
      active[k].deactivate();
    }
    prune();
  }

  public void transfer(StateStream stream) {
    unsettle();
    revert();
    room = -1;
    double[] kept = plastic.clone();
    stream.transfer(kept);
    plastic = Arrays.equals(kept, Basic.ZERO) ? Basic.ZERO : kept;
    ductility = stream.transfer(ductility);
    loadWork = stream.transfer(loadWork);
    softensOutsideHinge = stream.transfer(softensOutsideHinge ? 1 : 0) > 0;
    for (int k = 0; k < points.length; k++) {
      IntegrationPoint known = points[k];
      boolean hasHistory = stream.transfer(known != null && known.fibres.hasHistory() ? 1 : 0) > 0;
      Arrays.fill(data, WIDTH * k + CENTRE, WIDTH * k + STATICS, 0);
      Arrays.fill(data, WIDTH * k + REPORT, WIDTH * (k + 1), 0);
      data[WIDTH * k + ROOM] = hasHistory ? -1 : fibreLayout.table(k).virginReserve();
      if (hasHistory) {
        point(k).fibres.transfer(stream);
        point(k).plasticCurvature.transfer(stream);
        report(point(k));
      } else {
        points[k] = null;
      }
    }
  }

  /** Writes the committed strains of one section, in the order that a hinge reports them. */
  public void strains(int index, double[] q, double[] values, int at) {
    IntegrationPoint point = point(index);
    point.load(data, WIDTH * index + LOAD);
    double[] scaled = point.committedStrain(q);
    FibreTable table = fibreLayout.table(index);
    int fourth = table.fourth() == FibreTable.Fourth.TWIST ? 4 : 3;
    for (int c = 0; c < scaled.length; c++) {
      values[at + (c < 3 ? c : fourth)] = scaled[c] * table.scale(c);
    }
  }

  /** Returns the work of the span loads on the plastic strains between the ends. */
  public double loadWork() {
    return loadWork;
  }

  public double yieldedShare(int index) {
    return data[WIDTH * index + REPORT];
  }

  /** Returns a committed strain of one section beyond the elastic one, times the beam's length. */
  public double inelasticOverLength(int index, int component) {
    return data[WIDTH * index + REPORT + 1 + component];
  }

  /** Returns the part of such a curvature, about y (1) or z (2), that is not from cracking. */
  public double plasticOverLength(int index, int component) {
    return data[WIDTH * index + REPORT + 3 + component];
  }

  /** Returns the largest strain of a fibre of an elastic section under two moments. */
  public double bendingStrain(double aboutY, double aboutZ) {
    return used(0, aboutY, aboutZ, 0);
  }
}
