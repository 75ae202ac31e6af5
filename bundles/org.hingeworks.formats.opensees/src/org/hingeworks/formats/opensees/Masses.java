package org.hingeworks.formats.opensees;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.prepare.PreparedModel;

/** The masses of a script's nodes, with those along divided members on their inner nodes. */
final class Masses {
  /** A mass in kg, or a moment of inertia in kg m2, on the node with a tag and a height. */
  record Mass(int tag, double height, Direction direction, double value, boolean free) {}

  /** A node that divides a member, with its distance along that. */
  record Inner(int tag, Mesh.InnerNode node) {}

  private Masses() {}

  /** Returns at most one mass for each direction of a node, in the order of the tags. */
  static List<Mass> of(PreparedModel model, Members members, Restraints restraints) {
    Map<Integer, Mass> masses = new TreeMap<>();
    Consumer<Mass> add =
        mass ->
            masses.merge(
                Direction.ALL.size() * mass.tag() + mass.direction().ordinal(),
                mass,
                (a, b) ->
                    new Mass(a.tag(), a.height(), a.direction(), a.value() + b.value(), a.free()));
    model.masses().forEach(m -> add.accept(at(m.node(), m.direction(), m.value(), restraints)));
    for (PreparedModel.SpanMass mass : model.spanMasses()) {
      PreparedModel.Member member = mass.member();
      Direction direction = mass.direction();
      List<Inner> inner = members.dividing.getOrDefault(member.index(), List.of());
      double[] lumped = mass.lumpedWith(inner.stream().map(own -> own.node().distance()).toList());
      double atEnd = lumped[inner.size() + 1];
      add.accept(at(member.start(), direction, lumped[0] - mass.lumpedAt(0), restraints));
      add.accept(at(member.end(), direction, atEnd - mass.lumpedAt(1), restraints));
      for (int i = 0; i < inner.size(); i++) {
        double height = inner.get(i).node().position().z();
        boolean free = !model.held().contains(direction);
        add.accept(new Mass(inner.get(i).tag(), height, direction, lumped[i + 1], free));
      }
    }
    double largest = masses.values().stream().mapToDouble(Mass::value).max().orElse(0);
    return masses.values().stream().filter(mass -> mass.value() > 1e-14 * largest).toList();
  }

  private static Mass at(
      PreparedModel.Node node, Direction direction, double value, Restraints restraints) {
    return new Mass(
        Members.tag(node),
        node.position().z(),
        direction,
        value,
        restraints.isFree(node, direction));
  }
}
