package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Field;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.structure.Structure;

/** Words the peaks that an engineer looks at first. */
public final class Findings {
  /** A second figure gets a line of its own if it differs from the first by this factor. */
  private static final double UNEVEN = 1.05;

  /** A moment in a span below this share of the largest at any station is not worth a line. */
  private static final double SLIGHT = 0.05;

  /** A peak within this share of the largest moment at a station is that moment again. */
  private static final double SAME = 1e-4;

  /** A moment below this share of the largest force times the frame's size is rounding. */
  private static final double ROUNDING = 1e-7;

  private Findings() {}

  /** Returns a line on the largest drifts of the present state, if it has any. */
  public static List<String> residualDrift(Structure structure) {
    StoreyRecorder storeys = new StoreyRecorder(structure);
    List<Peak> largest = peaksOf(new Table(storeys.field(), storeys.read()));
    List<String> lines = new ArrayList<>();
    line(
        "residual drift",
        select(largest, Schema.STOREYS, Variable.WORST_DRIFT),
        " in storey ",
        lines);
    return lines;
  }

  /** Returns the value of the largest size in each column of a table. */
  static List<Peak> peaksOf(Table table) {
    Field field = table.field();
    double[] values = table.values();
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
    return largest;
  }

  static List<String> of(Structure structure, List<Peak> peaks, Extremes extremes) {
    List<String> lines = new ArrayList<>();
    List<Peak> own = extremes.displacements(false);
    List<Peak> inner = extremes.displacements(true);
    line("largest displacement", own, " at ", lines);
    line(
        "members move farther between their ends",
        IntStream.range(0, inner.size())
            .filter(i -> Math.abs(inner.get(i).value()) > UNEVEN * Math.abs(own.get(i).value()))
            .filter(i -> Math.abs(inner.get(i).value()) > SLIGHT * size(own))
            .mapToObj(inner::get)
            .toList(),
        " at ",
        lines);
    line(
        "largest base force",
        select(peaks, Schema.CURVE, Variable.BASE_SHEAR, Variable.BASE_VERTICAL),
        "",
        lines);
    double atStations = size(select(peaks, Schema.MEMBER_FORCES, Variable.BENDING_MOMENT));
    double rounding =
        ROUNDING
            * size(select(peaks, Schema.MEMBER_FORCES, Variable.AXIAL_FORCE, Variable.SHEAR_FORCE))
            * structure.model().size();
    line(
        "largest moment between nodes",
        extremes.spanMoments().stream()
            .filter(peak -> Math.abs(peak.value()) > Math.max(SLIGHT * atStations, rounding))
            .filter(peak -> Math.abs(Math.abs(peak.value()) - atStations) > SAME * atStations)
            .toList(),
        " in ",
        lines);
    lines.addAll(ofStoreys(structure, peaks));
    return lines;
  }

  /** Returns the lines on the storeys and their drifts. */
  static List<String> ofStoreys(Structure structure, List<Peak> peaks) {
    List<String> lines = new ArrayList<>();
    if (!structure.storeys().list().isEmpty()) {
      lines.add(structure.storeys().describe(structure.model().units()));
    }
    List<Peak> mean = select(peaks, Schema.STOREYS, Variable.DRIFT);
    List<Peak> worst = select(peaks, Schema.STOREYS, Variable.WORST_DRIFT);
    line("largest storey drift", worst, " in storey ", lines);
    if (size(worst) > UNEVEN * size(mean)) {
      List<Peak> columns = select(peaks, Schema.COLUMN_DRIFTS, Variable.DRIFT);
      line("largest drift of one column line", columns, " in ", lines);
      line("largest mean drift of a storey's columns", mean, " in storey ", lines);
    }
    return lines;
  }

  private static double size(List<Peak> peaks) {
    return peaks.stream().mapToDouble(peak -> Math.abs(peak.value())).max().orElse(0);
  }

  private static List<Peak> select(List<Peak> peaks, Schema field, Variable... variables) {
    List<String> columns = Variable.namesOf(variables);
    return peaks.stream()
        .filter(peak -> peak.field().equals(field.id()) && columns.contains(peak.column().name()))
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
