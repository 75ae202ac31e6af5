package org.hingeworks.mechanics.frame.guards;

import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.sections.FibreSections;
import org.hingeworks.mechanics.frame.state.SeriesSystem;

/**
 * Notices when compression acts on a deflection that cracking or yielding has added to an undivided
 * beam. Its sections feel the elastic deflection alone.
 */
public final class DeflectionGuard extends Guard {
  private static final String REMEDY =
      "cracking or yielding lets it bow so far that its compression adds over 5 % to its largest"
          + " moment, which one element leaves out. Give it divisions";

  private static final double MARGIN = 1.05;

  /** A moment that strains the elastic section by less than this does not matter. */
  private static final double SLIGHT_STRAIN = 2e-5;

  private final SeriesSystem series;
  private final SpanMoments moments;
  private final double length;

  public DeflectionGuard(SeriesSystem series, SpanMoments moments, double length) {
    super(REMEDY);
    this.series = series;
    this.moments = moments;
    this.length = length;
  }

  @Override
  protected boolean isPassed(double[] q) {
    FibreSections row = series.sections;
    if (q[Basic.U] >= 0 || row.activeCount == 0) {
      return false;
    }
    double aboutY = omitted(0);
    double aboutZ = omitted(1);
    double atEnds =
        Math.max(
            row.bendingStrain(q[Basic.YI], q[Basic.ZI]),
            row.bendingStrain(q[Basic.YJ], q[Basic.ZJ]));
    double left = row.bendingStrain(aboutY, aboutZ);
    if (left > (MARGIN - 1) * atEnds && left > SLIGHT_STRAIN) {
      double middleY = moments.moment(0, q, 0.5);
      double middleZ = moments.moment(1, q, 0.5);
      double reported = Math.max(atEnds, row.bendingStrain(middleY, middleZ));
      return row.bendingStrain(middleY + aboutY, middleZ + aboutZ) > MARGIN * reported;
    }
    return false;
  }

  /** Returns the compression times the deflection at the middle that inelastic curvature gives. */
  private double omitted(int plane) {
    IntegrationRule rule = series.sections.rule();
    double deflection = 0;
    for (int k = 1; k < rule.count() - 1; k++) {
      double lever = length * Math.min(rule.points()[k], 1 - rule.points()[k]) / 2;
      deflection += lever * rule.weights()[k] * series.sections.inelasticOverLength(k, 1 + plane);
    }
    double axial = series.forces[Basic.U];
    return -axial * deflection / (1 + moments.eulerShare(plane, axial));
  }
}
