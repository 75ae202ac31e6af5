package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/** Two nodes at one place that nothing joins. */
final class CoincidentNodes {
  private final PreparedModel model;
  private final Problems problems;
  private final double nearness;
  private final BiPredicate<Node, Node> apart;

  CoincidentNodes(PreparedModel model, BiPredicate<Node, Node> apart, Problems problems) {
    this.model = model;
    this.problems = problems;
    this.apart = apart;
    nearness = model.nearness();
  }

  /** Sorts along a direction that no grid follows, so that only near neighbours are compared. */
  void check() {
    Vector3 skew = new Vector3(1, Math.PI, Math.E).unit();
    List<Node> sorted = new ArrayList<>(model.nodes());
    sorted.sort(Comparator.comparingDouble(node -> node.position().dot(skew)));
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = i + 1; j < Math.min(sorted.size(), i + 50); j++) {
        Vector3 gap = sorted.get(j).position().minus(sorted.get(i).position());
        if (gap.dot(skew) > nearness) {
          break;
        }
        if (gap.length() <= nearness) {
          reportCoincident(sorted.get(i), sorted.get(j));
        }
      }
    }
  }

  private void reportCoincident(Node a, Node b) {
    Predicate<NodeGroup> both = group -> group.nodes().contains(a) && group.nodes().contains(b);
    Node later = a.index() > b.index() ? a : b;
    if (Stream.concat(model.restraints().ties().stream(), model.restraints().rigidLinks().stream())
            .noneMatch(both)
        && !areJoined(a, b)
        && !arePlaneFramesApart(a, b)) {
      problems.error(
          ProblemCode.COINCIDENT_NODES,
          later.source(),
          "Node "
              + later.name()
              + " is at the place of "
              + (later == a ? b : a).name()
              + ". Use one node, or tie the two along the directions that they share.");
    }
  }

  /** A floor alone may join plane frames that are placed apart, as in DRAIN-TABS. */
  private boolean arePlaneFramesApart(Node a, Node b) {
    return apart.test(a, b)
        && model.members().stream()
            .filter(member -> member.design().frameNormal().length() > 0)
            .flatMap(member -> Stream.of(member.start(), member.end()))
            .anyMatch(node -> node == a || node == b);
  }

  /** Returns whether members without length lead from one node to another. */
  private boolean areJoined(Node a, Node b) {
    List<Member> joints =
        model.members().stream()
            .filter(
                member ->
                    member.design().length() == 0
                        && member.start().position().minus(a.position()).length() <= 2 * nearness)
            .toList();
    Set<Node> reached = new HashSet<>(Set.of(a));
    for (int pass = 0; pass < joints.size(); pass++) {
      for (Member joint : joints) {
        if (reached.contains(joint.start()) || reached.contains(joint.end())) {
          reached.addAll(List.of(joint.start(), joint.end()));
        }
      }
    }
    return reached.contains(b);
  }
}
