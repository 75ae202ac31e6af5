package org.hingeworks.domain.rules;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.RigidFloor;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;

/** The nodes of a plane model lie in one plane, and those of a rigid floor at one height. */
final class NodesInPlane extends Rule<StructuralModel> {
  NodesInPlane() {
    super(StructuralModel.class, ProblemCode.OFF_PLANE);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    double nearness = Incidence.nearness(model);
    Vector3 normal = Items.normal(model.getPlane());
    // The sway imperfection must not move a node out of the plane either.
    firstOff(
            model.getNodes(),
            normal.plus(Vector3.Z.times(model.getOutOfPlumb().dot(normal))),
            nearness)
        .ifPresent(
            node ->
                findings.error(
                    node,
                    fault(
                        node,
                        "Node "
                            + node.getName()
                            + " is not in the plane of "
                            + model.getNodes().get(0).getName()
                            + ". Move it, or remove the plane. Z is up.")));
    for (RigidFloor floor : Items.only(RigidFloor.class, model.getRestraints())) {
      firstOff(floor.getNodes(), Vector3.Z, nearness)
          .ifPresent(
              node ->
                  findings.error(
                      floor,
                      fault(
                          floor,
                          node.getName()
                              + " is not at the height of "
                              + floor.getNodes().get(0).getName()
                              + ". Give each level a rigid floor of its own.")));
    }
  }

  private static Optional<Node> firstOff(List<Node> nodes, Vector3 normal, double nearness) {
    return nodes.stream()
        .filter(
            node ->
                Math.abs(node.getPosition().minus(nodes.get(0).getPosition()).dot(normal))
                    > nearness)
        .findFirst();
  }
}
