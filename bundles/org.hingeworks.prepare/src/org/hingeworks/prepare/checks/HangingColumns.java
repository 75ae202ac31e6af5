package org.hingeworks.prepare.checks;

import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/** A column that has lost its support hangs from the floor above, which is no mechanism. */
final class HangingColumns {
  private final PreparedModel model;
  private final Problems problems;
  private final double nearness;

  HangingColumns(PreparedModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
    nearness = model.nearness();
  }

  void check() {
    int[] uses = new int[model.nodes().size()];
    PreparedModel.Restraints restraints = model.restraints();
    model.members().forEach(member -> member.nodes().forEach(node -> uses[node.index()]++));
    Stream.of(
            restraints.supports().stream(),
            restraints.skews().stream().filter(skew -> !skew.implied()).map(skew -> skew.group()),
            restraints.ties().stream(),
            restraints.rigidLinks().stream())
        .flatMap(groups -> groups)
        .forEach(group -> group.nodes().forEach(node -> uses[node.index()]++));
    double ground =
        restraints.supports().stream()
            .flatMap(support -> support.nodes().stream())
            .mapToDouble(node -> node.position().z())
            .min()
            .orElse(Double.NaN);
    for (Member member : model.members()) {
      boolean rises = member.end().position().z() > member.start().position().z();
      Node foot = rises ? member.start() : member.end();
      Vector3 span = member.end().position().minus(member.start().position());
      if (uses[foot.index()] == 1
          && Math.abs(foot.position().z() - ground) <= nearness
          && Math.abs(span.z()) > 0.9 * span.length()
          && Topology.standsAlone(member)) {
        problems.warning(
            ProblemCode.HANGING_COLUMN,
            foot.source(),
            "Node "
                + foot.name()
                + " is at the level of the supports and has none, so "
                + member.name()
                + " hangs from its top. Add a support, unless that is meant.");
      }
    }
  }
}
