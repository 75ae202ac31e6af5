package org.hingeworks.solver.analyses.modal;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * The table of mode shapes. Each is scaled so that its largest translation is +1 unit of length.
 */
final class ModeShapes {
  private final Structure structure;
  private final Table.Builder table;

  ModeShapes(AnalysisRun run) {
    structure = run.structure();
    table = Schema.MODE_SHAPES.table(run.units());
  }

  /** Adds the shape of a mode, counted from 0. Returns its largest translation before scaling. */
  double add(int mode, double[] onEquations) {
    double[] shape = new double[structure.freedoms().size()];
    structure.constraints().expand(onEquations, shape);
    double size = size(shape);
    Vectors.scale(structure.model().units().unit(Dimension.LENGTH).size() / size, shape);
    for (int node = 0; node < structure.points().size(); node++) {
      int at = Freedoms.PER_NODE * node;
      table.add(
          List.of(String.valueOf(mode + 1), structure.points().get(node).name()),
          Arrays.copyOfRange(shape, at, at + Freedoms.PER_NODE));
    }
    return size;
  }

  /** In a mode that only turns, a rotation counts over a thousandth of the model's size. */
  private double size(double[] shape) {
    double lever = 1e-3 * structure.model().size();
    double size = 0;
    for (int i = 0; i < Freedoms.PER_NODE * structure.points().size(); i++) {
      double value = i % Freedoms.PER_NODE < 3 ? shape[i] : lever * shape[i];
      size = Math.abs(value) > Math.abs(size) * (1 + 1e-6) ? value : size;
    }
    return size;
  }

  Table table() {
    return table.build();
  }
}
