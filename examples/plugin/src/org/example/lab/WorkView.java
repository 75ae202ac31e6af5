package org.example.lab;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.units.Units;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.api.ResultView;
import org.hingeworks.scenes.api.Results;

/** The area under the curve of a pushover, step by step. */
public final class WorkView implements ResultView {
  private static final String CURVE = "curve";

  @Override
  public String title() {
    return "Work Done";
  }

  @Override
  public Optional<Chart> chart(Results results, int step, Optional<String> member) {
    if (!results.fields().contains(CURVE)
        || !results.columns(CURVE).containsAll(List.of("displacement", "load"))) {
      return Optional.empty();
    }
    double[] motion = results.history(CURVE, 0, "displacement");
    double[] load = results.history(CURVE, 0, "load");
    double[] work = new double[motion.length];
    for (int i = 1; i < work.length; i++) {
      work[i] = work[i - 1] + (load[i] + load[i - 1]) / 2 * (motion[i] - motion[i - 1]);
    }
    return Optional.of(
        new Chart(
            results.analysis(),
            new Chart.Axis("displacement", results.unit(CURVE, "displacement")),
            new Chart.Axis("work", Units.of("kNm")),
            List.of(new Chart.Series("work", motion, work, step))));
  }
}
