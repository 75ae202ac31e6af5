package org.hingeworks.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.results.Digest;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Peak;
import org.hingeworks.solver.recorders.Assessment;

/** The few numbers that are kept of a case. Each is the larger of those along x and along y. */
final class Demands {
  private final Outcome outcome;
  private final Map<Column, Double> values = new LinkedHashMap<>();
  private final StringJoiner message = new StringJoiner(" ");

  Demands(Outcome outcome, Digest results, double period) {
    this.outcome = outcome;
    message.add(outcome.message());
    outcome.warnings().forEach(message::add);
    values.put(new Column("period", Units.of("s")), period);
    addPeak(Summary.DRIFT, "storeys", "worst_drift_", Optional.empty());
    addPeak("floor_acceleration", "absolute-accelerations", "", Optional.of(Units.of("g")));
    addPeak("base_shear", "curve", "base_shear_", Optional.empty());
    addPeak(Summary.ROOF, "curve", "roof_", Optional.empty());
    for (Peak peak : outcome.peaks()) {
      boolean limit = peak.field().equals(Assessment.FIELD);
      if (limit || peak.field().equals("measures")) {
        values.put(
            new Column(
                (limit ? Case.RATIO : "measure_") + peak.column().name(), peak.column().unit()),
            Math.abs(peak.value()));
      }
    }
    double[] atTarget = results.values(Assessment.STATES, Assessment.AT_TARGET).toArray();
    List<Column> limits = results.columns(Assessment.FIELD);
    for (int i = 0; i < atTarget.length; i++) {
      values.put(Column.plain("target_ratio_" + limits.get(i).name()), atTarget[i]);
    }
    results
        .columns("bilinear")
        .forEach(
            column ->
                results
                    .values("bilinear", column.name())
                    .forEach(value -> values.put(column, value)));
  }

  private void addPeak(String name, String field, String prefix, Optional<Unit> unit) {
    outcome.peaks().stream()
        .filter(
            peak ->
                peak.field().equals(field)
                    && List.of(prefix + "x", prefix + "y").contains(peak.column().name()))
        .forEach(
            peak ->
                values.merge(
                    new Column(name, unit.orElse(peak.column().unit())),
                    Math.abs(peak.value()),
                    Math::max));
  }

  /** Takes the analysis that has brought the frame to rest. */
  void addResidual(Outcome rest, Digest results) {
    if (rest.status() == Outcome.Status.COMPLETED) {
      Stream.of("x", "y")
          .flatMapToDouble(axis -> results.values("storeys", "worst_drift_" + axis))
          .map(Math::abs)
          .max()
          .ifPresent(drift -> values.put(Column.plain("residual_drift"), drift));
    } else {
      message.add("There is no residual drift, since the frame did not come to rest.");
    }
  }

  Case toCase(double level, double scale) {
    values.values().removeIf(value -> !Double.isFinite(value));
    return new Case(
        level,
        scale,
        outcome.status().word(),
        message.toString().strip(),
        List.copyOf(values.keySet()),
        values.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
