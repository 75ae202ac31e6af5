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
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;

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
    addPeak(Summary.DRIFT, Schema.STOREYS.id(), Variable.WORST_DRIFT, Optional.empty());
    addPeak(
        "floor_acceleration",
        Schema.ACCELERATIONS.id(),
        Variable.ACCELERATION,
        Optional.of(Units.of("g")));
    addPeak("base_shear", Schema.CURVE.id(), Variable.BASE_SHEAR, Optional.empty());
    addPeak(Summary.ROOF, Schema.CURVE.id(), Variable.ROOF, Optional.empty());
    for (Peak peak : outcome.peaks()) {
      boolean limit = peak.field().equals(Schema.LIMITS.id());
      if (limit || peak.field().equals(Schema.MEASURES.id())) {
        values.put(
            new Column(
                (limit ? Case.RATIO : "measure_") + peak.column().name(), peak.column().unit()),
            Math.abs(peak.value()));
      }
    }
    double[] atTarget =
        results.values(Schema.LIMIT_STATES.id(), Variable.RATIO_AT_TARGET.id()).toArray();
    List<Column> limits = results.columns(Schema.LIMITS.id());
    for (int i = 0; i < atTarget.length; i++) {
      values.put(Column.plain("target_ratio_" + limits.get(i).name()), atTarget[i]);
    }
    results
        .columns(Schema.BILINEAR.id())
        .forEach(
            column ->
                results
                    .values(Schema.BILINEAR.id(), column.name())
                    .forEach(value -> values.put(column, value)));
  }

  private void addPeak(String name, String field, Variable variable, Optional<Unit> unit) {
    outcome.peaks().stream()
        .filter(
            peak ->
                peak.field().equals(field)
                    && List.of(variable.along("x"), variable.along("y"))
                        .contains(peak.column().name()))
        .forEach(
            peak ->
                values.merge(
                    new Column(name, unit.orElse(peak.column().unit())),
                    Math.abs(peak.value()),
                    Math::max));
  }

  /** Adds the residual demands, from the analysis that has brought the frame to rest. */
  void addResidual(Outcome rest, Digest results) {
    if (rest.status() == Outcome.Status.COMPLETED) {
      Stream.of("x", "y")
          .flatMapToDouble(
              axis -> results.values(Schema.STOREYS.id(), Variable.WORST_DRIFT.along(axis)))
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
