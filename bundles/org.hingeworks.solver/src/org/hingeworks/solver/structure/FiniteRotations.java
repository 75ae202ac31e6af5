package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.prepare.PreparedModel;

/**
 * Says whether a rigid floor or link should follow a finite turn. It must keep to the theory of its
 * members: if only one of the two is linear, a turn t strains a member within it by t * t / 2.
 */
final class FiniteRotations {
  private final Map<Integer, List<PreparedModel.Member>> byNode = new HashMap<>();

  FiniteRotations(PreparedModel model) {
    double nearness = model.nearness();
    for (PreparedModel.Member member : model.members()) {
      if (member.design().length() > nearness && member.corners().isEmpty()) {
        for (PreparedModel.Node node : List.of(member.start(), member.end())) {
          byNode.computeIfAbsent(node.index(), key -> new ArrayList<>()).add(member);
        }
      }
    }
  }

  /** Most of the beams and bars within it decide. Without any, one that meets it is enough. */
  boolean suit(Set<PreparedModel.Node> body) {
    List<PreparedModel.Member> meeting =
        body.stream()
            .flatMap(node -> byNode.getOrDefault(node.index(), List.of()).stream())
            .toList();
    List<PreparedModel.Member> within =
        meeting.stream().filter(m -> body.contains(m.start()) && body.contains(m.end())).toList();
    return within.isEmpty()
        ? meeting.isEmpty() || meeting.stream().anyMatch(FiniteRotations::isOfSecondOrder)
        : 2 * within.stream().filter(FiniteRotations::isOfSecondOrder).count() > within.size();
  }

  private static boolean isOfSecondOrder(PreparedModel.Member member) {
    return Geometry.of(member.arguments()).tilts();
  }
}
