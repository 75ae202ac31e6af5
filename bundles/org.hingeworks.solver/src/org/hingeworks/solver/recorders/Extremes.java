package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.element.SpanPeaks;
import org.hingeworks.results.Column;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Field;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.checks.RecordedFields;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * The largest displacements of the model's own nodes and of those inside members, and the largest
 * moments between nodes, for the summary.
 */
final class Extremes implements Stateful {
  private static final int PEAK_WIDTH = 4;

  private final Structure structure;
  private final int spanIndex;
  private final Optional<Field> spans;

  /** For own nodes and then for inner ones, along each axis: a displacement and its node. */
  private final double[] moved = new double[12];

  /** About y and about z: a moment, its distance along its member, and its row. */
  private final double[] moments = new double[6];

  Extremes(Structure structure, RecordedFields fields) {
    this.structure = structure;
    spanIndex = fields.indexOf(SpanPeaks.TABLE);
    spans = spanIndex < 0 ? Optional.empty() : Optional.of(fields.all().get(spanIndex));
  }

  void observe(double[][] values) {
    double[] u = structure.motion().displacements();
    int own = structure.model().nodes().size();
    for (int node = 0, count = structure.points().size(); node < count; node++) {
      for (int axis = 0; axis < 3; axis++) {
        int at = (node < own ? 0 : 6) + 2 * axis;
        if (Math.abs(u[Freedoms.PER_NODE * node + axis]) > Math.abs(moved[at])) {
          moved[at] = u[Freedoms.PER_NODE * node + axis];
          moved[at + 1] = node;
        }
      }
    }
    for (int i = 0; spanIndex >= 0 && i < values[spanIndex].length; i += PEAK_WIDTH) {
      for (int axis = 0; axis < 2; axis++) {
        if (Math.abs(values[spanIndex][i + axis]) > Math.abs(moments[3 * axis])) {
          moments[3 * axis] = values[spanIndex][i + axis];
          moments[3 * axis + 1] = values[spanIndex][i + 2 + axis];
          moments[3 * axis + 2] = i / PEAK_WIDTH;
        }
      }
    }
  }

  /** Returns the peaks along x, y and z of the model's own nodes, or of the inner nodes. */
  List<Peak> displacements(boolean inner) {
    List<Column> columns = new Columns(structure.model().units()).add(Variable.TRANSLATION).list();
    return IntStream.range(0, 3)
        .mapToObj(
            axis -> {
              int at = (inner ? 6 : 0) + 2 * axis;
              String node = structure.points().get((int) moved[at + 1]).name();
              return new Peak(
                  Schema.DISPLACEMENTS.id(), columns.get(axis), moved[at], List.of(node), 0);
            })
        .toList();
  }

  /** Returns the peaks about y and z. The row of each is words such as "G at 1.31 m". */
  List<Peak> spanMoments() {
    List<Peak> peaks = new ArrayList<>();
    for (int axis = 0; axis < 2 && spans.isPresent(); axis++) {
      Field field = spans.get();
      String place =
          field.rows().get((int) moments[3 * axis + 2]).get(0)
              + " at "
              + structure.model().units().format(moments[3 * axis + 1], Dimension.LENGTH);
      peaks.add(
          new Peak(field.name(), field.columns().get(axis), moments[3 * axis], List.of(place), 0));
    }
    return peaks;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(moved);
    stream.transfer(moments);
  }
}
