package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.SIZE;
import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.WI;
import static org.hingeworks.mechanics.beam.Basic.WJ;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.fibres.FibreTable;

/**
 * The fibre sections along one beam. A section has no state at all until a bound on its forces
 * fails to prove it elastic.
 */
final class SectionRow {
  /** The active sections come first in this array. */
  final SectionPoint[] active;

  int activeCount;

  /** The committed plastic deformation of all sections together. */
  final double[] plastic = new double[SIZE];

  private final HingeRule rule;
  private final Yielding yielding;
  private final double length;
  private final int size;
  private final @Nullable SectionPoint[] points;
  private final double[] use = new double[FibreTable.COMPONENTS];

  /** N, My and Mz at each point of the simply supported beam, under its span loads. */
  private final double[] loadForces;

  private boolean untouched = true;
  private double loadUse;

  SectionRow(Yielding yielding, double length, int size) {
    this.yielding = yielding;
    this.length = length;
    this.size = size;
    rule = yielding.rule();
    points = new @Nullable SectionPoint[rule.count()];
    active = new SectionPoint[rule.count()];
    loadForces = new double[3 * rule.count()];
    if (rule.count() > 0) {
      Arrays.setAll(use, yielding.table(0)::usePerForce);
    }
  }

  HingeRule rule() {
    return rule;
  }

  /** Sets the forces that the span loads cause. It is called for each point in turn. */
  void load(int index, double axial, double momentY, double momentZ) {
    loadForces[3 * index] = axial;
    loadForces[3 * index + 1] = momentY;
    loadForces[3 * index + 2] = momentZ;
    double used =
        use[0] * Math.abs(axial) + use[1] * Math.abs(momentY) + use[2] * Math.abs(momentZ);
    loadUse = index == 0 ? used : Math.max(loadUse, used);
    SectionPoint point = points[index];
    if (point != null) {
      passLoads(index, point);
    }
  }

  private void passLoads(int index, SectionPoint point) {
    for (int c = 0; c < 3; c++) {
      point.load(c, loadForces[3 * index + c] * yielding.table(index).scale(c));
    }
  }

  /** Activates every section that yields under the forces. Returns whether there was one. */
  boolean activate(double[] q) {
    double fourth = size > WI ? Math.max(Math.abs(q[WI]), Math.abs(q[WJ])) : Math.abs(q[T]);
    double twisting = use[3] * fourth;
    if (untouched) {
      // Without span loads the forces vary linearly, so the ends bound all sections.
      double start = use[1] * Math.abs(q[YI]) + use[2] * Math.abs(q[ZI]);
      double end = use[1] * Math.abs(q[YJ]) + use[2] * Math.abs(q[ZJ]);
      if (use[0] * Math.abs(q[U]) + twisting + loadUse + Math.max(start, end) <= 1) {
        return false;
      }
    }
    int before = activeCount;
    for (int k = 0; k < points.length; k++) {
      SectionPoint point = points[k];
      if (point == null && !(twisting + usedAt(k, q) <= 1)) {
        point = create(k);
      }
      if (point != null && !point.active && point.activate(q)) {
        active[activeCount++] = point;
        untouched = false;
      }
    }
    return activeCount > before;
  }

  private double usedAt(int k, double[] q) {
    double at = rule.points()[k];
    return use[0] * Math.abs(q[U] + loadForces[3 * k])
        + use[1] * Math.abs((at - 1) * q[YI] + at * q[YJ] + loadForces[3 * k + 1])
        + use[2] * Math.abs((at - 1) * q[ZI] + at * q[ZJ] + loadForces[3 * k + 2]);
  }

  private SectionPoint create(int index) {
    SectionPoint point = new SectionPoint(yielding.table(index), rule, index, length, size);
    passLoads(index, point);
    points[index] = point;
    return point;
  }

  /** Drops the sections that are no longer active from the list. Returns whether there was one. */
  boolean prune() {
    int before = activeCount;
    activeCount = 0;
    for (int k = 0; k < before; k++) {
      if (active[k].active) {
        active[activeCount++] = active[k];
      }
    }
    return activeCount < before;
  }

  void commit() {
    for (int k = 0; k < activeCount; k++) {
      active[k].commit(plastic);
    }
    prune();
  }

  void revert() {
    for (int k = 0; k < activeCount; k++) {
      active[k].deactivate();
    }
    activeCount = 0;
  }

  void transfer(StateStream stream) {
    revert();
    stream.transfer(plastic);
    untouched = true;
    for (int k = 0; k < points.length; k++) {
      SectionPoint point = points[k];
      if (stream.transfer(yieldedShare(k)) > 0) {
        (point == null ? create(k) : point).fibres.transfer(stream);
        untouched = false;
      } else {
        points[k] = null;
      }
    }
  }

  double yieldedShare(int index) {
    SectionPoint point = points[index];
    return point == null ? 0 : point.fibres.yieldedShare();
  }

  /** Returns a committed plastic strain of one section, times the length of the beam. */
  double plasticOverLength(int index, int component) {
    SectionPoint point = points[index];
    double scale = length * yielding.table(index).scale(component);
    return point == null ? 0 : point.fibres.committedPlastic()[component] * scale;
  }
}
