package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.frame.SurfaceLoad;
import org.hingeworks.model.values.Scope;

/** Turns pressure on the free edge of a solid into forces on its two nodes. */
final class Edges {
  private Edges() {}

  /** Pressure pushes into the solid, whatever the order of the nodes. */
  static List<FlatModel.NodalForce> forces(
      SurfaceLoad load, List<FlatModel.Node> ends, FlatModel model, Scope scope) {
    List<Vector3> unit = new ArrayList<>();
    for (FlatModel.Member member : model.members()) {
      List<Integer> nodes =
          Stream.concat(Stream.of(member.start(), member.end()), member.corners().stream())
              .map(FlatModel.Node::index)
              .toList();
      int from = nodes.indexOf(ends.get(0).index());
      int to = nodes.indexOf(ends.get(1).index());
      if (from >= 0 && to >= 0) {
        unit.addAll(member.design().edgeForces(from, to));
      }
    }
    if (unit.size() != 2) {
      throw scope.refuse(
          load, "name three or four corners in turn, or the two ends of a free edge of one solid.");
    }
    if (load.getValues().size() > 1 || load.getLevel() != null) {
      throw scope.refuse(load, "an edge takes one pressure. Give each edge its mean.");
    }
    double pressure = scope.quantity(load.getValues().get(0), Dimension.STRESS);
    List<FlatModel.NodalForce> forces = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double value = unit.get(i / 3).get(i % 3);
      if (Math.abs(value) > 1e-9 * unit.get(i / 3).length()) {
        forces.add(
            new FlatModel.NodalForce(
                ends.get(i / 3),
                Direction.TRANSLATIONS.get(i % 3),
                pressure * value,
                scope.source(load)));
      }
    }
    return forces;
  }
}
