package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.flat.FlatModel.Node;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/** Floor displacements, storey drifts and storey shears, along x and y. */
final class StoreyGauge implements Gauge {
  private static final int WIDTH = 8;

  /**
   * The freedoms along x of the nodes at the two levels.
   *
   * @param tops those that stand right above the feet, if any do
   * @param shears for x and y, where the forces across the storey stand in the list of all
   */
  private record Storey(
      double height, int[] upper, int[] lower, int[] tops, int[] feet, int[][] shears) {}

  private final Structure structure;
  private final List<Storey> storeys = new ArrayList<>();
  private final Field field;

  StoreyGauge(Structure structure) {
    this.structure = structure;
    FlatModel model = structure.model();
    List<List<String>> rows = new ArrayList<>();
    double below = Floors.base(model);
    double[] heights = heights(structure);
    for (FlatModel.Floor floor : Floors.of(model)) {
      double cut = floor.level() - 2 * model.nearness();
      List<Part> crossing = new ArrayList<>();
      for (int p = 0; p < heights.length; p += 2) {
        if (heights[p] <= cut && heights[p + 1] > cut) {
          crossing.add(structure.parts().get(p / 2));
        }
      }
      storeys.add(storey(model, below, floor.level(), crossing));
      rows.add(List.of(floor.name()));
      below = floor.level();
    }
    Columns columns =
        new Columns(model.units())
            .add("floor_x floor_y", Dimension.LENGTH)
            .add("drift_x drift_y worst_drift_x worst_drift_y", Dimension.NONE)
            .add("shear_x shear_y", Dimension.FORCE);
    field = new Field("storeys", List.of("storey"), rows, columns.list(), Field.Listing.EVERY_STEP);
  }

  /** Returns the heights of the lowest and the highest node of each part. */
  private static double[] heights(Structure structure) {
    double[] heights = new double[2 * structure.parts().size()];
    for (Part part : structure.parts()) {
      int at = 2 * part.index();
      heights[at] = Double.POSITIVE_INFINITY;
      heights[at + 1] = Double.NEGATIVE_INFINITY;
      for (int freedom : part.freedoms()) {
        double z = structure.points().get(structure.freedoms().node(freedom)).position().z();
        heights[at] = Math.min(heights[at], z);
        heights[at + 1] = Math.max(heights[at + 1], z);
      }
    }
    return heights;
  }

  private Storey storey(FlatModel model, double floorBelow, double level, List<Part> crossing) {
    List<Node> upper = Floors.ends(model, level, false);
    List<Node> lower = Floors.ends(model, floorBelow, true);
    double justBelow = level - model.nearness();
    if (lower.stream().anyMatch(node -> node.position().z() > justBelow)) {
      lower = Floors.nodesAt(model, floorBelow);
    }
    double below = lower.stream().mapToDouble(node -> node.position().z()).max().orElse(floorBelow);
    List<Node> tops = new ArrayList<>();
    List<Node> feet = new ArrayList<>();
    for (Node top : upper) {
      for (Node foot : lower) {
        // A column that leans by an imperfection still counts.
        Vector3 a = top.position();
        Vector3 b = foot.position();
        if (Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) < 0.03 * (level - below)) {
          tops.add(top);
          feet.add(foot);
        }
      }
    }
    List<CutGauge.Crossing> cut =
        CutGauge.crossings(structure, crossing, Vector3.Z, level - 2 * model.nearness());
    int[][] shears = new int[2][];
    Arrays.setAll(
        shears,
        axis ->
            cut.stream()
                .filter(force -> force.freedom() % Freedoms.PER_NODE == axis)
                .mapToInt(
                    force -> structure.forceList().indexOf(force.part().index(), force.force()))
                .toArray());
    return new Storey(
        level - below, alongX(upper), alongX(lower), alongX(tops), alongX(feet), shears);
  }

  private static int[] alongX(List<Node> nodes) {
    return nodes.stream().mapToInt(node -> Freedoms.of(node.index(), Direction.X)).toArray();
  }

  /** Returns a gauge of the columns that are linear in the motion. */
  Gauge withoutWorst() {
    int[] kept = {0, 1, 2, 3, 6, 7};
    List<Column> columns = Arrays.stream(kept).mapToObj(field.columns()::get).toList();
    return Gauge.of(
        new Field(field.name(), field.keyNames(), field.rows(), columns, field.listing()),
        values -> {
          double[] all = read();
          Arrays.setAll(values, i -> all[i / kept.length * WIDTH + kept[i % kept.length]]);
        });
  }

  /** Returns the storey whose worst drift is beyond a limit, out of values that were read. */
  Optional<String> beyond(double limit, double[] values) {
    for (int s = 0; s < storeys.size(); s++) {
      if (Math.max(Math.abs(values[WIDTH * s + 4]), Math.abs(values[WIDTH * s + 5])) > limit) {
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
    return mean(storeys.get(storeys.size() - 1).upper(), axis);
  }

  @Override
  public void read(double[] values) {
    for (int s = 0; s < storeys.size(); s++) {
      Storey storey = storeys.get(s);
      for (int axis = 0; axis < 2; axis++) {
        readDrifts(storey, axis, values, WIDTH * s + axis);
        for (int force : storey.shears()[axis]) {
          values[WIDTH * s + 6 + axis] += structure.forceList().get(force);
        }
      }
    }
  }

  private void readDrifts(Storey storey, int axis, double[] values, int at) {
    double[] u = structure.motion().displacements();
    int[] tops = storey.tops();
    values[at] = mean(storey.upper(), axis);
    double sway =
        tops.length == 0
            ? values[at] - mean(storey.lower(), axis)
            : mean(tops, axis) - mean(storey.feet(), axis);
    double worst = sway;
    for (int i = 0; i < tops.length; i++) {
      double own = u[tops[i] + axis] - u[storey.feet()[i] + axis];
      worst = Math.abs(own) > Math.abs(worst) ? own : worst;
    }
    values[at + 2] = sway / storey.height();
    values[at + 4] = worst / storey.height();
  }

  private double mean(int[] freedoms, int axis) {
    double sum = 0;
    for (int freedom : freedoms) {
      sum += structure.motion().displacements()[freedom + axis];
    }
    return sum / freedoms.length;
  }
}
