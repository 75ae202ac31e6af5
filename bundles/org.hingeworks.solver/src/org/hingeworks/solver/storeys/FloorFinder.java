package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.prepare.PreparedModel;

/** Finds the floors of a model that names none, from where its columns and walls are joined. */
final class FloorFinder {
  /** A post below this share of the usual height of columns, such as a parapet's, is no storey. */
  private static final double POST = 0.55;

  /** Beams within this distance (m) on one column, and this share of that height, are one floor. */
  private static final double STEP = 0.6;

  private static final double STEP_SHARE = 0.2;

  private final PreparedModel model;
  private final Joints joints;
  private final ColumnLines lines;
  private final FloorSigns signs;
  private final List<Upright> columns;
  private final double step;

  FloorFinder(PreparedModel model, Joints joints, ColumnLines lines, FloorSigns signs) {
    this.model = model;
    this.joints = joints;
    this.lines = lines;
    this.signs = signs;
    BitSet floorJoints = new BitSet();
    lines.tops().stream().filter(this::mayBeFloor).forEach(floorJoints::set);
    List<Upright> all = lines.between(floorJoints);
    double usual = usualHeight(all);
    step = Math.min(STEP, STEP_SHARE * usual);
    columns =
        all.stream()
            .filter(line -> line.height() >= POST * usual || line.height() >= step && !isPost(line))
            .sorted(Comparator.comparingDouble(line -> line.top().position().z()))
            .toList();
  }

  private boolean mayBeFloor(int joint) {
    boolean column = lines.beneath(joint).stream().anyMatch(Upright::isColumn);
    return signs.isFramed(joint) || column && (signs.isHeavy(joint) || !lines.goesOn(joint));
  }

  /** Returns whether a line stands on a beam or a chord, and on no column or support. */
  private boolean floats(Upright line) {
    int foot = joints.of(line.foot());
    return lines.beneath(foot).isEmpty() && !signs.isHeld(foot);
  }

  /** Returns the height that half of the length of all standing columns is in columns below. */
  private double usualHeight(List<Upright> all) {
    boolean anyStands = all.stream().anyMatch(line -> !floats(line));
    double[] heights =
        all.stream()
            .filter(line -> !anyStands || !floats(line))
            .mapToDouble(Upright::height)
            .sorted()
            .toArray();
    double left = Arrays.stream(heights).sum() / 2;
    for (double height : heights) {
      left -= height;
      if (left <= 0) {
        return height;
      }
    }
    return 0;
  }

  /** Returns whether a short line is the post of a truss or of a parapet, or a pedestal. */
  private boolean isPost(Upright line) {
    int top = joints.of(line.top());
    boolean carriesFloor =
        signs.isFramed(top) ? !signs.isLightLevel(line.top().position().z()) : signs.isHeavy(top);
    return !signs.isInRigidFloor(top) && (floats(line) || !lines.goesOn(top) && !carriesFloor);
  }

  /** Returns the floors from the lowest up. */
  List<Floor> floors() {
    List<Floor> floors = new ArrayList<>();
    for (List<Upright> level : byLevel()) {
      if (floors.isEmpty() || !belongsTo(floors.get(floors.size() - 1), level)) {
        floors.add(new Floor("", new TreeSet<>(), new ArrayList<>()));
      }
      floors.get(floors.size() - 1).levels().add(level.get(0).top().position().z());
      floors.get(floors.size() - 1).columns().addAll(level);
    }
    addRigidFloors(floors);
    return IntStream.range(0, floors.size())
        .mapToObj(
            i -> new Floor(String.valueOf(i + 1), floors.get(i).levels(), floors.get(i).columns()))
        .toList();
  }

  private List<List<Upright>> byLevel() {
    List<List<Upright>> levels = new ArrayList<>();
    double nearness = model.nearness();
    double last = Double.NEGATIVE_INFINITY;
    for (Upright line : columns) {
      if (line.top().position().z() > last + nearness) {
        last = line.top().position().z();
        levels.add(new ArrayList<>());
      }
      levels.get(levels.size() - 1).add(line);
    }
    return levels;
  }

  /**
   * Columns end at the floor below them, as at uneven eaves, if none of them stands on that floor,
   * and it is nearer their tops than their feet.
   */
  private boolean belongsTo(Floor floor, List<Upright> level) {
    double lowest = floor.levels().first();
    double rise = level.get(0).top().position().z() - lowest;
    return rise < step || level.stream().allMatch(line -> rise < line.height() / 2);
  }

  /** A rigid floor that no column or wall reaches is a floor too, unless it is at their feet. */
  private void addRigidFloors(List<Floor> floors) {
    double ground =
        columns.stream()
            .mapToDouble(line -> line.foot().position().z())
            .min()
            .orElse(FloorNodes.base(model));
    double near = Math.max(step, model.nearness());
    for (PreparedModel.NodeGroup rigid : model.restraints().rigidFloors()) {
      double z = rigid.nodes().get(0).position().z();
      if (z > ground + near
          && floors.stream()
              .noneMatch(f -> z > f.levels().first() - near && z < f.levels().last() + near)) {
        floors.add(new Floor("", new TreeSet<>(Set.of(z)), new ArrayList<>()));
      }
    }
    floors.sort(Comparator.comparing(floor -> floor.levels().first()));
  }
}
