package org.hingeworks.prepare.checks;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Node;

/** Two nodes that are a few millimetres apart, and that nothing joins. */
final class NearNodes {
  /** In m. Joints that keep two structures apart are wider. */
  static final double GAP = 0.0201;

  /** In m, for a node at which one member ends in the air. */
  private static final double GAP_AT_FREE_END = 0.0501;

  /** A gap is small only if it is also below this share of each member at the two nodes. */
  static final double SHARE = 0.02;

  private final PreparedModel model;
  private final Topology topology;
  private final Problems problems;

  NearNodes(PreparedModel model, Topology topology, Problems problems) {
    this.model = model;
    this.topology = topology;
    this.problems = problems;
  }

  void check() {
    double nearness = model.nearness();
    for (Node node : model.nodes()) {
      if (!topology.at(node).isEmpty()) {
        double reach = Math.min(GAP_AT_FREE_END, SHARE * topology.shortestAt(node));
        topology.tree.near(node.position(), node.position(), reach).stream()
            .filter(other -> other.index() < node.index() && gap(node, other) > nearness)
            .filter(other -> isSlip(node, other))
            .findFirst()
            .ifPresent(other -> warn(node, other));
      }
    }
  }

  private static double gap(Node a, Node b) {
    return a.position().minus(b.position()).length();
  }

  private boolean isSlip(Node node, Node other) {
    double gap = gap(node, other);
    return gap <= SHARE * topology.shortestAt(other)
        && (gap <= GAP || isFreeEnd(node) || isFreeEnd(other))
        && !topology.areRelated(node, other);
  }

  private boolean isFreeEnd(Node node) {
    return topology.at(node).size() == 1 && !topology.isSupported(node);
  }

  private void warn(Node node, Node other) {
    problems.warning(
        ProblemCode.NEAR_NODES,
        node.source(),
        "Node %s is %s from %s, and nothing joins the two. Use one node, or join them by a rigid"
                .formatted(
                    node.name(),
                    Units.of(model.units().isCustomary() ? "in" : "mm").format(gap(node, other)),
                    other.name())
            + " link, a tie or a spring.");
  }
}
