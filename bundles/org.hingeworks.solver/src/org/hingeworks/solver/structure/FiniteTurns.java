package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.MemberDesign.Symbol;
import org.hingeworks.model.flat.FlatModel;

/**
 * Says whether a rigid floor or link should follow a finite turn. It must keep to the theory of its
 * members: if only one of the two is linear, a turn t strains a member within it by t * t / 2.
 */
final class FiniteTurns {
  private final Map<Integer, List<FlatModel.Member>> byNode = new HashMap<>();

  FiniteTurns(FlatModel model) {
    double nearness = model.nearness();
    for (FlatModel.Member member : model.members()) {
      if (member.design().length() > nearness && member.design().symbol() != Symbol.PANEL) {
        for (FlatModel.Node node : List.of(member.start(), member.end())) {
          byNode.computeIfAbsent(node.index(), key -> new ArrayList<>()).add(member);
        }
      }
    }
  }

  /** Most of the beams and bars within it decide. Without any, one that meets it is enough. */
  boolean suit(Set<FlatModel.Node> body) {
    List<FlatModel.Member> meeting =
        body.stream()
            .flatMap(node -> byNode.getOrDefault(node.index(), List.of()).stream())
            .toList();
    List<FlatModel.Member> within =
        meeting.stream().filter(m -> body.contains(m.start()) && body.contains(m.end())).toList();
    return within.isEmpty()
        ? meeting.isEmpty() || meeting.stream().anyMatch(FiniteTurns::isOfSecondOrder)
        : 2 * within.stream().filter(FiniteTurns::isOfSecondOrder).count() > within.size();
  }

  private static boolean isOfSecondOrder(FlatModel.Member member) {
    return Geometry.of(member.arguments()).tilts();
  }
}
