package org.hingeworks.campaign.statistics;

import java.util.Comparator;
import java.util.List;
import org.hingeworks.campaign.store.Case;

/**
 * One frame under one earthquake at rising levels, up to its first collapse.
 *
 * @param stood the completed cases below that
 * @param fell the level of that; infinite if there is none
 */
public record Trace(List<Case> stood, double fell) {
  public static Trace of(List<Case> cases) {
    double fell =
        cases.stream()
            .filter(Case::isCollapsed)
            .mapToDouble(Case::level)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Trace(
        cases.stream()
            .filter(each -> each.isCompleted() && each.level() < fell)
            .sorted(Comparator.comparingDouble(Case::level))
            .toList(),
        fell);
  }

  public Fragility.Interval collapse() {
    return new Fragility.Interval(stood.isEmpty() ? 0 : stood.get(stood.size() - 1).level(), fell);
  }

  /** Returns where a ratio first passes 1: between two cases by interpolation, else by collapse. */
  Fragility.Interval passing(String ratio) {
    for (int i = 0; i < stood.size(); i++) {
      Case after = stood.get(i);
      if (after.value(ratio) > 1) {
        if (i == 0) {
          return new Fragility.Interval(0, after.level());
        }
        Case before = stood.get(i - 1);
        double level =
            before.level()
                + (after.level() - before.level())
                    * (1 - before.value(ratio))
                    / (after.value(ratio) - before.value(ratio));
        return new Fragility.Interval(level, level);
      }
    }
    return collapse();
  }

  /** Returns a demand, linear from the origin on. Past the last case it is infinite or unknown. */
  double at(double level, String demand) {
    double lastLevel = 0;
    double lastValue = 0;
    for (Case each : stood) {
      if (level <= each.level()) {
        return lastValue
            + (each.value(demand) - lastValue) * (level - lastLevel) / (each.level() - lastLevel);
      }
      lastLevel = each.level();
      lastValue = each.value(demand);
    }
    return Double.isFinite(fell) ? Double.POSITIVE_INFINITY : Double.NaN;
  }
}
