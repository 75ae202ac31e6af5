package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.flat.FlatModel.Floor;
import org.hingeworks.model.flat.FlatModel.Member;
import org.hingeworks.model.flat.FlatModel.Node;

/** The floors of a model: those that it names, or else those that its columns show. */
public final class Floors {
  /** A member within 15 degrees of Z is a column. */
  private static final double UPRIGHT = Math.cos(Math.toRadians(15));

  private static final Set<MemberDesign.Symbol> NO_COLUMNS =
      Set.of(MemberDesign.Symbol.BEARING, MemberDesign.Symbol.PANEL);

  private Floors() {}

  /** Returns the height of the lowest node. */
  public static double base(FlatModel model) {
    return model.nodes().stream().mapToDouble(node -> node.position().z()).min().orElse(0);
  }

  /** Returns the floors from the lowest up. Throws an input error for one without nodes. */
  public static List<Floor> of(FlatModel model) {
    List<Floor> floors = new ArrayList<>(model.floors());
    floors.sort(Comparator.comparingDouble(Floor::level));
    double nearness = model.nearness();
    for (Floor floor : floors) {
      if (floor.level() <= base(model) + nearness || nodesAt(model, floor.level()).isEmpty()) {
        throw new InputException(
            floor.source(),
            "Storey " + floor.name() + ": give the height of some nodes above the lowest.");
      }
    }
    double last = base(model);
    for (Node node : floors.isEmpty() ? floorNodes(model) : List.<Node>of()) {
      if (node.position().z() > last + nearness) {
        last = node.position().z();
        floors.add(new Floor(String.valueOf(floors.size() + 1), last, node.source()));
      }
    }
    return floors;
  }

  static List<Node> nodesAt(FlatModel model, double level) {
    double nearness = model.nearness();
    return model.nodes().stream()
        .filter(node -> Math.abs(node.position().z() - level) <= nearness)
        .toList();
  }

  /**
   * Returns the nodes of a level on which a storey stands, or those that it carries. Bearings
   * belong to no storey, and neither does a node that only anchors springs.
   */
  static List<Node> ends(FlatModel model, double level, boolean feet) {
    Set<Node> nodes = new LinkedHashSet<>(nodesAt(model, level));
    BitSet anchors = new BitSet();
    BitSet framed = new BitSet();
    for (Member member : model.members()) {
      boolean bearing = member.design().symbol() == MemberDesign.Symbol.BEARING;
      if (bearing && nodes.contains(member.start())) {
        nodes.remove(feet ? member.start() : member.end());
        nodes.add(feet ? member.end() : member.start());
      }
      BitSet touched = !bearing && member.design().length() == 0 ? anchors : framed;
      Stream.of(member.start(), member.end()).forEach(node -> touched.set(node.index()));
    }
    anchors.andNot(framed);
    List<Node> kept = nodes.stream().filter(node -> !anchors.get(node.index())).toList();
    return kept.isEmpty() ? List.copyOf(nodes) : kept;
  }

  /** Returns the tops of columns, by height, except where a column merely goes on. */
  private static List<Node> floorNodes(FlatModel model) {
    BitSet tops = new BitSet();
    BitSet feet = new BitSet();
    BitSet joints = new BitSet();
    for (Member member : model.members()) {
      double rise = member.end().position().minus(member.start().position()).unit().z();
      boolean column = Math.abs(rise) > UPRIGHT && !NO_COLUMNS.contains(member.design().symbol());
      (column ? tops : joints).set((rise > 0 ? member.end() : member.start()).index());
      (column ? feet : joints).set((rise > 0 ? member.start() : member.end()).index());
    }
    model.masses().forEach(mass -> joints.set(mass.node().index()));
    for (FlatModel.NodeGroup floor : model.restraints().rigidFloors()) {
      floor.nodes().forEach(node -> joints.set(node.index()));
    }
    feet.andNot(joints);
    tops.andNot(feet);
    return tops.stream()
        .mapToObj(model.nodes()::get)
        .sorted(Comparator.comparingDouble(node -> node.position().z()))
        .toList();
  }
}
