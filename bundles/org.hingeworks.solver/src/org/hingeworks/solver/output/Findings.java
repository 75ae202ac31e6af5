package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Field;
import org.hingeworks.results.Peak;
import org.hingeworks.solver.structure.Structure;

/** Words the peaks that an engineer looks at first. */
public final class Findings {
  /** The worst column line gets a line of its own if it drifts this much more than the mean. */
  private static final double UNEVEN = 1.05;

  private Findings() {}

  /** Returns a line on the largest drifts of the present state, if it has any. */
  public static List<String> residualDrift(Structure structure) {
    StoreyGauge storeys = new StoreyGauge(structure);
    Field field = storeys.field();
    double[] values = storeys.read();
    int width = field.columns().size();
    List<Peak> largest = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      IntStream.iterate(column, i -> i < values.length, i -> i + width)
          .mapToObj(
              i ->
                  new Peak(
                      field.name(),
                      field.columns().get(i % width),
                      values[i],
                      field.rows().get(i / width),
                      0))
          .max(Comparator.comparingDouble(peak -> Math.abs(peak.value())))
          .ifPresent(largest::add);
    }
    List<String> lines = new ArrayList<>();
    line("residual drift", select(largest, "storeys", "drift_."), " in storey ", lines);
    return lines;
  }

  static List<String> of(List<Peak> peaks) {
    List<String> lines = new ArrayList<>();
    line("largest displacement", select(peaks, "displacements", "[xyz]"), " at ", lines);
    line("largest base force", select(peaks, "curve", "base_.*"), "", lines);
    List<Peak> mean = select(peaks, "storeys", "drift_.");
    List<Peak> worst = select(peaks, "storeys", "worst_drift_.");
    line("largest storey drift", mean, " in storey ", lines);
    if (size(worst) > UNEVEN * size(mean)) {
      line("largest drift of one column line", worst, " in storey ", lines);
    }
    return lines;
  }

  private static double size(List<Peak> peaks) {
    return peaks.stream().mapToDouble(peak -> Math.abs(peak.value())).max().orElse(0);
  }

  private static List<Peak> select(List<Peak> peaks, String field, String columns) {
    return peaks.stream()
        .filter(peak -> peak.field().equals(field) && peak.column().name().matches(columns))
        .toList();
  }

  /** Leaves out what is only rounding beside the rest. */
  private static void line(String title, List<Peak> peaks, String where, List<String> lines) {
    double largest = size(peaks);
    StringJoiner parts = new StringJoiner(", ");
    for (Peak peak : peaks) {
      boolean pure = peak.column().unit().symbol().isEmpty();
      if (Math.abs(peak.value()) > Math.max(1e-4 * largest, pure ? 1e-6 : 0)) {
        String axis = peak.column().name().replaceFirst(".*_", "");
        Unit unit = pure ? Units.of("%") : peak.column().unit();
        String place = peak.row().isEmpty() ? "" : where + peak.row().get(0);
        parts.add(axis + " " + unit.format(peak.value()) + place);
      }
    }
    if (parts.length() > 0) {
      lines.add(title + ": " + parts);
    }
  }
}
