package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.model.flat.FlatModel;

/** The nodes at the levels of a model. */
public final class FloorNodes {
  private final FlatModel model;
  private final NavigableMap<Double, List<FlatModel.Node>> byHeight = new TreeMap<>();
  private final List<FlatModel.Member> bearings = new ArrayList<>();

  /** The nodes that only anchor springs. */
  private final BitSet anchors = new BitSet();

  FloorNodes(FlatModel model) {
    this.model = model;
    model
        .nodes()
        .forEach(n -> byHeight.computeIfAbsent(n.position().z(), z -> new ArrayList<>()).add(n));
    BitSet framed = new BitSet();
    for (FlatModel.Member member : model.members()) {
      boolean bearing = member.design().symbol() == MemberDesign.Symbol.BEARING;
      if (bearing) {
        bearings.add(member);
      }
      BitSet touched = !bearing && member.design().length() == 0 ? anchors : framed;
      member.nodes().forEach(node -> touched.set(node.index()));
    }
    anchors.andNot(framed);
  }

  /** Returns the height of the lowest node. */
  public static double base(FlatModel model) {
    return model.nodes().stream().mapToDouble(node -> node.position().z()).min().orElse(0);
  }

  List<FlatModel.Node> at(double level) {
    double nearness = model.nearness();
    return byHeight.subMap(level - nearness, true, level + nearness, true).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns the nodes of a level on which a storey stands, or those that it carries. Bearings
   * belong to no storey, and neither does a node that only anchors springs.
   */
  List<FlatModel.Node> ends(double level, boolean feet) {
    Set<FlatModel.Node> nodes = new LinkedHashSet<>(at(level));
    for (FlatModel.Member bearing : bearings) {
      if (nodes.contains(bearing.start())) {
        nodes.remove(feet ? bearing.start() : bearing.end());
        nodes.add(feet ? bearing.end() : bearing.start());
      }
    }
    List<FlatModel.Node> kept = nodes.stream().filter(node -> !anchors.get(node.index())).toList();
    return kept.isEmpty() ? List.copyOf(nodes) : kept;
  }
}
