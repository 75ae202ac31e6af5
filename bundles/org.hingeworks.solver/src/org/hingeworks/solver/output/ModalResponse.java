package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.results.Table;
import org.hingeworks.solver.structure.Structure;

/** Every result that is linear in a small motion, for combining over modes. */
public final class ModalResponse {
  private final Structure structure;
  private final Balance balance;
  private final List<Gauge> gauges = new ArrayList<>();
  private final double[] unbalance;
  private final double[] atRest;

  public ModalResponse(Structure structure) {
    this.structure = structure;
    balance = new Balance(structure);
    unbalance = new double[structure.freedoms().size()];
    Columns base =
        new Columns(structure.model().units())
            .add("base_shear_x base_shear_y base_vertical", Dimension.FORCE);
    gauges.add(
        Gauge.of(
            Gauge.row("base", base.list()), values -> Arrays.setAll(values, balance::baseForce)));
    gauges.add(new StoreyGauge(structure).withoutWorst());
    gauges.addAll(Gauges.linear(structure, balance));
    gauges.addAll(LinearReadouts.of(structure));
    gauges.removeIf(gauge -> gauge.field().size() == 0);
    structure.freeze();
    atRest = read();
  }

  private double[] read() {
    structure.evaluate();
    structure.unbalance(unbalance);
    balance.observe(unbalance);
    return gauges.stream().flatMapToDouble(gauge -> Arrays.stream(gauge.read())).toArray();
  }

  /**
   * Returns all results for a unit of a shape, in one array. The first three are the base forces.
   */
  public double[] of(double[] shape) {
    double share =
        1e-9 * Math.min(1, structure.model().size()) / Math.abs(shape[Vectors.largest(shape)]);
    structure.freeze();
    structure.move(share, shape);
    double[] values = read();
    structure.revert();
    Arrays.setAll(values, i -> (values[i] - atRest[i]) / share);
    return values;
  }

  /** Splits such an array into tables. */
  public List<Table> tables(double[] values) {
    List<Table> tables = new ArrayList<>();
    int at = 0;
    for (Gauge gauge : gauges) {
      tables.add(
          new Table(gauge.field(), Arrays.copyOfRange(values, at, at + gauge.field().size())));
      at += gauge.field().size();
    }
    return tables;
  }
}
