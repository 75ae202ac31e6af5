package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.storeys.Storey;
import org.hingeworks.solver.storeys.Upright;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * Floor displacements, drifts of storeys and of their columns, and storey shears, along x and y.
 */
final class StoreyRecorder implements Recorder {

  // The columns along x; each has that along y beside it.
  private static final int FLOOR = 0;
  private static final int DRIFT = 2;
  private static final int WORST = 4;
  private static final int SHEAR = 6;
  private static final int WIDTH = 8;

  /**
   * A storey, with the freedoms along x of its nodes.
   *
   * @param tops those at the tops of its columns
   * @param heights those of its columns
   */
  private record Level(
      int[] floor, int[] below, double height, int[] tops, int[] feet, double[] heights) {}

  private final double[] displacements;
  private final List<Level> levels = new ArrayList<>();
  private final List<StoreyShear> shears = new ArrayList<>();
  private final Field field;
  private final Field columnField;

  StoreyRecorder(Structure structure) {

    displacements = structure.motion().displacements();
    List<List<String>> rows = new ArrayList<>();
    List<List<String>> columnRows = new ArrayList<>();
    double[] heights = heights(structure);
    double nearness = structure.model().nearness();
    for (Storey storey : structure.storeys().list()) {
      List<ElementInstance> within =
          structure.elements().stream()
              .filter(element -> heights[2 * element.index()] <= storey.top() - 2 * nearness)
              .filter(element -> heights[2 * element.index() + 1] > storey.foot() + 2 * nearness)
              .toList();
      levels.add(level(storey));
      shears.add(new StoreyShear(structure, storey, within));
      rows.add(List.of(storey.name()));
      for (Upright line : storey.columns()) {
        columnRows.add(
            List.of(line.member(), storey.name(), line.foot().name(), line.top().name()));
      }
    }
    field = Schema.STOREYS.field(structure.model().units(), rows);
    columnField = Schema.COLUMN_DRIFTS.field(structure.model().units(), columnRows);
  }

  /** Returns the heights of the lowest and the highest node of each element. */
  private static double[] heights(Structure structure) {
    double[] heights = new double[2 * structure.elements().size()];
    for (ElementInstance element : structure.elements()) {
      int at = 2 * element.index();
      heights[at] = Double.POSITIVE_INFINITY;
      heights[at + 1] = Double.NEGATIVE_INFINITY;
      for (int freedom : element.freedoms()) {
        double z = structure.points().get(structure.freedoms().node(freedom)).position().z();
        heights[at] = Math.min(heights[at], z);
        heights[at + 1] = Math.max(heights[at + 1], z);
      }
    }
    return heights;
  }

  private static Level level(Storey storey) {
    return new Level(
        alongX(storey.floor().stream()),
        alongX(storey.below().stream()),
        storey.top() - storey.foot(),
        alongX(storey.columns().stream().map(Upright::top)),
        alongX(storey.columns().stream().map(Upright::foot)),
        storey.columns().stream().mapToDouble(Upright::height).toArray());
  }

  private static int[] alongX(Stream<PreparedModel.Node> nodes) {
    return nodes.mapToInt(node -> Freedoms.of(node.index(), Direction.X)).toArray();
  }

  /** Returns the recorder of the drift of each column and edge of a wall. */
  Recorder ofColumns() {
    return Recorder.of(
        columnField,
        values -> {
          int at = 0;
          for (Level level : levels) {
            for (int i = 0; i < level.tops().length; i++) {
              values[at++] = drift(level, i, 0);
              values[at++] = drift(level, i, 1);
            }
          }
        });
  }

  /**
   * Returns the table of peaks that have been combined over modes. The worst drifts, which are not
   * linear in the motion, are taken from the peaks of the columns, and stand last.
   */
  Table withWorstOf(double[] peaks, double[] columnPeaks) {
    int[] order = {FLOOR, DRIFT, SHEAR, WORST};
    double[] values = new double[peaks.length];
    for (int s = 0, first = 0; s < levels.size(); first += levels.get(s++).tops().length) {
      for (int c = 0; c < WIDTH; c++) {
        values[WIDTH * s + c] = peaks[WIDTH * s + order[c / 2] + c % 2];
      }
      int count = levels.get(s).tops().length;
      for (int axis = 0; axis < 2; axis++) {
        double worst = count == 0 ? peaks[WIDTH * s + DRIFT + axis] : 0;
        for (int i = first; i < first + count; i++) {
          worst = Math.max(worst, columnPeaks[2 * i + axis]);
        }
        values[WIDTH * (s + 1) - 2 + axis] = worst;
      }
    }
    List<Column> columns =
        IntStream.range(0, WIDTH).mapToObj(c -> field.columns().get(order[c / 2] + c % 2)).toList();
    return new Table(field.with(columns), values);
  }

  /** Returns the storey whose worst drift is beyond a limit, out of values that were read. */
  Optional<String> beyond(double limit, double[] values) {
    for (int s = 0; s < levels.size(); s++) {
      int at = WIDTH * s + WORST;
      if (Math.max(Math.abs(values[at]), Math.abs(values[at + 1])) > limit) {
        return Optional.of(field.rows().get(s).get(0));
      }
    }
    return Optional.empty();
  }

  @Override
  public Field field() {
    return field;
  }

  /** Returns the mean displacement of the highest floor along x (0) or y (1). */
  double roof(int axis) {
    return mean(levels.get(levels.size() - 1).floor(), axis);
  }

  @Override
  public void read(double[] values) {
    for (int s = 0; s < levels.size(); s++) {
      for (int axis = 0; axis < 2; axis++) {
        readDrifts(levels.get(s), axis, values, WIDTH * s + axis);
        values[WIDTH * s + SHEAR + axis] = shears.get(s).along(axis);
      }
    }
  }

  /** A storey without columns drifts by the means of its two levels. */
  private void readDrifts(Level level, int axis, double[] values, int at) {
    values[at + FLOOR] = mean(level.floor(), axis);
    int count = level.tops().length;
    double mean =
        count == 0 ? (values[at + FLOOR] - mean(level.below(), axis)) / level.height() : 0;
    double worst = mean;
    for (int i = 0; i < count; i++) {
      double own = drift(level, i, axis);
      mean += own / count;
      worst = Math.abs(own) > Math.abs(worst) ? own : worst;
    }
    values[at + DRIFT] = mean;
    values[at + WORST] = worst;
  }

  private double drift(Level level, int column, int axis) {
    return (displacements[level.tops()[column] + axis] - displacements[level.feet()[column] + axis])
        / level.heights()[column];
  }

  private double mean(int[] freedoms, int axis) {
    double sum = 0;
    for (int freedom : freedoms) {
      sum += displacements[freedom + axis];
    }
    return sum / freedoms.length;
  }
}
