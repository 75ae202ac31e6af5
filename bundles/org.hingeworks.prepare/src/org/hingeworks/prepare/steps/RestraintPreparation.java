package org.hingeworks.prepare.steps;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.Restraint;
import org.hingeworks.domain.RigidFloor;
import org.hingeworks.domain.Support;
import org.hingeworks.domain.Tie;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/** Prepares supports and constraints. */
final class RestraintPreparation {
  private final PreparedModel.Restraints restraints;
  private final Products products;

  RestraintPreparation(PreparedModel model, Products products) {
    restraints = model.restraints();
    this.products = products;
  }

  void add(List<Restraint> all) {
    all.forEach(restraint -> products.attempt(restraint, () -> add(restraint)));
  }

  /** Returns degrees of freedom as directions, in the order x, y, z, rx, ry, rz, warp. */
  static List<Direction> directions(List<Dof> dofs) {
    return dofs.stream().map(Items::direction).sorted().distinct().toList();
  }

  private void add(Restraint restraint) {
    NodeGroup group =
        new NodeGroup(
            products.nodes(restraint.getNodes()),
            directions(restraint.getDofs()),
            Items.source(restraint));
    if (restraint instanceof Support support && support.getXAxis() != null) {
      Vector3 x = support.getXAxis();
      restraints
          .skews()
          .add(
              new PreparedModel.SkewSupport(group, Axes.of(x, x.cross(support.getYAxis())), false));
    } else if (restraint instanceof RigidFloor) {
      addFloor(group);
    } else {
      (restraint instanceof Support
              ? restraints.supports()
              : restraint instanceof Tie ? restraints.ties() : restraints.rigidLinks())
          .add(group);
    }
  }

  /** A floor that names its directions is held in the others, at its first node. */
  private void addFloor(NodeGroup group) {
    restraints.rigidFloors().add(new NodeGroup(group.nodes(), List.of(), group.source()));
    List<Direction> held =
        Stream.of(Direction.X, Direction.Y, Direction.RZ)
            .filter(direction -> !group.directions().contains(direction))
            .toList();
    if (!group.directions().isEmpty() && !held.isEmpty()) {
      restraints.supports().add(new NodeGroup(group.nodes().subList(0, 1), held, group.source()));
    }
  }
}
