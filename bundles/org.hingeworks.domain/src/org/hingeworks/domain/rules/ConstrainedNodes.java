package org.hingeworks.domain.rules;

import java.util.List;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Constraint;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.RigidFloor;
import org.hingeworks.domain.RigidLink;

/** A constraint joins two nodes or more, in directions that its sort can join. */
final class ConstrainedNodes extends Rule<Constraint> {
  ConstrainedNodes() {
    super(Constraint.class, ProblemCode.BAD_RESTRAINT);
  }

  @Override
  void check(Constraint constraint, RuleFindings findings) {

    if (constraint.getNodes().size() < 2) {
      throw fault(constraint, "This needs at least two nodes. Select more, or remove it.");
    }
    List<Dof> dofs = constraint.getDofs();
    List<Dof> inPlan = List.of(Dof.X, Dof.Y, Dof.RZ);
    if (constraint instanceof RigidFloor && !inPlan.containsAll(dofs)) {
      throw fault(
          constraint, "A rigid floor acts along x, y and rz alone. Remove the other directions.");
    }
    if (constraint instanceof RigidFloor && dofs.contains(Dof.RZ) && !dofs.containsAll(inPlan)) {
      throw fault(
          constraint,
          "A floor that turns moves along x and y too. To hold it at one node, add a support"
              + " there.");
    }
    if (constraint instanceof RigidLink && dofs.contains(Dof.WARP)) {
      throw fault(constraint, "A rigid link does not join warping. Use a tie for that.");
    }
  }
}
