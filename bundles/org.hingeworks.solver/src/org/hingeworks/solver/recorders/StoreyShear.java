package org.hingeworks.solver.recorders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.storeys.Storey;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.SpanLoads;
import org.hingeworks.solver.structure.Structure;

/**
 * The shear at the foot of one storey, along x and y: what crosses just below its floor, plus what
 * acts on the frame within its height, other than supports.
 */
final class StoreyShear {
  private final Structure structure;

  /** For x and y: where the forces that cross stand in the list of all, and the inner freedoms. */
  private final int[][] crossing = new int[2][];

  private final int[][] inner = new int[2][];

  /** The span loads within the storey that have a horizontal part. */
  private final SpanLoads.Lump[] loads;

  /** Prepares the shear of a storey, from the elements that reach into its height. */
  StoreyShear(Structure structure, Storey storey, List<ElementInstance> elements) {
    this.structure = structure;
    double nearness = structure.model().nearness();
    double top = storey.top() - 2 * nearness;
    double foot = storey.foot() + 2 * nearness;
    List<CutRecorder.Crossing> cut = CutRecorder.crossings(structure, elements, Vector3.Z, top);
    BitSet grounded = boundBelow(structure.model(), foot);
    int[] nodes =
        elements.stream()
            .flatMapToInt(element -> Arrays.stream(element.freedoms()))
            .map(structure.freedoms()::node)
            .filter(node -> height(node) > foot && height(node) <= top && !grounded.get(node))
            .distinct()
            .toArray();
    for (Direction direction : List.of(Direction.X, Direction.Y)) {
      crossing[direction.ordinal()] =
          cut.stream()
              .filter(force -> force.freedom() % Freedoms.PER_NODE == direction.ordinal())
              .mapToInt(
                  force ->
                      structure.elementForces().indexOf(force.element().index(), force.force()))
              .toArray();
      inner[direction.ordinal()] =
          Arrays.stream(nodes)
              .map(node -> Freedoms.of(node, direction))
              .filter(freedom -> structure.constraints().isFree(freedom))
              .toArray();
    }
    loads =
        elements.stream()
            .flatMap(
                element ->
                    structure.loads().spans().beyond(element, Vector3.Z, storey.foot()).stream())
            .filter(lump -> lump.force().x() != 0 || lump.force().y() != 0)
            .toArray(SpanLoads.Lump[]::new);
  }

  private double height(int node) {
    return structure.points().get(node).position().z();
  }

  /** Returns the nodes on skew supports, and those that a tie or a link binds to a lower node. */
  private static BitSet boundBelow(PreparedModel model, double foot) {
    PreparedModel.Restraints restraints = model.restraints();
    BitSet nodes = new BitSet();
    Stream.concat(
            Stream.concat(restraints.ties().stream(), restraints.rigidLinks().stream())
                .filter(group -> group.nodes().stream().anyMatch(n -> n.position().z() <= foot)),
            restraints.skews().stream().filter(skew -> !skew.implied()).map(skew -> skew.group()))
        .forEach(group -> group.nodes().forEach(node -> nodes.set(node.index())));
    return nodes;
  }

  /** Returns the shear along x (0) or y (1), which is positive under loads along that axis. */
  double along(int axis) {
    double sum = 0;
    for (int force : crossing[axis]) {
      sum += structure.elementForces().get(force);
    }
    for (int freedom : inner[axis]) {
      sum += structure.resisting()[freedom];
    }
    for (SpanLoads.Lump lump : loads) {
      double factor = lump.element().isPresent() ? structure.loads().factors()[lump.loadCase()] : 0;
      sum += factor * lump.force().get(axis);
    }
    return sum;
  }
}
