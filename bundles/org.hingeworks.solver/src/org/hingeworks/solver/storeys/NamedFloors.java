package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.prepare.PreparedModel;

/** Gives the floors that a model names their columns and walls. */
final class NamedFloors {
  /** A line that ends within this share of a storey's height of its floor counts as reaching it. */
  private static final double REACH = 0.4;

  private NamedFloors() {}

  /** Returns the floors from the lowest up. Throws an input error for one without nodes. */
  static List<Floor> of(PreparedModel model, Joints joints, ColumnLines lines, FloorNodes nodes) {
    List<PreparedModel.Floor> named = new ArrayList<>(model.floors());
    named.sort(Comparator.comparingDouble(PreparedModel.Floor::level));
    double nearness = model.nearness();
    double base = FloorNodes.base(model);
    BitSet floorJoints = new BitSet();
    List<Floor> floors = new ArrayList<>();
    for (PreparedModel.Floor floor : named) {
      if (floor.level() <= base + nearness || nodes.at(floor.level()).isEmpty()) {
        throw new InputException(
            floor.source(),
            "Storey " + floor.name() + ": give the height of some nodes above the lowest.");
      }
      nodes.at(floor.level()).forEach(node -> floorJoints.set(joints.of(node)));
      floors.add(new Floor(floor.name(), new TreeSet<>(Set.of(floor.level())), new ArrayList<>()));
    }
    double[] levels =
        DoubleStream.concat(DoubleStream.of(base), named.stream().mapToDouble(f -> f.level()))
            .toArray();
    addNearJoints(levels, lines, joints, floorJoints);
    for (Upright line : lines.between(floorJoints)) {
      int top = nearest(levels, line.top());
      if (top > 0 && line.height() > (1 - 2 * REACH) * (levels[top] - levels[top - 1])) {
        floors.get(top - 1).columns().add(line);
      }
    }
    return floors;
  }

  /** On a column that has no joint at a floor's very height, the nearest joint stands for that. */
  private static void addNearJoints(
      double[] levels, ColumnLines lines, Joints joints, BitSet floorJoints) {
    BitSet every = new BitSet();
    lines.tops().forEach(every::set);
    List<Upright> pieces = lines.between(every);
    BitSet outdone = new BitSet();
    for (Upright piece : pieces) {
      int floor = nearest(levels, piece.top());
      if (floor == nearest(levels, piece.foot())) {
        boolean topIsNearer = miss(levels, floor, piece.top()) < miss(levels, floor, piece.foot());
        outdone.set(joints.of(topIsNearer ? piece.foot() : piece.top()));
      }
    }
    for (Upright piece : pieces) {
      int floor = nearest(levels, piece.top());
      if (floor > 0
          && piece.isColumn()
          && !outdone.get(joints.of(piece.top()))
          && miss(levels, floor, piece.top()) < REACH * (levels[floor] - levels[floor - 1])) {
        floorJoints.set(joints.of(piece.top()));
      }
    }
  }

  private static double miss(double[] levels, int index, PreparedModel.Node node) {
    return Math.abs(node.position().z() - levels[index]);
  }

  private static int nearest(double[] levels, PreparedModel.Node node) {
    int best = 0;
    for (int i = 1; i < levels.length; i++) {
      best = miss(levels, i, node) < miss(levels, best, node) ? i : best;
    }
    return best;
  }
}
