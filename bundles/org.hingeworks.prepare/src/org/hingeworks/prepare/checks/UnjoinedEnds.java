package org.hingeworks.prepare.checks;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/** A member that ends on the span of another, which has no node there. */
final class UnjoinedEnds {
  private final PreparedModel model;
  private final Topology topology;
  private final Problems problems;

  UnjoinedEnds(PreparedModel model, Topology topology, Problems problems) {
    this.model = model;
    this.topology = topology;
    this.problems = problems;
  }

  void check() {
    for (Member host : model.members()) {
      if (Topology.isLine(host)) {
        double reach = Math.min(NearNodes.GAP, NearNodes.SHARE / 2 * host.design().length());
        for (Node node :
            topology.tree.near(host.start().position(), host.end().position(), reach)) {
          if (isInSpan(node, host, reach) && !isCrossing(node, host)) {
            topology.at(node).stream()
                .filter(member -> !areInOtherFrames(member, host) && !liesAlong(member, host))
                .findFirst()
                .ifPresent(member -> warn(member, node, host));
          }
        }
      }
    }
  }

  private boolean isInSpan(Node node, Member host, double reach) {
    return host.nodes().stream()
        .noneMatch(
            end ->
                node.position().minus(end.position()).length() <= reach
                    || topology.areRelated(node, end));
  }

  /** A brace or a tie may pass a line of members that goes on beyond the node, as in an X. */
  private boolean isCrossing(Node node, Member host) {
    double rise = Math.abs(Topology.leaving(host, host.start()).z());
    boolean isInclined = rise > 0.2 && rise < 0.98;
    List<Vector3> ways =
        topology.at(node).stream()
            .filter(Topology::isLine)
            .map(member -> Topology.leaving(member, node))
            .toList();
    return (isInclined || !topology.bends(host))
        && ways.stream().anyMatch(a -> ways.stream().anyMatch(b -> -a.dot(b) > Topology.ALIGNED));
  }

  /** A spring or a bar from one of the host's own ends is only drawn along it. */
  private boolean liesAlong(Member member, Member host) {
    return !topology.bends(member)
        && member.corners().isEmpty()
        && member.nodes().stream().anyMatch(host.nodes()::contains);
  }

  /** Plane frames in space meet only through their floors. */
  private static boolean areInOtherFrames(Member member, Member host) {
    return member.design().frameNormal().cross(host.design().frameNormal()).length() > 1e-6;
  }

  private void warn(Member member, Node node, Member host) {
    double distance = node.position().minus(host.start().position()).length();
    problems.warning(
        ProblemCode.UNJOINED_END,
        member.source(),
        ("Member %1$s ends at %2$s on the span of %3$s, %4$s from its start, and is not joined to"
                + " it. Make two members of %3$s that meet at %2$s, or move the node clear.")
            .formatted(
                member.name(),
                node.name(),
                host.name(),
                model.units().format(distance, Dimension.LENGTH)));
  }
}
