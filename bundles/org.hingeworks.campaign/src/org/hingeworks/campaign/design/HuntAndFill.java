package org.hingeworks.campaign.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hingeworks.campaign.statistics.Fragility;
import org.hingeworks.campaign.statistics.Trace;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;

/**
 * Vamvatsikos and Cornell's search (2004): rise in growing steps to a collapse, close in on it by
 * thirds, and halve the widest gaps below. A case that stopped says nothing, and is stepped over.
 */
record HuntAndFill(double first, double step, double growth, double resolution, int runs)
    implements Ladder {
  @Override
  public OptionalDouble next(List<Case> tried) {
    if (tried.size() >= runs || tried.stream().anyMatch(each -> !each.hasRun())) {
      return OptionalDouble.empty();
    }
    double[] levels =
        DoubleStream.concat(DoubleStream.of(0), tried.stream().mapToDouble(Case::level))
            .sorted()
            .toArray();
    Fragility.Interval collapse = Trace.of(tried).collapse();
    double level;
    if (Double.isInfinite(collapse.most())) {
      level = tried.isEmpty() ? first : levels[tried.size()] + step + growth * (tried.size() - 1);
    } else if (collapse.most() - collapse.above() > resolution * collapse.above()) {
      level = inWidestGap(levels, collapse.above(), collapse.most(), 1 / 3.0);
    } else {
      level = inWidestGap(levels, 0, collapse.above(), 0.5);
    }
    double rounded = Unit.GRAVITY * Numbers.parse(Numbers.rounded(level / Unit.GRAVITY, 5));
    return Arrays.binarySearch(levels, rounded) >= 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(rounded);
  }

  private static double inWidestGap(double[] levels, double from, double to, double share) {
    double start = 0;
    double width = 0;
    for (int i = 1; i < levels.length; i++) {
      if (levels[i - 1] >= from && levels[i] <= to && levels[i] - levels[i - 1] > width) {
        start = levels[i - 1];
        width = levels[i] - start;
      }
    }
    return start + share * width;
  }
}
