package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.flat.FlatModel.NodeGroup;

/** Turns planes, holds, supports, ties and rigid floors into relations among the freedoms. */
final class ConstraintBuilder {
  final BitSet fixed = new BitSet();
  final Relations relations = new Relations(fixed);

  /** The floors that nothing else constrains, which can follow a finite turn. */
  final List<Diaphragm> exactFloors = new ArrayList<>();

  /** For each floor, a node whose freedoms stand for the floor's in messages. */
  final List<Integer> floorNodes = new ArrayList<>();

  private final Freedoms freedoms;
  private final BitSet tied = new BitSet();

  ConstraintBuilder(FlatModel model, int nodes, Freedoms freedoms) {
    this.freedoms = freedoms;
    for (int node = 0; node < nodes; node++) {
      fix(node, model.held());
    }
    for (NodeGroup support : model.restraints().supports()) {
      support.nodes().forEach(node -> fix(node.index(), support.directions()));
    }
    List<Diaphragm> floors = new ArrayList<>();
    for (Set<FlatModel.Node> floor : merged(model.restraints().rigidFloors())) {
      floors.add(new Diaphragm(freedoms.size() + 3 * floors.size(), floor, model.nearness()));
    }
    for (Diaphragm floor : floors) {
      floor.freedoms().forEach(freedoms::use);
      floor.relate(relations);
      floorNodes.add(floor.nodes[0]);
    }
    tie(model.restraints().ties());
    for (Diaphragm floor : floors) {
      if (floor.freedoms().noneMatch(i -> fixed.get(i) || tied.get(i))) {
        exactFloors.add(floor);
      }
    }
  }

  private void fix(int node, Collection<Direction> directions) {
    directions.forEach(direction -> freedoms.at(node, direction).forEach(fixed::set));
  }

  /** Floors that share a node are one floor. */
  private static List<Set<FlatModel.Node>> merged(List<NodeGroup> groups) {
    List<Set<FlatModel.Node>> floors = new ArrayList<>();
    for (NodeGroup group : groups) {
      Set<FlatModel.Node> floor = new LinkedHashSet<>(group.nodes());
      for (int i = floors.size() - 1; i >= 0; i--) {
        if (!Collections.disjoint(floor, floors.get(i))) {
          floor.addAll(floors.remove(i));
        }
      }
      floors.add(floor);
    }
    return floors;
  }

  private void tie(List<NodeGroup> ties) {
    List<List<Integer>> groups = new ArrayList<>();
    for (NodeGroup tie : ties) {
      for (Direction direction :
          tie.directions().isEmpty() ? Direction.RIGID_MOTIONS : tie.directions()) {
        groups.add(
            tie.nodes().stream().flatMap(n -> freedoms.at(n.index(), direction).stream()).toList());
      }
    }
    // A freedom exists wherever a chain of ties leads to one that does.
    for (int before = -1; groups.size() != before; ) {
      before = groups.size();
      groups.removeIf(this::share);
    }
    for (NodeGroup tie : ties) {
      for (Direction direction : tie.directions()) {
        if (freedoms.at(tie.nodes().get(0).index(), direction).stream().noneMatch(tied::get)) {
          throw new InputException(
              tie.source(), "Nothing moves these nodes in " + direction.word() + ". Remove it.");
        }
      }
    }
  }

  private boolean share(List<Integer> group) {
    if (group.stream().noneMatch(freedoms::isUsed)) {
      return false;
    }
    for (int index : group) {
      freedoms.use(index);
      tied.set(index);
      relations.add(new int[] {index, group.get(0)}, 1, -1);
    }
    return true;
  }
}
