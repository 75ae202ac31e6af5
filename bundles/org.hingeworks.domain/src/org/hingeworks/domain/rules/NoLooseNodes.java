package org.hingeworks.domain.rules;

import java.util.HashSet;
import java.util.Set;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Constraint;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;

/** Each node belongs to an element or to a constraint. */
final class NoLooseNodes extends Rule<StructuralModel> {
  NoLooseNodes() {
    super(StructuralModel.class, ProblemCode.LOOSE_NODE);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    Set<Node> joined = new HashSet<>();
    model.getElements().forEach(element -> joined.addAll(element.getNodes()));
    Items.only(Constraint.class, model.getRestraints())
        .forEach(constraint -> joined.addAll(constraint.getNodes()));
    for (Node node : model.getNodes()) {
      if (!joined.contains(node)) {
        findings.error(
            node,
            fault(
                node, "Node " + node.getName() + " is loose. Join a member to it, or remove it."));
      }
    }
  }
}
