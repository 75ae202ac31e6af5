package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/**
 * Turns planes, holds, supports, ties, rigid floors and links into relations among the freedoms.
 */
final class ConstraintBuilder {
  final BitSet fixed = new BitSet();
  final Relations relations = new Relations(fixed);

  /** The floors that nothing outside them constrains in plan, which can follow a finite turn. */
  final List<Diaphragm> exactFloors = new ArrayList<>();

  /** For each floor, a node whose freedoms stand for the floor's in messages. */
  final List<Integer> floorNodes = new ArrayList<>();

  /** The bodies of which at most one node is constrained otherwise, which can too. */
  final List<RigidBody> exactBodies = new ArrayList<>();

  final List<SkewRestraint> skews = new ArrayList<>();

  private final Freedoms freedoms;
  private final BitSet tied = new BitSet();

  ConstraintBuilder(PreparedModel model, int nodes, Freedoms freedoms) {
    this.freedoms = freedoms;
    for (int node = 0; node < nodes; node++) {
      fix(node, model.held());
    }
    for (NodeGroup support : model.restraints().supports()) {
      support.nodes().forEach(node -> fix(node.index(), support.directions()));
    }
    FiniteRotations turns = new FiniteRotations(model);
    List<Diaphragm> floors = new ArrayList<>();
    for (Set<PreparedModel.Node> floor : merged(model.restraints().rigidFloors())) {
      floors.add(new Diaphragm(freedoms.size() + 3 * floors.size(), floor, model.nearness()));
      if (turns.suit(floor)) {
        exactFloors.add(floors.get(floors.size() - 1));
      }
    }
    for (Diaphragm floor : floors) {
      floor.freedoms().forEach(freedoms::use);
      floor.relate(relations);
      floorNodes.add(floor.nodes[0]);
    }
    model.restraints().skews().forEach(this::addSkew);
    link(model, turns);
    tie(model.restraints().ties());
    exactFloors.removeIf(floor -> !standsAlone(floor));
  }

  /** A tie or link within a floor only repeats in plan what the floor says, and so does no harm. */
  private boolean standsAlone(Diaphragm floor) {
    BitSet outside = (BitSet) tied.clone();
    floor.freedoms().forEach(outside::clear);
    return floor.freedoms().noneMatch(fixed::get)
        && floor.variables().noneMatch(relations::isDependent)
        && outside.stream()
            .noneMatch(i -> floor.variables().anyMatch(relations.expression(i)::containsKey));
  }

  /** Returns the number of freedoms, floor variables and skew ones together. */
  int variables() {
    return freedoms.size() + 3 * floorNodes.size() + skews.size();
  }

  private void addSkew(PreparedModel.SkewSupport support) {
    for (PreparedModel.Node node : support.group().nodes()) {
      for (Direction direction : support.group().directions()) {
        if (direction == Direction.WARP) {
          fix(node.index(), List.of(direction));
        } else if (freedoms.isUsed(Freedoms.of(node.index(), direction))) {
          var skew =
              new SkewRestraint(
                  node.index(),
                  direction,
                  support.axes().get(direction.ordinal() % 3),
                  variables());
          skews.add(skew);
          fixed.set(skew.variable());
          skew.relate(relations);
          tied.set(skew.freedom(0), skew.freedom(3));
        }
      }
    }
  }

  private void link(PreparedModel model, FiniteRotations turns) {
    PreparedModel.Restraints all = model.restraints();
    var byWholeness =
        all.rigidLinks().stream()
            .collect(Collectors.partitioningBy(link -> link.directions().isEmpty()));
    List<NodeGroup> partial = byWholeness.getOrDefault(false, List.of());
    Set<PreparedModel.Node> bound = new HashSet<>();
    Stream.of(all.supports(), all.ties(), all.rigidFloors(), partial)
        .flatMap(List::stream)
        .forEach(group -> bound.addAll(group.nodes()));
    all.skews().forEach(skew -> bound.addAll(skew.group().nodes()));
    for (Set<PreparedModel.Node> nodes : merged(byWholeness.getOrDefault(true, List.of()))) {
      List<PreparedModel.Node> sorted = new ArrayList<>(nodes);
      sorted.sort(Comparator.comparing(node -> !bound.contains(node)));
      RigidBody body = link(sorted, Direction.RIGID_MOTIONS);
      if (!bound.contains(sorted.get(1))
          && turns.suit(nodes)
          && (model.held().isEmpty() || model.planeNormal().length() > 0)) {
        exactBodies.add(body);
      } else {
        markTied(sorted);
      }
    }
    for (NodeGroup link : partial) {
      link(link.nodes(), link.directions());
      markTied(link.nodes());
    }
  }

  private RigidBody link(List<PreparedModel.Node> nodes, List<Direction> directions) {
    RigidBody body = new RigidBody(nodes.get(0), nodes.subList(1, nodes.size()));
    nodes.forEach(node -> directions.forEach(d -> freedoms.use(Freedoms.of(node.index(), d))));
    Arrays.stream(body.leaderTurns()).forEach(freedoms::use);
    body.relate(directions, relations);
    return body;
  }

  private void markTied(List<PreparedModel.Node> nodes) {
    nodes.forEach(
        node -> tied.set(Freedoms.PER_NODE * node.index(), Freedoms.PER_NODE * (node.index() + 1)));
  }

  private void fix(int node, Collection<Direction> directions) {
    directions.forEach(direction -> freedoms.at(node, direction).forEach(fixed::set));
  }

  /** Floors or bodies that share a node are one. */
  private static List<Set<PreparedModel.Node>> merged(List<NodeGroup> groups) {
    List<Set<PreparedModel.Node>> floors = new ArrayList<>();
    for (NodeGroup group : groups) {
      Set<PreparedModel.Node> floor = new LinkedHashSet<>(group.nodes());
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
