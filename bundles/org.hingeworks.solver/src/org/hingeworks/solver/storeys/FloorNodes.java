package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.hingeworks.domain.Role;
import org.hingeworks.prepare.PreparedModel;

/** The nodes at the levels of a model. */
public final class FloorNodes {
  private final PreparedModel model;
  private final NavigableMap<Double, List<PreparedModel.Node>> byHeight = new TreeMap<>();
  private final List<PreparedModel.Member> bearings = new ArrayList<>();

  /** The nodes that only anchor springs. */
  private final BitSet anchors = new BitSet();

  FloorNodes(PreparedModel model) {
    this.model = model;
    model
        .nodes()
        .forEach(n -> byHeight.computeIfAbsent(n.position().z(), z -> new ArrayList<>()).add(n));
    BitSet framed = new BitSet();
    for (PreparedModel.Member member : model.members()) {
      boolean bearing = member.role() == Role.BEARING;
      if (bearing) {
        bearings.add(member);
      }
      BitSet touched = !bearing && member.design().length() == 0 ? anchors : framed;
      member.nodes().forEach(node -> touched.set(node.index()));
    }
    anchors.andNot(framed);
  }

  /** Returns the height of the lowest node. */
  public static double base(PreparedModel model) {
    return model.nodes().stream().mapToDouble(node -> node.position().z()).min().orElse(0);
  }

  List<PreparedModel.Node> at(double level) {
    double nearness = model.nearness();
    return byHeight.subMap(level - nearness, true, level + nearness, true).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns the nodes of a level on which a storey stands, or those that it carries. Bearings
   * belong to no storey, and neither does a node that only anchors springs.
   */
  List<PreparedModel.Node> ends(double level, boolean feet) {
    Set<PreparedModel.Node> nodes = new LinkedHashSet<>(at(level));
    for (PreparedModel.Member bearing : bearings) {
      if (nodes.contains(bearing.start())) {
        nodes.remove(feet ? bearing.start() : bearing.end());
        nodes.add(feet ? bearing.end() : bearing.start());
      }
    }
    List<PreparedModel.Node> kept =
        nodes.stream().filter(node -> !anchors.get(node.index())).toList();
    return kept.isEmpty() ? List.copyOf(nodes) : kept;
  }
}
